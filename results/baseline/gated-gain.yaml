format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [60.95472, 0.03], spatial: [55.4378, 0.028], blink-free: [0.0, 0.0005], untouched: [39.9907, 0.02]}
  'band_power_change:12-25Hz': {masked: [2.53724, 0.0013], spatial: [2.37248, 0.0012], blink-free: [0.0, 0.0005], untouched: [1.85788, 0.00093]}
  'band_power_change:4-8Hz': {masked: [20.73536, 0.01], spatial: [15.02566, 0.0075], blink-free: [0.0, 0.0005], untouched: [11.73137, 0.0059]}
  'band_power_change:8-12Hz': {masked: [31.25458, 0.016], spatial: [25.05496, 0.013], blink-free: [0.0, 0.0005], untouched: [18.94782, 0.0095]}
  blink_amplitude_ratio: {masked: [0.31574, 0.0005], spatial: [0.34799, 0.0005], untouched: [0.31347, 0.0005]}
  cc: {masked: [0.86368, 0.0005], spatial: [0.86148, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.4852, 0.0005], spatial: [0.48019, 0.0005]}
  cc/non-blink: {masked: [0.99922, 0.0005], spatial: [0.99782, 0.0005]}
  cc_artifact: {masked: [0.6672, 0.0005], spatial: [0.46438, 0.0005]}
  dtw_distance: {masked: [40.41258, 0.02], spatial: [40.48995, 0.02], blink-free: [0.0, 0.0005], untouched: [40.42567, 0.02]}
  erp_error: {masked: [0.57588, 0.0005], spatial: [0.56791, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [40.93869, 0.02], spatial: [35.57233, 0.018], blink-free: [0.0, 0.0005], untouched: [28.0934, 0.014]}
  'psd_mae:12-30Hz': {masked: [2.09446, 0.001], spatial: [1.98868, 0.00099], blink-free: [0.0, 0.0005], untouched: [1.71284, 0.00086]}
  'psd_mae:8-12Hz': {masked: [27.46356, 0.014], spatial: [22.22278, 0.011], blink-free: [0.0, 0.0005], untouched: [17.30865, 0.0087]}
  psd_ratio: {masked: [0.67227, 0.0005], spatial: [0.70226, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.71921, 0.0005]}
  'rmae:12-25Hz': {masked: [0.29396, 0.0005], spatial: [0.28479, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.25402, 0.0005]}
  'rmae:25-40Hz': {masked: [0.27404, 0.0005], spatial: [0.27845, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.25665, 0.0005]}
  'rmae:8-12Hz': {masked: [0.32969, 0.0005], spatial: [0.28091, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.26461, 0.0005]}
  rmse: {masked: [13.7484, 0.0069], spatial: [13.822, 0.0069], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [24.48889, 0.012], spatial: [24.55992, 0.012]}
  rmse/non-blink: {masked: [1.05778, 0.00053], spatial: [1.41616, 0.00071]}
  rrmse: {masked: [0.50387, 0.0005], spatial: [0.5075, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.14339, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.87281, 0.0005], spatial: [0.87637, 0.0005]}
  rrmse/non-blink: {masked: [0.0391, 0.0005], spatial: [0.05565, 0.0005]}
  rrmse_artifact: {masked: [1.1952, 0.0006], spatial: [3.15729, 0.0016]}
  seminormalized_r: {masked: [0.57707, 0.0005], spatial: [0.62807, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.64923, 0.0005]}
  seminormalized_r/blink: {masked: [0.13199, 0.0005], spatial: [0.16571, 0.0005], untouched: [0.1372, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99412, 0.0005], spatial: [0.99463, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00462, 0.0005], spatial: [0.00533, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00463, 0.0005]}
  snr: {masked: [2.97904, 0.0015], spatial: [2.94934, 0.0015], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [0.5941, 0.0005], spatial: [0.5794, 0.0005]}
  snr/non-blink: {masked: [14.20965, 0.0071], spatial: [13.02976, 0.0065]}
  snr_power: {masked: [5.95808, 0.003], spatial: [5.89868, 0.0029], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [1.18821, 0.00059], spatial: [1.1588, 0.00058]}
  snr_power/non-blink: {masked: [28.4193, 0.014], spatial: [26.05952, 0.013]}
  spearman: {masked: [0.81179, 0.0005], spatial: [0.82808, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.83944, 0.0005]}
  spearman/blink: {masked: [0.38645, 0.0005], spatial: [0.41778, 0.0005], untouched: [0.41486, 0.0005]}
  spearman/non-blink: {masked: [0.99967, 0.0005], spatial: [0.99961, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [1.3692, 0.00068], spatial: [1.34353, 0.00067], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.84964, 0.0005]}
  erp_kept: {real: [0.10172, 0.0005]}
  single_trial_kept: {real: [0.09115, 0.0005]}
  induced_kept: {real: [0.00099, 0.0005]}
  frontal_kept: {real: [0.05346, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
