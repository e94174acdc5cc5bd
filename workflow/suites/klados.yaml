format: 1
description: Every multichannel method, and k-means SSA, on Klados and Bamidis's mixtures of EEG and EOG.
datasets: [klados]
conditions: [paired]
methods: all
exclude: [dtw_distance, sign_flip_ratio]
batch_size: 18
