format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 72.12328, spatial: 68.94055, blink-free: 26.45904, untouched: 29.66864, tolerance: 0.036}
  band_power_change:12-25Hz: {masked: 5.07996, spatial: 4.50597, blink-free: 4.51703, untouched: 4.12353, tolerance: 0.0025}
  band_power_change:4-8Hz: {masked: 34.32355, spatial: 22.78293, blink-free: 27.93133, untouched: 23.33367, tolerance: 0.017}
  band_power_change:8-12Hz: {masked: 75.28858, spatial: 39.69705, blink-free: 67.85197, untouched: 45.1285, tolerance: 0.038}
  blink_amplitude_ratio: {masked: 0.36464, spatial: 0.54933, untouched: 0.73272, tolerance: 0.0005}
  cc: {masked: 0.62633, spatial: 0.75067, blink-free: 0.70716, tolerance: 0.0005}
  cc/blink: {masked: 0.56326, spatial: 0.71544, tolerance: 0.0005}
  cc/non-blink: {masked: 0.67795, spatial: 0.77996, tolerance: 0.0005}
  cc_artifact: {masked: 0.40938, spatial: 0.31173, tolerance: 0.0005}
  dtw_distance: {masked: 61.44999, spatial: 55.91903, blink-free: 56.00239, untouched: 55.27235, tolerance: 0.031}
  erp_error: {masked: 0.82665, spatial: 0.7239, blink-free: 0.69282, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 57.66834, spatial: 47.94324, blink-free: 32.72015, untouched: 30.64974, tolerance: 0.029}
  psd_mae:12-30Hz: {masked: 4.43948, spatial: 3.96969, blink-free: 3.94999, untouched: 3.68492, tolerance: 0.0022}
  psd_mae:8-12Hz: {masked: 67.20021, spatial: 35.54056, blink-free: 60.76465, untouched: 41.38654, tolerance: 0.034}
  psd_ratio: {masked: 0.3393, spatial: 0.41043, blink-free: 0.38822, untouched: 0.43057, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.6261, spatial: 0.5706, blink-free: 0.56158, untouched: 0.57937, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.75876, spatial: 0.73836, blink-free: 0.70638, untouched: 0.7439, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.78276, spatial: 0.52765, blink-free: 0.78344, untouched: 0.57945, tolerance: 0.0005}
  rmse: {masked: 21.43271, spatial: 17.7245, blink-free: 19.48863, tolerance: 0.011}
  rmse/blink: {masked: 23.64787, spatial: 19.58872, tolerance: 0.012}
  rmse/non-blink: {masked: 20.28717, spatial: 16.74673, tolerance: 0.01}
  rrmse: {masked: 0.77453, spatial: 0.65494, blink-free: 0.69612, tolerance: 0.0005}
  rrmse/blink: {masked: 0.83924, spatial: 0.70504, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.73955, spatial: 0.62684, tolerance: 0.0005}
  rrmse_artifact: {masked: 1.87018, spatial: 4.27611, tolerance: 0.0021}
  seminormalized_r: {masked: 0.34481, spatial: 0.49204, blink-free: 0.40897, untouched: 0.54704, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.33569, spatial: 0.47638, untouched: 0.58404, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.35637, spatial: 0.50926, untouched: 0.51701, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.09993, spatial: 0.04641, blink-free: 0.08037, untouched: 0.06679, tolerance: 0.0005}
  snr: {masked: 1.15028, spatial: 1.91493, blink-free: 1.6594, tolerance: 0.00096}
  snr/blink: {masked: 0.79922, spatial: 1.63711, tolerance: 0.00082}
  snr/non-blink: {masked: 1.36152, spatial: 2.08996, tolerance: 0.001}
  snr_power: {masked: 2.30056, spatial: 3.82987, blink-free: 3.3188, tolerance: 0.0019}
  snr_power/blink: {masked: 1.59844, spatial: 3.27423, tolerance: 0.0016}
  snr_power/non-blink: {masked: 2.72304, spatial: 4.17992, tolerance: 0.0021}
  spearman: {masked: 0.65592, spatial: 0.76315, blink-free: 0.69029, untouched: 0.75634, tolerance: 0.0005}
  spearman/blink: {masked: 0.65249, spatial: 0.75864, untouched: 0.77334, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.6566, spatial: 0.76134, untouched: 0.74479, tolerance: 0.0005}
