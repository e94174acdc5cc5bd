format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 50.85648, spatial: 52.75504, blink-free: 14.7738, untouched: 38.25688, tolerance: 0.026}
  band_power_change:12-25Hz: {masked: 1.8523, spatial: 1.8586, blink-free: 2.60746, untouched: 1.5883, tolerance: 0.0013}
  band_power_change:4-8Hz: {masked: 11.8246, spatial: 13.18026, blink-free: 9.54748, untouched: 8.2608, tolerance: 0.0066}
  band_power_change:8-12Hz: {masked: 10.73623, spatial: 10.43299, blink-free: 14.16562, untouched: 6.70072, tolerance: 0.0071}
  blink_amplitude_ratio: {masked: 0.62288, spatial: 0.55825, untouched: 0.52777, tolerance: 0.0005}
  cc: {masked: 0.85162, spatial: 0.89383, blink-free: 0.7876, tolerance: 0.0005}
  cc/blink: {masked: 0.75828, spatial: 0.86937, tolerance: 0.0005}
  cc/non-blink: {masked: 0.9102, spatial: 0.90579, tolerance: 0.0005}
  cc_artifact: {masked: 0.45828, spatial: 0.58474, tolerance: 0.0005}
  dtw_distance: {masked: 41.2868, spatial: 42.29619, blink-free: 47.20745, untouched: 40.24941, tolerance: 0.031}
  erp_error: {masked: 0.59102, spatial: 0.41387, blink-free: 0.55522, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 30.09209, spatial: 31.81668, blink-free: 13.32615, untouched: 23.52093, tolerance: 0.016}
  psd_mae:12-30Hz: {masked: 1.67091, spatial: 1.69159, blink-free: 2.33064, untouched: 1.45519, tolerance: 0.0012}
  psd_mae:8-12Hz: {masked: 9.57726, spatial: 9.45461, blink-free: 12.94987, untouched: 6.2499, tolerance: 0.0065}
  psd_ratio: {masked: 0.73689, spatial: 0.72756, blink-free: 0.66962, untouched: 0.74661, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.26273, spatial: 0.26371, blink-free: 0.34223, untouched: 0.24811, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.25192, spatial: 0.25327, blink-free: 0.33167, untouched: 0.25236, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.24352, spatial: 0.25733, blink-free: 0.35705, untouched: 0.22481, tolerance: 0.0005}
  rmse: {masked: 12.75862, spatial: 9.50041, blink-free: 13.0835, tolerance: 0.0065}
  rmse/blink: {masked: 18.31795, spatial: 10.76994, tolerance: 0.0092}
  rmse/non-blink: {masked: 8.64883, spatial: 8.79769, tolerance: 0.0044}
  rrmse: {masked: 0.49874, spatial: 0.39133, blink-free: 0.52951, tolerance: 0.0005}
  rrmse/blink: {masked: 0.67956, spatial: 0.43152, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.36167, spatial: 0.36827, tolerance: 0.0005}
  rrmse_artifact: {masked: 1.12622, spatial: 1.8236, tolerance: 0.00091}
  seminormalized_r: {masked: 0.6756, spatial: 0.65803, blink-free: 0.65217, untouched: 0.69454, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.59738, spatial: 0.55496, untouched: 0.58755, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.78528, spatial: 0.77981, untouched: 0.80429, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.02614, spatial: 0.03129, blink-free: 0.05494, untouched: 0.02289, tolerance: 0.0005}
  snr: {masked: 3.20342, spatial: 4.77679, blink-free: 3.47776, tolerance: 0.0024}
  snr/blink: {masked: 1.73999, spatial: 4.34684, tolerance: 0.0022}
  snr/non-blink: {masked: 5.14149, spatial: 5.08525, tolerance: 0.0026}
  snr_power: {masked: 6.40684, spatial: 9.55359, blink-free: 6.95552, tolerance: 0.0048}
  snr_power/blink: {masked: 3.47998, spatial: 8.69367, tolerance: 0.0043}
  snr_power/non-blink: {masked: 10.28298, spatial: 10.17051, tolerance: 0.0051}
  spearman: {masked: 0.82253, spatial: 0.80528, blink-free: 0.76792, untouched: 0.82859, tolerance: 0.0005}
  spearman/blink: {masked: 0.71224, spatial: 0.6717, untouched: 0.70452, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.89946, spatial: 0.89235, untouched: 0.91187, tolerance: 0.0005}
