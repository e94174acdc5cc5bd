format: 1
description: A suite with a sweep, repeats and real blinks.
seed: 3
repeats: 2
datasets:
  - {name: simulator, subjects: 2}
  - {name: lab, local: lab.yaml}
preparation: {channels: [Fp1, Fp2, Cz], band: [1, 40], sfreq: 128, reference: recorded}
conditions:
  - {kind: spatial, name: weak, duration: 10, strength: 0.5, eog: false}
  - {kind: blink-free, duration: 10}
  - {kind: real, twins: 1}
methods:
  - {name: my-method, label: mine, sweep: {share: [0.1, 0.2]}}
metrics: [worst, cc]
