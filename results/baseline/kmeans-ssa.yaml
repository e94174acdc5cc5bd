format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [310.94231, 0.16], spatial: [326.39416, 0.16], blink-free: [18.93816, 0.0095], untouched: [227.76288, 0.11]}
  'band_power_change:12-25Hz': {masked: [0.07289, 0.0005], spatial: [0.01324, 0.0005], blink-free: [2.05072, 0.001], untouched: [0.11581, 0.0005]}
  'band_power_change:4-8Hz': {masked: [45.49609, 0.023], spatial: [48.11049, 0.024], blink-free: [11.83359, 0.0059], untouched: [29.61069, 0.015]}
  'band_power_change:8-12Hz': {masked: [8.85561, 0.0044], spatial: [6.69467, 0.0033], blink-free: [11.93094, 0.006], untouched: [8.1167, 0.0041]}
  blink_amplitude_ratio: {masked: [0.09705, 0.0005], spatial: [0.10368, 0.0005], untouched: [0.10808, 0.0005]}
  cc: {masked: [0.84668, 0.0005], spatial: [0.84846, 0.0005], blink-free: [0.76057, 0.0005]}
  cc/blink: {masked: [0.56366, 0.0005], spatial: [0.52866, 0.0005]}
  cc/non-blink: {masked: [0.95881, 0.0005], spatial: [0.97703, 0.0005]}
  cc_artifact: {masked: [0.95178, 0.0005], spatial: [0.95229, 0.0005]}
  dtw_distance: {masked: [42.90144, 0.021], spatial: [42.30997, 0.021], blink-free: [40.13311, 0.02], untouched: [46.69047, 0.023]}
  erp_error: {masked: [0.55991, 0.0005], spatial: [0.53815, 0.0005], blink-free: [0.57153, 0.0005]}
  false_positive_rate: {masked: [0.10015, 0.0005], spatial: [0.06032, 0.0005], blink-free: [0.35, 0.0005]}
  'psd_mae:1-8Hz': {masked: [164.55962, 0.082], spatial: [173.99423, 0.087], blink-free: [16.39907, 0.0082], untouched: [127.64844, 0.064]}
  'psd_mae:12-30Hz': {masked: [0.1656, 0.0005], spatial: [0.11875, 0.0005], blink-free: [1.75789, 0.00088], untouched: [0.09441, 0.0005]}
  'psd_mae:8-12Hz': {masked: [8.20261, 0.0041], spatial: [6.37458, 0.0032], blink-free: [11.33845, 0.0057], untouched: [7.42022, 0.0037]}
  psd_ratio: {masked: [0.78656, 0.0005], spatial: [0.78887, 0.0005], blink-free: [0.65442, 0.0005], untouched: [0.76253, 0.0005]}
  'rmae:12-25Hz': {masked: [0.0324, 0.0005], spatial: [0.02179, 0.0005], blink-free: [0.30641, 0.0005], untouched: [0.01803, 0.0005]}
  'rmae:25-40Hz': {masked: [0.03021, 0.0005], spatial: [0.01926, 0.0005], blink-free: [0.06281, 0.0005], untouched: [0.00651, 0.0005]}
  'rmae:8-12Hz': {masked: [0.27806, 0.0005], spatial: [0.20051, 0.0005], blink-free: [0.50604, 0.0005], untouched: [0.30295, 0.0005]}
  rmse: {masked: [11.35625, 0.0057], spatial: [11.38589, 0.0057], blink-free: [13.84939, 0.0069]}
  rmse/blink: {masked: [18.23764, 0.0091], spatial: [19.20093, 0.0096]}
  rmse/non-blink: {masked: [5.99567, 0.003], spatial: [4.52299, 0.0023]}
  rrmse: {masked: [0.53249, 0.0005], spatial: [0.53388, 0.0005], blink-free: [0.6494, 0.0005]}
  rrmse/artifact-free: {masked: [0.34872, 0.0005], spatial: [0.01601, 0.0005]}
  rrmse/blink: {masked: [0.83189, 0.0005], spatial: [0.87583, 0.0005]}
  rrmse/non-blink: {masked: [0.28485, 0.0005], spatial: [0.21488, 0.0005]}
  rrmse_artifact: {masked: [0.35766, 0.0005], spatial: [0.34198, 0.0005]}
  seminormalized_r: {masked: [0.21104, 0.0005], spatial: [0.22428, 0.0005], blink-free: [0.56979, 0.0005], untouched: [0.23328, 0.0005]}
  seminormalized_r/blink: {masked: [0.0547, 0.0005], spatial: [0.06426, 0.0005], untouched: [0.06215, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.90782, 0.0005], spatial: [0.96261, 0.0005], untouched: [0.7142, 0.0005]}
  sign_flip_ratio: {masked: [0.03378, 0.0005], spatial: [0.02365, 0.0005], blink-free: [0.00676, 0.0005], untouched: [0.03046, 0.0005]}
  snr: {masked: [2.73791, 0.0014], spatial: [2.72616, 0.0014], blink-free: [1.87517, 0.00094]}
  snr/blink: {masked: [0.79852, 0.0005], spatial: [0.57616, 0.0005]}
  snr/non-blink: {masked: [5.46243, 0.0027], spatial: [6.70287, 0.0034]}
  snr_power: {masked: [5.47583, 0.0027], spatial: [5.45231, 0.0027], blink-free: [3.75035, 0.0019]}
  snr_power/blink: {masked: [1.59704, 0.0008], spatial: [1.15232, 0.00058]}
  snr_power/non-blink: {masked: [10.92485, 0.0055], spatial: [13.40575, 0.0067]}
  spearman: {masked: [0.68644, 0.0005], spatial: [0.69819, 0.0005], blink-free: [0.77641, 0.0005], untouched: [0.65292, 0.0005]}
  spearman/blink: {masked: [0.28007, 0.0005], spatial: [0.33873, 0.0005], untouched: [0.31377, 0.0005]}
  spearman/non-blink: {masked: [0.9635, 0.0005], spatial: [0.9842, 0.0005], untouched: [0.85777, 0.0005]}
  spectral_error: {masked: [0.8304, 0.0005], spatial: [0.88675, 0.0005], blink-free: [2.00331, 0.001]}
  real_error: {real: [0.76769, 0.0005]}
  erp_kept: {real: [0.00702, 0.0005]}
  single_trial_kept: {real: [-0.01253, 0.0005]}
  induced_kept: {real: [0.47721, 0.0005]}
  real_damage: {real: [0.23755, 0.0005]}
