format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 30.07242, spatial: 51.61243, blink-free: 0.00107, untouched: 25.8949, tolerance: 0.026}
  band_power_change:12-25Hz: {masked: 0.05905, spatial: 0.32644, blink-free: 1.0e-05, untouched: 0.07643, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 2.60887, spatial: 6.95496, blink-free: 0.00014, untouched: 1.9321, tolerance: 0.0035}
  band_power_change:8-12Hz: {masked: 0.42324, spatial: 9.76597, blink-free: 0.00015, untouched: 0.19414, tolerance: 0.0049}
  blink_amplitude_ratio: {masked: 0.74297, spatial: 0.57597, untouched: 0.60893, tolerance: 0.0005}
  cc: {masked: 0.92269, spatial: 0.95743, blink-free: 0.99971, tolerance: 0.0005}
  cc/blink: {masked: 0.82504, spatial: 0.92453, tolerance: 0.0005}
  cc/non-blink: {masked: 0.99765, spatial: 0.97309, tolerance: 0.0005}
  cc_artifact: {masked: 0.45155, spatial: 0.63901, tolerance: 0.0005}
  dtw_distance: {masked: 17.15631, spatial: 28.52649, blink-free: 1.91975, untouched: 19.03646, tolerance: 0.014}
  erp_error: {masked: 0.56892, spatial: 0.3601, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 15.30911, spatial: 28.65365, blink-free: 0.00868, untouched: 14.38747, tolerance: 0.014}
  psd_mae:12-30Hz: {masked: 0.08546, spatial: 0.33307, blink-free: 0.00096, untouched: 0.07783, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 0.50083, spatial: 7.62097, blink-free: 0.00576, untouched: 0.25748, tolerance: 0.0038}
  psd_ratio: {masked: 0.9688, spatial: 0.92767, blink-free: 0.99997, untouched: 0.96245, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.01128, spatial: 0.04354, blink-free: 0.00013, untouched: 0.01247, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.012, spatial: 0.04425, blink-free: 0.00012, untouched: 0.01089, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.01059, spatial: 0.11943, blink-free: 0.00012, untouched: 0.00815, tolerance: 0.0005}
  rmse: {masked: 10.8136, spatial: 7.33003, blink-free: 0.53677, tolerance: 0.0054}
  rmse/blink: {masked: 19.11206, spatial: 9.43801, tolerance: 0.0096}
  rmse/non-blink: {masked: 1.64169, spatial: 6.04168, tolerance: 0.003}
  rrmse: {masked: 0.41263, spatial: 0.27724, blink-free: 0.01947, tolerance: 0.0005}
  rrmse/blink: {masked: 0.71208, spatial: 0.35155, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.06323, spatial: 0.22835, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.87353, spatial: 1.33026, tolerance: 0.00067}
  seminormalized_r: {masked: 0.90351, spatial: 0.78883, blink-free: 0.99927, untouched: 0.8808, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.84118, spatial: 0.65698, untouched: 0.75377, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.99413, spatial: 0.95551, untouched: 1.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00338, spatial: 0.01351, blink-free: 0.0, untouched: 0.00579, tolerance: 0.0005}
  snr: {masked: 4.06504, spatial: 5.81505, blink-free: 18.99447, tolerance: 0.0095}
  snr/blink: {masked: 1.71618, spatial: 4.92045, tolerance: 0.0025}
  snr/non-blink: {masked: 12.46357, spatial: 6.57639, tolerance: 0.0062}
  snr_power: {masked: 8.13008, spatial: 11.63009, blink-free: 37.98893, tolerance: 0.019}
  snr_power/blink: {masked: 3.43236, spatial: 9.84089, tolerance: 0.0049}
  snr_power/non-blink: {masked: 24.92713, spatial: 13.15278, tolerance: 0.012}
  spearman: {masked: 0.96772, spatial: 0.90228, blink-free: 0.99961, untouched: 0.95321, tolerance: 0.0005}
  spearman/blink: {masked: 0.92158, spatial: 0.78222, untouched: 0.86554, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.99744, spatial: 0.97769, untouched: 1.0, tolerance: 0.0005}
