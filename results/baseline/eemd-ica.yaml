format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 311.24717, spatial: 334.85556, blink-free: 0.0, untouched: 241.6819, tolerance: 7.6}
  band_power_change:12-25Hz: {masked: 0.36384, spatial: 0.66277, blink-free: 0.0, untouched: 0.10558, tolerance: 0.76}
  band_power_change:4-8Hz: {masked: 52.51514, spatial: 59.28639, blink-free: 0.0, untouched: 36.31584, tolerance: 0.77}
  band_power_change:8-12Hz: {masked: 8.75443, spatial: 10.62472, blink-free: 0.0, untouched: 5.98901, tolerance: 1.6}
  blink_amplitude_ratio: {masked: 0.1816, spatial: 0.14062, untouched: 0.16173, tolerance: 0.029}
  cc: {masked: 0.64494, spatial: 0.64937, blink-free: 1.0, tolerance: 0.033}
  cc/blink: {masked: 0.53235, spatial: 0.53669, tolerance: 0.029}
  cc/non-blink: {masked: 0.753, spatial: 0.73134, tolerance: 0.013}
  cc_artifact: {masked: 0.88973, spatial: 0.90521, tolerance: 0.014}
  dtw_distance: {masked: 58.11942, spatial: 58.46708, blink-free: 0.0, untouched: 59.75729, tolerance: 3.6}
  erp_error: {masked: 0.68748, spatial: 0.73411, blink-free: 0.0, tolerance: 0.098}
  psd_mae:1-8Hz: {masked: 170.3051, spatial: 185.2164, blink-free: 0.0, untouched: 137.11669, tolerance: 4.1}
  psd_mae:12-30Hz: {masked: 0.32932, spatial: 0.60707, blink-free: 0.0, untouched: 0.18423, tolerance: 0.29}
  psd_mae:8-12Hz: {masked: 9.20203, spatial: 11.17282, blink-free: 0.0, untouched: 5.90496, tolerance: 1.5}
  psd_ratio: {masked: 0.71256, spatial: 0.69658, blink-free: 1.0, untouched: 0.72745, tolerance: 0.08}
  rmae:12-25Hz: {masked: 0.05095, spatial: 0.08452, blink-free: 0.0, untouched: 0.02901, tolerance: 0.041}
  rmae:25-40Hz: {masked: 0.03981, spatial: 0.04193, blink-free: 0.0, untouched: 0.07299, tolerance: 0.16}
  rmae:8-12Hz: {masked: 0.33515, spatial: 0.41185, blink-free: 0.0, untouched: 0.25422, tolerance: 0.072}
  rmse: {masked: 16.78641, spatial: 16.48126, blink-free: 0.0, tolerance: 0.88}
  rmse/blink: {masked: 21.65191, spatial: 20.31461, tolerance: 1.6}
  rmse/non-blink: {masked: 14.01289, spatial: 14.39466, tolerance: 0.43}
  rrmse: {masked: 0.78711, spatial: 0.7728, blink-free: 0.0, tolerance: 0.041}
  rrmse/blink: {masked: 0.98763, spatial: 0.92663, tolerance: 0.074}
  rrmse/non-blink: {masked: 0.66574, spatial: 0.68388, tolerance: 0.02}
  rrmse_artifact: {masked: 0.52869, spatial: 0.49502, tolerance: 0.026}
  seminormalized_r: {masked: 0.18944, spatial: 0.15791, blink-free: 1.0, untouched: 0.17763, tolerance: 0.019}
  seminormalized_r/blink: {masked: 0.10673, spatial: 0.07745, untouched: 0.08589, tolerance: 0.021}
  seminormalized_r/non-blink: {masked: 0.54575, spatial: 0.51324, untouched: 0.44028, tolerance: 0.011}
  sign_flip_ratio: {masked: 0.06419, spatial: 0.06081, blink-free: 0.0, untouched: 0.05753, tolerance: 0.034}
  snr: {masked: 1.04153, spatial: 1.123, blink-free: .inf, tolerance: 0.23}
  snr/blink: {masked: 0.23058, spatial: 0.43818, tolerance: 0.27}
  snr/non-blink: {masked: 1.81361, spatial: 1.66176, tolerance: 0.087}
  snr_power: {masked: 2.08306, spatial: 2.246, blink-free: .inf, tolerance: 0.46}
  snr_power/blink: {masked: 0.46116, spatial: 0.87636, tolerance: 0.53}
  snr_power/non-blink: {masked: 3.62722, spatial: 3.32352, tolerance: 0.17}
  spearman: {masked: 0.56399, spatial: 0.53481, blink-free: 1.0, untouched: 0.52455, tolerance: 0.026}
  spearman/blink: {masked: 0.33258, spatial: 0.30386, untouched: 0.28375, tolerance: 0.05}
  spearman/non-blink: {masked: 0.73542, spatial: 0.70764, untouched: 0.67287, tolerance: 0.024}
