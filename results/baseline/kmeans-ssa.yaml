format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [310.94231, 0.16], spatial: [325.72257, 0.16], blink-free: [18.93816, 0.0095], untouched: [227.76288, 0.11]}
  'band_power_change:12-25Hz': {masked: [0.06667, 0.0005], spatial: [0.01324, 0.0005], blink-free: [2.05072, 0.001], untouched: [0.11581, 0.0005]}
  'band_power_change:4-8Hz': {masked: [45.16509, 0.023], spatial: [48.13531, 0.024], blink-free: [11.83359, 0.0059], untouched: [29.61069, 0.015]}
  'band_power_change:8-12Hz': {masked: [8.79979, 0.0044], spatial: [6.71207, 0.0034], blink-free: [11.93094, 0.006], untouched: [8.1167, 0.0041]}
  blink_amplitude_ratio: {masked: [0.1178, 0.0005], spatial: [0.11308, 0.0005], untouched: [0.08042, 0.0005]}
  cc: {masked: [0.84785, 0.0005], spatial: [0.84846, 0.0005], blink-free: [0.76057, 0.0005]}
  cc/blink: {masked: [0.57009, 0.0005], spatial: [0.53445, 0.0005]}
  cc/non-blink: {masked: [0.96063, 0.0005], spatial: [0.97703, 0.0005]}
  cc_artifact: {masked: [0.95178, 0.0005], spatial: [0.95229, 0.0005]}
  dtw_distance: {masked: [42.43583, 0.021], spatial: [42.45782, 0.021], blink-free: [40.13311, 0.02], untouched: [46.69047, 0.023]}
  erp_error: {masked: [0.56137, 0.0005], spatial: [0.53877, 0.0005], blink-free: [0.57153, 0.0005]}
  false_positive_rate: {masked: [0.09715, 0.0005], spatial: [0.05958, 0.0005], blink-free: [0.35, 0.0005]}
  'psd_mae:1-8Hz': {masked: [164.10087, 0.082], spatial: [173.69257, 0.087], blink-free: [16.39907, 0.0082], untouched: [127.64844, 0.064]}
  'psd_mae:12-30Hz': {masked: [0.17006, 0.0005], spatial: [0.11875, 0.0005], blink-free: [1.75789, 0.00088], untouched: [0.09441, 0.0005]}
  'psd_mae:8-12Hz': {masked: [8.11699, 0.0041], spatial: [6.3947, 0.0032], blink-free: [11.33845, 0.0057], untouched: [7.42022, 0.0037]}
  psd_ratio: {masked: [0.78818, 0.0005], spatial: [0.78887, 0.0005], blink-free: [0.65442, 0.0005], untouched: [0.76253, 0.0005]}
  'rmae:12-25Hz': {masked: [0.03317, 0.0005], spatial: [0.02179, 0.0005], blink-free: [0.30641, 0.0005], untouched: [0.01803, 0.0005]}
  'rmae:25-40Hz': {masked: [0.03134, 0.0005], spatial: [0.01926, 0.0005], blink-free: [0.06281, 0.0005], untouched: [0.00651, 0.0005]}
  'rmae:8-12Hz': {masked: [0.27372, 0.0005], spatial: [0.20124, 0.0005], blink-free: [0.50604, 0.0005], untouched: [0.30295, 0.0005]}
  rmse: {masked: [11.31713, 0.0057], spatial: [11.38589, 0.0057], blink-free: [13.84939, 0.0069]}
  rmse/blink: {masked: [18.26002, 0.0091], spatial: [19.20093, 0.0096]}
  rmse/non-blink: {masked: [5.84546, 0.0029], spatial: [4.48635, 0.0022]}
  rrmse: {masked: [0.53066, 0.0005], spatial: [0.53388, 0.0005], blink-free: [0.6494, 0.0005]}
  rrmse/artifact-free: {masked: [0.34278, 0.0005], spatial: [0.0167, 0.0005]}
  rrmse/blink: {masked: [0.82776, 0.0005], spatial: [0.87072, 0.0005]}
  rrmse/non-blink: {masked: [0.27858, 0.0005], spatial: [0.21381, 0.0005]}
  rrmse_artifact: {masked: [0.35664, 0.0005], spatial: [0.34198, 0.0005]}
  seminormalized_r: {masked: [0.21237, 0.0005], spatial: [0.22428, 0.0005], blink-free: [0.56979, 0.0005], untouched: [0.23328, 0.0005]}
  seminormalized_r/blink: {masked: [0.05663, 0.0005], spatial: [0.06514, 0.0005], untouched: [0.06215, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.91262, 0.0005], spatial: [0.96318, 0.0005], untouched: [0.71581, 0.0005]}
  sign_flip_ratio: {masked: [0.03378, 0.0005], spatial: [0.02365, 0.0005], blink-free: [0.00676, 0.0005], untouched: [0.03046, 0.0005]}
  snr: {masked: [2.75256, 0.0014], spatial: [2.72616, 0.0014], blink-free: [1.87517, 0.00094]}
  snr/blink: {masked: [0.82091, 0.0005], spatial: [0.60251, 0.0005]}
  snr/non-blink: {masked: [5.5588, 0.0028], spatial: [6.72734, 0.0034]}
  snr_power: {masked: [5.50512, 0.0028], spatial: [5.45231, 0.0027], blink-free: [3.75035, 0.0019]}
  snr_power/blink: {masked: [1.64182, 0.00082], spatial: [1.20502, 0.0006]}
  snr_power/non-blink: {masked: [11.1176, 0.0056], spatial: [13.45468, 0.0067]}
  spearman: {masked: [0.68783, 0.0005], spatial: [0.69819, 0.0005], blink-free: [0.77641, 0.0005], untouched: [0.65292, 0.0005]}
  spearman/blink: {masked: [0.28728, 0.0005], spatial: [0.34393, 0.0005], untouched: [0.31565, 0.0005]}
  spearman/non-blink: {masked: [0.96484, 0.0005], spatial: [0.9842, 0.0005], untouched: [0.85837, 0.0005]}
  spectral_error: {masked: [0.8304, 0.0005], spatial: [0.88867, 0.0005], blink-free: [2.00331, 0.001]}
  real_error: {real: [0.77816, 0.0005]}
  erp_kept: {real: [0.00932, 0.0005]}
  single_trial_kept: {real: [0.00239, 0.0005]}
  induced_kept: {real: [0.17337, 0.0005]}
  frontal_kept: {real: [0.00441, 0.0005]}
  real_damage: {real: [0.22582, 0.0005]}
