format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 50.61667, spatial: 43.36375, blink-free: 0.0, untouched: 29.75516, tolerance: 0.025}
  band_power_change:12-25Hz: {masked: 0.29321, spatial: 0.15819, blink-free: 0.0, untouched: 0.00379, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 14.82861, spatial: 6.96305, blink-free: 0.0, untouched: 2.70879, tolerance: 0.0074}
  band_power_change:8-12Hz: {masked: 10.68741, spatial: 0.32123, blink-free: 0.0, untouched: 0.2168, tolerance: 0.0053}
  blink_amplitude_ratio: {masked: 0.53467, spatial: 0.57991, untouched: 0.56557, tolerance: 0.0005}
  cc: {masked: 0.96019, spatial: 0.99018, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.8758, spatial: 0.97275, tolerance: 0.0005}
  cc/non-blink: {masked: 0.99966, spatial: 0.99834, tolerance: 0.0005}
  cc_artifact: {masked: 0.73514, spatial: 0.97033, tolerance: 0.0005}
  dtw_distance: {masked: 24.20531, spatial: 22.64504, blink-free: 0.0, untouched: 20.78179, tolerance: 0.012}
  erp_error: {masked: 0.34954, spatial: 0.10777, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 30.96792, spatial: 23.19984, blink-free: 0.0, untouched: 16.14795, tolerance: 0.015}
  psd_mae:12-30Hz: {masked: 0.2206, spatial: 0.16416, blink-free: 0.0, untouched: 0.0063, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 9.47749, spatial: 0.38528, blink-free: 0.0, untouched: 0.20866, tolerance: 0.0047}
  psd_ratio: {masked: 0.89414, spatial: 0.94167, blink-free: 1.0, untouched: 0.96385, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.02773, spatial: 0.02212, blink-free: 0.0, untouched: 0.00099, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.00178, spatial: 0.01834, blink-free: 0.0, untouched: 0.00026, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.11962, spatial: 0.01291, blink-free: 0.0, untouched: 0.00481, tolerance: 0.0005}
  rmse: {masked: 7.50541, spatial: 2.46789, blink-free: 0.0, tolerance: 0.0038}
  rmse/blink: {masked: 13.36542, spatial: 4.16054, tolerance: 0.0067}
  rmse/non-blink: {masked: 0.65157, spatial: 0.97635, tolerance: 0.0005}
  rrmse: {masked: 0.27831, spatial: 0.10044, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.48369, spatial: 0.16499, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.02497, spatial: 0.04055, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.64204, spatial: 0.28138, tolerance: 0.0005}
  seminormalized_r: {masked: 0.79684, spatial: 0.84376, blink-free: 1.0, untouched: 0.87117, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.62957, spatial: 0.7239, untouched: 0.74983, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.99498, spatial: 0.99829, untouched: 1.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00427, spatial: 0.00836, blink-free: 0.0, untouched: 0.00365, tolerance: 0.0005}
  snr: {masked: 5.57737, spatial: 11.76742, blink-free: .inf, tolerance: 0.0059}
  snr/blink: {masked: 3.18058, spatial: 9.60288, tolerance: 0.0048}
  snr/non-blink: {masked: 16.37732, spatial: 15.87308, tolerance: 0.0082}
  snr_power: {masked: 11.15473, spatial: 23.53483, blink-free: .inf, tolerance: 0.012}
  snr_power/blink: {masked: 6.36117, spatial: 19.20575, tolerance: 0.0096}
  snr_power/non-blink: {masked: 32.75464, spatial: 31.74616, tolerance: 0.016}
  spearman: {masked: 0.94369, spatial: 0.93425, blink-free: 1.0, untouched: 0.94821, tolerance: 0.0005}
  spearman/blink: {masked: 0.86077, spatial: 0.83604, untouched: 0.86407, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.99971, spatial: 0.99945, untouched: 1.0, tolerance: 0.0005}
