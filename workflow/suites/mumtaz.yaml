format: 1
description: Every multichannel method behind a clinical amplifier, in 15 subjects at rest.
datasets:
  - {name: mumtaz, subjects: test}
conditions:
  - masked
  - spatial
  - blink-free
  - {kind: real, duration: 180, twins: 1}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - eegoar-net
  - gedai
exclude:
  # Metrics of single papers' protocols.
  - band_power_change
  - blink_amplitude_ratio
  - dtw_distance
  - erp_error
  - false_positive_rate
  - psd_mae
  - sign_flip_ratio
  # They need an EOG.
  - gratton
  - icanclean
  # The single-channel baselines have a suite of their own.
  - atar
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
batch_size: 8
