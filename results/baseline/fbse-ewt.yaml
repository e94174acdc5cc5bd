format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 317.5214, spatial: 337.31231, blink-free: 20.60083, untouched: 239.3496, tolerance: 0.17}
  band_power_change:12-25Hz: {masked: 0.66147, spatial: 0.65402, blink-free: 0.14499, untouched: 0.64379, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 39.73614, spatial: 45.13327, blink-free: 3.35672, untouched: 24.81105, tolerance: 0.023}
  band_power_change:8-12Hz: {masked: 1.95792, spatial: 1.06392, blink-free: 0.52909, untouched: 1.54364, tolerance: 0.00098}
  blink_amplitude_ratio: {masked: 0.21945, spatial: 0.21733, untouched: 0.2411, tolerance: 0.0005}
  cc: {masked: 0.84494, spatial: 0.83257, blink-free: 0.92899, tolerance: 0.0005}
  cc/blink: {masked: 0.70864, spatial: 0.70165, tolerance: 0.0005}
  cc/non-blink: {masked: 0.92162, spatial: 0.90716, tolerance: 0.0005}
  cc_artifact: {masked: 0.94014, spatial: 0.94011, tolerance: 0.0005}
  dtw_distance: {masked: 47.81632, spatial: 49.07409, blink-free: 32.14965, untouched: 52.67637, tolerance: 0.026}
  erp_error: {masked: 0.64943, spatial: 0.62546, blink-free: 0.44341, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 165.06112, spatial: 177.91588, blink-free: 12.29898, untouched: 130.12662, tolerance: 0.089}
  psd_mae:12-30Hz: {masked: 0.64029, spatial: 0.57638, blink-free: 0.15265, untouched: 0.55147, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 1.72395, spatial: 1.29027, blink-free: 0.3643, untouched: 1.65747, tolerance: 0.00086}
  psd_ratio: {masked: 0.89721, spatial: 0.87663, blink-free: 0.92683, untouched: 0.90277, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.10136, spatial: 0.08654, blink-free: 0.02679, untouched: 0.09881, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.1296, spatial: 0.11619, blink-free: 0.02028, untouched: 0.14677, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.12305, spatial: 0.08634, blink-free: 0.01959, untouched: 0.08921, tolerance: 0.0005}
  rmse: {masked: 11.51599, spatial: 11.99575, blink-free: 7.9397, tolerance: 0.006}
  rmse/blink: {masked: 16.57034, spatial: 16.90053, tolerance: 0.0085}
  rmse/non-blink: {masked: 8.23276, spatial: 8.89732, tolerance: 0.0044}
  rrmse: {masked: 0.53998, spatial: 0.56248, blink-free: 0.37229, tolerance: 0.0005}
  rrmse/blink: {masked: 0.75584, spatial: 0.7709, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.39113, spatial: 0.42271, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.3627, spatial: 0.3603, tolerance: 0.0005}
  seminormalized_r: {masked: 0.27171, spatial: 0.26071, blink-free: 0.82565, untouched: 0.29781, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.15071, spatial: 0.14447, untouched: 0.16424, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.81155, spatial: 0.79905, untouched: 0.70575, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.02027, spatial: 0.01689, blink-free: 0.0, untouched: 0.02707, tolerance: 0.0005}
  snr: {masked: 2.68144, spatial: 2.50899, blink-free: 4.29128, tolerance: 0.0021}
  snr/blink: {masked: 1.21761, spatial: 1.13726, tolerance: 0.00061}
  snr/non-blink: {masked: 4.08655, spatial: 3.75366, tolerance: 0.002}
  snr_power: {masked: 5.36288, spatial: 5.01798, blink-free: 8.58257, tolerance: 0.0043}
  snr_power/blink: {masked: 2.43522, spatial: 2.27452, tolerance: 0.0012}
  snr_power/non-blink: {masked: 8.17311, spatial: 7.50732, tolerance: 0.0041}
  spearman: {masked: 0.71962, spatial: 0.70238, blink-free: 0.9233, untouched: 0.70357, tolerance: 0.0005}
  spearman/blink: {masked: 0.5057, spatial: 0.53358, untouched: 0.55388, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.91498, spatial: 0.9091, untouched: 0.86359, tolerance: 0.0005}
