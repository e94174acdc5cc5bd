format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [46.251, 0.023], spatial: [44.06794, 0.023], blink-free: [0.08366, 0.015], untouched: [29.26305, 0.029]}
  'band_power_change:12-25Hz': {masked: [0.06701, 0.0005], spatial: [0.05939, 0.012], blink-free: [0.15091, 0.0083], untouched: [0.01587, 0.0005]}
  'band_power_change:4-8Hz': {masked: [7.79951, 0.0039], spatial: [7.15835, 0.0036], blink-free: [8.22175, 0.76], untouched: [3.13074, 0.0045]}
  'band_power_change:8-12Hz': {masked: [0.70748, 0.0005], spatial: [0.08004, 0.0017], blink-free: [36.48352, 3.9], untouched: [0.07455, 0.0005]}
  blink_amplitude_ratio: {masked: [0.75808, 0.0005], spatial: [0.75552, 0.00079], untouched: [0.78291, 0.0005]}
  cc: {masked: [0.94834, 0.0005], spatial: [0.97453, 0.0005], blink-free: [0.96848, 0.00065]}
  cc/blink: {masked: [0.8581, 0.0005], spatial: [0.93516, 0.0005]}
  cc/non-blink: {masked: [0.99937, 0.0005], spatial: [0.99711, 0.0005]}
  cc_artifact: {masked: [0.67332, 0.0005], spatial: [0.47471, 0.00089]}
  dtw_distance: {masked: [14.61482, 0.0073], spatial: [12.63593, 0.029], blink-free: [11.02531, 0.49], untouched: [11.57287, 0.0095]}
  erp_error: {masked: [0.38993, 0.0005], spatial: [0.2316, 0.00095], blink-free: [0.22, 0.01]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [24.76617, 0.012], spatial: [23.67841, 0.013], blink-free: [7.24934, 0.75], untouched: [16.03252, 0.017]}
  'psd_mae:12-30Hz': {masked: [0.05985, 0.0005], spatial: [0.05705, 0.01], blink-free: [0.12579, 0.0042], untouched: [0.01834, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.67724, 0.0005], spatial: [0.11422, 0.0011], blink-free: [31.44935, 3.4], untouched: [0.08555, 0.0005]}
  psd_ratio: {masked: [0.93959, 0.0005], spatial: [0.94721, 0.0011], blink-free: [0.9744, 0.003], untouched: [0.96054, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00837, 0.0005], spatial: [0.00776, 0.0016], blink-free: [0.01669, 0.00088], untouched: [0.00278, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00507, 0.0005], spatial: [0.00625, 0.0006], blink-free: [0.00353, 0.0005], untouched: [0.00394, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01174, 0.0005], spatial: [0.00283, 0.0005], blink-free: [0.25472, 0.026], untouched: [0.0023, 0.0005]}
  rmse: {masked: [8.75766, 0.0044], spatial: [5.01048, 0.0088], blink-free: [6.00973, 0.34]}
  rmse/blink: {masked: [15.57113, 0.0078], spatial: [8.67097, 0.012]}
  rmse/non-blink: {masked: [0.71847, 0.0005], spatial: [1.34655, 0.0087]}
  rrmse: {masked: [0.32594, 0.0005], spatial: [0.19811, 0.0005], blink-free: [0.20121, 0.012]}
  rrmse/artifact-free: {masked: [0.03702, 0.0005], spatial: [0.03579, 0.0005]}
  rrmse/blink: {masked: [0.56385, 0.0005], spatial: [0.33294, 0.0005]}
  rrmse/non-blink: {masked: [0.02941, 0.0005], spatial: [0.05599, 0.0005]}
  rrmse_artifact: {masked: [0.75227, 0.0005], spatial: [0.74515, 0.00091]}
  seminormalized_r: {masked: [0.87713, 0.0005], spatial: [0.88078, 0.0005], blink-free: [0.93959, 0.0036], untouched: [0.90887, 0.0005]}
  seminormalized_r/blink: {masked: [0.80138, 0.0005], spatial: [0.80753, 0.00061], untouched: [0.84017, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.98901, 0.0005], spatial: [0.98241, 0.0005], untouched: [0.98431, 0.0005]}
  sign_flip_ratio: {masked: [0.00018, 0.0005], spatial: [0.00018, 0.0005], blink-free: [0.0, 0.0005], untouched: [9.0e-05, 0.0005]}
  snr: {masked: [4.90227, 0.0025], spatial: [7.77155, 0.0058], blink-free: [8.353, 0.3]}
  snr/blink: {masked: [2.54117, 0.0013], spatial: [5.51656, 0.0062]}
  snr/non-blink: {masked: [17.42226, 0.0087], spatial: [14.94312, 0.019]}
  snr_power: {masked: [9.80453, 0.0049], spatial: [15.54309, 0.012], blink-free: [16.706, 0.59]}
  snr_power/blink: {masked: [5.08234, 0.0025], spatial: [11.03311, 0.012]}
  snr_power/non-blink: {masked: [34.84451, 0.017], spatial: [29.88625, 0.037]}
  spearman: {masked: [0.98715, 0.0005], spatial: [0.98546, 0.0005], blink-free: [0.99132, 0.0005], untouched: [0.99008, 0.0005]}
  spearman/blink: {masked: [0.97197, 0.0005], spatial: [0.96875, 0.0005], untouched: [0.97705, 0.0005]}
  spearman/non-blink: {masked: [0.99963, 0.0005], spatial: [0.99883, 0.0005], untouched: [0.99923, 0.0005]}
  spectral_error: {masked: [0.20225, 0.0005], spatial: [0.12689, 0.00052], blink-free: [0.29662, 0.018]}
  real_error: {real: [0.25205, 0.0005]}
  erp_kept: {real: [0.75364, 0.0005]}
  single_trial_kept: {real: [0.85293, 0.0005]}
  induced_kept: {real: [0.99118, 0.0005]}
  frontal_kept: {real: [0.51897, 0.00076]}
  real_damage: {real: [0.0671, 0.0005]}
