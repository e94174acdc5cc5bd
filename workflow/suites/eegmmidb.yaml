format: 1
description: Every multichannel method, and k-means SSA, on real EEG from PhysioNet.
datasets:
  - {name: eegmmidb, subjects: 20}
conditions: [masked, spatial, blink-free, untouched]
methods:
  - all
  - {name: specter, label: specter-blinks-only, params: {blinks_only: true}}
exclude:
  - dtw_distance
  - sign_flip_ratio
  # The single-channel baselines have a suite of their own.
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
