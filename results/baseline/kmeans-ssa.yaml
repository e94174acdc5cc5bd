format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 310.90951, spatial: 326.32668, blink-free: 18.93971, untouched: 227.74204, tolerance: 0.16}
  band_power_change:12-25Hz: {masked: 0.07218, spatial: 0.01364, blink-free: 2.0507, untouched: 0.11587, tolerance: 0.001}
  band_power_change:4-8Hz: {masked: 45.46981, spatial: 48.10262, blink-free: 11.83343, untouched: 29.61371, tolerance: 0.024}
  band_power_change:8-12Hz: {masked: 8.85012, spatial: 6.70276, blink-free: 11.93103, untouched: 8.11736, tolerance: 0.006}
  blink_amplitude_ratio: {masked: 0.09705, spatial: 0.10365, untouched: 0.10799, tolerance: 0.0005}
  cc: {masked: 0.84715, spatial: 0.84851, blink-free: 0.76056, tolerance: 0.0005}
  cc/blink: {masked: 0.564, spatial: 0.5296, tolerance: 0.0005}
  cc/non-blink: {masked: 0.95948, spatial: 0.97711, tolerance: 0.0005}
  cc_artifact: {masked: 0.9519, spatial: 0.95226, tolerance: 0.0005}
  dtw_distance: {masked: 42.77071, spatial: 42.58638, blink-free: 40.13311, untouched: 46.71188, tolerance: 0.023}
  erp_error: {masked: 0.56411, spatial: 0.53608, blink-free: 0.57157, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 164.53286, spatial: 173.9796, blink-free: 16.3995, untouched: 127.6433, tolerance: 0.087}
  psd_mae:12-30Hz: {masked: 0.16522, spatial: 0.11829, blink-free: 1.75787, untouched: 0.09441, tolerance: 0.00088}
  psd_mae:8-12Hz: {masked: 8.2002, spatial: 6.38299, blink-free: 11.33852, untouched: 7.42096, tolerance: 0.0057}
  psd_ratio: {masked: 0.78655, spatial: 0.78877, blink-free: 0.65442, untouched: 0.76252, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.03233, spatial: 0.0217, blink-free: 0.30641, untouched: 0.01803, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.0301, spatial: 0.01916, blink-free: 0.06281, untouched: 0.0065, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.27801, spatial: 0.20082, blink-free: 0.50604, untouched: 0.30297, tolerance: 0.0005}
  rmse: {masked: 11.33778, spatial: 11.38336, blink-free: 13.84964, tolerance: 0.0069}
  rmse/blink: {masked: 18.23744, spatial: 19.2025, tolerance: 0.0096}
  rmse/non-blink: {masked: 5.9448, spatial: 4.51066, tolerance: 0.003}
  rrmse: {masked: 0.53163, spatial: 0.53376, blink-free: 0.64941, tolerance: 0.0005}
  rrmse/blink: {masked: 0.83188, spatial: 0.8759, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.28243, spatial: 0.2143, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.35708, spatial: 0.3419, tolerance: 0.0005}
  seminormalized_r: {masked: 0.21128, spatial: 0.22454, blink-free: 0.56978, untouched: 0.23334, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.05464, spatial: 0.06415, untouched: 0.06213, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.90874, spatial: 0.96268, untouched: 0.71415, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.03378, spatial: 0.02365, blink-free: 0.00676, untouched: 0.02876, tolerance: 0.0005}
  snr: {masked: 2.74398, spatial: 2.72654, blink-free: 1.87512, tolerance: 0.0014}
  snr/blink: {masked: 0.80035, spatial: 0.58199, tolerance: 0.0005}
  snr/non-blink: {masked: 5.49701, spatial: 6.71068, tolerance: 0.0034}
  snr_power: {masked: 5.48797, spatial: 5.45309, blink-free: 3.75024, tolerance: 0.0027}
  snr_power/blink: {masked: 1.6007, spatial: 1.16399, tolerance: 0.0008}
  snr_power/non-blink: {masked: 10.99403, spatial: 13.42136, tolerance: 0.0067}
  spearman: {masked: 0.68853, spatial: 0.70147, blink-free: 0.77641, untouched: 0.65341, tolerance: 0.0005}
  spearman/blink: {masked: 0.28026, spatial: 0.33923, untouched: 0.31395, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.9642, spatial: 0.98409, untouched: 0.85777, tolerance: 0.0005}
