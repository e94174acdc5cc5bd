format: 1
description: All methods, the single-channel ones too, on a headband with four channels.
datasets:
  - {name: muse-cueing, subjects: subject105-subject207}
preparation: {channels: all}
conditions:
  - masked
  - spatial
  - blink-free
  - {kind: real, duration: 120, twins: 1}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - {name: kmeans-ssa, label: kmeans-ssa-frontal, params: {channels: blink}}
  - {name: cwt-tucker, label: cwt-tucker-epochs, params: {epoch: 1.4}}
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
batch_size: 17
