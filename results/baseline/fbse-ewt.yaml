format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [317.97994, 0.16], spatial: [336.53077, 0.17], blink-free: [20.60083, 0.01], untouched: [239.3496, 0.12]}
  'band_power_change:12-25Hz': {masked: [0.62681, 0.0005], spatial: [0.65402, 0.0005], blink-free: [0.14499, 0.0005], untouched: [0.64379, 0.0005]}
  'band_power_change:4-8Hz': {masked: [39.73614, 0.02], spatial: [45.13326, 0.023], blink-free: [3.35672, 0.0017], untouched: [24.81105, 0.012]}
  'band_power_change:8-12Hz': {masked: [1.87806, 0.00094], spatial: [1.05819, 0.00053], blink-free: [0.52909, 0.0005], untouched: [1.54364, 0.00077]}
  blink_amplitude_ratio: {masked: [0.22309, 0.0005], spatial: [0.23016, 0.0005], untouched: [0.21831, 0.0005]}
  cc: {masked: [0.84648, 0.0005], spatial: [0.83343, 0.0005], blink-free: [0.92899, 0.0005]}
  cc/blink: {masked: [0.71828, 0.0005], spatial: [0.70909, 0.0005]}
  cc/non-blink: {masked: [0.92106, 0.0005], spatial: [0.90716, 0.0005]}
  cc_artifact: {masked: [0.94067, 0.0005], spatial: [0.94011, 0.0005]}
  dtw_distance: {masked: [47.63752, 0.024], spatial: [49.15011, 0.025], blink-free: [32.14965, 0.016], untouched: [52.67637, 0.026]}
  erp_error: {masked: [0.6404, 0.0005], spatial: [0.62368, 0.0005], blink-free: [0.44341, 0.0005]}
  'psd_mae:1-8Hz': {masked: [165.06112, 0.083], spatial: [177.56499, 0.089], blink-free: [12.29898, 0.0061], untouched: [130.12662, 0.065]}
  'psd_mae:12-30Hz': {masked: [0.59629, 0.0005], spatial: [0.57503, 0.0005], blink-free: [0.15265, 0.0005], untouched: [0.55147, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.68298, 0.00084], spatial: [1.26011, 0.00063], blink-free: [0.3643, 0.0005], untouched: [1.65747, 0.00083]}
  psd_ratio: {masked: [0.89306, 0.0005], spatial: [0.87589, 0.0005], blink-free: [0.92683, 0.0005], untouched: [0.90277, 0.0005]}
  'rmae:12-25Hz': {masked: [0.095, 0.0005], spatial: [0.08654, 0.0005], blink-free: [0.02679, 0.0005], untouched: [0.09881, 0.0005]}
  'rmae:25-40Hz': {masked: [0.16377, 0.0005], spatial: [0.11901, 0.0005], blink-free: [0.02028, 0.0005], untouched: [0.14677, 0.0005]}
  'rmae:8-12Hz': {masked: [0.12204, 0.0005], spatial: [0.08541, 0.0005], blink-free: [0.01959, 0.0005], untouched: [0.08921, 0.0005]}
  rmse: {masked: [11.45647, 0.0057], spatial: [11.96651, 0.006], blink-free: [7.9397, 0.004]}
  rmse/blink: {masked: [16.42372, 0.0082], spatial: [16.8331, 0.0084]}
  rmse/non-blink: {masked: [8.24133, 0.0041], spatial: [8.89732, 0.0044]}
  rrmse: {masked: [0.53719, 0.0005], spatial: [0.56111, 0.0005], blink-free: [0.37229, 0.0005]}
  rrmse/artifact-free: {masked: [0.39232, 0.0005], spatial: [0.42371, 0.0005]}
  rrmse/blink: {masked: [0.74452, 0.0005], spatial: [0.76308, 0.0005]}
  rrmse/non-blink: {masked: [0.39276, 0.0005], spatial: [0.42387, 0.0005]}
  rrmse_artifact: {masked: [0.36103, 0.0005], spatial: [0.3603, 0.0005]}
  seminormalized_r: {masked: [0.27171, 0.0005], spatial: [0.26203, 0.0005], blink-free: [0.82565, 0.0005], untouched: [0.29781, 0.0005]}
  seminormalized_r/blink: {masked: [0.15309, 0.0005], spatial: [0.14738, 0.0005], untouched: [0.16424, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.80734, 0.0005], spatial: [0.79521, 0.0005], untouched: [0.70685, 0.0005]}
  sign_flip_ratio: {masked: [0.02027, 0.0005], spatial: [0.01689, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02707, 0.0005]}
  snr: {masked: [2.70351, 0.0014], spatial: [2.5192, 0.0013], blink-free: [4.29128, 0.0021]}
  snr/blink: {masked: [1.28358, 0.00064], spatial: [1.18125, 0.00059]}
  snr/non-blink: {masked: [4.0677, 0.002], spatial: [3.74206, 0.0019]}
  snr_power: {masked: [5.40702, 0.0027], spatial: [5.03841, 0.0025], blink-free: [8.58257, 0.0043]}
  snr_power/blink: {masked: [2.56715, 0.0013], spatial: [2.36249, 0.0012]}
  snr_power/non-blink: {masked: [8.1354, 0.0041], spatial: [7.48413, 0.0037]}
  spearman: {masked: [0.71962, 0.0005], spatial: [0.70391, 0.0005], blink-free: [0.9233, 0.0005], untouched: [0.70357, 0.0005]}
  spearman/blink: {masked: [0.50887, 0.0005], spatial: [0.53983, 0.0005], untouched: [0.55447, 0.0005]}
  spearman/non-blink: {masked: [0.91398, 0.0005], spatial: [0.9091, 0.0005], untouched: [0.86434, 0.0005]}
  spectral_error: {masked: [1.14517, 0.00057], spatial: [1.39946, 0.0007], blink-free: [0.65103, 0.0005]}
  real_error: {real: [0.70432, 0.0005]}
  erp_kept: {real: [0.15925, 0.0005]}
  single_trial_kept: {real: [0.13773, 0.0005]}
  induced_kept: {real: [1.02844, 0.00051]}
  frontal_kept: {real: [0.15695, 0.0005]}
  real_damage: {real: [0.5157, 0.0005]}
