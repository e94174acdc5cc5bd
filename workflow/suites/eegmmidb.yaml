format: 1
description: Every multichannel method, and k-means SSA, on real EEG from PhysioNet.
datasets:
  - {name: eegmmidb, subjects: 20}
conditions: [masked, spatial, blink-free, untouched, real]
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - {name: specter, label: specter-blinks-only, params: {blinks_only: true}}
  - name: specter  # as its authors run it for spectra
    label: specter-spectral
    params: {fix_signs: false, dtw: false}
    conditions: [masked, spatial]
  - {name: relax-wica, label: relax-wica-500, params: {wavelet_sfreq: 500, outlier: 0.05}}
  - {name: kmeans-ssa, label: kmeans-ssa-frontal, params: {channels: blink}}
  - {name: cwt-tucker, label: cwt-tucker-epochs, params: {epoch: 1.4}}
  - {name: cwt-tucker, label: cwt-tucker-subtract, params: {removal: subtract}}
exclude:
  # Metrics of single papers' protocols.
  - band_power_change
  - blink_amplitude_ratio
  - dtw_distance
  - erp_error
  - false_positive_rate
  - psd_mae
  - sign_flip_ratio
  # The single-channel baselines have a suite of their own.
  - atar
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
batch_size: 10
