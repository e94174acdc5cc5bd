format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 41.86807, spatial: 45.40151, blink-free: 0.0, untouched: 30.55479, tolerance: 5.9}
  band_power_change:12-25Hz: {masked: 0.2562, spatial: 0.35073, blink-free: 0.0, untouched: 0.25252, tolerance: 0.89}
  band_power_change:4-8Hz: {masked: 5.47194, spatial: 7.51134, blink-free: 0.0, untouched: 2.96462, tolerance: 2.8}
  band_power_change:8-12Hz: {masked: 0.53943, spatial: 0.77762, blink-free: 0.0, untouched: 0.46055, tolerance: 1.2}
  blink_amplitude_ratio: {masked: 0.63329, spatial: 0.58137, untouched: 0.5768, tolerance: 0.018}
  cc: {masked: 0.92486, spatial: 0.97148, blink-free: 1.0, tolerance: 0.0087}
  cc/blink: {masked: 0.8473, spatial: 0.96663, tolerance: 0.013}
  cc/non-blink: {masked: 0.97327, spatial: 0.97392, tolerance: 0.0078}
  cc_artifact: {masked: 0.50641, spatial: 0.93176, tolerance: 0.018}
  dtw_distance: {masked: 22.81561, spatial: 25.85502, blink-free: 0.0, untouched: 24.62055, tolerance: 2.8}
  erp_error: {masked: 0.50526, spatial: 0.21171, blink-free: 0.0, tolerance: 0.1}
  psd_mae:1-8Hz: {masked: 22.00929, spatial: 24.75768, blink-free: 0.0, untouched: 16.67259, tolerance: 4.5}
  psd_mae:12-30Hz: {masked: 0.31433, spatial: 0.41245, blink-free: 0.0, untouched: 0.24185, tolerance: 0.72}
  psd_mae:8-12Hz: {masked: 0.73498, spatial: 0.93435, blink-free: 0.0, untouched: 0.61595, tolerance: 0.89}
  psd_ratio: {masked: 0.94193, spatial: 0.91806, blink-free: 1.0, untouched: 0.95367, tolerance: 0.091}
  rmae:12-25Hz: {masked: 0.04137, spatial: 0.05323, blink-free: 0.0, untouched: 0.0386, tolerance: 0.089}
  rmae:25-40Hz: {masked: 0.04966, spatial: 0.0575, blink-free: 0.0, untouched: 0.03298, tolerance: 0.095}
  rmae:8-12Hz: {masked: 0.02688, spatial: 0.0339, blink-free: 0.0, untouched: 0.02765, tolerance: 0.052}
  rmse: {masked: 10.00242, spatial: 3.89916, blink-free: 0.0, tolerance: 0.62}
  rmse/blink: {masked: 16.47433, spatial: 4.41565, tolerance: 0.9}
  rmse/non-blink: {masked: 3.46487, spatial: 3.61443, tolerance: 0.51}
  rrmse: {masked: 0.37763, spatial: 0.15994, blink-free: 0.0, tolerance: 0.024}
  rrmse/blink: {masked: 0.59987, spatial: 0.17586, tolerance: 0.035}
  rrmse/non-blink: {masked: 0.14627, spatial: 0.15065, tolerance: 0.02}
  rrmse_artifact: {masked: 0.82272, spatial: 0.42042, tolerance: 0.062}
  seminormalized_r: {masked: 0.85436, spatial: 0.82867, blink-free: 1.0, untouched: 0.86271, tolerance: 0.061}
  seminormalized_r/blink: {masked: 0.78286, spatial: 0.72381, untouched: 0.76356, tolerance: 0.069}
  seminormalized_r/non-blink: {masked: 0.95704, spatial: 0.95248, untouched: 0.95898, tolerance: 0.062}
  sign_flip_ratio: {masked: 0.00853, spatial: 0.01245, blink-free: 0.0, untouched: 0.00704, tolerance: 0.0053}
  snr: {masked: 4.36337, spatial: 10.00376, blink-free: .inf, tolerance: 0.63}
  snr/blink: {masked: 2.2647, spatial: 9.36443, tolerance: 0.82}
  snr/non-blink: {masked: 11.63585, spatial: 10.62416, tolerance: 1.1}
  snr_power: {masked: 8.72674, spatial: 20.00752, blink-free: .inf, tolerance: 1.3}
  snr_power/blink: {masked: 4.52939, spatial: 18.72887, tolerance: 1.6}
  snr_power/non-blink: {masked: 23.27169, spatial: 21.24832, tolerance: 2.2}
  spearman: {masked: 0.92953, spatial: 0.91433, blink-free: 1.0, untouched: 0.93141, tolerance: 0.038}
  spearman/blink: {masked: 0.87416, spatial: 0.83338, untouched: 0.87083, tolerance: 0.09}
  spearman/non-blink: {masked: 0.97104, spatial: 0.9705, untouched: 0.97148, tolerance: 0.0079}
