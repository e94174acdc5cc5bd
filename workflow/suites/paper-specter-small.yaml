format: 1
description: paper-specter on 20 subjects of eegmmidb and on eeglab-sample.
paper: specter
datasets:
  - {name: eegmmidb, subjects: 20}
  - eeglab-sample
preparation: {band: [0.5, 40]}
conditions:
  - name: trials
    kind: trials
    # These recordings have no 8 s without a blink and under 50 uV.
    trial: 2
    rest_limit: 150
  - {name: crowded, kind: repeated, duration: 15, blinks: 20}
  - {name: diluted, kind: repeated, duration: 30, blinks: 20, span: 0.5}
methods:
  - name: specter
    sweep:
      - {}
      - {fix_signs: [false, true], dtw: [false]}
    conditions: [trials]
    by_subject: {}  # components chosen by eye, as {S001: {select: [0, 2]}}
  - name: specter
    label: specter-rule
    params: {fix_signs: false, dtw: false}
    sweep: {select: [adjust, correlation, kurtosis]}
    conditions: [trials]
  - {name: ica-adjust, conditions: [trials]}
  # The rest is what the paper shows on its private Dataset 1.
  - name: ica-eog
  - name: gratton
    params: {events: true}
  - name: specter
    label: specter-mixtures
    conditions: [crowded, diluted]
  - name: specter
    label: specter-removal
    sweep: {removal: [zero, subtract, project-time, project-channel, project-frequency]}
    conditions: [trials]
  - name: cwt-tucker
    sweep: [{}, {removal: [subtract]}]
    conditions: [trials]
metrics: [band_power_change, blink_amplitude_ratio]
batch_size: 10
