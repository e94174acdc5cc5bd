format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 30.73589, spatial: 18.55506, blink-free: 0.11771, untouched: 13.05006, tolerance: 0.015}
  band_power_change:12-25Hz: {masked: 0.06053, spatial: 0.19154, blink-free: 0.27041, untouched: 0.06888, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 4.25588, spatial: 14.44011, blink-free: 4.20169, untouched: 7.2221, tolerance: 0.0072}
  band_power_change:8-12Hz: {masked: 10.69472, spatial: 20.68864, blink-free: 25.33908, untouched: 27.24979, tolerance: 0.014}
  blink_amplitude_ratio: {masked: 0.91022, spatial: 0.93834, untouched: 0.90263, tolerance: 0.0005}
  cc: {masked: 0.87924, spatial: 0.89921, blink-free: 0.95386, tolerance: 0.0005}
  cc/blink: {masked: 0.78597, spatial: 0.83949, tolerance: 0.0005}
  cc/non-blink: {masked: 0.95135, spatial: 0.96065, tolerance: 0.0005}
  cc_artifact: {masked: 0.10008, spatial: 0.05665, tolerance: 0.0005}
  dtw_distance: {masked: 12.84665, spatial: 14.42903, blink-free: 13.02484, untouched: 14.60001, tolerance: 0.0073}
  erp_error: {masked: 0.52666, spatial: 0.47444, blink-free: 0.15062, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 18.46001, spatial: 19.03697, blink-free: 4.32055, untouched: 13.54495, tolerance: 0.0095}
  psd_mae:12-30Hz: {masked: 0.10159, spatial: 0.1974, blink-free: 0.25834, untouched: 0.24094, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 9.12027, spatial: 17.54694, blink-free: 21.65222, untouched: 24.00068, tolerance: 0.012}
  psd_ratio: {masked: 0.98736, spatial: 1.03249, blink-free: 1.00404, untouched: 0.97106, tolerance: 0.00052}
  rmae:12-25Hz: {masked: 0.02603, spatial: 0.04454, blink-free: 0.05236, untouched: 0.06631, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.00556, spatial: 0.00685, blink-free: 0.0069, untouched: 0.01022, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.06639, spatial: 0.13235, blink-free: 0.13463, untouched: 0.14419, tolerance: 0.0005}
  rmse: {masked: 12.99422, spatial: 11.87142, blink-free: 5.05792, tolerance: 0.0065}
  rmse/blink: {masked: 20.9312, spatial: 18.42737, tolerance: 0.01}
  rmse/non-blink: {masked: 3.83685, spatial: 5.10441, tolerance: 0.0026}
  rrmse: {masked: 0.48972, spatial: 0.45158, blink-free: 0.15688, tolerance: 0.0005}
  rrmse/blink: {masked: 0.76786, spatial: 0.6999, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.14694, spatial: 0.17749, tolerance: 0.0005}
  rrmse_artifact: {masked: 1.08496, spatial: 2.56501, tolerance: 0.0013}
  seminormalized_r: {masked: 0.88826, spatial: 0.91987, blink-free: 0.91591, untouched: 0.84294, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.87787, spatial: 0.90796, untouched: 0.82607, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.92239, spatial: 0.94428, untouched: 0.86379, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00729, spatial: 0.0064, blink-free: 0.00818, untouched: 0.01443, tolerance: 0.0005}
  snr: {masked: 3.29429, spatial: 4.37277, blink-free: .inf, tolerance: 0.0022}
  snr/blink: {masked: 1.25558, spatial: 2.47361, tolerance: 0.0012}
  snr/non-blink: {masked: .inf, spatial: 11.14992, tolerance: 0.0056}
  snr_power: {masked: 6.58859, spatial: 8.74554, blink-free: .inf, tolerance: 0.0044}
  snr_power/blink: {masked: 2.51116, spatial: 4.94723, tolerance: 0.0025}
  snr_power/non-blink: {masked: .inf, spatial: 22.29985, tolerance: 0.011}
  spearman: {masked: 0.93551, spatial: 0.94978, blink-free: 0.95607, untouched: 0.91378, tolerance: 0.0005}
  spearman/blink: {masked: 0.91611, spatial: 0.93433, untouched: 0.90279, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.95347, spatial: 0.9629, untouched: 0.9263, tolerance: 0.0005}
