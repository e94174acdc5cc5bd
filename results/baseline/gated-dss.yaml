format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [43.37728, 0.022], spatial: [45.03703, 0.023], blink-free: [0.0, 0.0005], untouched: [30.38165, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.44339, 0.0005], spatial: [0.56052, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.2805, 0.0005]}
  'band_power_change:4-8Hz': {masked: [6.31029, 0.0032], spatial: [8.0623, 0.004], blink-free: [0.0, 0.0005], untouched: [4.02052, 0.002]}
  'band_power_change:8-12Hz': {masked: [2.76822, 0.0014], spatial: [2.24427, 0.0011], blink-free: [0.0, 0.0005], untouched: [3.86937, 0.0019]}
  blink_amplitude_ratio: {masked: [0.58041, 0.0005], spatial: [0.55469, 0.0005], untouched: [0.44147, 0.0005]}
  cc: {masked: [0.93871, 0.0005], spatial: [0.97698, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.82828, 0.0005], spatial: [0.93117, 0.0005]}
  cc/non-blink: {masked: [0.99903, 0.0005], spatial: [0.99818, 0.0005]}
  cc_artifact: {masked: [0.54348, 0.0005], spatial: [0.72496, 0.0005]}
  dtw_distance: {masked: [25.7218, 0.013], spatial: [27.32248, 0.014], blink-free: [0.0, 0.0005], untouched: [26.87387, 0.013]}
  erp_error: {masked: [0.46237, 0.0005], spatial: [0.21915, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [22.91351, 0.011], spatial: [24.68075, 0.012], blink-free: [0.0, 0.0005], untouched: [17.49097, 0.0087]}
  'psd_mae:12-30Hz': {masked: [0.40384, 0.0005], spatial: [0.51969, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.28326, 0.0005]}
  'psd_mae:8-12Hz': {masked: [2.77411, 0.0014], spatial: [2.24834, 0.0011], blink-free: [0.0, 0.0005], untouched: [3.56407, 0.0018]}
  psd_ratio: {masked: [0.92542, 0.0005], spatial: [0.90698, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.92768, 0.0005]}
  'rmae:12-25Hz': {masked: [0.05815, 0.0005], spatial: [0.07367, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04674, 0.0005]}
  'rmae:25-40Hz': {masked: [0.05239, 0.0005], spatial: [0.05862, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04177, 0.0005]}
  'rmae:8-12Hz': {masked: [0.04391, 0.0005], spatial: [0.05069, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.05991, 0.0005]}
  rmse: {masked: [9.48469, 0.0047], spatial: [5.20375, 0.0026], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.85047, 0.0084], spatial: [9.05488, 0.0045]}
  rmse/non-blink: {masked: [1.06691, 0.00053], spatial: [1.39248, 0.0007]}
  rrmse: {masked: [0.35341, 0.0005], spatial: [0.19791, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.0699, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.61097, 0.0005], spatial: [0.33564, 0.0005]}
  rrmse/non-blink: {masked: [0.04102, 0.0005], spatial: [0.05439, 0.0005]}
  rrmse_artifact: {masked: [0.81146, 0.0005], spatial: [1.00972, 0.0005]}
  seminormalized_r: {masked: [0.83087, 0.0005], spatial: [0.81578, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.83198, 0.0005]}
  seminormalized_r/blink: {masked: [0.71182, 0.0005], spatial: [0.66008, 0.0005], untouched: [0.64873, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99501, 0.0005], spatial: [0.99456, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.0096, 0.0005], spatial: [0.01387, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00989, 0.0005]}
  snr: {masked: [4.54651, 0.0023], spatial: [7.3612, 0.0037], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.17328, 0.0011], spatial: [5.07602, 0.0025]}
  snr/non-blink: {masked: [14.22137, 0.0071], spatial: [13.13745, 0.0066]}
  snr_power: {masked: [9.09301, 0.0045], spatial: [14.72241, 0.0074], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.34655, 0.0022], spatial: [10.15204, 0.0051]}
  snr_power/non-blink: {masked: [28.44273, 0.014], spatial: [26.27491, 0.013]}
  spearman: {masked: [0.92755, 0.0005], spatial: [0.91691, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.92626, 0.0005]}
  spearman/blink: {masked: [0.81847, 0.0005], spatial: [0.77925, 0.0005], untouched: [0.79135, 0.0005]}
  spearman/non-blink: {masked: [0.99908, 0.0005], spatial: [0.9985, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.33373, 0.0005], spatial: [0.24582, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.34894, 0.0005]}
  erp_kept: {real: [0.72067, 0.0005]}
  single_trial_kept: {real: [0.68858, 0.0005]}
  induced_kept: {real: [0.84899, 0.0005]}
  frontal_kept: {real: [0.48687, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
