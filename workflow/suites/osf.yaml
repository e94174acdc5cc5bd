format: 1
description: Every multichannel method, and k-means SSA, on eye artifact recordings of 50 people from OSF.
datasets: [osf-eye]
conditions: [masked, spatial, blink-free, untouched, real]
methods:
  - all
  - {name: gratton, params: {events: true}}  # as its authors run it
  - {name: sgeyesub, params: {events: true}}  # its authors calibrate it on these cues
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
