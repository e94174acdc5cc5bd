format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [45.54864, 0.023], spatial: [43.61501, 0.022], blink-free: [0.0, 0.0005], untouched: [28.77984, 0.014]}
  'band_power_change:12-25Hz': {masked: [0.07436, 0.0005], spatial: [0.15397, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00386, 0.0005]}
  'band_power_change:4-8Hz': {masked: [7.59785, 0.0038], spatial: [6.55183, 0.0033], blink-free: [0.0, 0.0005], untouched: [2.22716, 0.0011]}
  'band_power_change:8-12Hz': {masked: [1.44643, 0.00072], spatial: [0.23346, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03831, 0.0005]}
  blink_amplitude_ratio: {masked: [0.61125, 0.0005], spatial: [0.58122, 0.0005], untouched: [0.57857, 0.0005]}
  cc: {masked: [0.94767, 0.0005], spatial: [0.98938, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.85256, 0.0005], spatial: [0.97138, 0.0005]}
  cc/non-blink: {masked: [0.99927, 0.0005], spatial: [0.99836, 0.0005]}
  cc_artifact: {masked: [0.57526, 0.0005], spatial: [0.97684, 0.0005]}
  dtw_distance: {masked: [22.64641, 0.011], spatial: [21.81211, 0.011], blink-free: [0.0, 0.0005], untouched: [20.03917, 0.01]}
  erp_error: {masked: [0.4064, 0.0005], spatial: [0.09694, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [24.37394, 0.012], spatial: [23.077, 0.012], blink-free: [0.0, 0.0005], untouched: [15.32184, 0.0077]}
  'psd_mae:12-30Hz': {masked: [0.06819, 0.0005], spatial: [0.16949, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0105, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.37845, 0.00069], spatial: [0.28545, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.07933, 0.0005]}
  psd_ratio: {masked: [0.94504, 0.0005], spatial: [0.94328, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96849, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00882, 0.0005], spatial: [0.02324, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00177, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00533, 0.0005], spatial: [0.0196, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00112, 0.0005]}
  'rmae:8-12Hz': {masked: [0.02228, 0.0005], spatial: [0.01064, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00305, 0.0005]}
  rmse: {masked: [8.85493, 0.0044], spatial: [2.59111, 0.0013], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.75233, 0.0079], spatial: [4.36845, 0.0022]}
  rmse/non-blink: {masked: [0.84585, 0.0005], spatial: [1.00905, 0.0005]}
  rrmse: {masked: [0.32811, 0.0005], spatial: [0.10571, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.05814, 0.0005], spatial: [0.01047, 0.0005]}
  rrmse/blink: {masked: [0.56954, 0.0005], spatial: [0.17388, 0.0005]}
  rrmse/non-blink: {masked: [0.03231, 0.0005], spatial: [0.04196, 0.0005]}
  rrmse_artifact: {masked: [0.76082, 0.0005], spatial: [0.32118, 0.0005]}
  seminormalized_r: {masked: [0.84137, 0.0005], spatial: [0.8406, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87675, 0.0005]}
  seminormalized_r/blink: {masked: [0.73199, 0.0005], spatial: [0.72035, 0.0005], untouched: [0.76691, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99772, 0.0005], spatial: [0.99785, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00658, 0.0005], spatial: [0.00907, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00365, 0.0005]}
  snr: {masked: [4.85787, 0.0024], spatial: [11.34949, 0.0057], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.46498, 0.0012], spatial: [9.17307, 0.0046]}
  snr/non-blink: {masked: [15.64522, 0.0078], spatial: [15.83536, 0.0079]}
  snr_power: {masked: [9.71573, 0.0049], spatial: [22.69899, 0.011], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.92995, 0.0025], spatial: [18.34613, 0.0092]}
  snr_power/non-blink: {masked: [31.29045, 0.016], spatial: [31.67072, 0.016]}
  spearman: {masked: [0.94101, 0.0005], spatial: [0.93133, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.94983, 0.0005]}
  spearman/blink: {masked: [0.8566, 0.0005], spatial: [0.83259, 0.0005], untouched: [0.87744, 0.0005]}
  spearman/non-blink: {masked: [0.99917, 0.0005], spatial: [0.99943, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.20394, 0.0005], spatial: [0.06618, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.1598, 0.0005]}
  erp_kept: {real: [1.04015, 0.00052]}
  single_trial_kept: {real: [0.92452, 0.0005]}
  induced_kept: {real: [1.00014, 0.0005]}
  real_damage: {real: [0.01085, 0.0005]}
