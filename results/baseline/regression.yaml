format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [50.85648, 0.025], spatial: [52.75504, 0.026], blink-free: [14.7738, 0.0074], untouched: [38.25688, 0.019]}
  'band_power_change:12-25Hz': {masked: [1.8523, 0.00093], spatial: [1.8586, 0.00093], blink-free: [2.60746, 0.0013], untouched: [1.5883, 0.00079]}
  'band_power_change:4-8Hz': {masked: [11.8246, 0.0059], spatial: [13.18026, 0.0066], blink-free: [9.54748, 0.0048], untouched: [8.2608, 0.0041]}
  'band_power_change:8-12Hz': {masked: [10.73623, 0.0054], spatial: [10.43299, 0.0052], blink-free: [14.16562, 0.0071], untouched: [6.70072, 0.0034]}
  blink_amplitude_ratio: {masked: [0.62288, 0.0005], spatial: [0.55825, 0.0005], untouched: [0.52777, 0.0005]}
  cc: {masked: [0.85162, 0.0005], spatial: [0.89383, 0.0005], blink-free: [0.7876, 0.0005]}
  cc/blink: {masked: [0.75828, 0.0005], spatial: [0.86937, 0.0005]}
  cc/non-blink: {masked: [0.9102, 0.0005], spatial: [0.90579, 0.0005]}
  cc_artifact: {masked: [0.45828, 0.0005], spatial: [0.58474, 0.0005]}
  dtw_distance: {masked: [41.2868, 0.021], spatial: [42.2968, 0.021], blink-free: [47.20745, 0.024], untouched: [40.24941, 0.02]}
  erp_error: {masked: [0.59102, 0.0005], spatial: [0.41387, 0.0005], blink-free: [0.55522, 0.0005]}
  'psd_mae:1-8Hz': {masked: [30.09209, 0.015], spatial: [31.81668, 0.016], blink-free: [13.32615, 0.0067], untouched: [23.52093, 0.012]}
  'psd_mae:12-30Hz': {masked: [1.67091, 0.00084], spatial: [1.69159, 0.00085], blink-free: [2.33064, 0.0012], untouched: [1.45519, 0.00073]}
  'psd_mae:8-12Hz': {masked: [9.57726, 0.0048], spatial: [9.45461, 0.0047], blink-free: [12.94987, 0.0065], untouched: [6.2499, 0.0031]}
  psd_ratio: {masked: [0.73689, 0.0005], spatial: [0.72756, 0.0005], blink-free: [0.66962, 0.0005], untouched: [0.74661, 0.0005]}
  'rmae:12-25Hz': {masked: [0.26273, 0.0005], spatial: [0.26371, 0.0005], blink-free: [0.34223, 0.0005], untouched: [0.24811, 0.0005]}
  'rmae:25-40Hz': {masked: [0.25192, 0.0005], spatial: [0.25327, 0.0005], blink-free: [0.33167, 0.0005], untouched: [0.25236, 0.0005]}
  'rmae:8-12Hz': {masked: [0.24352, 0.0005], spatial: [0.25733, 0.0005], blink-free: [0.35705, 0.0005], untouched: [0.22481, 0.0005]}
  rmse: {masked: [12.75862, 0.0064], spatial: [9.50041, 0.0048], blink-free: [13.0835, 0.0065]}
  rmse/blink: {masked: [18.31795, 0.0092], spatial: [10.76994, 0.0054]}
  rmse/non-blink: {masked: [8.64883, 0.0043], spatial: [8.79769, 0.0044]}
  rrmse: {masked: [0.49874, 0.0005], spatial: [0.39133, 0.0005], blink-free: [0.52951, 0.0005]}
  rrmse/artifact-free: {masked: [0.36089, 0.0005], spatial: [0.37437, 0.0005]}
  rrmse/blink: {masked: [0.67956, 0.0005], spatial: [0.43152, 0.0005]}
  rrmse/non-blink: {masked: [0.36167, 0.0005], spatial: [0.36827, 0.0005]}
  rrmse_artifact: {masked: [1.12622, 0.00056], spatial: [1.8236, 0.00091]}
  seminormalized_r: {masked: [0.6756, 0.0005], spatial: [0.65803, 0.0005], blink-free: [0.65217, 0.0005], untouched: [0.69454, 0.0005]}
  seminormalized_r/blink: {masked: [0.59738, 0.0005], spatial: [0.55496, 0.0005], untouched: [0.58755, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.78528, 0.0005], spatial: [0.77981, 0.0005], untouched: [0.80429, 0.0005]}
  sign_flip_ratio: {masked: [0.02614, 0.0005], spatial: [0.03129, 0.0005], blink-free: [0.05494, 0.0005], untouched: [0.02289, 0.0005]}
  snr: {masked: [3.20342, 0.0016], spatial: [4.77679, 0.0024], blink-free: [3.47776, 0.0017]}
  snr/blink: {masked: [1.73999, 0.00087], spatial: [4.34684, 0.0022]}
  snr/non-blink: {masked: [5.14149, 0.0026], spatial: [5.08525, 0.0025]}
  snr_power: {masked: [6.40684, 0.0032], spatial: [9.55359, 0.0048], blink-free: [6.95552, 0.0035]}
  snr_power/blink: {masked: [3.47998, 0.0017], spatial: [8.69367, 0.0043]}
  snr_power/non-blink: {masked: [10.28298, 0.0051], spatial: [10.17051, 0.0051]}
  spearman: {masked: [0.82253, 0.0005], spatial: [0.80528, 0.0005], blink-free: [0.76792, 0.0005], untouched: [0.82859, 0.0005]}
  spearman/blink: {masked: [0.71224, 0.0005], spatial: [0.6717, 0.0005], untouched: [0.70452, 0.0005]}
  spearman/non-blink: {masked: [0.89946, 0.0005], spatial: [0.89235, 0.0005], untouched: [0.91187, 0.0005]}
  spectral_error: {masked: [1.40885, 0.0007], spatial: [1.52642, 0.00076], blink-free: [2.3628, 0.0012]}
  real_error: {real: [0.32009, 0.0005]}
  erp_kept: {real: [0.97319, 0.0005]}
  single_trial_kept: {real: [0.9431, 0.0005]}
  induced_kept: {real: [0.99894, 0.0005]}
  real_damage: {real: [0.31581, 0.0005]}
