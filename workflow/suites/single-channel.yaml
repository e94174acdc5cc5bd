format: 1
description: The methods that need one channel only, on Fp1 from PhysioNet at three blink strengths.
datasets:
  - {name: eegmmidb, subjects: S011-S023}
conditions:
  - {kind: masked, name: masked-0.5, strength: 0.5, channels: [Fp1], eog: false}
  - {kind: masked, name: masked-1, strength: 1.0, channels: [Fp1], eog: false}
  - {kind: masked, name: masked-1.5, strength: 1.5, channels: [Fp1], eog: false}
  - {kind: spatial, name: spatial-0.5, strength: 0.5, channels: [Fp1], eog: false}
  - {kind: spatial, name: spatial-1, strength: 1.0, channels: [Fp1], eog: false}
  - {kind: spatial, name: spatial-1.5, strength: 1.5, channels: [Fp1], eog: false}
  - {kind: blink-free, channels: [Fp1], eog: false}
  - {kind: real, channels: [Fp1], eog: false}
methods: [all, fcnn]
exclude:
  # Metrics of single papers' protocols.
  - band_power_change
  - blink_amplitude_ratio
  - dtw_distance
  - erp_error
  - false_positive_rate
  - psd_mae
  - sign_flip_ratio
  - gratton  # one EEG channel would do, but it needs the EOG
batch_size: 10
