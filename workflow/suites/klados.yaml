format: 1
description: Every multichannel method, and k-means SSA, on Klados and Bamidis's mixtures of EEG and EOG.
datasets: [klados]
conditions: [paired]
methods: all
exclude:
  - dtw_distance
  - sign_flip_ratio
  # The single-channel baselines have a suite of their own.
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
batch_size: 18
