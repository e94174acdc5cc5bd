format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: skipped}
scores:
  band_power_change:0.5-4Hz: {masked: 51.0541, spatial: 43.99674, blink-free: 0.0, tolerance: 0.026}
  band_power_change:12-25Hz: {masked: 1.83966, spatial: 0.46772, blink-free: 0.0, tolerance: 0.00092}
  band_power_change:4-8Hz: {masked: 13.26596, spatial: 7.29034, blink-free: 0.0, tolerance: 0.0066}
  band_power_change:8-12Hz: {masked: 13.67626, spatial: 1.08788, blink-free: 0.0, tolerance: 0.0068}
  blink_amplitude_ratio: {masked: 0.63097, spatial: 0.62734, tolerance: 0.0005}
  cc: {masked: 0.93796, spatial: 0.9813, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.86666, spatial: 0.97688, tolerance: 0.0005}
  cc/non-blink: {masked: 0.98497, spatial: 0.98459, tolerance: 0.0005}
  cc_artifact: {masked: 0.61266, spatial: 0.93444, tolerance: 0.0005}
  dtw_distance: {masked: 25.47176, spatial: 23.9511, blink-free: 0.0, tolerance: 0.013}
  erp_error: {masked: 0.45056, spatial: 0.2038, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 31.37834, spatial: 24.11238, blink-free: 0.0, tolerance: 0.016}
  psd_mae:12-30Hz: {masked: 1.62853, spatial: 0.47874, blink-free: 0.0, tolerance: 0.00081}
  psd_mae:8-12Hz: {masked: 12.4223, spatial: 1.15342, blink-free: 0.0, tolerance: 0.0062}
  psd_ratio: {masked: 0.75843, spatial: 0.90939, blink-free: 1.0, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.22022, spatial: 0.06198, blink-free: 0.0, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.22709, spatial: 0.06737, blink-free: 0.0, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.19041, spatial: 0.04377, blink-free: 0.0, tolerance: 0.0005}
  rmse: {masked: 8.97243, spatial: 3.21607, blink-free: 0.0, tolerance: 0.0045}
  rmse/blink: {masked: 14.47423, spatial: 3.74138, tolerance: 0.0072}
  rmse/non-blink: {masked: 4.2812, spatial: 2.94513, tolerance: 0.0021}
  rrmse: {masked: 0.33666, spatial: 0.13196, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.5249, spatial: 0.14981, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.17019, spatial: 0.12234, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.74923, spatial: 0.35605, tolerance: 0.0005}
  seminormalized_r: {masked: 0.79778, spatial: 0.85938, blink-free: 1.0, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.74355, spatial: 0.77558, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.87063, spatial: 0.9561, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00196, spatial: 0.00284, blink-free: 0.0, tolerance: 0.0005}
  snr: {masked: 4.81261, spatial: 10.70164, blink-free: .inf, tolerance: 0.0054}
  snr/blink: {masked: 2.83025, spatial: 10.15361, tolerance: 0.0051}
  snr/non-blink: {masked: 8.28825, spatial: 11.02412, tolerance: 0.0055}
  snr_power: {masked: 9.62523, spatial: 21.40327, blink-free: .inf, tolerance: 0.011}
  snr_power/blink: {masked: 5.6605, spatial: 20.30723, tolerance: 0.01}
  snr_power/non-blink: {masked: 16.5765, spatial: 22.04824, tolerance: 0.011}
  spearman: {masked: 0.96297, spatial: 0.95355, blink-free: 1.0, tolerance: 0.0005}
  spearman/blink: {masked: 0.93731, spatial: 0.91453, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.98347, spatial: 0.98251, tolerance: 0.0005}
