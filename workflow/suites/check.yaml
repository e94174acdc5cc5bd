format: 1
description: The regression gate's cases, one simulated subject; `blinkbench check` runs it.
datasets:
  - {name: simulator, subjects: [sim101]}
conditions:
  - {kind: masked, duration: 30}
  - {kind: spatial, duration: 30}
  - {kind: blink-free, duration: 30}
  - untouched
  - {kind: real, duration: 30, twins: 1}
methods: all
