format: 1
description: Every multichannel method on real blinks, at an ERP lab's settings, in 23 people.
datasets:
  - {name: eegmmidb-lab, subjects: 23}
preparation: {channels: all, band: [0.1, 30], reference: average}
conditions:
  - {kind: real, duration: 250, twins: 1}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - eegoar-net
  - {name: ica-iclabel, label: ica-iclabel-0.5, params: {probability: 0.5}}
metrics: rrmse
exclude:
  # They need an EOG.
  - gratton
  - icanclean
  # The single-channel baselines have a suite of their own.
  - atar
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
batch_size: 6
