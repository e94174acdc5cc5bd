format: 1
name: mumtaz
title: MDD Patients and Healthy Controls EEG Data (Mumtaz), healthy subjects with open eyes
source: https://doi.org/10.6084/m9.figshare.4244171.v2
version: "2"
licence: CC BY 4.0
citation: Mumtaz (2016), figshare, doi:10.6084/m9.figshare.4244171.v2
size: 4 MB per subject
units: uV
units_in_doubt: false
reference: linked ears
unused_channels: [EEG A2-A1, EEG 23A-23R, EEG 24A-24R]  # no scalp sites
reader: continuous
# The publisher has no recording of subject 25, and that of 30 repeats 27.
subjects: [
  H01, H02, H03, H04, H05, H06, H07, H08, H09, H10, H11, H12, H13, H14,
  H15, H16, H17, H18, H19, H20, H21, H22, H23, H24, H26, H27, H28, H29
]
development: [H01-H13]
hashes: mumtaz.tsv  # of the blanked files
blank_headers: true  # the publisher's hold personal data
clean_files: ["{subject}.edf"]
blink_files: ["{subject}.edf"]
