# What the estimates of time, memory and disk rest on. benchmarks/full_size.py sets them against
# measurements.

# Processor seconds for one minute of 19 channels at 128 Hz, from the committed boards.
methods:
  armbr: 0.03
  asr: 0.4
  atar: 0.2
  awica: 0.4
  blink-template: 1
  cwt-tucker: 0.4
  dss: 0.02
  eegoar-net: 2.5
  eemd-ica: 85
  fbse-ewt: 16
  fcnn: 0.2
  gated-gain: 0.02
  gated-highpass: 0.02
  gated-wiener: 0.1
  gratton: 0.02
  highpass: 0.02
  ica-adjust: 1.1
  ica-eog: 0.7
  ica-iclabel: 1.5
  icanclean: 0.04
  kmeans-ssa: 0.5
  mwf: 0.02
  none: 0
  oracle-spatial: 0
  regression: 0.02
  relax-wica: 0.9
  sgeyesub: 0.07
  specter: 1.8
  specter2: 0.7
  ssa-ica: 2.7
  ssp: 0.07
  zero: 0

# Processor seconds to train one model.
training:
  fcnn: 200

# One subject: the size of the longest recording, how many `runs` there are, and the megabytes
# in the download cache. Any other dataset is taken to be like the default.
datasets:
  default: {channels: 64, sfreq: 256, seconds: 300, runs: 1, megabytes: 0}
  armbr-semisynthetic: {channels: 128, sfreq: 128, seconds: 15, runs: 2, megabytes: 4}
  broderick: {channels: 128, sfreq: 128, seconds: 720, runs: 1, megabytes: 280}
  broderick-openneuro: {channels: 128, sfreq: 512, seconds: 720, runs: 1, megabytes: 210}
  eeglab-sample: {channels: 30, sfreq: 128, seconds: 238, runs: 1, megabytes: 4}
  eegmmidb: {channels: 64, sfreq: 160, seconds: 125, runs: 2, megabytes: 5}
  eegmmidb-lab: {channels: 64, sfreq: 160, seconds: 250, runs: 1.5, megabytes: 8}
  eegmmidb-rest: {channels: 64, sfreq: 160, seconds: 61, runs: 2, megabytes: 3}
  erpbci: {channels: 64, sfreq: 2048, seconds: 200, runs: 1, megabytes: 60}
  klados: {channels: 19, sfreq: 200, seconds: 30, runs: 2, megabytes: 1}
  muse-cueing: {channels: 4, sfreq: 256, seconds: 240, runs: 1, megabytes: 3}
  nencki: {channels: 127, sfreq: 1000, seconds: 1320, runs: 1, megabytes: 700}
  osf-eye: {channels: 64, sfreq: 200, seconds: 216, runs: 2, megabytes: 27}
  simulator: {channels: 64, sfreq: 256, seconds: 120, runs: 2, megabytes: 0}
