format: 1
description: All five papers on eegmmidb and eeglab-sample.
suites:
  - paper-specter-small
  - paper-specter2-small
  - paper-armbr-small
  - paper-kmeans-ssa-small
  - paper-cwt-tucker
