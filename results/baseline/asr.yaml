format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [42.69922, 0.021], spatial: [38.17087, 0.019], blink-free: [0.00129, 0.0005], untouched: [26.27557, 0.013]}
  'band_power_change:12-25Hz': {masked: [0.14269, 0.0005], spatial: [0.14044, 0.0005], blink-free: [1.0e-05, 0.0005], untouched: [0.10991, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.76632, 0.0024], spatial: [5.15428, 0.0026], blink-free: [0.00013, 0.0005], untouched: [1.9532, 0.00098]}
  'band_power_change:8-12Hz': {masked: [0.50156, 0.0005], spatial: [0.42937, 0.0005], blink-free: [0.00014, 0.0005], untouched: [0.26443, 0.0005]}
  blink_amplitude_ratio: {masked: [0.63189, 0.0005], spatial: [0.65442, 0.0005], untouched: [0.6052, 0.0005]}
  cc: {masked: [0.93548, 0.0005], spatial: [0.9689, 0.0005], blink-free: [0.99971, 0.0005]}
  cc/blink: {masked: [0.82913, 0.0005], spatial: [0.92928, 0.0005]}
  cc/non-blink: {masked: [0.99955, 0.0005], spatial: [0.99805, 0.0005]}
  cc_artifact: {masked: [0.54677, 0.0005], spatial: [0.69204, 0.0005]}
  dtw_distance: {masked: [20.85899, 0.01], spatial: [18.32512, 0.0092], blink-free: [1.8903, 0.00095], untouched: [18.99068, 0.0095]}
  erp_error: {masked: [0.47716, 0.0005], spatial: [0.37308, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.02162, 0.0005], spatial: [0.0148, 0.0005], blink-free: [0.00833, 0.0005]}
  'psd_mae:1-8Hz': {masked: [21.55313, 0.011], spatial: [20.26499, 0.01], blink-free: [0.01031, 0.0005], untouched: [14.5629, 0.0073]}
  'psd_mae:12-30Hz': {masked: [0.13519, 0.0005], spatial: [0.14869, 0.0005], blink-free: [0.00077, 0.0005], untouched: [0.10947, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.45204, 0.0005], spatial: [0.46024, 0.0005], blink-free: [0.00549, 0.0005], untouched: [0.35718, 0.0005]}
  psd_ratio: {masked: [0.95244, 0.0005], spatial: [0.95005, 0.0005], blink-free: [0.99996, 0.0005], untouched: [0.95858, 0.0005]}
  'rmae:12-25Hz': {masked: [0.0179, 0.0005], spatial: [0.01999, 0.0005], blink-free: [0.00011, 0.0005], untouched: [0.01675, 0.0005]}
  'rmae:25-40Hz': {masked: [0.01756, 0.0005], spatial: [0.01565, 0.0005], blink-free: [0.00011, 0.0005], untouched: [0.01355, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01235, 0.0005], spatial: [0.0131, 0.0005], blink-free: [0.00012, 0.0005], untouched: [0.01151, 0.0005]}
  rmse: {masked: [9.72625, 0.0049], spatial: [5.52194, 0.0028], blink-free: [0.53784, 0.0005]}
  rmse/blink: {masked: [17.32791, 0.0087], spatial: [9.64013, 0.0048]}
  rmse/non-blink: {masked: [0.65598, 0.0005], spatial: [1.30866, 0.00065]}
  rrmse: {masked: [0.36519, 0.0005], spatial: [0.21928, 0.0005], blink-free: [0.01951, 0.0005]}
  rrmse/artifact-free: {masked: [0.02499, 0.0005], spatial: [0.02972, 0.0005]}
  rrmse/blink: {masked: [0.6353, 0.0005], spatial: [0.37346, 0.0005]}
  rrmse/non-blink: {masked: [0.02435, 0.0005], spatial: [0.05217, 0.0005]}
  rrmse_artifact: {masked: [0.81084, 0.0005], spatial: [0.79065, 0.0005]}
  seminormalized_r: {masked: [0.85074, 0.0005], spatial: [0.87102, 0.0005], blink-free: [0.99922, 0.0005], untouched: [0.88084, 0.0005]}
  seminormalized_r/blink: {masked: [0.74491, 0.0005], spatial: [0.76255, 0.0005], untouched: [0.75276, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99874, 0.0005], spatial: [0.99889, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00693, 0.0005], spatial: [0.00533, 0.0005], blink-free: [0.00036, 0.0005], untouched: [0.00579, 0.0005]}
  snr: {masked: [4.46916, 0.0022], spatial: [7.56574, 0.0038], blink-free: [18.98693, 0.0095]}
  snr/blink: {masked: [2.09289, 0.001], spatial: [5.39833, 0.0027]}
  snr/non-blink: {masked: [17.7361, 0.0089], spatial: [13.65514, 0.0068]}
  snr_power: {masked: [8.93833, 0.0045], spatial: [15.13149, 0.0076], blink-free: [37.97387, 0.019]}
  snr_power/blink: {masked: [4.18577, 0.0021], spatial: [10.79667, 0.0054]}
  snr_power/non-blink: {masked: [35.4722, 0.018], spatial: [27.31029, 0.014]}
  spearman: {masked: [0.94316, 0.0005], spatial: [0.96017, 0.0005], blink-free: [0.99961, 0.0005], untouched: [0.95449, 0.0005]}
  spearman/blink: {masked: [0.85572, 0.0005], spatial: [0.8931, 0.0005], untouched: [0.86827, 0.0005]}
  spearman/non-blink: {masked: [0.99944, 0.0005], spatial: [0.99944, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.286, 0.0005], spatial: [0.13492, 0.0005], blink-free: [0.00069, 0.0005]}
  real_error: {real: [0.40746, 0.0005]}
  erp_kept: {real: [0.62836, 0.0005]}
  single_trial_kept: {real: [2.48254, 0.0012]}
  induced_kept: {real: [0.98864, 0.0005]}
  real_damage: {real: [0.06954, 0.0005]}
