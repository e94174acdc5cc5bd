format: 1
description: A first leaderboard on simulated EEG, offline and in a few minutes.
datasets:
  - {name: simulator, subjects: 14}
conditions:
  - masked
  - spatial
  - {kind: paired, name: dipole}
  - blink-free
  - {kind: real, twins: 1}
methods:
  - all
  - {name: kmeans-ssa, label: kmeans-ssa-frontal, params: {channels: blink}}
exclude:
  # Metrics of single papers' protocols.
  - band_power_change
  - blink_amplitude_ratio
  - dtw_distance
  - erp_error
  - false_positive_rate
  - psd_mae
  - sign_flip_ratio
  - spearman
  # Too slow for five minutes; the suite `simulated` has them.
  - asr
  - awica
  - ica-adjust
  - ica-iclabel
  - gated-gain
  - relax-wica
  # The single-channel baselines have a suite of their own.
  - atar
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
audit: 4
batch_size: 14
