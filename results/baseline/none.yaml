format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'band_power_change:12-25Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'band_power_change:4-8Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'band_power_change:8-12Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  blink_amplitude_ratio: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  cc: {masked: [0.89937, 0.0005], spatial: [0.93032, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.80249, 0.0005], spatial: [0.87653, 0.0005]}
  cc/non-blink: {masked: [1.0, 0.0005], spatial: [0.99848, 0.0005]}
  cc_artifact: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  dtw_distance: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  erp_error: {masked: [0.5722, 0.0005], spatial: [0.43844, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'psd_mae:12-30Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  psd_ratio: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  'rmae:12-25Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'rmae:25-40Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'rmae:8-12Hz': {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  rmse: {masked: [13.05388, 0.0065], spatial: [9.00032, 0.0045], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [23.30011, 0.012], spatial: [16.00479, 0.008]}
  rmse/non-blink: {masked: [0.0, 0.0005], spatial: [0.95392, 0.0005]}
  rrmse: {masked: [0.50743, 0.0005], spatial: [0.3693, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.88126, 0.0005], spatial: [0.6392, 0.0005]}
  rrmse/non-blink: {masked: [0.0, 0.0005], spatial: [0.03952, 0.0005]}
  rrmse_artifact: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005]}
  seminormalized_r: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  seminormalized_r/blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  seminormalized_r/non-blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  snr: {masked: [3.4319, 0.0017], spatial: [6.21746, 0.0031], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [1.03833, 0.00052], spatial: [3.84631, 0.0019]}
  snr/non-blink: {masked: [.inf, 0.0], spatial: [15.95371, 0.008]}
  snr_power: {masked: [6.8638, 0.0034], spatial: [12.43491, 0.0062], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [2.07665, 0.001], spatial: [7.69262, 0.0038]}
  snr_power/non-blink: {masked: [.inf, 0.0], spatial: [31.90741, 0.016]}
  spearman: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  spearman/blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  spearman/non-blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.49345, 0.0005], spatial: [0.34574, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.49489, 0.0005]}
  erp_kept: {real: [1.0, 0.0005]}
  single_trial_kept: {real: [1.0, 0.0005]}
  induced_kept: {real: [1.0, 0.0005]}
  frontal_kept: {real: [1.0, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
