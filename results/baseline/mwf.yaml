format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [67.73145, 0.034], spatial: [54.23924, 0.027], blink-free: [0.0, 0.0005], untouched: [39.99008, 0.02]}
  'band_power_change:12-25Hz': {masked: [4.03272, 0.002], spatial: [1.97159, 0.00099], blink-free: [0.0, 0.0005], untouched: [1.65509, 0.00083]}
  'band_power_change:4-8Hz': {masked: [24.17846, 0.012], spatial: [13.8443, 0.0069], blink-free: [0.0, 0.0005], untouched: [12.79795, 0.0064]}
  'band_power_change:8-12Hz': {masked: [29.71426, 0.015], spatial: [12.16875, 0.0061], blink-free: [0.0, 0.0005], untouched: [22.02069, 0.011]}
  blink_amplitude_ratio: {masked: [0.47078, 0.0005], spatial: [0.53102, 0.0005], untouched: [0.46695, 0.0005]}
  cc: {masked: [0.90399, 0.0005], spatial: [0.96443, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.83111, 0.0005], spatial: [0.96015, 0.0005]}
  cc/non-blink: {masked: [0.94337, 0.0005], spatial: [0.96655, 0.0005]}
  cc_artifact: {masked: [0.53544, 0.0005], spatial: [0.69264, 0.0005]}
  dtw_distance: {masked: [42.34785, 0.021], spatial: [32.55936, 0.016], blink-free: [0.0, 0.0005], untouched: [33.86731, 0.017]}
  erp_error: {masked: [0.54459, 0.0005], spatial: [0.29618, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [46.10591, 0.023], spatial: [33.09334, 0.017], blink-free: [0.0, 0.0005], untouched: [28.4475, 0.014]}
  'psd_mae:12-30Hz': {masked: [3.51927, 0.0018], spatial: [1.76366, 0.00088], blink-free: [0.0, 0.0005], untouched: [1.46797, 0.00073]}
  'psd_mae:8-12Hz': {masked: [27.11985, 0.014], spatial: [11.14822, 0.0056], blink-free: [0.0, 0.0005], untouched: [19.96301, 0.01]}
  psd_ratio: {masked: [0.52402, 0.0005], spatial: [0.74654, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.73875, 0.0005]}
  'rmae:12-25Hz': {masked: [0.46494, 0.0005], spatial: [0.22602, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.23211, 0.0005]}
  'rmae:25-40Hz': {masked: [0.46406, 0.0005], spatial: [0.23242, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.21793, 0.0005]}
  'rmae:8-12Hz': {masked: [0.433, 0.0005], spatial: [0.19516, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.27511, 0.0005]}
  rmse: {masked: [11.75362, 0.0059], spatial: [6.35628, 0.0032], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.32971, 0.0077], spatial: [7.03797, 0.0035]}
  rmse/non-blink: {masked: [9.58675, 0.0048], spatial: [6.01636, 0.003]}
  rrmse: {masked: [0.43965, 0.0005], spatial: [0.24178, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.36668, 0.0005], spatial: [0.24135, 0.0005]}
  rrmse/blink: {masked: [0.55455, 0.0005], spatial: [0.2599, 0.0005]}
  rrmse/non-blink: {masked: [0.36766, 0.0005], spatial: [0.23254, 0.0005]}
  rrmse_artifact: {masked: [0.97956, 0.0005], spatial: [1.12747, 0.00056]}
  seminormalized_r: {masked: [0.62419, 0.0005], spatial: [0.75145, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.73707, 0.0005]}
  seminormalized_r/blink: {masked: [0.55179, 0.0005], spatial: [0.6473, 0.0005], untouched: [0.63194, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.7107, 0.0005], spatial: [0.86535, 0.0005], untouched: [0.83426, 0.0005]}
  sign_flip_ratio: {masked: [0.00729, 0.0005], spatial: [0.01138, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00552, 0.0005]}
  snr: {masked: [3.64948, 0.0018], spatial: [6.6003, 0.0033], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.59035, 0.0013], spatial: [6.23618, 0.0031]}
  snr/non-blink: {masked: [4.53595, 0.0023], spatial: [6.80119, 0.0034]}
  snr_power: {masked: [7.29896, 0.0036], spatial: [13.2006, 0.0066], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [5.18071, 0.0026], spatial: [12.47237, 0.0062]}
  snr_power/non-blink: {masked: [9.0719, 0.0045], spatial: [13.60239, 0.0068]}
  spearman: {masked: [0.89709, 0.0005], spatial: [0.91006, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.92141, 0.0005]}
  spearman/blink: {masked: [0.84398, 0.0005], spatial: [0.83523, 0.0005], untouched: [0.86248, 0.0005]}
  spearman/non-blink: {masked: [0.93502, 0.0005], spatial: [0.96152, 0.0005], untouched: [0.96094, 0.0005]}
  spectral_error: {masked: [2.59225, 0.0013], spatial: [1.14538, 0.00057], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.16795, 0.0005]}
  erp_kept: {real: [0.81719, 0.0005]}
  single_trial_kept: {real: [0.74625, 0.0005]}
  induced_kept: {real: [0.86848, 0.0005]}
  real_damage: {real: [0.22185, 0.0005]}
