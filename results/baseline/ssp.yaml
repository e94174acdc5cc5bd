format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [54.50221, 0.027], spatial: [55.22295, 0.028], blink-free: [9.83017, 0.0049], untouched: [41.63266, 0.021]}
  'band_power_change:12-25Hz': {masked: [2.17901, 0.0011], spatial: [2.21163, 0.0011], blink-free: [2.14178, 0.0011], untouched: [1.92537, 0.00096]}
  'band_power_change:4-8Hz': {masked: [12.72398, 0.0064], spatial: [13.13344, 0.0066], blink-free: [11.62932, 0.0058], untouched: [8.73675, 0.0044]}
  'band_power_change:8-12Hz': {masked: [8.25902, 0.0041], spatial: [7.78298, 0.0039], blink-free: [30.05169, 0.015], untouched: [5.44237, 0.0027]}
  blink_amplitude_ratio: {masked: [0.58022, 0.0005], spatial: [0.56682, 0.0005], untouched: [0.49252, 0.0005]}
  cc: {masked: [0.81151, 0.0005], spatial: [0.85533, 0.0005], blink-free: [0.84026, 0.0005]}
  cc/blink: {masked: [0.74479, 0.0005], spatial: [0.85624, 0.0005]}
  cc/non-blink: {masked: [0.85204, 0.0005], spatial: [0.85516, 0.0005]}
  cc_artifact: {masked: [0.44387, 0.0005], spatial: [0.75135, 0.0005]}
  dtw_distance: {masked: [33.54903, 0.017], spatial: [35.53172, 0.018], blink-free: [39.44503, 0.02], untouched: [35.43199, 0.018]}
  erp_error: {masked: [0.56752, 0.0005], spatial: [0.3603, 0.0005], blink-free: [0.43922, 0.0005]}
  'psd_mae:1-8Hz': {masked: [32.30202, 0.016], spatial: [33.02367, 0.017], blink-free: [13.61249, 0.0068], untouched: [25.31919, 0.013]}
  'psd_mae:12-30Hz': {masked: [1.94482, 0.00097], spatial: [1.9902, 0.001], blink-free: [1.78755, 0.00089], untouched: [1.7383, 0.00087]}
  'psd_mae:8-12Hz': {masked: [8.02285, 0.004], spatial: [7.51365, 0.0038], blink-free: [27.31779, 0.014], untouched: [5.1221, 0.0026]}
  psd_ratio: {masked: [0.76408, 0.0005], spatial: [0.75223, 0.0005], blink-free: [0.78336, 0.0005], untouched: [0.76834, 0.0005]}
  'rmae:12-25Hz': {masked: [0.21569, 0.0005], spatial: [0.22409, 0.0005], blink-free: [0.27931, 0.0005], untouched: [0.21854, 0.0005]}
  'rmae:25-40Hz': {masked: [0.21854, 0.0005], spatial: [0.22589, 0.0005], blink-free: [0.25916, 0.0005], untouched: [0.20903, 0.0005]}
  'rmae:8-12Hz': {masked: [0.22885, 0.0005], spatial: [0.22793, 0.0005], blink-free: [0.29425, 0.0005], untouched: [0.20925, 0.0005]}
  rmse: {masked: [12.99416, 0.0065], spatial: [8.79956, 0.0044], blink-free: [12.20812, 0.0061]}
  rmse/blink: {masked: [18.06587, 0.009], spatial: [9.14402, 0.0046]}
  rmse/non-blink: {masked: [8.36242, 0.0042], spatial: [8.62795, 0.0043]}
  rrmse: {masked: [0.50536, 0.0005], spatial: [0.3602, 0.0005], blink-free: [0.45699, 0.0005]}
  rrmse/artifact-free: {masked: [0.35102, 0.0005], spatial: [0.36628, 0.0005]}
  rrmse/blink: {masked: [0.66815, 0.0005], spatial: [0.36405, 0.0005]}
  rrmse/non-blink: {masked: [0.35013, 0.0005], spatial: [0.35833, 0.0005]}
  rrmse_artifact: {masked: [0.98882, 0.0005], spatial: [0.91211, 0.0005]}
  seminormalized_r: {masked: [0.71638, 0.0005], spatial: [0.70716, 0.0005], blink-free: [0.74461, 0.0005], untouched: [0.72454, 0.0005]}
  seminormalized_r/blink: {masked: [0.6697, 0.0005], spatial: [0.63758, 0.0005], untouched: [0.65528, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.75813, 0.0005], spatial: [0.75972, 0.0005], untouched: [0.76731, 0.0005]}
  sign_flip_ratio: {masked: [0.07219, 0.0005], spatial: [0.07397, 0.0005], blink-free: [0.04765, 0.0005], untouched: [0.06501, 0.0005]}
  snr: {masked: [3.48392, 0.0017], spatial: [6.68052, 0.0033], blink-free: [4.28494, 0.0021]}
  snr/blink: {masked: [1.96414, 0.00098], spatial: [6.50555, 0.0033]}
  snr/non-blink: {masked: [7.67688, 0.0038], spatial: [6.80514, 0.0034]}
  snr_power: {masked: [6.96785, 0.0035], spatial: [13.36103, 0.0067], blink-free: [8.56989, 0.0043]}
  snr_power/blink: {masked: [3.92829, 0.002], spatial: [13.0111, 0.0065]}
  snr_power/non-blink: {masked: [15.35375, 0.0077], spatial: [13.61027, 0.0068]}
  spearman: {masked: [0.82173, 0.0005], spatial: [0.81762, 0.0005], blink-free: [0.83053, 0.0005], untouched: [0.82564, 0.0005]}
  spearman/blink: {masked: [0.78312, 0.0005], spatial: [0.76337, 0.0005], untouched: [0.76906, 0.0005]}
  spearman/non-blink: {masked: [0.84674, 0.0005], spatial: [0.84831, 0.0005], untouched: [0.85473, 0.0005]}
  spectral_error: {masked: [1.27189, 0.00064], spatial: [1.2971, 0.00065], blink-free: [1.65041, 0.00083]}
  real_error: {real: [0.34539, 0.0005]}
  erp_kept: {real: [0.67616, 0.0005]}
  single_trial_kept: {real: [0.91422, 0.0005]}
  induced_kept: {real: [0.90888, 0.0005]}
  frontal_kept: {real: [0.14602, 0.0005]}
  real_damage: {real: [0.44549, 0.0005]}
