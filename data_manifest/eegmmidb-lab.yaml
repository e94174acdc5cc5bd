format: 1
name: eegmmidb-lab
files_of: eegmmidb
title: EEG Motor Movement/Imagery Dataset (PhysioNet), two runs of a task
source: https://physionet.org/content/eegmmidb/1.0.0/
version: 1.0.0
licence: ODC-By 1.0
citation: >-
  Schalk, McFarland, Hinterberger, Birbaumer and Wolpaw (2004), IEEE Trans. Biomed. Eng. 51,
  1034-1043; Goldberger et al. (2000), Circulation 101, e215-e220
size: 7.7 MB per subject
units: uV
units_in_doubt: false
reference: as recorded
reader: joined
subjects: {pattern: "S{:03d}", count: 109}
development: [S001-S010]
url: https://physionet-open.s3.amazonaws.com/eegmmidb/1.0.0/
fallback_url: https://physionet.org/files/eegmmidb/1.0.0/  # hundreds of times slower
hashes: eegmmidb.tsv
clean_files:
  - "{subject}/{subject}R02.edf"  # eyes closed
  - "{subject}/{subject}R01.edf"  # eyes open
blink_files:
  - "{subject}/{subject}R03.edf"  # a motor task
  - "{subject}/{subject}R04.edf"  # the same, imagined
