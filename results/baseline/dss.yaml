format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [44.11676, 0.022], spatial: [46.46912, 0.023], blink-free: [0.0, 0.0005], untouched: [32.30723, 0.016]}
  'band_power_change:12-25Hz': {masked: [0.50191, 0.0005], spatial: [0.58117, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.37666, 0.0005]}
  'band_power_change:4-8Hz': {masked: [6.60256, 0.0033], spatial: [8.20353, 0.0041], blink-free: [0.0, 0.0005], untouched: [3.78139, 0.0019]}
  'band_power_change:8-12Hz': {masked: [0.55161, 0.0005], spatial: [1.19227, 0.0006], blink-free: [0.0, 0.0005], untouched: [0.65013, 0.0005]}
  blink_amplitude_ratio: {masked: [0.6336, 0.0005], spatial: [0.57832, 0.0005], untouched: [0.56244, 0.0005]}
  cc: {masked: [0.92326, 0.0005], spatial: [0.96825, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.8471, 0.0005], spatial: [0.96303, 0.0005]}
  cc/non-blink: {masked: [0.97083, 0.0005], spatial: [0.97092, 0.0005]}
  cc_artifact: {masked: [0.53034, 0.0005], spatial: [0.93138, 0.0005]}
  dtw_distance: {masked: [25.49176, 0.013], spatial: [27.25268, 0.014], blink-free: [0.0, 0.0005], untouched: [26.27911, 0.013]}
  erp_error: {masked: [0.49832, 0.0005], spatial: [0.2035, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [23.63451, 0.012], spatial: [25.69986, 0.013], blink-free: [0.0, 0.0005], untouched: [17.92985, 0.009]}
  'psd_mae:12-30Hz': {masked: [0.49688, 0.0005], spatial: [0.59017, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.35948, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.01145, 0.00051], spatial: [1.27453, 0.00064], blink-free: [0.0, 0.0005], untouched: [0.78999, 0.0005]}
  psd_ratio: {masked: [0.91273, 0.0005], spatial: [0.89626, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.92634, 0.0005]}
  'rmae:12-25Hz': {masked: [0.06365, 0.0005], spatial: [0.07584, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.05651, 0.0005]}
  'rmae:25-40Hz': {masked: [0.07418, 0.0005], spatial: [0.08017, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04955, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03446, 0.0005], spatial: [0.0472, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03719, 0.0005]}
  rmse: {masked: [9.98776, 0.005], spatial: [4.17614, 0.0021], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.25356, 0.0081], spatial: [4.72744, 0.0024]}
  rmse/non-blink: {masked: [3.87012, 0.0019], spatial: [3.86957, 0.0019]}
  rrmse: {masked: [0.37713, 0.0005], spatial: [0.17098, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.15966, 0.0005], spatial: [0.16573, 0.0005]}
  rrmse/blink: {masked: [0.59134, 0.0005], spatial: [0.18803, 0.0005]}
  rrmse/non-blink: {masked: [0.16124, 0.0005], spatial: [0.16076, 0.0005]}
  rrmse_artifact: {masked: [0.8219, 0.0005], spatial: [0.45442, 0.0005]}
  seminormalized_r: {masked: [0.83205, 0.0005], spatial: [0.81451, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.84324, 0.0005]}
  seminormalized_r/blink: {masked: [0.75391, 0.0005], spatial: [0.70789, 0.0005], untouched: [0.73654, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.93943, 0.0005], spatial: [0.93698, 0.0005], untouched: [0.94475, 0.0005]}
  sign_flip_ratio: {masked: [0.01014, 0.0005], spatial: [0.01511, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00819, 0.0005]}
  snr: {masked: [4.36591, 0.0022], spatial: [9.66362, 0.0048], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.32063, 0.0012], spatial: [9.10315, 0.0046]}
  snr/non-blink: {masked: [10.33759, 0.0052], spatial: [10.20103, 0.0051]}
  snr_power: {masked: [8.73182, 0.0044], spatial: [19.32725, 0.0097], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.64125, 0.0023], spatial: [18.20631, 0.0091]}
  snr_power/non-blink: {masked: [20.67518, 0.01], spatial: [20.40205, 0.01]}
  spearman: {masked: [0.91727, 0.0005], spatial: [0.90456, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.91979, 0.0005]}
  spearman/blink: {masked: [0.84722, 0.0005], spatial: [0.81286, 0.0005], untouched: [0.8438, 0.0005]}
  spearman/non-blink: {masked: [0.96813, 0.0005], spatial: [0.96704, 0.0005], untouched: [0.96941, 0.0005]}
  spectral_error: {masked: [0.46199, 0.0005], spatial: [0.36629, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.06674, 0.0005]}
  erp_kept: {real: [0.99241, 0.0005]}
  single_trial_kept: {real: [0.87322, 0.0005]}
  induced_kept: {real: [0.97163, 0.0005]}
  real_damage: {real: [0.19324, 0.0005]}
