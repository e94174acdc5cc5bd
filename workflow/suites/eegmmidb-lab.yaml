format: 1
description: Every multichannel method at an ERP lab's settings, in 13 people.
datasets:
  - {name: eegmmidb-lab, subjects: S011-S023}
preparation: {channels: all, band: [0.1, 30], reference: average}
conditions:
  - masked
  - spatial
  - blink-free
  - {kind: real, duration: 250, twins: 1}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - eegoar-net
  - gedai
  - {name: ica-iclabel, label: ica-iclabel-0.5, params: {probability: 0.5}}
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
batch_size: 7
