format: 1
name: muse-cueing
title: Visual cueing with a Muse headband (NeuroTechX)
source: https://github.com/NeuroTechX/eeg-notebooks_v0.1
version: commit 5ee39e4f91080937ead13c208a65089cbb13b7f6
licence: the repository is under BSD-3-Clause; none is stated for the data
citation: NeuroTechX, EEG Notebooks v0.1, data/visual/cueing
size: 3 MB per subject
units: uV
units_in_doubt: false
reference: Fpz
reader: muse
url: https://raw.githubusercontent.com/NeuroTechX/eeg-notebooks_v0.1/5ee39e4f91080937ead13c208a65089cbb13b7f6/data/visual/cueing/
hashes: muse-cueing.tsv
clean_files: ["{subject}/session*/*.csv"]
blink_files: ["{subject}/session*/*.csv"]
max_matches: 1  # each person's first recording
subjects: [
  subject101, subject102, subject103, subject104, subject105, subject106, subject108,
  subject109, subject110, subject111, subject112, subject202, subject203, subject204,
  subject205, subject207, subject208, subject209, subject210, subject211, subject301,
  subject302, subject303, subject304, subject305, subject306, subject307, subject308,
  subject309, subject1101, subject1102, subject1103, subject1104, subject1105, subject1106,
  subject1107, subject1108, subject1109, subject1110, subject1201, subject1202, subject1203,
  subject1205, subject1206, subject1209, subject1210, subject1211, subject1215, subject1301,
  subject1302, subject1308, subject1311, subject1313, subject1401, subject1402, subject1403,
  subject1404, subject1405, subject1407, subject1408, subject1410, subject1411, subject1412,
  subject1413, subject1414, subject1415, subject1416
]
development: [subject101-subject104]
