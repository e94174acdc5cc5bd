format: 1
description: One real recording with EOG, so that the methods that need it can run.
datasets: [eeglab-sample]
conditions:
  - masked
  - spatial
  - blink-free
  - untouched
  - {kind: real, duration: 230, twins: 1}  # a minute has too few blinks for an estimate
methods:
  - all
  - {name: gratton, params: {events: true}}  # as its authors run it
  - name: specter  # as its authors run it for spectra
    label: specter-spectral
    params: {fix_signs: false, dtw: false}
    conditions: [masked, spatial]
  - {name: relax-wica, label: relax-wica-500, params: {wavelet_sfreq: 500, outlier: 0.05}}
  - {name: icanclean, label: icanclean-0.98, params: {threshold: 0.98}}
  - {name: kmeans-ssa, label: kmeans-ssa-frontal, params: {channels: blink}}
  - {name: cwt-tucker, label: cwt-tucker-epochs, params: {epoch: 1.4}}
  - {name: cwt-tucker, label: cwt-tucker-subtract, params: {removal: subtract}}
exclude:
  - dtw_distance
  - sign_flip_ratio
  # The single-channel baselines have a suite of their own.
  - atar
  - blink-template
  - eemd-ica
  - fbse-ewt
  - ssa-ica
