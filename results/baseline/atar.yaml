format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [302.61568, 0.15], spatial: [322.83104, 0.16], blink-free: [14.85375, 0.0074], untouched: [222.95705, 0.11]}
  'band_power_change:12-25Hz': {masked: [0.55273, 0.0005], spatial: [0.74568, 0.0005], blink-free: [0.45982, 0.0005], untouched: [0.16695, 0.0005]}
  'band_power_change:4-8Hz': {masked: [42.65376, 0.021], spatial: [47.54682, 0.024], blink-free: [8.47165, 0.0042], untouched: [25.1554, 0.013]}
  'band_power_change:8-12Hz': {masked: [8.71003, 0.0044], spatial: [9.09528, 0.0045], blink-free: [7.85505, 0.0039], untouched: [6.38595, 0.0032]}
  blink_amplitude_ratio: {masked: [0.24168, 0.0005], spatial: [0.24542, 0.0005], untouched: [0.25319, 0.0005]}
  cc: {masked: [0.88502, 0.0005], spatial: [0.8607, 0.0005], blink-free: [0.96889, 0.0005]}
  cc/blink: {masked: [0.73641, 0.0005], spatial: [0.70051, 0.0005]}
  cc/non-blink: {masked: [0.97253, 0.0005], spatial: [0.95996, 0.0005]}
  cc_artifact: {masked: [0.94984, 0.0005], spatial: [0.94496, 0.0005]}
  dtw_distance: {masked: [40.79869, 0.02], spatial: [42.57699, 0.021], blink-free: [22.7391, 0.011], untouched: [42.81744, 0.021]}
  erp_error: {masked: [0.47946, 0.0005], spatial: [0.50848, 0.0005], blink-free: [0.27257, 0.0005]}
  'psd_mae:1-8Hz': {masked: [160.28285, 0.08], spatial: [173.3637, 0.087], blink-free: [12.33748, 0.0062], untouched: [122.72175, 0.061]}
  'psd_mae:12-30Hz': {masked: [0.43047, 0.0005], spatial: [0.60413, 0.0005], blink-free: [0.36823, 0.0005], untouched: [0.1318, 0.0005]}
  'psd_mae:8-12Hz': {masked: [8.30046, 0.0042], spatial: [9.0359, 0.0045], blink-free: [7.47345, 0.0037], untouched: [5.69112, 0.0028]}
  psd_ratio: {masked: [0.74192, 0.0005], spatial: [0.72404, 0.0005], blink-free: [0.83718, 0.0005], untouched: [0.78363, 0.0005]}
  'rmae:12-25Hz': {masked: [0.07535, 0.0005], spatial: [0.09736, 0.0005], blink-free: [0.06614, 0.0005], untouched: [0.02788, 0.0005]}
  'rmae:25-40Hz': {masked: [0.0202, 0.0005], spatial: [0.01772, 0.0005], blink-free: [0.00822, 0.0005], untouched: [0.00588, 0.0005]}
  'rmae:8-12Hz': {masked: [0.28588, 0.0005], spatial: [0.30514, 0.0005], blink-free: [0.29488, 0.0005], untouched: [0.22665, 0.0005]}
  rmse: {masked: [9.97794, 0.005], spatial: [10.93471, 0.0055], blink-free: [5.87388, 0.0029]}
  rmse/blink: {masked: [15.95777, 0.008], spatial: [17.19845, 0.0086]}
  rmse/non-blink: {masked: [5.35893, 0.0027], spatial: [6.23963, 0.0031]}
  rrmse: {masked: [0.46786, 0.0005], spatial: [0.51273, 0.0005], blink-free: [0.27543, 0.0005]}
  rrmse/artifact-free: {masked: [0.2673, 0.0005], spatial: [0.19602, 0.0005]}
  rrmse/blink: {masked: [0.7234, 0.0005], spatial: [0.77964, 0.0005]}
  rrmse/non-blink: {masked: [0.2554, 0.0005], spatial: [0.29735, 0.0005]}
  rrmse_artifact: {masked: [0.31425, 0.0005], spatial: [0.32843, 0.0005]}
  seminormalized_r: {masked: [0.33964, 0.0005], spatial: [0.32376, 0.0005], blink-free: [0.82164, 0.0005], untouched: [0.39269, 0.0005]}
  seminormalized_r/blink: {masked: [0.22731, 0.0005], spatial: [0.21285, 0.0005], untouched: [0.2559, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.84101, 0.0005], spatial: [0.82794, 0.0005], untouched: [0.80025, 0.0005]}
  sign_flip_ratio: {masked: [0.00338, 0.0005], spatial: [0.00676, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00338, 0.0005]}
  snr: {masked: [3.31972, 0.0017], spatial: [2.91842, 0.0015], blink-free: [5.60004, 0.0028]}
  snr/blink: {masked: [1.50883, 0.00075], spatial: [1.22923, 0.00061]}
  snr/non-blink: {masked: [5.92979, 0.003], spatial: [5.28767, 0.0026]}
  snr_power: {masked: [6.63609, 0.0033], spatial: [5.83684, 0.0029], blink-free: [11.20009, 0.0056]}
  snr_power/blink: {masked: [3.01766, 0.0015], spatial: [2.45846, 0.0012]}
  snr_power/non-blink: {masked: [11.85957, 0.0059], spatial: [10.57535, 0.0053]}
  spearman: {masked: [0.88011, 0.0005], spatial: [0.85883, 0.0005], blink-free: [0.9758, 0.0005], untouched: [0.8884, 0.0005]}
  spearman/blink: {masked: [0.76494, 0.0005], spatial: [0.72913, 0.0005], untouched: [0.7815, 0.0005]}
  spearman/non-blink: {masked: [0.97936, 0.0005], spatial: [0.97834, 0.0005], untouched: [0.97113, 0.0005]}
  spectral_error: {masked: [0.64115, 0.0005], spatial: [0.77445, 0.0005], blink-free: [0.85935, 0.0005]}
  real_error: {real: [0.68939, 0.0005]}
  erp_kept: {real: [0.14571, 0.0005]}
  single_trial_kept: {real: [0.10272, 0.0005]}
  induced_kept: {real: [0.58037, 0.0005]}
  frontal_kept: {real: [0.17804, 0.0005]}
  real_damage: {real: [0.46534, 0.0005]}
