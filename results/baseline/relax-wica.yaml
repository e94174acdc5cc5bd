format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [38.23249, 0.019], spatial: [41.8763, 0.021], blink-free: [0.03367, 0.0005], untouched: [26.10975, 0.013]}
  'band_power_change:12-25Hz': {masked: [0.10217, 0.0005], spatial: [0.15988, 0.0005], blink-free: [0.02806, 0.0005], untouched: [0.05535, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.26662, 0.0021], spatial: [6.42061, 0.0032], blink-free: [2.84968, 0.0014], untouched: [2.23069, 0.0011]}
  'band_power_change:8-12Hz': {masked: [0.22208, 0.0005], spatial: [0.29037, 0.0005], blink-free: [14.97647, 0.0075], untouched: [0.25546, 0.0005]}
  blink_amplitude_ratio: {masked: [0.65209, 0.0005], spatial: [0.61936, 0.0005], untouched: [0.617, 0.0005]}
  cc: {masked: [0.94213, 0.0005], spatial: [0.98768, 0.0005], blink-free: [0.9768, 0.0005]}
  cc/blink: {masked: [0.85223, 0.0005], spatial: [0.9681, 0.0005]}
  cc/non-blink: {masked: [0.99995, 0.0005], spatial: [0.9985, 0.0005]}
  cc_artifact: {masked: [0.52173, 0.0005], spatial: [0.85623, 0.0005]}
  dtw_distance: {masked: [16.36841, 0.0082], spatial: [17.53028, 0.0088], blink-free: [7.51511, 0.0038], untouched: [15.2358, 0.0076]}
  erp_error: {masked: [0.4707, 0.0005], spatial: [0.20699, 0.0005], blink-free: [0.16944, 0.0005]}
  false_positive_rate: {masked: [0.03264, 0.0005], spatial: [0.02239, 0.0005], blink-free: [0.03073, 0.0005]}
  'psd_mae:1-8Hz': {masked: [19.46863, 0.0097], spatial: [22.21561, 0.011], blink-free: [2.65548, 0.0013], untouched: [14.18714, 0.0071]}
  'psd_mae:12-30Hz': {masked: [0.10391, 0.0005], spatial: [0.17462, 0.0005], blink-free: [0.029, 0.0005], untouched: [0.05761, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.39682, 0.0005], spatial: [0.4433, 0.0005], blink-free: [11.9717, 0.006], untouched: [0.26121, 0.0005]}
  psd_ratio: {masked: [0.9633, 0.0005], spatial: [0.94516, 0.0005], blink-free: [0.98265, 0.0005], untouched: [0.97056, 0.0005]}
  'rmae:12-25Hz': {masked: [0.015, 0.0005], spatial: [0.0234, 0.0005], blink-free: [0.00455, 0.0005], untouched: [0.00854, 0.0005]}
  'rmae:25-40Hz': {masked: [0.01115, 0.0005], spatial: [0.01962, 0.0005], blink-free: [0.00243, 0.0005], untouched: [0.00719, 0.0005]}
  'rmae:8-12Hz': {masked: [0.014, 0.0005], spatial: [0.01604, 0.0005], blink-free: [0.08626, 0.0005], untouched: [0.00966, 0.0005]}
  rmse: {masked: [9.397, 0.0047], spatial: [3.11654, 0.0016], blink-free: [4.94344, 0.0025]}
  rmse/blink: {masked: [16.77249, 0.0084], spatial: [5.37529, 0.0027]}
  rmse/non-blink: {masked: [0.13732, 0.0005], spatial: [0.9391, 0.0005]}
  rrmse: {masked: [0.35174, 0.0005], spatial: [0.12557, 0.0005], blink-free: [0.17114, 0.0005]}
  rrmse/artifact-free: {masked: [0.01853, 0.0005], spatial: [5.0e-05, 0.0005]}
  rrmse/blink: {masked: [0.6108, 0.0005], spatial: [0.21037, 0.0005]}
  rrmse/non-blink: {masked: [0.00618, 0.0005], spatial: [0.03901, 0.0005]}
  rrmse_artifact: {masked: [0.79521, 0.0005], spatial: [0.45531, 0.0005]}
  seminormalized_r: {masked: [0.88844, 0.0005], spatial: [0.86578, 0.0005], blink-free: [0.9449, 0.0005], untouched: [0.90339, 0.0005]}
  seminormalized_r/blink: {masked: [0.82019, 0.0005], spatial: [0.76613, 0.0005], untouched: [0.81787, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99966, 0.0005], spatial: [0.99996, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00445, 0.0005], spatial: [0.00605, 0.0005], blink-free: [0.00124, 0.0005], untouched: [0.00285, 0.0005]}
  snr: {masked: [4.59542, 0.0023], spatial: [10.07883, 0.005], blink-free: [9.12862, 0.0046]}
  snr/blink: {masked: [2.21386, 0.0011], spatial: [7.99298, 0.004]}
  snr/non-blink: {masked: [26.07379, 0.013], spatial: [16.00455, 0.008]}
  snr_power: {masked: [9.19084, 0.0046], spatial: [20.15766, 0.01], blink-free: [18.25724, 0.0091]}
  snr_power/blink: {masked: [4.42773, 0.0022], spatial: [15.98596, 0.008]}
  snr_power/non-blink: {masked: [52.14757, 0.026], spatial: [32.00911, 0.016]}
  spearman: {masked: [0.96632, 0.0005], spatial: [0.95968, 0.0005], blink-free: [0.99298, 0.0005], untouched: [0.97371, 0.0005]}
  spearman/blink: {masked: [0.91903, 0.0005], spatial: [0.89717, 0.0005], untouched: [0.93047, 0.0005]}
  spearman/non-blink: {masked: [0.99995, 0.0005], spatial: [0.99987, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.31322, 0.0005], spatial: [0.07708, 0.0005], blink-free: [0.0955, 0.0005]}
  real_error: {real: [0.14614, 0.0005]}
  erp_kept: {real: [0.87576, 0.0005]}
  single_trial_kept: {real: [0.87651, 0.0005]}
  induced_kept: {real: [1.01566, 0.00051]}
  frontal_kept: {real: [0.56614, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
