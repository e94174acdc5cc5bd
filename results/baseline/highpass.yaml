format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 91.5638, spatial: 86.59642, blink-free: 44.22747, untouched: 73.51349, tolerance: 0.046}
  band_power_change:12-25Hz: {masked: 0.0004, spatial: 0.00038, blink-free: 0.00038, untouched: 0.00033, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 9.89465, spatial: 9.47075, blink-free: 6.33446, untouched: 7.19738, tolerance: 0.0049}
  band_power_change:8-12Hz: {masked: 0.27665, spatial: 0.25398, blink-free: 0.25289, untouched: 0.23677, tolerance: 0.0005}
  blink_amplitude_ratio: {masked: 0.63885, spatial: 0.63087, untouched: 0.56736, tolerance: 0.0005}
  cc: {masked: 0.84057, spatial: 0.86425, blink-free: 0.87526, tolerance: 0.0005}
  cc/blink: {masked: 0.79471, spatial: 0.85802, tolerance: 0.0005}
  cc/non-blink: {masked: 0.87089, spatial: 0.87038, tolerance: 0.0005}
  cc_artifact: {masked: 0.46244, spatial: 0.42594, tolerance: 0.0005}
  dtw_distance: {masked: 46.82673, spatial: 46.1982, blink-free: 43.22049, untouched: 47.20053, tolerance: 0.024}
  erp_error: {masked: 0.56551, spatial: 0.48749, blink-free: 0.45823, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 47.73519, spatial: 45.59449, blink-free: 24.54939, untouched: 39.45747, tolerance: 0.024}
  psd_mae:12-30Hz: {masked: 0.0005, spatial: 0.00048, blink-free: 0.00042, untouched: 0.00036, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 0.27255, spatial: 0.24917, blink-free: 0.24791, untouched: 0.23472, tolerance: 0.0005}
  psd_ratio: {masked: 0.86061, spatial: 0.86005, blink-free: 0.86073, untouched: 0.86016, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 7.0e-05, spatial: 7.0e-05, blink-free: 6.0e-05, untouched: 5.0e-05, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 1.0e-05, spatial: 1.0e-05, blink-free: 1.0e-05, untouched: 1.0e-05, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.00261, spatial: 0.00256, blink-free: 0.00258, untouched: 0.00264, tolerance: 0.0005}
  rmse: {masked: 14.21804, spatial: 12.83005, blink-free: 12.4498, tolerance: 0.0071}
  rmse/blink: {masked: 17.23452, spatial: 13.23822, tolerance: 0.0086}
  rmse/non-blink: {masked: 12.56011, spatial: 12.57188, tolerance: 0.0063}
  rrmse: {masked: 0.53582, spatial: 0.48924, blink-free: 0.47259, tolerance: 0.0005}
  rrmse/blink: {masked: 0.63059, spatial: 0.49822, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.48211, spatial: 0.48275, tolerance: 0.0005}
  rrmse_artifact: {masked: 1.21987, spatial: 2.49406, tolerance: 0.0012}
  seminormalized_r: {masked: 0.65343, spatial: 0.65891, blink-free: 0.74123, untouched: 0.64777, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.60381, spatial: 0.61133, untouched: 0.59164, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.73238, spatial: 0.73209, untouched: 0.71876, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00391, spatial: 0.00391, blink-free: 0.00071, untouched: 0.0041, tolerance: 0.0005}
  snr: {masked: 2.76614, spatial: 3.23958, blink-free: 3.36396, tolerance: 0.0017}
  snr/blink: {masked: 2.04285, spatial: 3.29051, tolerance: 0.0016}
  snr/non-blink: {masked: 3.25923, spatial: 3.2546, tolerance: 0.0016}
  snr_power: {masked: 5.53227, spatial: 6.47916, blink-free: 6.72793, tolerance: 0.0034}
  snr_power/blink: {masked: 4.08569, spatial: 6.58102, tolerance: 0.0033}
  snr_power/non-blink: {masked: 6.51845, spatial: 6.5092, tolerance: 0.0033}
  spearman: {masked: 0.80849, spatial: 0.81051, blink-free: 0.85332, untouched: 0.79826, tolerance: 0.0005}
  spearman/blink: {masked: 0.75658, spatial: 0.76337, untouched: 0.74436, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.84998, spatial: 0.85013, untouched: 0.84162, tolerance: 0.0005}
