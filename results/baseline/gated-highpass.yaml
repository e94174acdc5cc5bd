format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [61.13483, 0.031], spatial: [55.601, 0.028], blink-free: [0.0, 0.0005], untouched: [40.06837, 0.02]}
  'band_power_change:12-25Hz': {masked: [0.03438, 0.0005], spatial: [0.02969, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01891, 0.0005]}
  'band_power_change:4-8Hz': {masked: [20.10363, 0.01], spatial: [15.40987, 0.0077], blink-free: [0.0, 0.0005], untouched: [10.72902, 0.0054]}
  'band_power_change:8-12Hz': {masked: [13.98196, 0.007], spatial: [10.72544, 0.0054], blink-free: [0.0, 0.0005], untouched: [9.32932, 0.0047]}
  blink_amplitude_ratio: {masked: [0.46733, 0.0005], spatial: [0.45568, 0.0005], untouched: [0.39651, 0.0005]}
  cc: {masked: [0.93751, 0.0005], spatial: [0.94327, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.79648, 0.0005], spatial: [0.82559, 0.0005]}
  cc/non-blink: {masked: [0.99981, 0.0005], spatial: [0.99839, 0.0005]}
  cc_artifact: {masked: [0.71793, 0.0005], spatial: [0.56977, 0.0005]}
  dtw_distance: {masked: [30.3015, 0.015], spatial: [28.73465, 0.014], blink-free: [0.0, 0.0005], untouched: [28.48382, 0.014]}
  erp_error: {masked: [0.42002, 0.0005], spatial: [0.37009, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [39.2041, 0.02], spatial: [34.38948, 0.017], blink-free: [0.0, 0.0005], untouched: [26.60803, 0.013]}
  'psd_mae:12-30Hz': {masked: [0.03916, 0.0005], spatial: [0.03417, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02094, 0.0005]}
  'psd_mae:8-12Hz': {masked: [12.60152, 0.0063], spatial: [9.78138, 0.0049], blink-free: [0.0, 0.0005], untouched: [8.60638, 0.0043]}
  psd_ratio: {masked: [0.87459, 0.0005], spatial: [0.89469, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.90054, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00499, 0.0005], spatial: [0.00501, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00298, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00024, 0.0005], spatial: [0.00023, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00016, 0.0005]}
  'rmae:8-12Hz': {masked: [0.12074, 0.0005], spatial: [0.10077, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.09589, 0.0005]}
  rmse: {masked: [9.31092, 0.0047], spatial: [8.66678, 0.0043], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.59984, 0.0083], spatial: [15.35154, 0.0077]}
  rmse/non-blink: {masked: [0.55325, 0.0005], spatial: [1.12012, 0.00056]}
  rrmse: {masked: [0.34602, 0.0005], spatial: [0.32687, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.08321, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.60047, 0.0005], spatial: [0.56157, 0.0005]}
  rrmse/non-blink: {masked: [0.02079, 0.0005], spatial: [0.04564, 0.0005]}
  rrmse_artifact: {masked: [0.80035, 0.0005], spatial: [1.74954, 0.00087]}
  seminormalized_r: {masked: [0.70943, 0.0005], spatial: [0.74655, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.76257, 0.0005]}
  seminormalized_r/blink: {masked: [0.43493, 0.0005], spatial: [0.47297, 0.0005], untouched: [0.45159, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99748, 0.0005], spatial: [0.99802, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00711, 0.0005], spatial: [0.0048, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0033, 0.0005]}
  snr: {masked: [4.62791, 0.0023], spatial: [4.94442, 0.0025], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.23973, 0.0011], spatial: [2.58695, 0.0013]}
  snr/non-blink: {masked: [16.93324, 0.0085], spatial: [14.38123, 0.0072]}
  snr_power: {masked: [9.25582, 0.0046], spatial: [9.88884, 0.0049], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.47947, 0.0022], spatial: [5.1739, 0.0026]}
  snr_power/non-blink: {masked: [33.86648, 0.017], spatial: [28.76246, 0.014]}
  spearman: {masked: [0.88645, 0.0005], spatial: [0.89948, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.90397, 0.0005]}
  spearman/blink: {masked: [0.67969, 0.0005], spatial: [0.70604, 0.0005], untouched: [0.69697, 0.0005]}
  spearman/non-blink: {masked: [0.99983, 0.0005], spatial: [0.9998, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.40663, 0.0005], spatial: [0.42024, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.54578, 0.0005]}
  erp_kept: {real: [0.11586, 0.0005]}
  single_trial_kept: {real: [0.09241, 0.0005]}
  induced_kept: {real: [0.64265, 0.0005]}
  frontal_kept: {real: [0.05437, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
