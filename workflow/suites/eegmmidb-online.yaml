format: 1
description: Every method that streams, calibrated on one run and fed the next in chunks of 100 ms.
datasets:
  - {name: eegmmidb-lab, subjects: S011-S023}
preparation: {causal: true, sfreq: recorded}
conditions:
  - {kind: online, duration: 120, training: 120, twins: 1}
  - {kind: online, name: fit-30s, duration: 120, training: 30, twins: 1}
  - {kind: online, name: fit-15s, duration: 120, training: 15, twins: 1}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - {name: mwf, label: mwf-lags, params: {lags: 5}}
  - {name: eegoar-net, conditions: [online]}  # it needs no calibration
metrics: rrmse
audit: 5
batch_size: 13
