format: 1
name: erpbci
title: ERP-based brain-computer interface recordings (PhysioNet)
source: https://doi.org/10.13026/C2101S
version: 1.0.0
licence: ODC-By 1.0
citation: >-
  Citi, Poli and Cinel (2010), J. Neural Eng. 7, 056006; Goldberger et al. (2000), Circulation
  101, e215-e220
size: about 60 MB per subject
units: uV
units_in_doubt: false
reference: mean of the earlobes
eog_channels: [VEOGL, VEOGR, HEOGL, HEOGR]
reader: erpbci
subjects: {pattern: "s{:02d}", count: 12}
url: https://physionet-open.s3.amazonaws.com/erpbci/1.0.0/
fallback_url: https://physionet.org/files/erpbci/1.0.0/  # hundreds of times slower
clean_files: &runs
  - "{subject}/rc*.edf"  # which runs there are differs between subjects
blink_files: *runs
max_matches: 6
