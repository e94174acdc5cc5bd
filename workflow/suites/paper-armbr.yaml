format: 1
description: ARMBR against SSP, regression, ASR and ICA, on Broderick's data and Nencki-Symfonia.
paper: armbr
datasets:
  - {name: armbr-semisynthetic, conditions: [authors*]}
  - name: broderick
    subjects: [1, 2, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
    conditions: [mixed*, rate-*, train-*, offline]
  - name: nencki
    conditions: [erp]
    preparation: {channels: all, band: [0.5, 40], sfreq: 250, reference: average}
preparation: {channels: all}
conditions:
  - {name: mixed, kind: masked, duration: 15}
  - name: mixed-64
    kind: masked
    duration: 15
    channels: &cap64 [
      Fp1, AF7, AF3, F1, F3, F5, F7, FT7, FC5, FC3, FC1, C1, C3, C5, T7, TP7, CP5, CP3, CP1, P1,
      P3, P5, P7, P9, PO7, PO3, O1, Iz, Oz, POz, Pz, CPz, Fpz, Fp2, AF8, AF4, AFz, Fz, F2, F4,
      F6, F8, FT8, FC6, FC4, FC2, FCz, Cz, C2, C4, C6, T8, TP8, CP6, CP4, CP2, P2, P4, P6, P8,
      P10, PO8, PO4, O2,
    ]
  - name: mixed-32
    kind: masked
    duration: 15
    channels: &cap32 [
      Fp1, AF3, F7, F3, FC1, FC5, T7, C3, CP1, CP5, P7, P3, Pz, PO3, O1, Oz, O2, PO4, P4, P8,
      CP6, CP2, C4, T8, FC6, FC2, F4, F8, AF4, Fp2, Fz, Cz,
    ]
  - name: mixed-16
    kind: masked
    duration: 15
    channels: &cap16 [
      Fp1, Fp2, F4, Fz, F3, T7, C3, Cz, C4, T8, P4, Pz, P3, O1, Oz, O2,
    ]
  - {name: authors, kind: paired, duration: 15}
  - {name: authors-64, kind: paired, duration: 15, channels: *cap64}
  - {name: authors-32, kind: paired, duration: 15, channels: *cap32}
  - {name: authors-16, kind: paired, duration: 15, channels: *cap16}
  - {name: rate-4, kind: repeated, duration: 15, blinks: 1}
  - {name: rate-12, kind: repeated, duration: 15, blinks: 3}
  - {name: rate-20, kind: repeated, duration: 15, blinks: 5}
  - {name: rate-40, kind: repeated, duration: 15, blinks: 10}
  - {name: rate-60, kind: repeated, duration: 15, blinks: 15}
  - {name: train-15, kind: held-out, duration: 300, training: 15}
  - {name: train-60, kind: held-out, duration: 300, training: 60}
  - {name: train-120, kind: held-out, duration: 300, training: 120}
  - {name: train-300, kind: held-out, duration: 300, training: 300}
  - {name: offline, kind: held-out, duration: 300}
  - {name: erp, kind: untouched}
methods:
  - armbr
  - {name: ssp, conditions: &compared [mixed*, authors*, train-*, offline]}
  - {name: regression, params: {sacrifice: true}, conditions: *compared}
  - {name: asr, params: {settings: asrpy}, conditions: *compared}
  - {name: ica-iclabel, conditions: *compared}
metrics: [rmse, snr, cc, rmae, rrmse_artifact, blink_amplitude_ratio]
time_limit: 3600
batch_size: 2
