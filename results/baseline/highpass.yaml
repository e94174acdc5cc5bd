format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [91.45306, 0.046], spatial: [86.30203, 0.043], blink-free: [44.22747, 0.022], untouched: [73.51349, 0.037]}
  'band_power_change:12-25Hz': {masked: [0.0004, 0.0005], spatial: [0.00038, 0.0005], blink-free: [0.00038, 0.0005], untouched: [0.00033, 0.0005]}
  'band_power_change:4-8Hz': {masked: [9.89465, 0.0049], spatial: [9.47075, 0.0047], blink-free: [6.33446, 0.0032], untouched: [7.19738, 0.0036]}
  'band_power_change:8-12Hz': {masked: [0.27665, 0.0005], spatial: [0.25398, 0.0005], blink-free: [0.25289, 0.0005], untouched: [0.23677, 0.0005]}
  blink_amplitude_ratio: {masked: [0.63569, 0.0005], spatial: [0.62724, 0.0005], untouched: [0.49184, 0.0005]}
  cc: {masked: [0.84057, 0.0005], spatial: [0.86425, 0.0005], blink-free: [0.87526, 0.0005]}
  cc/blink: {masked: [0.79553, 0.0005], spatial: [0.85854, 0.0005]}
  cc/non-blink: {masked: [0.87089, 0.0005], spatial: [0.87038, 0.0005]}
  cc_artifact: {masked: [0.46123, 0.0005], spatial: [0.42522, 0.0005]}
  dtw_distance: {masked: [46.79328, 0.023], spatial: [46.1982, 0.023], blink-free: [43.22049, 0.022], untouched: [47.20053, 0.024]}
  erp_error: {masked: [0.56254, 0.0005], spatial: [0.48749, 0.0005], blink-free: [0.45823, 0.0005]}
  'psd_mae:1-8Hz': {masked: [47.64138, 0.024], spatial: [45.45328, 0.023], blink-free: [24.54939, 0.012], untouched: [39.45747, 0.02]}
  'psd_mae:12-30Hz': {masked: [0.0005, 0.0005], spatial: [0.00048, 0.0005], blink-free: [0.00042, 0.0005], untouched: [0.00036, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.27255, 0.0005], spatial: [0.24917, 0.0005], blink-free: [0.24791, 0.0005], untouched: [0.23472, 0.0005]}
  psd_ratio: {masked: [0.86061, 0.0005], spatial: [0.86005, 0.0005], blink-free: [0.86073, 0.0005], untouched: [0.86016, 0.0005]}
  'rmae:12-25Hz': {masked: [7.0e-05, 0.0005], spatial: [7.0e-05, 0.0005], blink-free: [6.0e-05, 0.0005], untouched: [5.0e-05, 0.0005]}
  'rmae:25-40Hz': {masked: [1.0e-05, 0.0005], spatial: [1.0e-05, 0.0005], blink-free: [1.0e-05, 0.0005], untouched: [1.0e-05, 0.0005]}
  'rmae:8-12Hz': {masked: [0.00261, 0.0005], spatial: [0.00256, 0.0005], blink-free: [0.00258, 0.0005], untouched: [0.00264, 0.0005]}
  rmse: {masked: [14.21804, 0.0071], spatial: [12.83005, 0.0064], blink-free: [12.4498, 0.0062]}
  rmse/blink: {masked: [17.24947, 0.0086], spatial: [13.23822, 0.0066]}
  rmse/non-blink: {masked: [12.56011, 0.0063], spatial: [12.57188, 0.0063]}
  rrmse: {masked: [0.53582, 0.0005], spatial: [0.48924, 0.0005], blink-free: [0.47259, 0.0005]}
  rrmse/artifact-free: {masked: [0.48057, 0.0005], spatial: [0.51058, 0.0005]}
  rrmse/blink: {masked: [0.62907, 0.0005], spatial: [0.4972, 0.0005]}
  rrmse/non-blink: {masked: [0.48211, 0.0005], spatial: [0.48275, 0.0005]}
  rrmse_artifact: {masked: [1.21987, 0.00061], spatial: [2.47999, 0.0012]}
  seminormalized_r: {masked: [0.65343, 0.0005], spatial: [0.65943, 0.0005], blink-free: [0.74123, 0.0005], untouched: [0.64777, 0.0005]}
  seminormalized_r/blink: {masked: [0.60515, 0.0005], spatial: [0.613, 0.0005], untouched: [0.59164, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.73238, 0.0005], spatial: [0.73154, 0.0005], untouched: [0.71876, 0.0005]}
  sign_flip_ratio: {masked: [0.00391, 0.0005], spatial: [0.00391, 0.0005], blink-free: [0.00071, 0.0005], untouched: [0.0041, 0.0005]}
  snr: {masked: [2.76614, 0.0014], spatial: [3.23958, 0.0016], blink-free: [3.36396, 0.0017]}
  snr/blink: {masked: [2.05279, 0.001], spatial: [3.302, 0.0017]}
  snr/non-blink: {masked: [3.25597, 0.0016], spatial: [3.25131, 0.0016]}
  snr_power: {masked: [5.53227, 0.0028], spatial: [6.47916, 0.0032], blink-free: [6.72793, 0.0034]}
  snr_power/blink: {masked: [4.10558, 0.0021], spatial: [6.604, 0.0033]}
  snr_power/non-blink: {masked: [6.51195, 0.0033], spatial: [6.50262, 0.0033]}
  spearman: {masked: [0.80849, 0.0005], spatial: [0.81051, 0.0005], blink-free: [0.85332, 0.0005], untouched: [0.79826, 0.0005]}
  spearman/blink: {masked: [0.7577, 0.0005], spatial: [0.76521, 0.0005], untouched: [0.74436, 0.0005]}
  spearman/non-blink: {masked: [0.84998, 0.0005], spatial: [0.85013, 0.0005], untouched: [0.84162, 0.0005]}
  spectral_error: {masked: [2.51436, 0.0013], spatial: [2.52275, 0.0013], blink-free: [2.60776, 0.0013]}
  real_error: {real: [0.42413, 0.0005]}
  erp_kept: {real: [0.11875, 0.0005]}
  single_trial_kept: {real: [0.03583, 0.0005]}
  induced_kept: {real: [0.99686, 0.0005]}
  frontal_kept: {real: [0.07051, 0.0005]}
  real_damage: {real: [0.53084, 0.0005]}
