format: 1
description: SPECTER against ICA, Gratton's regression and CWT-Tucker, on OSF studies 01-04.
paper: specter
datasets:
  - {name: osf-eye, subjects: 45}  # studies 01-04
preparation: {band: recorded, sfreq: recorded}
conditions:
  - name: trials
    kind: trials
    duration: 600  # the whole first block
  - {name: crowded, kind: repeated, duration: 15, blinks: 20}
  - {name: diluted, kind: repeated, duration: 30, blinks: 20, span: 0.5}
methods:
  - name: specter
    sweep:
      - {}
      - {fix_signs: [false, true], dtw: [false]}
    conditions: [trials]
    by_subject: {}  # components chosen by eye, as {study01_p01: {select: [0, 2]}}
  - name: specter
    label: specter-rule
    params: {fix_signs: false, dtw: false}
    sweep: {select: [adjust, correlation, kurtosis]}
    conditions: [trials]
  - {name: ica-adjust, conditions: [trials]}
  # The rest is what the paper shows on its private Dataset 1.
  - name: ica-eog
    subjects: &examples [study01_p01, study01_p02, study01_p03, study01_p04, study01_p05]
  - name: gratton
    params: {events: true}
    subjects: *examples
  - name: specter
    label: specter-mixtures
    conditions: [crowded, diluted]
    subjects: *examples
  - name: specter
    label: specter-removal
    sweep: {removal: [zero, subtract, project-time, project-channel, project-frequency]}
    conditions: [trials]
    subjects: *examples
  - name: cwt-tucker
    sweep: [{}, {removal: [subtract]}]
    conditions: [trials]
    subjects: *examples
metrics: [band_power_change, blink_amplitude_ratio]
