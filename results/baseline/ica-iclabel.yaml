format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [39.76868, 0.02], spatial: [41.88065, 0.021], blink-free: [0.0, 0.0005], untouched: [30.00436, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.26735, 0.0005], spatial: [0.25855, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.29344, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.75467, 0.0024], spatial: [5.80742, 0.0029], blink-free: [0.0, 0.0005], untouched: [2.74015, 0.0014]}
  'band_power_change:8-12Hz': {masked: [1.06593, 0.00053], spatial: [0.85684, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.82163, 0.0005]}
  blink_amplitude_ratio: {masked: [0.65296, 0.0005], spatial: [0.63287, 0.0005], untouched: [0.57992, 0.0005]}
  cc: {masked: [0.91706, 0.0005], spatial: [0.9656, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.84067, 0.0005], spatial: [0.962, 0.0005]}
  cc/non-blink: {masked: [0.96548, 0.0005], spatial: [0.96745, 0.0005]}
  cc_artifact: {masked: [0.42283, 0.0005], spatial: [0.70835, 0.0005]}
  dtw_distance: {masked: [21.76966, 0.011], spatial: [22.2387, 0.011], blink-free: [0.0, 0.0005], untouched: [22.60163, 0.011]}
  erp_error: {masked: [0.53242, 0.0005], spatial: [0.24745, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [20.81432, 0.01], spatial: [22.31388, 0.011], blink-free: [0.0, 0.0005], untouched: [16.42101, 0.0082]}
  'psd_mae:12-30Hz': {masked: [0.28046, 0.0005], spatial: [0.28109, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.27325, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.30161, 0.00065], spatial: [1.28541, 0.00064], blink-free: [0.0, 0.0005], untouched: [0.86641, 0.0005]}
  psd_ratio: {masked: [0.95414, 0.0005], spatial: [0.95834, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96493, 0.0005]}
  'rmae:12-25Hz': {masked: [0.04029, 0.0005], spatial: [0.03791, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04085, 0.0005]}
  'rmae:25-40Hz': {masked: [0.04288, 0.0005], spatial: [0.03912, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04125, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03781, 0.0005], spatial: [0.0391, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03897, 0.0005]}
  rmse: {masked: [10.43488, 0.0052], spatial: [4.57291, 0.0023], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [17.01817, 0.0085], spatial: [5.55837, 0.0028]}
  rmse/non-blink: {masked: [3.75287, 0.0019], spatial: [3.7482, 0.0019]}
  rrmse: {masked: [0.39548, 0.0005], spatial: [0.18529, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.15632, 0.0005], spatial: [0.16358, 0.0005]}
  rrmse/blink: {masked: [0.61955, 0.0005], spatial: [0.21438, 0.0005]}
  rrmse/non-blink: {masked: [0.1587, 0.0005], spatial: [0.15851, 0.0005]}
  rrmse_artifact: {masked: [0.85223, 0.0005], spatial: [0.60394, 0.0005]}
  seminormalized_r: {masked: [0.86908, 0.0005], spatial: [0.86091, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87176, 0.0005]}
  seminormalized_r/blink: {masked: [0.8084, 0.0005], spatial: [0.77433, 0.0005], untouched: [0.78612, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.95708, 0.0005], spatial: [0.96759, 0.0005], untouched: [0.95528, 0.0005]}
  sign_flip_ratio: {masked: [0.00907, 0.0005], spatial: [0.0096, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00891, 0.0005]}
  snr: {masked: [4.19477, 0.0021], spatial: [8.68323, 0.0043], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.13361, 0.0011], spatial: [7.5154, 0.0038]}
  snr/non-blink: {masked: [11.65594, 0.0058], spatial: [11.31079, 0.0057]}
  snr_power: {masked: [8.38954, 0.0042], spatial: [17.36645, 0.0087], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.26721, 0.0021], spatial: [15.0308, 0.0075]}
  snr_power/non-blink: {masked: [23.31187, 0.012], spatial: [22.62159, 0.011]}
  spearman: {masked: [0.93411, 0.0005], spatial: [0.93136, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.93376, 0.0005]}
  spearman/blink: {masked: [0.89705, 0.0005], spatial: [0.88885, 0.0005], untouched: [0.89349, 0.0005]}
  spearman/non-blink: {masked: [0.96316, 0.0005], spatial: [0.96481, 0.0005], untouched: [0.96291, 0.0005]}
  spectral_error: {masked: [0.40072, 0.0005], spatial: [0.16405, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.28192, 0.0005]}
  erp_kept: {real: [0.15751, 0.0005]}
  single_trial_kept: {real: [1.1694, 0.00058]}
  induced_kept: {real: [0.9776, 0.0005]}
  frontal_kept: {real: [1.45828, 0.00073]}
  real_damage: {real: [0.19335, 0.0005]}
