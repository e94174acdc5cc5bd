format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 41.70976, spatial: 43.20725, blink-free: 3.68642, untouched: 27.75898, tolerance: 6.4}
  band_power_change:12-25Hz: {masked: 0.49936, spatial: 0.65143, blink-free: 0.61149, untouched: 0.46358, tolerance: 0.46}
  band_power_change:4-8Hz: {masked: 6.46428, spatial: 6.30916, blink-free: 5.84472, untouched: 2.89461, tolerance: 3.4}
  band_power_change:8-12Hz: {masked: 3.07907, spatial: 1.88911, blink-free: 23.09903, untouched: 2.11599, tolerance: 4.2}
  blink_amplitude_ratio: {masked: 0.77502, spatial: 0.7573, untouched: 0.79407, tolerance: 0.062}
  cc: {masked: 0.87799, spatial: 0.90959, blink-free: 0.92392, tolerance: 0.024}
  cc/blink: {masked: 0.76761, spatial: 0.84174, tolerance: 0.063}
  cc/non-blink: {masked: 0.94588, spatial: 0.94864, tolerance: 0.024}
  cc_artifact: {masked: 0.29515, spatial: 0.29953, tolerance: 0.098}
  dtw_distance: {masked: 20.20358, spatial: 19.76337, blink-free: 15.34284, untouched: 19.02567, tolerance: 7.7}
  erp_error: {masked: 0.58357, spatial: 0.46505, blink-free: 0.40037, tolerance: 0.15}
  psd_mae:1-8Hz: {masked: 22.92933, spatial: 23.46569, blink-free: 6.8831, untouched: 15.85438, tolerance: 3.5}
  psd_mae:12-30Hz: {masked: 0.71336, spatial: 0.7352, blink-free: 0.67146, untouched: 0.58295, tolerance: 0.39}
  psd_mae:8-12Hz: {masked: 3.21, spatial: 2.13451, blink-free: 19.95477, untouched: 2.03156, tolerance: 3.7}
  psd_ratio: {masked: 0.90308, spatial: 0.88831, blink-free: 0.91739, untouched: 0.90886, tolerance: 0.027}
  rmae:12-25Hz: {masked: 0.0962, spatial: 0.09552, blink-free: 0.09231, untouched: 0.0782, tolerance: 0.073}
  rmae:25-40Hz: {masked: 0.14307, spatial: 0.15385, blink-free: 0.13798, untouched: 0.13069, tolerance: 0.054}
  rmae:8-12Hz: {masked: 0.05189, spatial: 0.04432, blink-free: 0.15869, untouched: 0.03666, tolerance: 0.07}
  rmse: {masked: 13.27813, spatial: 10.48991, blink-free: 10.44574, tolerance: 1.6}
  rmse/blink: {masked: 19.8991, spatial: 14.04027, tolerance: 2.9}
  rmse/non-blink: {masked: 8.58379, spatial: 8.1431, tolerance: 1.7}
  rrmse: {masked: 0.49705, spatial: 0.40309, blink-free: 0.37145, tolerance: 0.064}
  rrmse/blink: {masked: 0.73071, spatial: 0.53597, tolerance: 0.12}
  rrmse/non-blink: {masked: 0.32122, spatial: 0.30981, tolerance: 0.065}
  rrmse_artifact: {masked: 1.11624, spatial: 1.9064, tolerance: 0.21}
  seminormalized_r: {masked: 0.83459, spatial: 0.82673, blink-free: 0.86919, untouched: 0.85786, tolerance: 0.046}
  seminormalized_r/blink: {masked: 0.78188, spatial: 0.76098, untouched: 0.81051, tolerance: 0.079}
  seminormalized_r/non-blink: {masked: 0.9246, spatial: 0.92108, untouched: 0.92751, tolerance: 0.023}
  sign_flip_ratio: {masked: 0.0128, spatial: 0.01174, blink-free: 0.00889, untouched: 0.01015, tolerance: 0.034}
  snr: {masked: 3.10474, spatial: 4.20956, blink-free: 4.43549, tolerance: 0.74}
  snr/blink: {masked: 1.47886, spatial: 3.21935, tolerance: 0.85}
  snr/non-blink: {masked: 4.99783, spatial: 5.1891, tolerance: 0.78}
  snr_power: {masked: 6.20947, spatial: 8.41912, blink-free: 8.87099, tolerance: 1.5}
  snr_power/blink: {masked: 2.95771, spatial: 6.4387, tolerance: 1.7}
  snr_power/non-blink: {masked: 9.99565, spatial: 10.3782, tolerance: 1.6}
  spearman: {masked: 0.92646, spatial: 0.92253, blink-free: 0.93956, untouched: 0.93177, tolerance: 0.041}
  spearman/blink: {masked: 0.90577, spatial: 0.88675, untouched: 0.91279, tolerance: 0.07}
  spearman/non-blink: {masked: 0.9413, spatial: 0.9448, untouched: 0.9471, tolerance: 0.032}
