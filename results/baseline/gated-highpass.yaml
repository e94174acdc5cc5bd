format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 61.30212, spatial: 55.99843, blink-free: 0.0, untouched: 40.06837, tolerance: 0.031}
  band_power_change:12-25Hz: {masked: 0.03129, spatial: 0.03179, blink-free: 0.0, untouched: 0.01891, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 20.08105, spatial: 15.38662, blink-free: 0.0, untouched: 10.52184, tolerance: 0.01}
  band_power_change:8-12Hz: {masked: 13.53644, spatial: 10.46457, blink-free: 0.0, untouched: 9.11509, tolerance: 0.0068}
  blink_amplitude_ratio: {masked: 0.47805, spatial: 0.47412, untouched: 0.40886, tolerance: 0.0005}
  cc: {masked: 0.93751, spatial: 0.94327, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.79512, spatial: 0.82345, tolerance: 0.0005}
  cc/non-blink: {masked: 0.99981, spatial: 0.99839, tolerance: 0.0005}
  cc_artifact: {masked: 0.71948, spatial: 0.57039, tolerance: 0.0005}
  dtw_distance: {masked: 30.33084, spatial: 28.78394, blink-free: 0.0, untouched: 28.46456, tolerance: 0.015}
  erp_error: {masked: 0.42343, spatial: 0.37394, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 39.35489, spatial: 34.56137, blink-free: 0.0, untouched: 26.41836, tolerance: 0.02}
  psd_mae:12-30Hz: {masked: 0.0377, spatial: 0.0363, blink-free: 0.0, untouched: 0.02094, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 12.3148, spatial: 9.60525, blink-free: 0.0, untouched: 8.35417, tolerance: 0.0062}
  psd_ratio: {masked: 0.87459, spatial: 0.89469, blink-free: 1.0, untouched: 0.90185, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.00499, spatial: 0.00501, blink-free: 0.0, untouched: 0.00298, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.00024, spatial: 0.00023, blink-free: 0.0, untouched: 0.00016, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.11744, spatial: 0.09888, blink-free: 0.0, untouched: 0.09524, tolerance: 0.0005}
  rmse: {masked: 9.29881, spatial: 8.67955, blink-free: 0.0, tolerance: 0.0046}
  rmse/blink: {masked: 16.58902, spatial: 15.3805, tolerance: 0.0083}
  rmse/non-blink: {masked: 0.50724, spatial: 1.13471, tolerance: 0.00057}
  rrmse: {masked: 0.34602, spatial: 0.32687, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.6021, spatial: 0.56423, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.01902, spatial: 0.04564, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.79942, spatial: 1.7631, tolerance: 0.00088}
  seminormalized_r: {masked: 0.70943, spatial: 0.74584, blink-free: 1.0, untouched: 0.76369, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.43301, spatial: 0.47055, untouched: 0.45388, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.99824, spatial: 0.99802, untouched: 1.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.00711, spatial: 0.0048, blink-free: 0.0, untouched: 0.0033, tolerance: 0.0005}
  snr: {masked: 4.63265, spatial: 4.93834, blink-free: .inf, tolerance: 0.0025}
  snr/blink: {masked: 2.22769, spatial: 2.56475, tolerance: 0.0013}
  snr/non-blink: {masked: 17.28538, spatial: 14.28776, tolerance: 0.0086}
  snr_power: {masked: 9.26529, spatial: 9.87667, blink-free: .inf, tolerance: 0.0049}
  snr_power/blink: {masked: 4.45537, spatial: 5.1295, tolerance: 0.0026}
  snr_power/non-blink: {masked: 34.57075, spatial: 28.57553, tolerance: 0.017}
  spearman: {masked: 0.88645, spatial: 0.89859, blink-free: 1.0, untouched: 0.90397, tolerance: 0.0005}
  spearman/blink: {masked: 0.67756, spatial: 0.70235, untouched: 0.69697, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.99983, spatial: 0.9998, untouched: 1.0, tolerance: 0.0005}
