format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 332.52862, spatial: 351.23683, blink-free: 0.0, untouched: 252.49136, tolerance: 0.18}
  band_power_change:12-25Hz: {masked: 1.66565, spatial: 1.97677, blink-free: 0.0, untouched: 1.46776, tolerance: 0.00099}
  band_power_change:4-8Hz: {masked: 54.69573, spatial: 58.87716, blink-free: 0.0, untouched: 40.72083, tolerance: 0.029}
  band_power_change:8-12Hz: {masked: 3.66679, spatial: 3.99891, blink-free: 0.0, untouched: 7.50021, tolerance: 0.0038}
  blink_amplitude_ratio: {masked: 0.13921, spatial: 0.13934, untouched: 0.12343, tolerance: 0.0005}
  cc: {masked: 0.70432, spatial: 0.68622, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.62825, spatial: 0.59723, tolerance: 0.0005}
  cc/non-blink: {masked: 0.74284, spatial: 0.735, tolerance: 0.0005}
  cc_artifact: {masked: 0.91808, spatial: 0.9168, tolerance: 0.0005}
  dtw_distance: {masked: 56.75679, spatial: 57.48507, blink-free: 0.0, untouched: 60.38101, tolerance: 0.03}
  erp_error: {masked: 0.68987, spatial: 0.71866, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 180.50917, spatial: 192.4204, blink-free: 0.0, untouched: 145.03976, tolerance: 0.096}
  psd_mae:12-30Hz: {masked: 1.57473, spatial: 1.74525, blink-free: 0.0, untouched: 1.25152, tolerance: 0.00087}
  psd_mae:8-12Hz: {masked: 10.6735, spatial: 10.60127, blink-free: 0.0, untouched: 10.6058, tolerance: 0.0053}
  psd_ratio: {masked: 0.8502, spatial: 0.85701, blink-free: 1.0, untouched: 0.81153, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.23899, spatial: 0.24366, blink-free: 0.0, untouched: 0.22208, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.03592, spatial: 0.04184, blink-free: 0.0, untouched: 0.02476, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.51257, spatial: 0.47157, blink-free: 0.0, untouched: 0.50516, tolerance: 0.0005}
  rmse: {masked: 15.16585, spatial: 15.62435, blink-free: 0.0, tolerance: 0.0078}
  rmse/blink: {masked: 17.25936, spatial: 18.196, tolerance: 0.0091}
  rmse/non-blink: {masked: 14.10665, spatial: 14.29667, tolerance: 0.0071}
  rrmse: {masked: 0.71112, spatial: 0.73262, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.78727, spatial: 0.82999, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.6702, spatial: 0.67922, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.47765, spatial: 0.46928, tolerance: 0.0005}
  seminormalized_r: {masked: 0.14959, spatial: 0.15178, blink-free: 1.0, untouched: 0.14033, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.06092, spatial: 0.06783, untouched: 0.05806, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.54559, spatial: 0.54156, untouched: 0.40034, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.03378, spatial: 0.03378, blink-free: 0.0, untouched: 0.02538, tolerance: 0.0005}
  snr: {masked: 1.48287, spatial: 1.3553, blink-free: .inf, tolerance: 0.00074}
  snr/blink: {masked: 1.03817, spatial: 0.80943, tolerance: 0.00052}
  snr/non-blink: {masked: 1.74238, spatial: 1.68676, tolerance: 0.00087}
  snr_power: {masked: 2.96574, spatial: 2.71061, blink-free: .inf, tolerance: 0.0015}
  snr_power/blink: {masked: 2.07634, spatial: 1.61887, tolerance: 0.001}
  snr_power/non-blink: {masked: 3.48475, spatial: 3.37352, tolerance: 0.0017}
  spearman: {masked: 0.51631, spatial: 0.51909, blink-free: 1.0, untouched: 0.46409, tolerance: 0.0005}
  spearman/blink: {masked: 0.27559, spatial: 0.3459, untouched: 0.30108, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.71888, spatial: 0.71408, untouched: 0.61859, tolerance: 0.0005}
