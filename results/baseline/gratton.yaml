format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 55.03986, spatial: 54.30273, blink-free: 14.76178, untouched: 40.53597, tolerance: 0.028}
  band_power_change:12-25Hz: {masked: 2.38456, spatial: 2.12981, blink-free: 2.60561, untouched: 2.02355, tolerance: 0.0013}
  band_power_change:4-8Hz: {masked: 13.94611, spatial: 14.42106, blink-free: 9.55237, untouched: 9.95942, tolerance: 0.0072}
  band_power_change:8-12Hz: {masked: 13.18859, spatial: 11.94832, blink-free: 14.1531, untouched: 8.00656, tolerance: 0.0071}
  blink_amplitude_ratio: {masked: 0.58718, spatial: 0.55515, untouched: 0.49828, tolerance: 0.0005}
  cc: {masked: 0.80538, spatial: 0.86889, blink-free: 0.78744, tolerance: 0.0005}
  cc/blink: {masked: 0.76798, spatial: 0.86794, tolerance: 0.0005}
  cc/non-blink: {masked: 0.83614, spatial: 0.87345, tolerance: 0.0005}
  cc_artifact: {masked: 0.40329, spatial: 0.54927, tolerance: 0.0005}
  dtw_distance: {masked: 46.51913, spatial: 45.63808, blink-free: 47.12471, untouched: 44.46547, tolerance: 0.024}
  erp_error: {masked: 0.64555, spatial: 0.45586, blink-free: 0.55388, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 33.61173, spatial: 33.50049, blink-free: 13.32273, untouched: 25.63127, tolerance: 0.017}
  psd_mae:12-30Hz: {masked: 2.13997, spatial: 1.94595, blink-free: 2.32954, untouched: 1.84867, tolerance: 0.0012}
  psd_mae:8-12Hz: {masked: 11.79057, spatial: 10.86756, blink-free: 12.94328, untouched: 7.43686, tolerance: 0.0065}
  psd_ratio: {masked: 0.68673, spatial: 0.69701, blink-free: 0.66974, untouched: 0.70097, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.31141, spatial: 0.29111, blink-free: 0.34229, untouched: 0.2972, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.30644, spatial: 0.28704, blink-free: 0.33181, untouched: 0.29838, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.30274, spatial: 0.30103, blink-free: 0.35672, untouched: 0.27013, tolerance: 0.0005}
  rmse: {masked: 14.3179, spatial: 10.74404, blink-free: 13.04121, tolerance: 0.0072}
  rmse/blink: {masked: 17.87327, spatial: 10.91148, tolerance: 0.0089}
  rmse/non-blink: {masked: 11.85712, spatial: 10.61996, tolerance: 0.0059}
  rrmse: {masked: 0.55989, spatial: 0.43836, blink-free: 0.52813, tolerance: 0.0005}
  rrmse/blink: {masked: 0.6615, spatial: 0.43552, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.48688, spatial: 0.43828, tolerance: 0.0005}
  rrmse_artifact: {masked: 1.22786, spatial: 1.951, tolerance: 0.00098}
  seminormalized_r: {masked: 0.64338, spatial: 0.63993, blink-free: 0.65246, untouched: 0.66571, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.61898, spatial: 0.57345, untouched: 0.6027, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.68494, spatial: 0.72086, untouched: 0.73441, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.03592, spatial: 0.03325, blink-free: 0.05725, untouched: 0.02422, tolerance: 0.0005}
  snr: {masked: 2.74397, spatial: 4.22024, blink-free: 3.50414, tolerance: 0.0021}
  snr/blink: {masked: 1.85128, spatial: 4.33913, tolerance: 0.0022}
  snr/non-blink: {masked: 3.8086, spatial: 4.25452, tolerance: 0.0021}
  snr_power: {masked: 5.48794, spatial: 8.44048, blink-free: 7.00827, tolerance: 0.0042}
  snr_power/blink: {masked: 3.70256, spatial: 8.67827, tolerance: 0.0043}
  snr_power/non-blink: {masked: 7.6172, spatial: 8.50904, tolerance: 0.0043}
  spearman: {masked: 0.78752, spatial: 0.78712, blink-free: 0.76786, untouched: 0.79742, tolerance: 0.0005}
  spearman/blink: {masked: 0.75576, spatial: 0.70362, untouched: 0.73001, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.81839, spatial: 0.85346, untouched: 0.87215, tolerance: 0.0005}
