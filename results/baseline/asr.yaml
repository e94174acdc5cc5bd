format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [42.69922, 0.021], spatial: [44.19018, 0.022], blink-free: [0.00129, 0.0005], untouched: [26.27557, 0.013]}
  'band_power_change:12-25Hz': {masked: [0.14384, 0.0005], spatial: [0.16431, 0.0005], blink-free: [1.0e-05, 0.0005], untouched: [0.10991, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.80732, 0.0024], spatial: [8.18455, 0.0041], blink-free: [0.00013, 0.0005], untouched: [1.9532, 0.00098]}
  'band_power_change:8-12Hz': {masked: [0.53147, 0.0005], spatial: [12.88746, 0.0064], blink-free: [0.00014, 0.0005], untouched: [0.26443, 0.0005]}
  blink_amplitude_ratio: {masked: [0.62575, 0.0005], spatial: [0.59477, 0.0005], untouched: [0.56205, 0.0005]}
  cc: {masked: [0.93548, 0.0005], spatial: [0.92807, 0.0005], blink-free: [0.99971, 0.0005]}
  cc/blink: {masked: [0.82913, 0.0005], spatial: [0.86884, 0.0005]}
  cc/non-blink: {masked: [0.99955, 0.0005], spatial: [0.96222, 0.0005]}
  cc_artifact: {masked: [0.54573, 0.0005], spatial: [0.53073, 0.0005]}
  dtw_distance: {masked: [20.89551, 0.01], spatial: [24.54946, 0.012], blink-free: [1.8903, 0.00095], untouched: [18.99068, 0.0095]}
  erp_error: {masked: [0.47616, 0.0005], spatial: [0.44937, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.02087, 0.0005], spatial: [0.16546, 0.0005], blink-free: [0.00833, 0.0005]}
  'psd_mae:1-8Hz': {masked: [21.50796, 0.011], spatial: [25.4548, 0.013], blink-free: [0.01031, 0.0005], untouched: [14.5629, 0.0073]}
  'psd_mae:12-30Hz': {masked: [0.13573, 0.0005], spatial: [0.22244, 0.0005], blink-free: [0.00077, 0.0005], untouched: [0.10947, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.47227, 0.0005], spatial: [10.37166, 0.0052], blink-free: [0.00549, 0.0005], untouched: [0.35718, 0.0005]}
  psd_ratio: {masked: [0.95244, 0.0005], spatial: [0.92893, 0.0005], blink-free: [0.99996, 0.0005], untouched: [0.95858, 0.0005]}
  'rmae:12-25Hz': {masked: [0.0179, 0.0005], spatial: [0.03156, 0.0005], blink-free: [0.00011, 0.0005], untouched: [0.01675, 0.0005]}
  'rmae:25-40Hz': {masked: [0.01756, 0.0005], spatial: [0.02743, 0.0005], blink-free: [0.00011, 0.0005], untouched: [0.01355, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01292, 0.0005], spatial: [0.08199, 0.0005], blink-free: [0.00012, 0.0005], untouched: [0.01151, 0.0005]}
  rmse: {masked: [9.74162, 0.0049], spatial: [9.37608, 0.0047], blink-free: [0.53784, 0.0005]}
  rmse/blink: {masked: [17.34689, 0.0087], spatial: [13.15778, 0.0066]}
  rmse/non-blink: {masked: [0.66109, 0.0005], spatial: [6.84633, 0.0034]}
  rrmse: {masked: [0.36574, 0.0005], spatial: [0.3547, 0.0005], blink-free: [0.01951, 0.0005]}
  rrmse/artifact-free: {masked: [0.02499, 0.0005], spatial: [0.13922, 0.0005]}
  rrmse/blink: {masked: [0.63381, 0.0005], spatial: [0.49122, 0.0005]}
  rrmse/non-blink: {masked: [0.02435, 0.0005], spatial: [0.25796, 0.0005]}
  rrmse_artifact: {masked: [0.8119, 0.0005], spatial: [2.00468, 0.001]}
  seminormalized_r: {masked: [0.85074, 0.0005], spatial: [0.78714, 0.0005], blink-free: [0.99922, 0.0005], untouched: [0.88084, 0.0005]}
  seminormalized_r/blink: {masked: [0.74491, 0.0005], spatial: [0.66087, 0.0005], untouched: [0.75276, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99874, 0.0005], spatial: [0.9286, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00693, 0.0005], spatial: [0.01511, 0.0005], blink-free: [0.00036, 0.0005], untouched: [0.00579, 0.0005]}
  snr: {masked: [4.46275, 0.0022], spatial: [4.86257, 0.0024], blink-free: [18.98693, 0.0095]}
  snr/blink: {masked: [2.10107, 0.0011], spatial: [3.61781, 0.0018]}
  snr/non-blink: {masked: [17.8533, 0.0089], spatial: [6.17959, 0.0031]}
  snr_power: {masked: [8.92549, 0.0045], spatial: [9.72515, 0.0049], blink-free: [37.97387, 0.019]}
  snr_power/blink: {masked: [4.20214, 0.0021], spatial: [7.23561, 0.0036]}
  snr_power/non-blink: {masked: [35.7066, 0.018], spatial: [12.35917, 0.0062]}
  spearman: {masked: [0.94316, 0.0005], spatial: [0.92325, 0.0005], blink-free: [0.99961, 0.0005], untouched: [0.95449, 0.0005]}
  spearman/blink: {masked: [0.85572, 0.0005], spatial: [0.82778, 0.0005], untouched: [0.86827, 0.0005]}
  spearman/non-blink: {masked: [0.99944, 0.0005], spatial: [0.97927, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.28447, 0.0005], spatial: [0.22189, 0.0005], blink-free: [0.00069, 0.0005]}
  real_error: {real: [0.39438, 0.0005]}
  erp_kept: {real: [-0.08889, 0.0005]}
  single_trial_kept: {real: [0.44773, 0.0005]}
  induced_kept: {real: [0.94407, 0.0005]}
  frontal_kept: {real: [-0.06059, 0.0005]}
  real_damage: {real: [0.15191, 0.0005]}
