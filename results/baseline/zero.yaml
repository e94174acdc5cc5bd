format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [94.12951, 0.047], spatial: [88.94436, 0.044], blink-free: [45.85414, 0.023], untouched: [75.44831, 0.038]}
  'band_power_change:12-25Hz': {masked: [8.38825, 0.0042], spatial: [8.23748, 0.0041], blink-free: [8.1342, 0.0041], untouched: [7.44304, 0.0037]}
  'band_power_change:4-8Hz': {masked: [49.40574, 0.025], spatial: [44.09843, 0.022], blink-free: [37.87849, 0.019], untouched: [39.11806, 0.02]}
  'band_power_change:8-12Hz': {masked: [83.61077, 0.042], spatial: [77.82412, 0.039], blink-free: [77.54129, 0.039], untouched: [65.43425, 0.033]}
  blink_amplitude_ratio: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  cc: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  cc/blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  cc/non-blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  cc_artifact: {masked: [0.43844, 0.0005], spatial: [0.3101, 0.0005]}
  dtw_distance: {masked: [.nan, 0.0], spatial: [.nan, 0.0], blink-free: [.nan, 0.0], untouched: [.nan, 0.0]}
  erp_error: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [75.9597, 0.038], spatial: [70.90557, 0.035], blink-free: [48.14592, 0.024], untouched: [63.13661, 0.032]}
  'psd_mae:12-30Hz': {masked: [7.35006, 0.0037], spatial: [7.25037, 0.0036], blink-free: [7.15517, 0.0036], untouched: [6.66313, 0.0033]}
  'psd_mae:8-12Hz': {masked: [75.0441, 0.038], spatial: [70.00257, 0.035], blink-free: [69.75456, 0.035], untouched: [60.01548, 0.03]}
  psd_ratio: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  'rmae:12-25Hz': {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  'rmae:25-40Hz': {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  'rmae:8-12Hz': {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005], untouched: [1.0, 0.0005]}
  rmse: {masked: [27.23926, 0.014], spatial: [27.23926, 0.014], blink-free: [27.23926, 0.014]}
  rmse/blink: {masked: [28.07, 0.014], spatial: [28.07, 0.014]}
  rmse/non-blink: {masked: [26.83017, 0.013], spatial: [26.83017, 0.013]}
  rrmse: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005], blink-free: [1.0, 0.0005]}
  rrmse/artifact-free: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005]}
  rrmse/blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005]}
  rrmse/non-blink: {masked: [1.0, 0.0005], spatial: [1.0, 0.0005]}
  rrmse_artifact: {masked: [2.37735, 0.0012], spatial: [6.2913, 0.0031]}
  seminormalized_r: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  seminormalized_r/blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  sign_flip_ratio: {masked: [.nan, 0.0], spatial: [.nan, 0.0], blink-free: [.nan, 0.0], untouched: [.nan, 0.0]}
  snr: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  snr/blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  snr/non-blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  snr_power: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  snr_power/blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  snr_power/non-blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005]}
  spearman: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  spearman/blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  spearman/non-blink: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  spectral_error: {masked: [.inf, 0.0], spatial: [.inf, 0.0], blink-free: [.inf, 0.0]}
  real_error: {real: [1.0, 0.0005]}
  erp_kept: {real: [0.0, 0.0005]}
  single_trial_kept: {real: [0.0, 0.0005]}
  induced_kept: {real: [0.0, 0.0005]}
  frontal_kept: {real: [0.0, 0.0005]}
  real_damage: {real: [1.0, 0.0005]}
