format: 1
description: SPECTER 2.0 against SPECTER, on OSF studies 01-04.
paper: specter2
datasets:
  - {name: osf-eye, subjects: 45}  # studies 01-04
preparation: {band: recorded, sfreq: recorded}
conditions:
  - name: trials
    kind: trials
    duration: 600  # the whole first block
    least_rest: 6
methods:
  - name: specter
    sweep: &stages
      - {fix_signs: [false, true], dtw: [false]}
      - {fix_signs: [true], dtw: [true]}
  - {name: specter2, sweep: *stages}
  - {name: specter2, label: specter2-iterated, params: {phase: admm}, sweep: *stages}
metrics: [sign_flip_ratio]
