format: 1
description: paper-armbr on 20 subjects of eegmmidb.
paper: armbr
datasets:
  - {name: eegmmidb, subjects: 20}
preparation: {channels: all}
conditions:
  - {name: mixed, kind: masked, duration: 15}
  - name: mixed-32
    kind: masked
    duration: 15
    channels: [
      Fp1, AF3, F7, F3, FC1, FC5, T7, C3, CP1, CP5, P7, P3, Pz, PO3, O1, Oz, O2, PO4, P4, P8,
      CP6, CP2, C4, T8, FC6, FC2, F4, F8, AF4, Fp2, Fz, Cz,
    ]
  - name: mixed-16
    kind: masked
    duration: 15
    channels: [
      Fp1, Fp2, F4, Fz, F3, T7, C3, Cz, C4, T8, P4, Pz, P3, O1, Oz, O2,
    ]
  - {name: rate-4, kind: repeated, duration: 15, blinks: 1}
  - {name: rate-12, kind: repeated, duration: 15, blinks: 3}
  - {name: rate-20, kind: repeated, duration: 15, blinks: 5}
  - {name: rate-40, kind: repeated, duration: 15, blinks: 10}
  - {name: rate-60, kind: repeated, duration: 15, blinks: 15}
  - &real
    name: train-15
    kind: held-out
    duration: 60
    training: 15
    channels: [
      Fp1, Fp2, F4, Fz, F3, T7, C3, Cz, C4, T8, P4, Pz, P3, O1, Oz, O2, Fpz, F7, F8, P7, P8,
    ]
  - {<<: *real, name: train-60, training: 60}
  - {<<: *real, name: offline, training: null}
  - {name: erp, kind: untouched}
methods:
  - armbr
  - {name: ssp, conditions: &compared [mixed*, train-*, offline]}
  - {name: regression, params: {sacrifice: true}, conditions: *compared}
  - {name: asr, params: {settings: asrpy}, conditions: *compared}
  - {name: ica-iclabel, conditions: *compared}
metrics: [rmse, snr, cc, rmae, rrmse_artifact, blink_amplitude_ratio]
batch_size: 10
