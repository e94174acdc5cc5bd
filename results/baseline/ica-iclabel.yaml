format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [39.9141, 0.02], spatial: [42.16767, 0.021], blink-free: [0.0, 0.0005], untouched: [30.00436, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.26818, 0.0005], spatial: [0.2603, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.29344, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.84055, 0.0024], spatial: [5.83071, 0.0029], blink-free: [0.0, 0.0005], untouched: [2.74015, 0.0014]}
  'band_power_change:8-12Hz': {masked: [1.06983, 0.00053], spatial: [0.86595, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.82163, 0.0005]}
  blink_amplitude_ratio: {masked: [0.67111, 0.0005], spatial: [0.63005, 0.0005], untouched: [0.60462, 0.0005]}
  cc: {masked: [0.91706, 0.0005], spatial: [0.9656, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.84067, 0.0005], spatial: [0.962, 0.0005]}
  cc/non-blink: {masked: [0.96548, 0.0005], spatial: [0.96745, 0.0005]}
  cc_artifact: {masked: [0.42484, 0.0005], spatial: [0.70835, 0.0005]}
  dtw_distance: {masked: [21.8227, 0.011], spatial: [22.29208, 0.011], blink-free: [0.0, 0.0005], untouched: [22.60163, 0.011]}
  erp_error: {masked: [0.52767, 0.0005], spatial: [0.2486, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [20.99215, 0.01], spatial: [22.46316, 0.011], blink-free: [0.0, 0.0005], untouched: [16.42101, 0.0082]}
  'psd_mae:12-30Hz': {masked: [0.28324, 0.0005], spatial: [0.28285, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.27325, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.30722, 0.00065], spatial: [1.29775, 0.00065], blink-free: [0.0, 0.0005], untouched: [0.86641, 0.0005]}
  psd_ratio: {masked: [0.95347, 0.0005], spatial: [0.95834, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96493, 0.0005]}
  'rmae:12-25Hz': {masked: [0.04029, 0.0005], spatial: [0.03791, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04085, 0.0005]}
  'rmae:25-40Hz': {masked: [0.04347, 0.0005], spatial: [0.03912, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04125, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03832, 0.0005], spatial: [0.0391, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03897, 0.0005]}
  rmse: {masked: [10.41015, 0.0052], spatial: [4.59352, 0.0023], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.96814, 0.0085], spatial: [5.57818, 0.0028]}
  rmse/non-blink: {masked: [3.76083, 0.0019], spatial: [3.77148, 0.0019]}
  rrmse: {masked: [0.39461, 0.0005], spatial: [0.18611, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.15632, 0.0005], spatial: [0.16436, 0.0005]}
  rrmse/blink: {masked: [0.61955, 0.0005], spatial: [0.21576, 0.0005]}
  rrmse/non-blink: {masked: [0.1587, 0.0005], spatial: [0.15924, 0.0005]}
  rrmse_artifact: {masked: [0.8503, 0.0005], spatial: [0.60936, 0.0005]}
  seminormalized_r: {masked: [0.86817, 0.0005], spatial: [0.86004, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87176, 0.0005]}
  seminormalized_r/blink: {masked: [0.80703, 0.0005], spatial: [0.77298, 0.0005], untouched: [0.78612, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.95656, 0.0005], spatial: [0.96759, 0.0005], untouched: [0.95528, 0.0005]}
  sign_flip_ratio: {masked: [0.00907, 0.0005], spatial: [0.0096, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00891, 0.0005]}
  snr: {masked: [4.20479, 0.0021], spatial: [8.66384, 0.0043], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.13221, 0.0011], spatial: [7.48573, 0.0037]}
  snr/non-blink: {masked: [11.70998, 0.0059], spatial: [11.28723, 0.0056]}
  snr_power: {masked: [8.40958, 0.0042], spatial: [17.32767, 0.0087], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.26442, 0.0021], spatial: [14.97145, 0.0075]}
  snr_power/non-blink: {masked: [23.41996, 0.012], spatial: [22.57446, 0.011]}
  spearman: {masked: [0.93347, 0.0005], spatial: [0.93136, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.93376, 0.0005]}
  spearman/blink: {masked: [0.89564, 0.0005], spatial: [0.88794, 0.0005], untouched: [0.89349, 0.0005]}
  spearman/non-blink: {masked: [0.96316, 0.0005], spatial: [0.96481, 0.0005], untouched: [0.96291, 0.0005]}
  spectral_error: {masked: [0.40337, 0.0005], spatial: [0.16489, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.17537, 0.0005]}
  erp_kept: {real: [1.04123, 0.00052]}
  single_trial_kept: {real: [0.90713, 0.0005]}
  induced_kept: {real: [0.99395, 0.0005]}
  real_damage: {real: [0.22129, 0.0005]}
