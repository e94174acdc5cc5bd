format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [41.87018, 0.06], spatial: [45.45856, 1.8], blink-free: [0.0, 0.0005], untouched: [30.66734, 0.72]}
  'band_power_change:12-25Hz': {masked: [0.2561, 0.0025], spatial: [0.36537, 0.29], blink-free: [0.0, 0.0005], untouched: [0.26259, 0.046]}
  'band_power_change:4-8Hz': {masked: [5.47294, 0.029], spatial: [7.50137, 1.0], blink-free: [0.0, 0.0005], untouched: [3.02424, 0.28]}
  'band_power_change:8-12Hz': {masked: [0.49154, 0.0005], spatial: [0.75374, 0.73], blink-free: [0.0, 0.0005], untouched: [0.46933, 0.077]}
  blink_amplitude_ratio: {masked: [0.62277, 0.0005], spatial: [0.59728, 0.0045], untouched: [0.53942, 0.014]}
  cc: {masked: [0.92486, 0.0005], spatial: [0.97155, 0.004], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.84729, 0.0005], spatial: [0.96668, 0.007]}
  cc/non-blink: {masked: [0.97327, 0.0005], spatial: [0.97401, 0.0025]}
  cc_artifact: {masked: [0.50642, 0.0005], spatial: [0.9324, 0.0027]}
  dtw_distance: {masked: [23.08956, 0.012], spatial: [25.81601, 1.7], blink-free: [0.0, 0.0005], untouched: [24.77999, 1.3]}
  erp_error: {masked: [0.51112, 0.0005], spatial: [0.20464, 0.029], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [21.95273, 0.011], spatial: [24.81677, 1.3], blink-free: [0.0, 0.0005], untouched: [16.75227, 0.48]}
  'psd_mae:12-30Hz': {masked: [0.31251, 0.0005], spatial: [0.4239, 0.2], blink-free: [0.0, 0.0005], untouched: [0.24836, 0.033]}
  'psd_mae:8-12Hz': {masked: [0.70749, 0.0005], spatial: [0.93648, 0.53], blink-free: [0.0, 0.0005], untouched: [0.62245, 0.087]}
  psd_ratio: {masked: [0.93946, 0.0005], spatial: [0.91654, 0.027], blink-free: [1.0, 0.0005], untouched: [0.95174, 0.01]}
  'rmae:12-25Hz': {masked: [0.04137, 0.0005], spatial: [0.05449, 0.022], blink-free: [0.0, 0.0005], untouched: [0.03998, 0.0057]}
  'rmae:25-40Hz': {masked: [0.05072, 0.0005], spatial: [0.05891, 0.022], blink-free: [0.0, 0.0005], untouched: [0.03338, 0.0047]}
  'rmae:8-12Hz': {masked: [0.02573, 0.0005], spatial: [0.03528, 0.018], blink-free: [0.0, 0.0005], untouched: [0.02783, 0.0044]}
  rmse: {masked: [10.01274, 0.005], spatial: [3.91029, 0.33], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.49202, 0.0082], spatial: [4.44496, 0.51]}
  rmse/non-blink: {masked: [3.47954, 0.0017], spatial: [3.60601, 0.27]}
  rrmse: {masked: [0.37763, 0.0005], spatial: [0.16035, 0.013], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.14551, 0.0005], spatial: [0.1549, 0.011]}
  rrmse/blink: {masked: [0.59846, 0.0005], spatial: [0.1766, 0.019]}
  rrmse/non-blink: {masked: [0.14681, 0.0005], spatial: [0.15051, 0.0099]}
  rrmse_artifact: {masked: [0.82355, 0.0005], spatial: [0.4267, 0.036]}
  seminormalized_r: {masked: [0.85312, 0.0005], spatial: [0.82767, 0.018], blink-free: [1.0, 0.0005], untouched: [0.86109, 0.0089]}
  seminormalized_r/blink: {masked: [0.78115, 0.0005], spatial: [0.72275, 0.023], untouched: [0.76094, 0.015]}
  seminormalized_r/non-blink: {masked: [0.95622, 0.0005], spatial: [0.95149, 0.017], untouched: [0.95823, 0.0056]}
  sign_flip_ratio: {masked: [0.00853, 0.0005], spatial: [0.01238, 0.0035], blink-free: [0.0, 0.0005], untouched: [0.00708, 0.00094]}
  snr: {masked: [4.35867, 0.0022], spatial: [9.94987, 0.34], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.27367, 0.0011], spatial: [9.29911, 0.53]}
  snr/non-blink: {masked: [11.5478, 0.0058], spatial: [10.67418, 0.62]}
  snr_power: {masked: [8.71734, 0.0044], spatial: [19.89975, 0.69], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.54735, 0.0023], spatial: [18.59823, 1.1]}
  snr_power/non-blink: {masked: [23.0956, 0.012], spatial: [21.34836, 1.2]}
  spearman: {masked: [0.92897, 0.0005], spatial: [0.91368, 0.011], blink-free: [1.0, 0.0005], untouched: [0.93057, 0.005]}
  spearman/blink: {masked: [0.87282, 0.0005], spatial: [0.83167, 0.024], untouched: [0.86854, 0.014]}
  spearman/non-blink: {masked: [0.97104, 0.0005], spatial: [0.97051, 0.0033], untouched: [0.97147, 0.001]}
  spectral_error: {masked: [0.40173, 0.0005], spatial: [0.24259, 0.14], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.07086, 0.034]}
  erp_kept: {real: [0.97559, 0.23]}
  single_trial_kept: {real: [0.95195, 0.3]}
  induced_kept: {real: [1.01574, 0.047]}
  frontal_kept: {real: [0.61904, 0.18]}
  real_damage: {real: [0.20443, 0.011]}
