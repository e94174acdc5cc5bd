format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 54.50221, spatial: 55.54685, blink-free: 9.83017, untouched: 41.63266, tolerance: 0.028}
  band_power_change:12-25Hz: {masked: 2.14292, spatial: 2.21456, blink-free: 2.14178, untouched: 1.92537, tolerance: 0.0011}
  band_power_change:4-8Hz: {masked: 12.8454, spatial: 13.17358, blink-free: 11.62932, untouched: 8.73675, tolerance: 0.0066}
  band_power_change:8-12Hz: {masked: 8.20408, spatial: 7.81706, blink-free: 30.05169, untouched: 5.44237, tolerance: 0.015}
  blink_amplitude_ratio: {masked: 0.59694, spatial: 0.55855, untouched: 0.53389, tolerance: 0.0005}
  cc: {masked: 0.81151, spatial: 0.85533, blink-free: 0.84026, tolerance: 0.0005}
  cc/blink: {masked: 0.74479, spatial: 0.85554, tolerance: 0.0005}
  cc/non-blink: {masked: 0.85204, spatial: 0.85516, tolerance: 0.0005}
  cc_artifact: {masked: 0.44468, spatial: 0.75192, tolerance: 0.0005}
  dtw_distance: {masked: 33.35579, spatial: 35.53172, blink-free: 39.44503, untouched: 35.43199, tolerance: 0.02}
  erp_error: {masked: 0.56695, spatial: 0.3603, blink-free: 0.43922, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 32.4261, spatial: 33.20029, blink-free: 13.61249, untouched: 25.31919, tolerance: 0.017}
  psd_mae:12-30Hz: {masked: 1.91435, spatial: 1.99275, blink-free: 1.78755, untouched: 1.7383, tolerance: 0.001}
  psd_mae:8-12Hz: {masked: 7.97095, spatial: 7.54312, blink-free: 27.31779, untouched: 5.1221, tolerance: 0.014}
  psd_ratio: {masked: 0.76508, spatial: 0.75167, blink-free: 0.78336, untouched: 0.76834, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.21369, spatial: 0.22409, blink-free: 0.27931, untouched: 0.21854, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.21798, spatial: 0.22589, blink-free: 0.25916, untouched: 0.20903, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.22687, spatial: 0.22871, blink-free: 0.29425, untouched: 0.20925, tolerance: 0.0005}
  rmse: {masked: 12.96668, spatial: 8.81461, blink-free: 12.20812, tolerance: 0.0065}
  rmse/blink: {masked: 18.03084, spatial: 9.15227, tolerance: 0.009}
  rmse/non-blink: {masked: 8.34073, spatial: 8.64595, tolerance: 0.0043}
  rrmse: {masked: 0.50446, spatial: 0.36082, blink-free: 0.45699, tolerance: 0.0005}
  rrmse/blink: {masked: 0.6694, spatial: 0.36525, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.34903, spatial: 0.35833, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.98676, spatial: 0.9099, tolerance: 0.0005}
  seminormalized_r: {masked: 0.71691, spatial: 0.70607, blink-free: 0.74461, untouched: 0.72454, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.6697, spatial: 0.63596, untouched: 0.65528, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.75887, spatial: 0.75972, untouched: 0.76731, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.07272, spatial: 0.07397, blink-free: 0.04765, untouched: 0.06501, tolerance: 0.0005}
  snr: {masked: 3.49301, spatial: 6.68994, blink-free: 4.28494, tolerance: 0.0033}
  snr/blink: {masked: 1.95862, spatial: 6.4987, tolerance: 0.0032}
  snr/non-blink: {masked: 7.69658, spatial: 6.82548, tolerance: 0.0038}
  snr_power: {masked: 6.98602, spatial: 13.37988, blink-free: 8.56989, tolerance: 0.0067}
  snr_power/blink: {masked: 3.91723, spatial: 12.99739, tolerance: 0.0065}
  snr_power/non-blink: {masked: 15.39317, spatial: 13.65096, tolerance: 0.0077}
  spearman: {masked: 0.82173, spatial: 0.81705, blink-free: 0.83053, untouched: 0.82564, tolerance: 0.0005}
  spearman/blink: {masked: 0.78312, spatial: 0.76225, untouched: 0.76906, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.84674, spatial: 0.84831, untouched: 0.85473, tolerance: 0.0005}
