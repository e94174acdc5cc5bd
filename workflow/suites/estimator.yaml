format: 1
description: Checks the estimate of the error on real blinks, on mixtures that are treated as real.
datasets:
  - {name: eegmmidb, subjects: 20, conditions: [masked, spatial]}
  - {name: mumtaz, conditions: [mumtaz-masked, mumtaz-spatial]}
  - name: eegmmidb-lab
    subjects: 20
    conditions: [lab-masked, lab-spatial]
    preparation: {channels: all, band: [0.1, 30], reference: average}
conditions:
  - {kind: real, name: masked, mixer: masked, twins: 1}
  - {kind: real, name: spatial, mixer: spatial, twins: 1}
  - {kind: real, name: mumtaz-masked, mixer: masked, twins: 1}
  - {kind: real, name: mumtaz-spatial, mixer: spatial, twins: 1}
  - {kind: real, name: lab-masked, mixer: masked, twins: 1, duration: 120}
  - {kind: real, name: lab-spatial, mixer: spatial, twins: 1, duration: 120}
methods:
  - gated-wiener
  - mwf
  - dss
  - armbr
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - ssp
  - ica-eog
  - specter2
  - gated-gain
metrics: rrmse
batch_size: 10
