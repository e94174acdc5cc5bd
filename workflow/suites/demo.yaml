format: 1
description: The five papers' methods on simulated mixtures, offline and within a minute.
datasets:
  - {name: simulator, subjects: 2}
conditions:
  - {kind: masked, duration: 20}
  - {kind: spatial, duration: 20}
methods: [armbr, cwt-tucker, kmeans-ssa, specter, specter2]
metrics: [rmse, snr_power, cc, rmae, psd_ratio]
