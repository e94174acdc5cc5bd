format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [61.14286, 0.031], spatial: [55.85651, 0.028], blink-free: [0.0, 0.0005], untouched: [39.96633, 0.02]}
  'band_power_change:12-25Hz': {masked: [2.49074, 0.0012], spatial: [2.36711, 0.0012], blink-free: [0.0, 0.0005], untouched: [1.85229, 0.00093]}
  'band_power_change:4-8Hz': {masked: [20.55704, 0.01], spatial: [14.92489, 0.0075], blink-free: [0.0, 0.0005], untouched: [11.42081, 0.0057]}
  'band_power_change:8-12Hz': {masked: [30.36221, 0.015], spatial: [24.52254, 0.012], blink-free: [0.0, 0.0005], untouched: [18.73385, 0.0094]}
  blink_amplitude_ratio: {masked: [0.30883, 0.0005], spatial: [0.32854, 0.0005], untouched: [0.29541, 0.0005]}
  cc: {masked: [0.86549, 0.0005], spatial: [0.86251, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.48989, 0.0005], spatial: [0.48019, 0.0005]}
  cc/non-blink: {masked: [0.99922, 0.0005], spatial: [0.99782, 0.0005]}
  cc_artifact: {masked: [0.67012, 0.0005], spatial: [0.4664, 0.0005]}
  dtw_distance: {masked: [40.91027, 0.02], spatial: [41.32472, 0.021], blink-free: [0.0, 0.0005], untouched: [39.55644, 0.02]}
  erp_error: {masked: [0.57124, 0.0005], spatial: [0.56653, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [40.99552, 0.02], spatial: [35.69076, 0.018], blink-free: [0.0, 0.0005], untouched: [27.84403, 0.014]}
  'psd_mae:12-30Hz': {masked: [2.05716, 0.001], spatial: [1.98736, 0.00099], blink-free: [0.0, 0.0005], untouched: [1.70596, 0.00085]}
  'psd_mae:8-12Hz': {masked: [26.89635, 0.013], spatial: [21.9048, 0.011], blink-free: [0.0, 0.0005], untouched: [17.01536, 0.0085]}
  psd_ratio: {masked: [0.67464, 0.0005], spatial: [0.70276, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.72145, 0.0005]}
  'rmae:12-25Hz': {masked: [0.2905, 0.0005], spatial: [0.28479, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.25291, 0.0005]}
  'rmae:25-40Hz': {masked: [0.2735, 0.0005], spatial: [0.27792, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.25665, 0.0005]}
  'rmae:8-12Hz': {masked: [0.32364, 0.0005], spatial: [0.27837, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.26411, 0.0005]}
  rmse: {masked: [13.64967, 0.0068], spatial: [13.76615, 0.0069], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [24.32195, 0.012], spatial: [24.45468, 0.012]}
  rmse/non-blink: {masked: [1.03878, 0.00052], spatial: [1.53605, 0.00077]}
  rrmse: {masked: [0.50068, 0.0005], spatial: [0.50568, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.13003, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.87028, 0.0005], spatial: [0.87581, 0.0005]}
  rrmse/non-blink: {masked: [0.03803, 0.0005], spatial: [0.05901, 0.0005]}
  rrmse_artifact: {masked: [1.18636, 0.00059], spatial: [3.16564, 0.0016]}
  seminormalized_r: {masked: [0.58003, 0.0005], spatial: [0.62907, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.65136, 0.0005]}
  seminormalized_r/blink: {masked: [0.13489, 0.0005], spatial: [0.16687, 0.0005], untouched: [0.14087, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.9952, 0.0005], spatial: [0.99463, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00462, 0.0005], spatial: [0.00533, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00463, 0.0005]}
  snr: {masked: [3.00679, 0.0015], spatial: [2.9651, 0.0015], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [0.60626, 0.0005], spatial: [0.58148, 0.0005]}
  snr/non-blink: {masked: [14.38788, 0.0072], spatial: [12.71598, 0.0064]}
  snr_power: {masked: [6.01358, 0.003], spatial: [5.93019, 0.003], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [1.21251, 0.00061], spatial: [1.16296, 0.00058]}
  snr_power/non-blink: {masked: [28.77576, 0.014], spatial: [25.43196, 0.013]}
  spearman: {masked: [0.81179, 0.0005], spatial: [0.82744, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.83944, 0.0005]}
  spearman/blink: {masked: [0.38481, 0.0005], spatial: [0.41079, 0.0005], untouched: [0.4166, 0.0005]}
  spearman/non-blink: {masked: [0.99967, 0.0005], spatial: [0.99961, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [1.35766, 0.00068], spatial: [1.34043, 0.00067], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.71571, 0.0005]}
  erp_kept: {real: [0.34748, 0.0005]}
  single_trial_kept: {real: [0.15303, 0.0005]}
  induced_kept: {real: [0.14305, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
