format: 1
description: A first leaderboard on simulated EEG, offline and in a few minutes.
datasets:
  - {name: simulator, subjects: 12}
conditions:
  - masked
  - spatial
  - {kind: paired, name: dipole}
  - blink-free
methods: all
exclude: [dtw_distance, sign_flip_ratio, spearman]
batch_size: 12
