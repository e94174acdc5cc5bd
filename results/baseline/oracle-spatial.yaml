format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: skipped, real: skipped}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [50.98772, 0.025], spatial: [43.69903, 0.022], blink-free: [0.0, 0.0005]}
  'band_power_change:12-25Hz': {masked: [1.86106, 0.00093], spatial: [0.46658, 0.0005], blink-free: [0.0, 0.0005]}
  'band_power_change:4-8Hz': {masked: [13.17337, 0.0066], spatial: [7.25859, 0.0036], blink-free: [0.0, 0.0005]}
  'band_power_change:8-12Hz': {masked: [13.69203, 0.0068], spatial: [1.07041, 0.00054], blink-free: [0.0, 0.0005]}
  blink_amplitude_ratio: {masked: [0.61441, 0.0005], spatial: [0.64356, 0.0005]}
  cc: {masked: [0.93796, 0.0005], spatial: [0.9813, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.86666, 0.0005], spatial: [0.97688, 0.0005]}
  cc/non-blink: {masked: [0.98497, 0.0005], spatial: [0.98459, 0.0005]}
  cc_artifact: {masked: [0.61155, 0.0005], spatial: [0.93444, 0.0005]}
  dtw_distance: {masked: [25.36587, 0.013], spatial: [23.99372, 0.012], blink-free: [0.0, 0.0005]}
  erp_error: {masked: [0.45219, 0.0005], spatial: [0.2029, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [31.23768, 0.016], spatial: [23.95272, 0.012], blink-free: [0.0, 0.0005]}
  'psd_mae:12-30Hz': {masked: [1.64683, 0.00082], spatial: [0.47744, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:8-12Hz': {masked: [12.43354, 0.0062], spatial: [1.14016, 0.00057], blink-free: [0.0, 0.0005]}
  psd_ratio: {masked: [0.75843, 0.0005], spatial: [0.90939, 0.0005], blink-free: [1.0, 0.0005]}
  'rmae:12-25Hz': {masked: [0.22144, 0.0005], spatial: [0.06198, 0.0005], blink-free: [0.0, 0.0005]}
  'rmae:25-40Hz': {masked: [0.22772, 0.0005], spatial: [0.06737, 0.0005], blink-free: [0.0, 0.0005]}
  'rmae:8-12Hz': {masked: [0.19133, 0.0005], spatial: [0.04377, 0.0005], blink-free: [0.0, 0.0005]}
  rmse: {masked: [8.98775, 0.0045], spatial: [3.20397, 0.0016], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [14.50361, 0.0073], spatial: [3.73381, 0.0019]}
  rmse/non-blink: {masked: [4.2757, 0.0021], spatial: [2.92991, 0.0015]}
  rrmse: {masked: [0.33719, 0.0005], spatial: [0.13196, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.16934, 0.0005], spatial: [0.12576, 0.0005]}
  rrmse/blink: {masked: [0.5241, 0.0005], spatial: [0.14912, 0.0005]}
  rrmse/non-blink: {masked: [0.17019, 0.0005], spatial: [0.12234, 0.0005]}
  rrmse_artifact: {masked: [0.75031, 0.0005], spatial: [0.35605, 0.0005]}
  seminormalized_r: {masked: [0.79778, 0.0005], spatial: [0.86019, 0.0005], blink-free: [1.0, 0.0005]}
  seminormalized_r/blink: {masked: [0.74417, 0.0005], spatial: [0.77686, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.87063, 0.0005], spatial: [0.9561, 0.0005]}
  sign_flip_ratio: {masked: [0.00196, 0.0005], spatial: [0.00284, 0.0005], blink-free: [0.0, 0.0005]}
  snr: {masked: [4.80569, 0.0024], spatial: [10.70164, 0.0054], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.83539, 0.0014], spatial: [10.16174, 0.0051]}
  snr/non-blink: {masked: [8.28825, 0.0041], spatial: [11.02412, 0.0055]}
  snr_power: {masked: [9.61138, 0.0048], spatial: [21.40327, 0.011], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [5.67077, 0.0028], spatial: [20.32347, 0.01]}
  snr_power/non-blink: {masked: [16.5765, 0.0083], spatial: [22.04824, 0.011]}
  spearman: {masked: [0.96297, 0.0005], spatial: [0.95355, 0.0005], blink-free: [1.0, 0.0005]}
  spearman/blink: {masked: [0.93792, 0.0005], spatial: [0.91518, 0.0005]}
  spearman/non-blink: {masked: [0.98347, 0.0005], spatial: [0.98251, 0.0005]}
  spectral_error: {masked: [0.86432, 0.0005], spatial: [0.24995, 0.0005], blink-free: [0.0, 0.0005]}
