format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 94.22745, spatial: 89.23985, blink-free: 45.85414, untouched: 75.44831, tolerance: 0.047}
  band_power_change:12-25Hz: {masked: 8.35751, spatial: 8.23748, blink-free: 8.1342, untouched: 7.44304, tolerance: 0.0042}
  band_power_change:4-8Hz: {masked: 49.54437, spatial: 44.12223, blink-free: 37.87849, untouched: 39.11806, tolerance: 0.025}
  band_power_change:8-12Hz: {masked: 83.61077, spatial: 77.82412, blink-free: 77.54129, untouched: 65.43425, tolerance: 0.042}
  blink_amplitude_ratio: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  cc: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  cc/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  cc/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  cc_artifact: {masked: 0.43909, spatial: 0.31106, tolerance: 0.0005}
  dtw_distance: {masked: .nan, spatial: .nan, blink-free: .nan, untouched: .nan, tolerance: 0.0005}
  erp_error: {masked: 1.0, spatial: 1.0, blink-free: 1.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 76.1616, spatial: 71.05765, blink-free: 48.14592, untouched: 63.13661, tolerance: 0.038}
  psd_mae:12-30Hz: {masked: 7.32098, spatial: 7.25037, blink-free: 7.15517, untouched: 6.66313, tolerance: 0.0037}
  psd_mae:8-12Hz: {masked: 75.0441, spatial: 70.00257, blink-free: 69.75456, untouched: 60.01548, tolerance: 0.038}
  psd_ratio: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmse: {masked: 27.23926, spatial: 27.23926, blink-free: 27.23926, tolerance: 0.014}
  rmse/blink: {masked: 27.9741, spatial: 27.9741, tolerance: 0.014}
  rmse/non-blink: {masked: 26.87019, spatial: 26.87019, tolerance: 0.013}
  rrmse: {masked: 1.0, spatial: 1.0, blink-free: 1.0, tolerance: 0.0005}
  rrmse/blink: {masked: 1.0, spatial: 1.0, tolerance: 0.0005}
  rrmse/non-blink: {masked: 1.0, spatial: 1.0, tolerance: 0.0005}
  rrmse_artifact: {masked: 2.37735, spatial: 6.34912, tolerance: 0.0032}
  seminormalized_r: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: .nan, spatial: .nan, blink-free: .nan, untouched: .nan, tolerance: 0.0005}
  snr: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  snr/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr_power: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  snr_power/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr_power/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  spearman: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  spearman/blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
