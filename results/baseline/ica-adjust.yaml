format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 42.48426, spatial: 45.12702, blink-free: 0.0, untouched: 30.03052, tolerance: 0.023}
  band_power_change:12-25Hz: {masked: 0.24613, spatial: 0.35997, blink-free: 0.0, untouched: 0.27049, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 5.68093, spatial: 7.46042, blink-free: 0.0, untouched: 2.85394, tolerance: 0.0037}
  band_power_change:8-12Hz: {masked: 0.50019, spatial: 0.8864, blink-free: 0.0, untouched: 0.50023, tolerance: 0.0005}
  blink_amplitude_ratio: {masked: 0.62908, spatial: 0.58074, untouched: 0.58355, tolerance: 0.0005}
  cc: {masked: 0.92512, spatial: 0.97201, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.8478, spatial: 0.96833, tolerance: 0.0005}
  cc/non-blink: {masked: 0.97332, spatial: 0.97386, tolerance: 0.0005}
  cc_artifact: {masked: 0.51135, spatial: 0.93168, tolerance: 0.0005}
  dtw_distance: {masked: 22.99586, spatial: 26.28361, blink-free: 0.0, untouched: 24.61348, tolerance: 0.013}
  erp_error: {masked: 0.4932, spatial: 0.20776, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 22.41526, spatial: 24.63659, blink-free: 0.0, untouched: 16.38084, tolerance: 0.012}
  psd_mae:12-30Hz: {masked: 0.31853, spatial: 0.41634, blink-free: 0.0, untouched: 0.24603, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 0.77072, spatial: 0.97038, blink-free: 0.0, untouched: 0.65033, tolerance: 0.0005}
  psd_ratio: {masked: 0.93872, spatial: 0.91732, blink-free: 1.0, untouched: 0.95804, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.04157, spatial: 0.05383, blink-free: 0.0, untouched: 0.03981, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.05026, spatial: 0.05674, blink-free: 0.0, untouched: 0.03255, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.02787, spatial: 0.03401, blink-free: 0.0, untouched: 0.02696, tolerance: 0.0005}
  rmse: {masked: 9.98052, spatial: 3.87032, blink-free: 0.0, tolerance: 0.005}
  rmse/blink: {masked: 16.41091, spatial: 4.27526, tolerance: 0.0082}
  rmse/non-blink: {masked: 3.51504, spatial: 3.66188, tolerance: 0.0018}
  rrmse: {masked: 0.37673, spatial: 0.15898, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.59744, spatial: 0.17122, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.14827, spatial: 0.15231, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.8215, spatial: 0.41322, tolerance: 0.0005}
  seminormalized_r: {masked: 0.8493, spatial: 0.82856, blink-free: 1.0, untouched: 0.86663, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.7755, spatial: 0.72313, untouched: 0.76864, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.9543, spatial: 0.95258, untouched: 0.96242, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.008, spatial: 0.01245, blink-free: 0.0, untouched: 0.00632, tolerance: 0.0005}
  snr: {masked: 4.3711, spatial: 10.07443, blink-free: .inf, tolerance: 0.005}
  snr/blink: {masked: 2.2814, spatial: 9.5941, tolerance: 0.0048}
  snr/non-blink: {masked: 11.56293, spatial: 10.42607, tolerance: 0.0058}
  snr_power: {masked: 8.7422, spatial: 20.14887, blink-free: .inf, tolerance: 0.01}
  snr_power/blink: {masked: 4.5628, spatial: 19.1882, tolerance: 0.0096}
  snr_power/non-blink: {masked: 23.12587, spatial: 20.85214, tolerance: 0.012}
  spearman: {masked: 0.92734, spatial: 0.91473, blink-free: 1.0, untouched: 0.93413, tolerance: 0.0005}
  spearman/blink: {masked: 0.86838, spatial: 0.83395, untouched: 0.87656, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.9711, spatial: 0.97046, untouched: 0.97199, tolerance: 0.0005}
