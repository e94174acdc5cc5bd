format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [67.7921, 0.034], spatial: [53.60981, 0.027], blink-free: [0.0, 0.0005], untouched: [40.11526, 0.02]}
  'band_power_change:12-25Hz': {masked: [4.07916, 0.002], spatial: [1.91219, 0.00096], blink-free: [0.0, 0.0005], untouched: [1.66916, 0.00083]}
  'band_power_change:4-8Hz': {masked: [24.09012, 0.012], spatial: [13.5016, 0.0068], blink-free: [0.0, 0.0005], untouched: [13.16592, 0.0066]}
  'band_power_change:8-12Hz': {masked: [29.75737, 0.015], spatial: [11.49635, 0.0057], blink-free: [0.0, 0.0005], untouched: [23.19811, 0.012]}
  blink_amplitude_ratio: {masked: [0.46419, 0.0005], spatial: [0.53895, 0.0005], untouched: [0.45496, 0.0005]}
  cc: {masked: [0.90399, 0.0005], spatial: [0.96443, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.83111, 0.0005], spatial: [0.96015, 0.0005]}
  cc/non-blink: {masked: [0.94418, 0.0005], spatial: [0.96655, 0.0005]}
  cc_artifact: {masked: [0.53358, 0.0005], spatial: [0.69514, 0.0005]}
  dtw_distance: {masked: [42.34785, 0.021], spatial: [32.22267, 0.016], blink-free: [0.0, 0.0005], untouched: [34.41436, 0.017]}
  erp_error: {masked: [0.54049, 0.0005], spatial: [0.28947, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [46.0345, 0.023], spatial: [32.5699, 0.016], blink-free: [0.0, 0.0005], untouched: [28.82666, 0.014]}
  'psd_mae:12-30Hz': {masked: [3.5629, 0.0018], spatial: [1.71109, 0.00086], blink-free: [0.0, 0.0005], untouched: [1.47834, 0.00074]}
  'psd_mae:8-12Hz': {masked: [27.16267, 0.014], spatial: [10.55375, 0.0053], blink-free: [0.0, 0.0005], untouched: [21.01287, 0.011]}
  psd_ratio: {masked: [0.52066, 0.0005], spatial: [0.75343, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.73496, 0.0005]}
  'rmae:12-25Hz': {masked: [0.46911, 0.0005], spatial: [0.21919, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.23458, 0.0005]}
  'rmae:25-40Hz': {masked: [0.46748, 0.0005], spatial: [0.22507, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.21954, 0.0005]}
  'rmae:8-12Hz': {masked: [0.43651, 0.0005], spatial: [0.18808, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.28665, 0.0005]}
  rmse: {masked: [11.75959, 0.0059], spatial: [6.23135, 0.0031], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.35938, 0.0077], spatial: [6.91747, 0.0035]}
  rmse/non-blink: {masked: [9.57563, 0.0048], spatial: [5.88773, 0.0029]}
  rrmse: {masked: [0.43965, 0.0005], spatial: [0.23752, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.36668, 0.0005], spatial: [0.23718, 0.0005]}
  rrmse/blink: {masked: [0.55378, 0.0005], spatial: [0.25528, 0.0005]}
  rrmse/non-blink: {masked: [0.36766, 0.0005], spatial: [0.22827, 0.0005]}
  rrmse_artifact: {masked: [0.97956, 0.0005], spatial: [1.09274, 0.00055]}
  seminormalized_r: {masked: [0.62419, 0.0005], spatial: [0.75646, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.73156, 0.0005]}
  seminormalized_r/blink: {masked: [0.55318, 0.0005], spatial: [0.65369, 0.0005], untouched: [0.62575, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.70876, 0.0005], spatial: [0.8693, 0.0005], untouched: [0.82839, 0.0005]}
  sign_flip_ratio: {masked: [0.00676, 0.0005], spatial: [0.01138, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00552, 0.0005]}
  snr: {masked: [3.64948, 0.0018], spatial: [6.70612, 0.0034], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.59637, 0.0013], spatial: [6.34243, 0.0032]}
  snr/non-blink: {masked: [4.53595, 0.0023], spatial: [6.91177, 0.0035]}
  snr_power: {masked: [7.29896, 0.0036], spatial: [13.41225, 0.0067], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [5.19273, 0.0026], spatial: [12.68486, 0.0063]}
  snr_power/non-blink: {masked: [9.0719, 0.0045], spatial: [13.82354, 0.0069]}
  spearman: {masked: [0.89798, 0.0005], spatial: [0.91093, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.91962, 0.0005]}
  spearman/blink: {masked: [0.84524, 0.0005], spatial: [0.83681, 0.0005], untouched: [0.86059, 0.0005]}
  spearman/non-blink: {masked: [0.93587, 0.0005], spatial: [0.96209, 0.0005], untouched: [0.95911, 0.0005]}
  spectral_error: {masked: [2.62555, 0.0013], spatial: [1.11004, 0.00056], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.23954, 0.0005]}
  erp_kept: {real: [0.65382, 0.0005]}
  single_trial_kept: {real: [0.73454, 0.0005]}
  induced_kept: {real: [0.84642, 0.0005]}
  frontal_kept: {real: [0.51782, 0.0005]}
  real_damage: {real: [0.26181, 0.0005]}
