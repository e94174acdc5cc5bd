format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 46.29965, spatial: 44.40369, blink-free: 0.08264, untouched: 29.26506, tolerance: 0.13}
  band_power_change:12-25Hz: {masked: 0.06701, spatial: 0.05791, blink-free: 0.15035, untouched: 0.01585, tolerance: 0.039}
  band_power_change:4-8Hz: {masked: 7.88901, spatial: 7.17955, blink-free: 8.27352, untouched: 3.13104, tolerance: 3.4}
  band_power_change:8-12Hz: {masked: 0.70309, spatial: 0.07983, blink-free: 36.74796, untouched: 0.07456, tolerance: 17.0}
  blink_amplitude_ratio: {masked: 0.75877, spatial: 0.75231, untouched: 0.79284, tolerance: 0.0022}
  cc: {masked: 0.94834, spatial: 0.97452, blink-free: 0.96844, tolerance: 0.0029}
  cc/blink: {masked: 0.8581, spatial: 0.93459, tolerance: 0.0005}
  cc/non-blink: {masked: 0.99937, spatial: 0.9971, tolerance: 0.0005}
  cc_artifact: {masked: 0.67595, spatial: 0.47554, tolerance: 0.0022}
  dtw_distance: {masked: 14.44086, spatial: 12.63951, blink-free: 11.05884, untouched: 11.57353, tolerance: 2.2}
  erp_error: {masked: 0.39435, spatial: 0.23172, blink-free: 0.22068, tolerance: 0.044}
  psd_mae:1-8Hz: {masked: 24.87182, spatial: 23.84771, blink-free: 7.30021, untouched: 16.03368, tolerance: 3.3}
  psd_mae:12-30Hz: {masked: 0.05986, spatial: 0.05575, blink-free: 0.12551, untouched: 0.01833, tolerance: 0.034}
  psd_mae:8-12Hz: {masked: 0.67727, spatial: 0.11408, blink-free: 31.67892, untouched: 0.08556, tolerance: 15.0}
  psd_ratio: {masked: 0.93958, spatial: 0.94735, blink-free: 0.9746, untouched: 0.96054, tolerance: 0.013}
  rmae:12-25Hz: {masked: 0.00837, spatial: 0.00756, blink-free: 0.01663, untouched: 0.00277, tolerance: 0.0051}
  rmae:25-40Hz: {masked: 0.0056, spatial: 0.00618, blink-free: 0.00355, untouched: 0.00393, tolerance: 0.002}
  rmae:8-12Hz: {masked: 0.01174, spatial: 0.00282, blink-free: 0.25652, untouched: 0.0023, tolerance: 0.12}
  rmse: {masked: 8.73454, spatial: 5.01159, blink-free: 6.03304, tolerance: 1.5}
  rmse/blink: {masked: 15.5404, spatial: 8.67251, tolerance: 0.04}
  rmse/non-blink: {masked: 0.69217, spatial: 1.34764, tolerance: 0.028}
  rrmse: {masked: 0.32512, spatial: 0.19815, blink-free: 0.202, tolerance: 0.052}
  rrmse/blink: {masked: 0.56476, spatial: 0.33409, tolerance: 0.0016}
  rrmse/non-blink: {masked: 0.02832, spatial: 0.05604, tolerance: 0.0012}
  rrmse_artifact: {masked: 0.75064, spatial: 0.74353, tolerance: 0.0035}
  seminormalized_r: {masked: 0.87713, spatial: 0.88004, blink-free: 0.93984, untouched: 0.90886, tolerance: 0.016}
  seminormalized_r/blink: {masked: 0.80042, spatial: 0.80607, untouched: 0.84015, tolerance: 0.0023}
  seminormalized_r/non-blink: {masked: 0.98901, spatial: 0.9824, untouched: 0.9843, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00018, spatial: 0.00018, blink-free: 0.0, untouched: 9.0e-05, tolerance: 0.0005}
  snr: {masked: 4.91435, spatial: 7.78121, blink-free: 8.33284, tolerance: 1.3}
  snr/blink: {masked: 2.53801, spatial: 5.51577, tolerance: 0.02}
  snr/non-blink: {masked: 17.58948, spatial: 14.94079, tolerance: 0.061}
  snr_power: {masked: 9.82869, spatial: 15.56242, blink-free: 16.66568, tolerance: 2.6}
  snr_power/blink: {masked: 5.07602, spatial: 11.03153, tolerance: 0.041}
  snr_power/non-blink: {masked: 35.17896, spatial: 29.88159, tolerance: 0.12}
  spearman: {masked: 0.98715, spatial: 0.98546, blink-free: 0.9913, untouched: 0.99008, tolerance: 0.0013}
  spearman/blink: {masked: 0.97197, spatial: 0.96875, untouched: 0.97704, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.99963, spatial: 0.99883, untouched: 0.99923, tolerance: 0.0005}
