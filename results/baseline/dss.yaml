format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 44.11676, spatial: 46.46912, blink-free: 0.0, untouched: 32.30723, tolerance: 0.023}
  band_power_change:12-25Hz: {masked: 0.50191, spatial: 0.58117, blink-free: 0.0, untouched: 0.37666, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 6.60256, spatial: 8.20353, blink-free: 0.0, untouched: 3.78139, tolerance: 0.0041}
  band_power_change:8-12Hz: {masked: 0.55161, spatial: 1.19227, blink-free: 0.0, untouched: 0.65013, tolerance: 0.0006}
  blink_amplitude_ratio: {masked: 0.6336, spatial: 0.57832, untouched: 0.56244, tolerance: 0.0005}
  cc: {masked: 0.92326, spatial: 0.96825, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.8471, spatial: 0.96303, tolerance: 0.0005}
  cc/non-blink: {masked: 0.97083, spatial: 0.97092, tolerance: 0.0005}
  cc_artifact: {masked: 0.53034, spatial: 0.93138, tolerance: 0.0005}
  dtw_distance: {masked: 25.49176, spatial: 27.25268, blink-free: 0.0, untouched: 26.27911, tolerance: 0.014}
  erp_error: {masked: 0.49832, spatial: 0.2035, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 23.63451, spatial: 25.69986, blink-free: 0.0, untouched: 17.92985, tolerance: 0.013}
  psd_mae:12-30Hz: {masked: 0.49688, spatial: 0.59017, blink-free: 0.0, untouched: 0.35948, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 1.01145, spatial: 1.27453, blink-free: 0.0, untouched: 0.78999, tolerance: 0.00064}
  psd_ratio: {masked: 0.91273, spatial: 0.89626, blink-free: 1.0, untouched: 0.92634, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.06365, spatial: 0.07584, blink-free: 0.0, untouched: 0.05651, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.07418, spatial: 0.08017, blink-free: 0.0, untouched: 0.04955, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.03446, spatial: 0.0472, blink-free: 0.0, untouched: 0.03719, tolerance: 0.0005}
  rmse: {masked: 9.98776, spatial: 4.17614, blink-free: 0.0, tolerance: 0.005}
  rmse/blink: {masked: 16.25356, spatial: 4.72744, tolerance: 0.0081}
  rmse/non-blink: {masked: 3.87012, spatial: 3.86957, tolerance: 0.0019}
  rrmse: {masked: 0.37713, spatial: 0.17098, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.59134, spatial: 0.18803, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.16124, spatial: 0.16076, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.8219, spatial: 0.45442, tolerance: 0.0005}
  seminormalized_r: {masked: 0.83205, spatial: 0.81451, blink-free: 1.0, untouched: 0.84324, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.75391, spatial: 0.70789, untouched: 0.73654, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.93943, spatial: 0.93698, untouched: 0.94475, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.01014, spatial: 0.01511, blink-free: 0.0, untouched: 0.00819, tolerance: 0.0005}
  snr: {masked: 4.36591, spatial: 9.66362, blink-free: .inf, tolerance: 0.0048}
  snr/blink: {masked: 2.32063, spatial: 9.10315, tolerance: 0.0046}
  snr/non-blink: {masked: 10.33759, spatial: 10.20103, tolerance: 0.0052}
  snr_power: {masked: 8.73182, spatial: 19.32725, blink-free: .inf, tolerance: 0.0097}
  snr_power/blink: {masked: 4.64125, spatial: 18.20631, tolerance: 0.0091}
  snr_power/non-blink: {masked: 20.67518, spatial: 20.40205, tolerance: 0.01}
  spearman: {masked: 0.91727, spatial: 0.90456, blink-free: 1.0, untouched: 0.91979, tolerance: 0.0005}
  spearman/blink: {masked: 0.84722, spatial: 0.81286, untouched: 0.8438, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.96813, spatial: 0.96704, untouched: 0.96941, tolerance: 0.0005}
