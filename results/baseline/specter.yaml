format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [40.58561, 2.0], spatial: [42.11859, 1.5], blink-free: [3.1638, 0.69], untouched: [27.09447, 0.76]}
  'band_power_change:12-25Hz': {masked: [0.50032, 0.11], spatial: [0.52995, 0.17], blink-free: [0.57068, 0.1], untouched: [0.3795, 0.077]}
  'band_power_change:4-8Hz': {masked: [6.30319, 0.82], spatial: [5.85281, 0.7], blink-free: [5.55835, 0.51], untouched: [2.67953, 0.43]}
  'band_power_change:8-12Hz': {masked: [2.27505, 1.1], spatial: [1.4968, 0.73], blink-free: [22.74365, 1.4], untouched: [1.5126, 0.54]}
  blink_amplitude_ratio: {masked: [0.77932, 0.041], spatial: [0.76128, 0.051], untouched: [0.80806, 0.028]}
  cc: {masked: [0.8895, 0.0068], spatial: [0.91644, 0.0066], blink-free: [0.93428, 0.0053]}
  cc/blink: {masked: [0.77849, 0.012], spatial: [0.84735, 0.013]}
  cc/non-blink: {masked: [0.95882, 0.0087], spatial: [0.95628, 0.0066]}
  cc_artifact: {masked: [0.29087, 0.022], spatial: [0.29999, 0.024]}
  dtw_distance: {masked: [17.90614, 1.5], spatial: [18.67238, 1.2], blink-free: [13.62494, 1.6], untouched: [17.5958, 1.1]}
  erp_error: {masked: [0.56895, 0.047], spatial: [0.43572, 0.084], blink-free: [0.37387, 0.033]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [21.91851, 1.0], spatial: [22.82695, 0.63], blink-free: [6.42823, 0.55], untouched: [15.21487, 0.43]}
  'psd_mae:12-30Hz': {masked: [0.57991, 0.081], spatial: [0.62183, 0.13], blink-free: [0.61385, 0.059], untouched: [0.4698, 0.062]}
  'psd_mae:8-12Hz': {masked: [2.17519, 0.82], spatial: [1.66375, 0.8], blink-free: [19.60234, 1.1], untouched: [1.46454, 0.45]}
  psd_ratio: {masked: [0.91056, 0.0073], spatial: [0.90388, 0.012], blink-free: [0.92825, 0.01], untouched: [0.92166, 0.0073]}
  'rmae:12-25Hz': {masked: [0.07842, 0.01], spatial: [0.08247, 0.017], blink-free: [0.08317, 0.0088], untouched: [0.06521, 0.013]}
  'rmae:25-40Hz': {masked: [0.11255, 0.0087], spatial: [0.12284, 0.014], blink-free: [0.12658, 0.023], untouched: [0.10529, 0.012]}
  'rmae:8-12Hz': {masked: [0.04377, 0.017], spatial: [0.0342, 0.014], blink-free: [0.1586, 0.018], untouched: [0.02899, 0.0099]}
  rmse: {masked: [12.5652, 0.36], spatial: [9.96214, 0.42], blink-free: [9.65139, 0.37]}
  rmse/blink: {masked: [19.51563, 0.43], spatial: [13.54895, 0.59]}
  rmse/non-blink: {masked: [7.37133, 0.65], spatial: [7.50532, 0.57]}
  rrmse: {masked: [0.47231, 0.014], spatial: [0.38434, 0.016], blink-free: [0.34219, 0.015]}
  rrmse/artifact-free: {masked: [0.27621, 0.027], spatial: [0.2986, 0.025]}
  rrmse/blink: {masked: [0.71867, 0.016], spatial: [0.52031, 0.023]}
  rrmse/non-blink: {masked: [0.27791, 0.029], spatial: [0.28534, 0.021]}
  rrmse_artifact: {masked: [1.05176, 0.037], spatial: [1.76077, 0.086]}
  seminormalized_r: {masked: [0.85099, 0.011], spatial: [0.83812, 0.0079], blink-free: [0.88053, 0.0063], untouched: [0.87024, 0.0067]}
  seminormalized_r/blink: {masked: [0.80164, 0.019], spatial: [0.77484, 0.017], untouched: [0.82309, 0.013]}
  seminormalized_r/non-blink: {masked: [0.93766, 0.01], spatial: [0.93299, 0.01], untouched: [0.93671, 0.0079]}
  sign_flip_ratio: {masked: [0.00986, 0.0043], spatial: [0.01213, 0.0041], blink-free: [0.00685, 0.0031], untouched: [0.00769, 0.0028]}
  snr: {masked: [3.34219, 0.14], spatial: [4.46882, 0.18], blink-free: [4.83505, 0.22]}
  snr/blink: {masked: [1.5515, 0.099], spatial: [3.43499, 0.21]}
  snr/non-blink: {masked: [5.66648, 0.44], spatial: [5.56349, 0.33]}
  snr_power: {masked: [6.68437, 0.28], spatial: [8.93765, 0.36], blink-free: [9.6701, 0.45]}
  snr_power/blink: {masked: [3.10301, 0.2], spatial: [6.86998, 0.42]}
  snr_power/non-blink: {masked: [11.33296, 0.88], spatial: [11.12698, 0.66]}
  spearman: {masked: [0.9413, 0.0086], spatial: [0.92973, 0.0069], blink-free: [0.9512, 0.0061], untouched: [0.94279, 0.0057]}
  spearman/blink: {masked: [0.92274, 0.018], spatial: [0.89474, 0.018], untouched: [0.92376, 0.015]}
  spearman/non-blink: {masked: [0.95488, 0.0089], spatial: [0.95225, 0.0081], untouched: [0.95593, 0.0054]}
  spectral_error: {masked: [0.44888, 0.03], spatial: [0.33779, 0.04], blink-free: [0.49051, 0.038]}
  real_error: {real: [0.42728, 0.024]}
  erp_kept: {real: [0.80342, 0.33]}
  single_trial_kept: {real: [0.76899, 0.35]}
  induced_kept: {real: [0.91005, 0.14]}
  frontal_kept: {real: [0.54629, 0.46]}
  real_damage: {real: [0.29035, 0.016]}
