format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 67.72112, spatial: 54.22622, blink-free: 0.0, untouched: 39.99539, tolerance: 0.034}
  band_power_change:12-25Hz: {masked: 4.03154, spatial: 1.96829, blink-free: 0.0, untouched: 1.65598, tolerance: 0.002}
  band_power_change:4-8Hz: {masked: 24.16498, spatial: 13.83479, blink-free: 0.0, untouched: 12.79952, tolerance: 0.012}
  band_power_change:8-12Hz: {masked: 29.67811, spatial: 12.16151, blink-free: 0.0, untouched: 22.01237, tolerance: 0.015}
  blink_amplitude_ratio: {masked: 0.471, spatial: 0.5312, untouched: 0.46684, tolerance: 0.0005}
  cc: {masked: 0.90407, spatial: 0.96446, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.8312, spatial: 0.96017, tolerance: 0.0005}
  cc/non-blink: {masked: 0.94346, spatial: 0.96658, tolerance: 0.0005}
  cc_artifact: {masked: 0.53552, spatial: 0.69285, tolerance: 0.0005}
  dtw_distance: {masked: 42.32268, spatial: 32.55576, blink-free: 0.0, untouched: 33.86561, tolerance: 0.021}
  erp_error: {masked: 0.54444, spatial: 0.29607, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 46.09147, spatial: 33.08147, blink-free: 0.0, untouched: 28.44959, tolerance: 0.023}
  psd_mae:12-30Hz: {masked: 3.51839, spatial: 1.76097, blink-free: 0.0, untouched: 1.46887, tolerance: 0.0018}
  psd_mae:8-12Hz: {masked: 27.08759, spatial: 11.14217, blink-free: 0.0, untouched: 19.95548, tolerance: 0.014}
  psd_ratio: {masked: 0.52421, spatial: 0.7469, blink-free: 1.0, untouched: 0.73869, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.46476, spatial: 0.2256, blink-free: 0.0, untouched: 0.23217, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.46392, spatial: 0.23202, blink-free: 0.0, untouched: 0.21803, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.43265, spatial: 0.19478, blink-free: 0.0, untouched: 0.27514, tolerance: 0.0005}
  rmse: {masked: 11.74843, spatial: 6.35076, blink-free: 0.0, tolerance: 0.0059}
  rmse/blink: {masked: 15.32643, spatial: 7.03296, tolerance: 0.0077}
  rmse/non-blink: {masked: 9.57965, spatial: 6.01053, tolerance: 0.0048}
  rrmse: {masked: 0.43945, spatial: 0.24158, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.55443, spatial: 0.25973, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.36739, spatial: 0.23233, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.97911, spatial: 1.12592, tolerance: 0.00056}
  seminormalized_r: {masked: 0.6244, spatial: 0.75163, blink-free: 1.0, untouched: 0.73704, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.552, spatial: 0.64748, untouched: 0.63191, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.71092, spatial: 0.86555, untouched: 0.83427, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00729, spatial: 0.01138, blink-free: 0.0, untouched: 0.00552, tolerance: 0.0005}
  snr: {masked: 3.65146, spatial: 6.60505, blink-free: .inf, tolerance: 0.0033}
  snr/blink: {masked: 2.59129, spatial: 6.24016, tolerance: 0.0031}
  snr/non-blink: {masked: 4.53947, spatial: 6.80646, tolerance: 0.0034}
  snr_power: {masked: 7.30292, spatial: 13.2101, blink-free: .inf, tolerance: 0.0066}
  snr_power/blink: {masked: 5.18259, spatial: 12.48032, tolerance: 0.0062}
  snr_power/non-blink: {masked: 9.07894, spatial: 13.61292, tolerance: 0.0068}
  spearman: {masked: 0.89718, spatial: 0.9101, blink-free: 1.0, untouched: 0.92141, tolerance: 0.0005}
  spearman/blink: {masked: 0.84405, spatial: 0.83527, untouched: 0.86249, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.93513, spatial: 0.96155, untouched: 0.96095, tolerance: 0.0005}
