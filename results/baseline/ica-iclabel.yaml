format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 39.91773, spatial: 42.17144, blink-free: 0.0, untouched: 30.00893, tolerance: 0.021}
  band_power_change:12-25Hz: {masked: 0.26797, spatial: 0.25994, blink-free: 0.0, untouched: 0.29346, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 4.84263, spatial: 5.83121, blink-free: 0.0, untouched: 2.74323, tolerance: 0.0029}
  band_power_change:8-12Hz: {masked: 1.06866, spatial: 0.8629, blink-free: 0.0, untouched: 0.82485, tolerance: 0.00053}
  blink_amplitude_ratio: {masked: 0.67115, spatial: 0.63004, untouched: 0.60462, tolerance: 0.0005}
  cc: {masked: 0.91706, spatial: 0.9656, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.84066, spatial: 0.96199, tolerance: 0.0005}
  cc/non-blink: {masked: 0.96549, spatial: 0.96745, tolerance: 0.0005}
  cc_artifact: {masked: 0.42485, spatial: 0.70835, tolerance: 0.0005}
  dtw_distance: {masked: 21.82504, spatial: 22.29161, blink-free: 0.0, untouched: 22.6065, tolerance: 0.011}
  erp_error: {masked: 0.52775, spatial: 0.24868, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 20.99458, spatial: 22.46479, blink-free: 0.0, untouched: 16.4247, tolerance: 0.011}
  psd_mae:12-30Hz: {masked: 0.28323, spatial: 0.28265, blink-free: 0.0, untouched: 0.2733, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 1.30681, spatial: 1.2947, blink-free: 0.0, untouched: 0.86866, tolerance: 0.00065}
  psd_ratio: {masked: 0.9534, spatial: 0.95831, blink-free: 1.0, untouched: 0.96482, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.0403, spatial: 0.03788, blink-free: 0.0, untouched: 0.04088, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.04347, spatial: 0.0391, blink-free: 0.0, untouched: 0.04127, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.03832, spatial: 0.03903, blink-free: 0.0, untouched: 0.03904, tolerance: 0.0005}
  rmse: {masked: 10.41001, spatial: 4.59427, blink-free: 0.0, tolerance: 0.0052}
  rmse/blink: {masked: 16.96811, spatial: 5.57935, tolerance: 0.0085}
  rmse/non-blink: {masked: 3.76031, spatial: 3.77158, tolerance: 0.0019}
  rrmse: {masked: 0.39461, spatial: 0.18614, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.61955, spatial: 0.21579, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.15868, spatial: 0.15924, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.8503, spatial: 0.60967, tolerance: 0.0005}
  seminormalized_r: {masked: 0.86815, spatial: 0.86002, blink-free: 1.0, untouched: 0.87173, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.80702, spatial: 0.77296, untouched: 0.78611, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.95653, spatial: 0.96757, untouched: 0.95523, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00942, spatial: 0.0096, blink-free: 0.0, untouched: 0.00891, tolerance: 0.0005}
  snr: {masked: 4.20481, spatial: 8.66247, blink-free: .inf, tolerance: 0.0043}
  snr/blink: {masked: 2.1322, spatial: 7.48437, tolerance: 0.0037}
  snr/non-blink: {masked: 11.71154, spatial: 11.28713, tolerance: 0.0059}
  snr_power: {masked: 8.40962, spatial: 17.32493, blink-free: .inf, tolerance: 0.0087}
  snr_power/blink: {masked: 4.26441, spatial: 14.96875, tolerance: 0.0075}
  snr_power/non-blink: {masked: 23.42309, spatial: 22.57426, tolerance: 0.012}
  spearman: {masked: 0.93348, spatial: 0.93135, blink-free: 1.0, untouched: 0.93376, tolerance: 0.0005}
  spearman/blink: {masked: 0.89566, spatial: 0.88793, untouched: 0.89351, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.96317, spatial: 0.96481, untouched: 0.9629, tolerance: 0.0005}
