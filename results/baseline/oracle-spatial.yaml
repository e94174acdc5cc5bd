format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: skipped}
scores:
  cc: {masked: 0.93796, spatial: 0.9813, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.86666, spatial: 0.97688, tolerance: 0.0005}
  cc/non-blink: {masked: 0.98497, spatial: 0.98459, tolerance: 0.0005}
  cc_artifact: {masked: 0.61266, spatial: 0.93444, tolerance: 0.0005}
  dtw_distance: {masked: 25.47176, spatial: 23.9511, blink-free: 0.0, tolerance: 0.013}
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
