format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [52.67572, 0.026], spatial: [53.05207, 0.027], blink-free: [14.76178, 0.0074], untouched: [39.79737, 0.02]}
  'band_power_change:12-25Hz': {masked: [2.18442, 0.0011], spatial: [2.03973, 0.001], blink-free: [2.60561, 0.0013], untouched: [1.897, 0.00095]}
  'band_power_change:4-8Hz': {masked: [13.68328, 0.0068], spatial: [14.06323, 0.007], blink-free: [9.55237, 0.0048], untouched: [9.54397, 0.0048]}
  'band_power_change:8-12Hz': {masked: [12.40399, 0.0062], spatial: [11.43413, 0.0057], blink-free: [14.1531, 0.0071], untouched: [7.69824, 0.0038]}
  blink_amplitude_ratio: {masked: [0.6271, 0.0005], spatial: [0.56302, 0.0005], untouched: [0.49988, 0.0005]}
  cc: {masked: [0.82771, 0.0005], spatial: [0.8805, 0.0005], blink-free: [0.78744, 0.0005]}
  cc/blink: {masked: [0.75201, 0.0005], spatial: [0.86575, 0.0005]}
  cc/non-blink: {masked: [0.88491, 0.0005], spatial: [0.89381, 0.0005]}
  cc_artifact: {masked: [0.43486, 0.0005], spatial: [0.55213, 0.0005]}
  dtw_distance: {masked: [44.47776, 0.022], spatial: [44.3949, 0.022], blink-free: [47.09251, 0.024], untouched: [43.37471, 0.022]}
  erp_error: {masked: [0.60797, 0.0005], spatial: [0.43703, 0.0005], blink-free: [0.55388, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [32.30188, 0.016], spatial: [32.71014, 0.016], blink-free: [13.32273, 0.0067], untouched: [25.04947, 0.013]}
  'psd_mae:12-30Hz': {masked: [1.97984, 0.00099], spatial: [1.86061, 0.00093], blink-free: [2.32954, 0.0012], untouched: [1.73784, 0.00087]}
  'psd_mae:8-12Hz': {masked: [11.18837, 0.0056], spatial: [10.36466, 0.0052], blink-free: [12.94328, 0.0065], untouched: [7.18188, 0.0036]}
  psd_ratio: {masked: [0.70148, 0.0005], spatial: [0.70791, 0.0005], blink-free: [0.66974, 0.0005], untouched: [0.71253, 0.0005]}
  'rmae:12-25Hz': {masked: [0.29499, 0.0005], spatial: [0.28357, 0.0005], blink-free: [0.34229, 0.0005], untouched: [0.28429, 0.0005]}
  'rmae:25-40Hz': {masked: [0.28835, 0.0005], spatial: [0.27217, 0.0005], blink-free: [0.33181, 0.0005], untouched: [0.28461, 0.0005]}
  'rmae:8-12Hz': {masked: [0.28174, 0.0005], spatial: [0.2802, 0.0005], blink-free: [0.35672, 0.0005], untouched: [0.26232, 0.0005]}
  rmse: {masked: [13.60035, 0.0068], spatial: [10.29717, 0.0051], blink-free: [13.04027, 0.0065]}
  rmse/blink: {masked: [18.54202, 0.0093], spatial: [11.34227, 0.0057]}
  rmse/non-blink: {masked: [10.16444, 0.0051], spatial: [9.72494, 0.0049]}
  rrmse: {masked: [0.53166, 0.0005], spatial: [0.42006, 0.0005], blink-free: [0.5281, 0.0005]}
  rrmse/artifact-free: {masked: [0.41869, 0.0005], spatial: [0.40707, 0.0005]}
  rrmse/blink: {masked: [0.68743, 0.0005], spatial: [0.4496, 0.0005]}
  rrmse/non-blink: {masked: [0.42032, 0.0005], spatial: [0.40277, 0.0005]}
  rrmse_artifact: {masked: [1.18103, 0.00059], spatial: [1.92202, 0.00096]}
  seminormalized_r: {masked: [0.6542, 0.0005], spatial: [0.64822, 0.0005], blink-free: [0.65246, 0.0005], untouched: [0.67426, 0.0005]}
  seminormalized_r/blink: {masked: [0.59917, 0.0005], spatial: [0.56215, 0.0005], untouched: [0.58886, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.73547, 0.0005], spatial: [0.75216, 0.0005], untouched: [0.76571, 0.0005]}
  sign_flip_ratio: {masked: [0.02881, 0.0005], spatial: [0.03094, 0.0005], blink-free: [0.05708, 0.0005], untouched: [0.02048, 0.0005]}
  snr: {masked: [2.93738, 0.0015], spatial: [4.35933, 0.0022], blink-free: [3.50414, 0.0018]}
  snr/blink: {masked: [1.71483, 0.00086], spatial: [4.14472, 0.0021]}
  snr/non-blink: {masked: [4.43988, 0.0022], spatial: [4.62524, 0.0023]}
  snr_power: {masked: [5.87475, 0.0029], spatial: [8.71867, 0.0044], blink-free: [7.00827, 0.0035]}
  snr_power/blink: {masked: [3.42967, 0.0017], spatial: [8.28943, 0.0041]}
  snr_power/non-blink: {masked: [8.87975, 0.0044], spatial: [9.25049, 0.0046]}
  spearman: {masked: [0.79852, 0.0005], spatial: [0.79174, 0.0005], blink-free: [0.76786, 0.0005], untouched: [0.80353, 0.0005]}
  spearman/blink: {masked: [0.71061, 0.0005], spatial: [0.68178, 0.0005], untouched: [0.70521, 0.0005]}
  spearman/non-blink: {masked: [0.87119, 0.0005], spatial: [0.87729, 0.0005], untouched: [0.89563, 0.0005]}
  spectral_error: {masked: [1.69477, 0.00085], spatial: [1.68139, 0.00084], blink-free: [2.36193, 0.0012]}
  real_error: {real: [0.33717, 0.0005]}
  erp_kept: {real: [0.97048, 0.0005]}
  single_trial_kept: {real: [0.88731, 0.0005]}
  induced_kept: {real: [0.99633, 0.0005]}
  real_damage: {real: [0.3641, 0.0005]}
