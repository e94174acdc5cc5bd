format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [58.45387, 0.029], spatial: [57.74256, 0.029], blink-free: [16.68972, 0.0083], untouched: [44.36888, 0.022]}
  'band_power_change:12-25Hz': {masked: [2.38813, 0.0012], spatial: [2.40146, 0.0012], blink-free: [2.87962, 0.0014], untouched: [1.89346, 0.00095]}
  'band_power_change:4-8Hz': {masked: [14.42858, 0.0072], spatial: [15.29035, 0.0076], blink-free: [10.89098, 0.0054], untouched: [10.74854, 0.0054]}
  'band_power_change:8-12Hz': {masked: [18.28052, 0.0091], spatial: [18.60233, 0.0093], blink-free: [22.83448, 0.011], untouched: [10.75634, 0.0054]}
  blink_amplitude_ratio: {masked: [0.58199, 0.0005], spatial: [0.58291, 0.0005], untouched: [0.46574, 0.0005]}
  cc: {masked: [0.77698, 0.0005], spatial: [0.81256, 0.0005], blink-free: [0.75214, 0.0005]}
  cc/blink: {masked: [0.72111, 0.0005], spatial: [0.81649, 0.0005]}
  cc/non-blink: {masked: [0.81338, 0.0005], spatial: [0.81036, 0.0005]}
  cc_artifact: {masked: [0.43527, 0.0005], spatial: [0.47466, 0.0005]}
  dtw_distance: {masked: [48.3616, 0.024], spatial: [48.46998, 0.024], blink-free: [48.96772, 0.024], untouched: [46.50756, 0.023]}
  erp_error: {masked: [0.66386, 0.0005], spatial: [0.56877, 0.0005], blink-free: [0.62949, 0.0005]}
  'psd_mae:1-8Hz': {masked: [35.86569, 0.018], spatial: [36.50242, 0.018], blink-free: [16.083, 0.008], untouched: [28.27975, 0.014]}
  'psd_mae:12-30Hz': {masked: [2.1701, 0.0011], spatial: [2.2029, 0.0011], blink-free: [2.58951, 0.0013], untouched: [1.74408, 0.00087]}
  'psd_mae:8-12Hz': {masked: [15.96713, 0.008], spatial: [16.29864, 0.0081], blink-free: [20.18729, 0.01], untouched: [9.86726, 0.0049]}
  psd_ratio: {masked: [0.70971, 0.0005], spatial: [0.70761, 0.0005], blink-free: [0.67819, 0.0005], untouched: [0.71981, 0.0005]}
  'rmae:12-25Hz': {masked: [0.32048, 0.0005], spatial: [0.3278, 0.0005], blink-free: [0.38305, 0.0005], untouched: [0.28909, 0.0005]}
  'rmae:25-40Hz': {masked: [0.3211, 0.0005], spatial: [0.32936, 0.0005], blink-free: [0.38096, 0.0005], untouched: [0.28245, 0.0005]}
  'rmae:8-12Hz': {masked: [0.32912, 0.0005], spatial: [0.34883, 0.0005], blink-free: [0.42393, 0.0005], untouched: [0.27248, 0.0005]}
  rmse: {masked: [15.34148, 0.0077], spatial: [13.40418, 0.0067], blink-free: [15.02643, 0.0075]}
  rmse/blink: {masked: [19.23023, 0.0096], spatial: [13.92937, 0.007]}
  rmse/non-blink: {masked: [12.87349, 0.0064], spatial: [13.09172, 0.0065]}
  rrmse: {masked: [0.59589, 0.0005], spatial: [0.5316, 0.0005], blink-free: [0.59261, 0.0005]}
  rrmse/artifact-free: {masked: [0.51585, 0.0005], spatial: [0.54332, 0.0005]}
  rrmse/blink: {masked: [0.70935, 0.0005], spatial: [0.53465, 0.0005]}
  rrmse/non-blink: {masked: [0.52066, 0.0005], spatial: [0.52851, 0.0005]}
  rrmse_artifact: {masked: [1.31334, 0.00066], spatial: [2.59388, 0.0013]}
  seminormalized_r: {masked: [0.60184, 0.0005], spatial: [0.58936, 0.0005], blink-free: [0.59967, 0.0005], untouched: [0.63484, 0.0005]}
  seminormalized_r/blink: {masked: [0.55251, 0.0005], spatial: [0.5254, 0.0005], untouched: [0.55905, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.66282, 0.0005], spatial: [0.65552, 0.0005], untouched: [0.68417, 0.0005]}
  sign_flip_ratio: {masked: [0.05565, 0.0005], spatial: [0.05992, 0.0005], blink-free: [0.06508, 0.0005], untouched: [0.04061, 0.0005]}
  snr: {masked: [2.41884, 0.0012], spatial: [3.06782, 0.0015], blink-free: [2.62053, 0.0013]}
  snr/blink: {masked: [1.54553, 0.00077], spatial: [2.97907, 0.0015]}
  snr/non-blink: {masked: [3.25802, 0.0016], spatial: [3.15438, 0.0016]}
  snr_power: {masked: [4.83769, 0.0024], spatial: [6.13565, 0.0031], blink-free: [5.24107, 0.0026]}
  snr_power/blink: {masked: [3.09106, 0.0015], spatial: [5.95813, 0.003]}
  snr_power/non-blink: {masked: [6.51605, 0.0033], spatial: [6.30875, 0.0032]}
  spearman: {masked: [0.75359, 0.0005], spatial: [0.74117, 0.0005], blink-free: [0.74004, 0.0005], untouched: [0.7749, 0.0005]}
  spearman/blink: {masked: [0.69036, 0.0005], spatial: [0.66206, 0.0005], untouched: [0.70454, 0.0005]}
  spearman/non-blink: {masked: [0.79831, 0.0005], spatial: [0.79389, 0.0005], untouched: [0.80651, 0.0005]}
  spectral_error: {masked: [1.93714, 0.00097], spatial: [2.13371, 0.0011], blink-free: [2.73268, 0.0014]}
  real_error: {real: [0.39851, 0.0005]}
  erp_kept: {real: [0.29015, 0.0005]}
  single_trial_kept: {real: [0.73434, 0.0005]}
  induced_kept: {real: [0.81652, 0.0005]}
  frontal_kept: {real: [0.52342, 0.0005]}
  real_damage: {real: [0.51147, 0.0005]}
