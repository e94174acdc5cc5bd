format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [37.88694, 0.019], spatial: [41.9222, 0.021], blink-free: [0.03367, 0.0005], untouched: [26.10975, 0.013]}
  'band_power_change:12-25Hz': {masked: [0.08484, 0.0005], spatial: [0.1468, 0.0005], blink-free: [0.02806, 0.0005], untouched: [0.05535, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.17996, 0.0021], spatial: [6.3355, 0.0032], blink-free: [2.84968, 0.0014], untouched: [2.23069, 0.0011]}
  'band_power_change:8-12Hz': {masked: [0.24705, 0.0005], spatial: [0.24338, 0.0005], blink-free: [14.97647, 0.0075], untouched: [0.25546, 0.0005]}
  blink_amplitude_ratio: {masked: [0.67799, 0.0005], spatial: [0.6204, 0.0005], untouched: [0.64877, 0.0005]}
  cc: {masked: [0.94213, 0.0005], spatial: [0.98768, 0.0005], blink-free: [0.9768, 0.0005]}
  cc/blink: {masked: [0.85167, 0.0005], spatial: [0.96928, 0.0005]}
  cc/non-blink: {masked: [0.99995, 0.0005], spatial: [0.9985, 0.0005]}
  cc_artifact: {masked: [0.48906, 0.0005], spatial: [0.85725, 0.0005]}
  dtw_distance: {masked: [16.19598, 0.0081], spatial: [17.5921, 0.0088], blink-free: [7.51511, 0.0038], untouched: [15.2358, 0.0076]}
  erp_error: {masked: [0.4715, 0.0005], spatial: [0.20616, 0.0005], blink-free: [0.16944, 0.0005]}
  false_positive_rate: {masked: [0.03338, 0.0005], spatial: [0.02542, 0.0005], blink-free: [0.03073, 0.0005]}
  'psd_mae:1-8Hz': {masked: [19.32762, 0.0097], spatial: [22.21561, 0.011], blink-free: [2.65548, 0.0013], untouched: [14.18714, 0.0071]}
  'psd_mae:12-30Hz': {masked: [0.09211, 0.0005], spatial: [0.16324, 0.0005], blink-free: [0.029, 0.0005], untouched: [0.05761, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.39682, 0.0005], spatial: [0.41827, 0.0005], blink-free: [11.9717, 0.006], untouched: [0.26121, 0.0005]}
  psd_ratio: {masked: [0.965, 0.0005], spatial: [0.94692, 0.0005], blink-free: [0.98265, 0.0005], untouched: [0.97056, 0.0005]}
  'rmae:12-25Hz': {masked: [0.01347, 0.0005], spatial: [0.02225, 0.0005], blink-free: [0.00455, 0.0005], untouched: [0.00854, 0.0005]}
  'rmae:25-40Hz': {masked: [0.01045, 0.0005], spatial: [0.01743, 0.0005], blink-free: [0.00243, 0.0005], untouched: [0.00719, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01326, 0.0005], spatial: [0.01534, 0.0005], blink-free: [0.08626, 0.0005], untouched: [0.00966, 0.0005]}
  rmse: {masked: [9.42781, 0.0047], spatial: [3.06152, 0.0015], blink-free: [4.94344, 0.0025]}
  rmse/blink: {masked: [16.83409, 0.0084], spatial: [5.27562, 0.0026]}
  rmse/non-blink: {masked: [0.14768, 0.0005], spatial: [0.9391, 0.0005]}
  rrmse: {masked: [0.35307, 0.0005], spatial: [0.12348, 0.0005], blink-free: [0.17114, 0.0005]}
  rrmse/artifact-free: {masked: [0.01853, 0.0005], spatial: [5.0e-05, 0.0005]}
  rrmse/blink: {masked: [0.6154, 0.0005], spatial: [0.20703, 0.0005]}
  rrmse/non-blink: {masked: [0.00618, 0.0005], spatial: [0.03901, 0.0005]}
  rrmse_artifact: {masked: [0.79773, 0.0005], spatial: [0.44784, 0.0005]}
  seminormalized_r: {masked: [0.89126, 0.0005], spatial: [0.86798, 0.0005], blink-free: [0.9449, 0.0005], untouched: [0.90339, 0.0005]}
  seminormalized_r/blink: {masked: [0.82496, 0.0005], spatial: [0.77057, 0.0005], untouched: [0.81787, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99966, 0.0005], spatial: [0.99996, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00373, 0.0005], spatial: [0.00516, 0.0005], blink-free: [0.00124, 0.0005], untouched: [0.00285, 0.0005]}
  snr: {masked: [4.5802, 0.0023], spatial: [10.1698, 0.0051], blink-free: [9.12862, 0.0046]}
  snr/blink: {masked: [2.18361, 0.0011], spatial: [8.07311, 0.004]}
  snr/non-blink: {masked: [25.67974, 0.013], spatial: [16.02908, 0.008]}
  snr_power: {masked: [9.1604, 0.0046], spatial: [20.3396, 0.01], blink-free: [18.25724, 0.0091]}
  snr_power/blink: {masked: [4.36721, 0.0022], spatial: [16.14623, 0.0081]}
  snr_power/non-blink: {masked: [51.35948, 0.026], spatial: [32.05815, 0.016]}
  spearman: {masked: [0.968, 0.0005], spatial: [0.96085, 0.0005], blink-free: [0.99298, 0.0005], untouched: [0.97371, 0.0005]}
  spearman/blink: {masked: [0.92352, 0.0005], spatial: [0.90099, 0.0005], untouched: [0.93047, 0.0005]}
  spearman/non-blink: {masked: [0.99995, 0.0005], spatial: [0.99987, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.31579, 0.0005], spatial: [0.07319, 0.0005], blink-free: [0.0955, 0.0005]}
  real_error: {real: [0.20244, 0.0005]}
  erp_kept: {real: [0.91049, 0.0005]}
  single_trial_kept: {real: [0.90349, 0.0005]}
  induced_kept: {real: [0.96867, 0.0005]}
  real_damage: {real: [0.00455, 0.0005]}
