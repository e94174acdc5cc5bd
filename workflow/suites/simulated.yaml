format: 1
description: Every multichannel method, and k-means SSA, on simulated EEG.
datasets:
  - {name: simulator, subjects: 20}
conditions:
  - masked
  - spatial
  - {kind: paired, name: dipole}
  - blink-free
  - {kind: real, twins: 1}
methods:
  - all
  - {name: gratton, params: {events: true}}  # as its authors run it
  - {name: specter, label: specter-blinks-only, params: {blinks_only: true}}
  - name: specter  # as its authors run it for spectra
    label: specter-spectral
    params: {fix_signs: false, dtw: false}
    conditions: [masked, spatial, dipole]
  - {name: relax-wica, label: relax-wica-500, params: {wavelet_sfreq: 500, outlier: 0.05}}
  - {name: icanclean, label: icanclean-0.98, params: {threshold: 0.98}}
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
