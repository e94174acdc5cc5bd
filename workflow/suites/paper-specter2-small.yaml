format: 1
description: paper-specter2 on 20 subjects of eegmmidb.
paper: specter2
datasets:
  - {name: eegmmidb, subjects: 20}
preparation: {band: [0.5, 40]}
conditions:
  - name: trials
    kind: trials
    # These recordings have no 8 s without a blink and under 50 uV.
    trial: 2
    rest_limit: 150
    least_rest: 6
methods:
  - name: specter
    sweep: &stages
      - {fix_signs: [false, true], dtw: [false]}
      - {fix_signs: [true], dtw: [true]}
  - {name: specter2, sweep: *stages}
  - {name: specter2, label: specter2-iterated, params: {phase: admm}, sweep: *stages}
metrics: [sign_flip_ratio]
batch_size: 10
