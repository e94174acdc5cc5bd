format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [50.76441, 0.025], spatial: [52.44915, 0.026], blink-free: [14.7738, 0.0074], untouched: [38.25688, 0.019]}
  'band_power_change:12-25Hz': {masked: [1.86807, 0.00093], spatial: [1.8586, 0.00093], blink-free: [2.60746, 0.0013], untouched: [1.5883, 0.00079]}
  'band_power_change:4-8Hz': {masked: [11.72553, 0.0059], spatial: [13.14506, 0.0066], blink-free: [9.54748, 0.0048], untouched: [8.2608, 0.0041]}
  'band_power_change:8-12Hz': {masked: [10.72023, 0.0054], spatial: [10.41281, 0.0052], blink-free: [14.16562, 0.0071], untouched: [6.70072, 0.0034]}
  blink_amplitude_ratio: {masked: [0.59908, 0.0005], spatial: [0.57616, 0.0005], untouched: [0.51243, 0.0005]}
  cc: {masked: [0.85162, 0.0005], spatial: [0.89383, 0.0005], blink-free: [0.7876, 0.0005]}
  cc/blink: {masked: [0.75828, 0.0005], spatial: [0.86937, 0.0005]}
  cc/non-blink: {masked: [0.9102, 0.0005], spatial: [0.90579, 0.0005]}
  cc_artifact: {masked: [0.45605, 0.0005], spatial: [0.58474, 0.0005]}
  dtw_distance: {masked: [41.17695, 0.021], spatial: [42.26945, 0.021], blink-free: [47.20745, 0.024], untouched: [40.24941, 0.02]}
  erp_error: {masked: [0.59484, 0.0005], spatial: [0.41387, 0.0005], blink-free: [0.55522, 0.0005]}
  'psd_mae:1-8Hz': {masked: [29.95188, 0.015], spatial: [31.65015, 0.016], blink-free: [13.32615, 0.0067], untouched: [23.52093, 0.012]}
  'psd_mae:12-30Hz': {masked: [1.68688, 0.00084], spatial: [1.69069, 0.00085], blink-free: [2.33064, 0.0012], untouched: [1.45519, 0.00073]}
  'psd_mae:8-12Hz': {masked: [9.57103, 0.0048], spatial: [9.43777, 0.0047], blink-free: [12.94987, 0.0065], untouched: [6.2499, 0.0031]}
  psd_ratio: {masked: [0.73689, 0.0005], spatial: [0.72756, 0.0005], blink-free: [0.66962, 0.0005], untouched: [0.74661, 0.0005]}
  'rmae:12-25Hz': {masked: [0.26365, 0.0005], spatial: [0.26371, 0.0005], blink-free: [0.34223, 0.0005], untouched: [0.24811, 0.0005]}
  'rmae:25-40Hz': {masked: [0.25192, 0.0005], spatial: [0.25327, 0.0005], blink-free: [0.33167, 0.0005], untouched: [0.25236, 0.0005]}
  'rmae:8-12Hz': {masked: [0.24457, 0.0005], spatial: [0.25733, 0.0005], blink-free: [0.35705, 0.0005], untouched: [0.22481, 0.0005]}
  rmse: {masked: [12.76782, 0.0064], spatial: [9.50041, 0.0048], blink-free: [13.0835, 0.0065]}
  rmse/blink: {masked: [18.35736, 0.0092], spatial: [10.79367, 0.0054]}
  rmse/non-blink: {masked: [8.62278, 0.0043], spatial: [8.78005, 0.0044]}
  rrmse: {masked: [0.49874, 0.0005], spatial: [0.39133, 0.0005], blink-free: [0.52951, 0.0005]}
  rrmse/artifact-free: {masked: [0.3603, 0.0005], spatial: [0.37437, 0.0005]}
  rrmse/blink: {masked: [0.67901, 0.0005], spatial: [0.43152, 0.0005]}
  rrmse/non-blink: {masked: [0.36091, 0.0005], spatial: [0.36827, 0.0005]}
  rrmse_artifact: {masked: [1.12739, 0.00056], spatial: [1.81827, 0.00091]}
  seminormalized_r: {masked: [0.6762, 0.0005], spatial: [0.65885, 0.0005], blink-free: [0.65217, 0.0005], untouched: [0.69454, 0.0005]}
  seminormalized_r/blink: {masked: [0.59828, 0.0005], spatial: [0.55599, 0.0005], untouched: [0.58755, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.78528, 0.0005], spatial: [0.77981, 0.0005], untouched: [0.80429, 0.0005]}
  sign_flip_ratio: {masked: [0.02614, 0.0005], spatial: [0.03058, 0.0005], blink-free: [0.05494, 0.0005], untouched: [0.02289, 0.0005]}
  snr: {masked: [3.19953, 0.0016], spatial: [4.77679, 0.0024], blink-free: [3.47776, 0.0017]}
  snr/blink: {masked: [1.74376, 0.00087], spatial: [4.35066, 0.0022]}
  snr/non-blink: {masked: [5.15128, 0.0026], spatial: [5.0891, 0.0025]}
  snr_power: {masked: [6.39906, 0.0032], spatial: [9.55359, 0.0048], blink-free: [6.95552, 0.0035]}
  snr_power/blink: {masked: [3.48752, 0.0017], spatial: [8.70132, 0.0044]}
  snr_power/non-blink: {masked: [10.30256, 0.0052], spatial: [10.1782, 0.0051]}
  spearman: {masked: [0.82253, 0.0005], spatial: [0.80528, 0.0005], blink-free: [0.76792, 0.0005], untouched: [0.82859, 0.0005]}
  spearman/blink: {masked: [0.71313, 0.0005], spatial: [0.67283, 0.0005], untouched: [0.70377, 0.0005]}
  spearman/non-blink: {masked: [0.89946, 0.0005], spatial: [0.89235, 0.0005], untouched: [0.91187, 0.0005]}
  spectral_error: {masked: [1.40682, 0.0007], spatial: [1.52447, 0.00076], blink-free: [2.3628, 0.0012]}
  real_error: {real: [0.30749, 0.0005]}
  erp_kept: {real: [0.8868, 0.0005]}
  single_trial_kept: {real: [0.97492, 0.0005]}
  induced_kept: {real: [1.00159, 0.0005]}
  frontal_kept: {real: [0.96713, 0.0005]}
  real_damage: {real: [0.35774, 0.0005]}
