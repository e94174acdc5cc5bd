format: 1
description: What each step of gated-wiener is worth, on the subjects that it was developed on.
datasets:
  - {name: eegmmidb-rest, subjects: dev}
  - {name: mumtaz, subjects: dev}
conditions:
  - masked
  - spatial
  - {kind: real, twins: 1}
methods:
  - gated-wiener
  - name: gated-wiener-without
    label: without
    sweep: {step: [further-sources, nearness, average, departures, bands, gate, surprise]}
metrics: rrmse
batch_size: 10
