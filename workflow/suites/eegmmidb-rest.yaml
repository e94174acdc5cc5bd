format: 1
description: Every multichannel method on real blinks and on mixtures, in 40 people at rest.
datasets:
  - {name: eegmmidb-rest, subjects: S011-S050}
conditions:
  - masked
  - spatial
  - blink-free
  - {kind: real, twins: 1}  # the mean over so many subjects does what more surrogates would
  - {kind: real, name: four-channels, twins: 1, channels: [Fp1, Fp2, T7, T8]}
methods:
  - all
  - {name: regression, params: {sacrifice: true}}  # there is no EOG
  - eegoar-net
  - gedai
  - {name: specter, label: specter-blinks-only, params: {blinks_only: true}}
  - name: specter  # as its authors run it for spectra
    label: specter-spectral
    params: {fix_signs: false, dtw: false}
    conditions: [masked, spatial]
  - {name: relax-wica, label: relax-wica-500, params: {wavelet_sfreq: 500, outlier: 0.05}}
  - {name: kmeans-ssa, label: kmeans-ssa-frontal, params: {channels: blink}}
  - {name: cwt-tucker, label: cwt-tucker-epochs, params: {epoch: 1.4}}
  - {name: cwt-tucker, label: cwt-tucker-subtract, params: {removal: subtract}}
  - {name: gated-gain, label: gated-half, params: {gain: 0.5}}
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
batch_size: 20
