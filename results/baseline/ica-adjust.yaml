format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [41.2198, 0.021], spatial: [45.46651, 2.0], blink-free: [0.0, 0.0005], untouched: [30.03055, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.21623, 0.0005], spatial: [0.42372, 0.27], blink-free: [0.0, 0.0005], untouched: [0.27049, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.93168, 0.0025], spatial: [7.7109, 1.2], blink-free: [0.0, 0.0005], untouched: [2.85395, 0.0014]}
  'band_power_change:8-12Hz': {masked: [0.48947, 0.0005], spatial: [1.00679, 0.97], blink-free: [0.0, 0.0005], untouched: [0.50024, 0.0005]}
  blink_amplitude_ratio: {masked: [0.62908, 0.0005], spatial: [0.60044, 0.019], untouched: [0.55549, 0.0005]}
  cc: {masked: [0.92723, 0.0005], spatial: [0.97038, 0.0038], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.85174, 0.0005], spatial: [0.96516, 0.0061]}
  cc/non-blink: {masked: [0.97501, 0.0005], spatial: [0.97302, 0.0032]}
  cc_artifact: {masked: [0.5067, 0.0005], spatial: [0.93026, 0.018]}
  dtw_distance: {masked: [22.49783, 0.011], spatial: [26.37847, 3.5], blink-free: [0.0, 0.0005], untouched: [24.61348, 0.012]}
  erp_error: {masked: [0.51551, 0.0005], spatial: [0.19869, 0.05], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [21.42035, 0.011], spatial: [24.96182, 1.9], blink-free: [0.0, 0.0005], untouched: [16.38086, 0.0082]}
  'psd_mae:12-30Hz': {masked: [0.26458, 0.0005], spatial: [0.46394, 0.2], blink-free: [0.0, 0.0005], untouched: [0.24603, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.75606, 0.0005], spatial: [1.14518, 0.82], blink-free: [0.0, 0.0005], untouched: [0.65034, 0.0005]}
  psd_ratio: {masked: [0.95564, 0.0005], spatial: [0.91063, 0.034], blink-free: [1.0, 0.0005], untouched: [0.95804, 0.0005]}
  'rmae:12-25Hz': {masked: [0.0342, 0.0005], spatial: [0.05817, 0.03], blink-free: [0.0, 0.0005], untouched: [0.03981, 0.0005]}
  'rmae:25-40Hz': {masked: [0.04001, 0.0005], spatial: [0.0638, 0.028], blink-free: [0.0, 0.0005], untouched: [0.03255, 0.0005]}
  'rmae:8-12Hz': {masked: [0.02853, 0.0005], spatial: [0.04154, 0.03], blink-free: [0.0, 0.0005], untouched: [0.02696, 0.0005]}
  rmse: {masked: [9.96118, 0.005], spatial: [4.02518, 0.41], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.46088, 0.0082], spatial: [4.60127, 0.43]}
  rmse/non-blink: {masked: [3.40878, 0.0017], spatial: [3.70856, 0.49]}
  rrmse: {masked: [0.37595, 0.0005], spatial: [0.16493, 0.015], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.14409, 0.0005], spatial: [0.15692, 0.0005]}
  rrmse/blink: {masked: [0.59744, 0.0005], spatial: [0.18273, 0.016]}
  rrmse/non-blink: {masked: [0.14397, 0.0005], spatial: [0.15231, 0.0005]}
  rrmse_artifact: {masked: [0.82006, 0.0005], spatial: [0.43755, 0.055]}
  seminormalized_r: {masked: [0.86207, 0.0005], spatial: [0.82409, 0.028], blink-free: [1.0, 0.0005], untouched: [0.86663, 0.0005]}
  seminormalized_r/blink: {masked: [0.79123, 0.0005], spatial: [0.71852, 0.041], untouched: [0.76864, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.96458, 0.0005], spatial: [0.94731, 0.021], untouched: [0.96242, 0.0005]}
  sign_flip_ratio: {masked: [0.00676, 0.0005], spatial: [0.01332, 0.0058], blink-free: [0.0, 0.0005], untouched: [0.00632, 0.0005]}
  snr: {masked: [4.3798, 0.0022], spatial: [9.84081, 0.53], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.2831, 0.0011], spatial: [9.18717, 0.41]}
  snr/non-blink: {masked: [11.5441, 0.0058], spatial: [10.47749, 1.3]}
  snr_power: {masked: [8.7596, 0.0044], spatial: [19.68161, 1.1], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.5662, 0.0023], spatial: [18.37435, 0.82]}
  snr_power/non-blink: {masked: [23.0882, 0.012], spatial: [20.95499, 2.6]}
  spearman: {masked: [0.93506, 0.0005], spatial: [0.91163, 0.018], blink-free: [1.0, 0.0005], untouched: [0.93413, 0.0005]}
  spearman/blink: {masked: [0.88515, 0.0005], spatial: [0.82747, 0.046], untouched: [0.87656, 0.0005]}
  spearman/non-blink: {masked: [0.97279, 0.0005], spatial: [0.96944, 0.0034], untouched: [0.97199, 0.0005]}
  spectral_error: {masked: [0.36305, 0.0005], spatial: [0.2663, 0.17], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.03455, 0.17]}
  erp_kept: {real: [1.01788, 0.44]}
  single_trial_kept: {real: [0.97121, 0.56]}
  induced_kept: {real: [1.00246, 0.044]}
  frontal_kept: {real: [0.59941, 0.17]}
  real_damage: {real: [0.21722, 0.019]}
