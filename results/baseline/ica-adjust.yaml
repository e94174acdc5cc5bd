format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [42.48427, 0.021], spatial: [45.12702, 0.023], blink-free: [0.0, 0.0005], untouched: [30.03055, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.24613, 0.0005], spatial: [0.35997, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.27049, 0.0005]}
  'band_power_change:4-8Hz': {masked: [5.68094, 0.0028], spatial: [7.46042, 0.0037], blink-free: [0.0, 0.0005], untouched: [2.85395, 0.0014]}
  'band_power_change:8-12Hz': {masked: [0.50019, 0.0005], spatial: [0.8864, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.50024, 0.0005]}
  blink_amplitude_ratio: {masked: [0.62908, 0.0005], spatial: [0.58074, 0.0005], untouched: [0.58354, 0.0005]}
  cc: {masked: [0.92512, 0.0005], spatial: [0.97201, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.8478, 0.0005], spatial: [0.96833, 0.0005]}
  cc/non-blink: {masked: [0.97332, 0.0005], spatial: [0.97386, 0.0005]}
  cc_artifact: {masked: [0.51135, 0.0005], spatial: [0.93168, 0.0005]}
  dtw_distance: {masked: [22.99586, 0.011], spatial: [26.28361, 0.013], blink-free: [0.0, 0.0005], untouched: [24.61348, 0.012]}
  erp_error: {masked: [0.4932, 0.0005], spatial: [0.20776, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [22.41526, 0.011], spatial: [24.63659, 0.012], blink-free: [0.0, 0.0005], untouched: [16.38086, 0.0082]}
  'psd_mae:12-30Hz': {masked: [0.31853, 0.0005], spatial: [0.41634, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.24603, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.77072, 0.0005], spatial: [0.97038, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.65034, 0.0005]}
  psd_ratio: {masked: [0.93872, 0.0005], spatial: [0.91732, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.95804, 0.0005]}
  'rmae:12-25Hz': {masked: [0.04157, 0.0005], spatial: [0.05383, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03981, 0.0005]}
  'rmae:25-40Hz': {masked: [0.05026, 0.0005], spatial: [0.05674, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03255, 0.0005]}
  'rmae:8-12Hz': {masked: [0.02787, 0.0005], spatial: [0.03401, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02696, 0.0005]}
  rmse: {masked: [9.98052, 0.005], spatial: [3.87032, 0.0019], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.41091, 0.0082], spatial: [4.27526, 0.0021]}
  rmse/non-blink: {masked: [3.51504, 0.0018], spatial: [3.66188, 0.0018]}
  rrmse: {masked: [0.37673, 0.0005], spatial: [0.15898, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.1476, 0.0005], spatial: [0.15692, 0.0005]}
  rrmse/blink: {masked: [0.59744, 0.0005], spatial: [0.17122, 0.0005]}
  rrmse/non-blink: {masked: [0.14827, 0.0005], spatial: [0.15231, 0.0005]}
  rrmse_artifact: {masked: [0.8215, 0.0005], spatial: [0.41322, 0.0005]}
  seminormalized_r: {masked: [0.8493, 0.0005], spatial: [0.82856, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.86663, 0.0005]}
  seminormalized_r/blink: {masked: [0.7755, 0.0005], spatial: [0.72313, 0.0005], untouched: [0.76864, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.9543, 0.0005], spatial: [0.95258, 0.0005], untouched: [0.96242, 0.0005]}
  sign_flip_ratio: {masked: [0.008, 0.0005], spatial: [0.01245, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00632, 0.0005]}
  snr: {masked: [4.3711, 0.0022], spatial: [10.07443, 0.005], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.2814, 0.0011], spatial: [9.5941, 0.0048]}
  snr/non-blink: {masked: [11.56292, 0.0058], spatial: [10.42607, 0.0052]}
  snr_power: {masked: [8.7422, 0.0044], spatial: [20.14887, 0.01], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.5628, 0.0023], spatial: [19.1882, 0.0096]}
  snr_power/non-blink: {masked: [23.12585, 0.012], spatial: [20.85215, 0.01]}
  spearman: {masked: [0.92734, 0.0005], spatial: [0.91473, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.93413, 0.0005]}
  spearman/blink: {masked: [0.86838, 0.0005], spatial: [0.83395, 0.0005], untouched: [0.87656, 0.0005]}
  spearman/non-blink: {masked: [0.9711, 0.0005], spatial: [0.97046, 0.0005], untouched: [0.97199, 0.0005]}
  spectral_error: {masked: [0.38902, 0.0005], spatial: [0.23271, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.12506, 0.034]}
  erp_kept: {real: [1.01788, 0.44]}
  single_trial_kept: {real: [0.97121, 0.56]}
  induced_kept: {real: [0.96789, 0.024]}
  real_damage: {real: [0.19308, 0.022]}
