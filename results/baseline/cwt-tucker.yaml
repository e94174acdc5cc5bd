format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [72.00437, 0.036], spatial: [68.6975, 0.034], blink-free: [26.45904, 0.013], untouched: [29.66864, 0.015]}
  'band_power_change:12-25Hz': {masked: [5.08927, 0.0025], spatial: [4.50597, 0.0023], blink-free: [4.51703, 0.0023], untouched: [4.12353, 0.0021]}
  'band_power_change:4-8Hz': {masked: [34.32355, 0.017], spatial: [22.78293, 0.011], blink-free: [27.93133, 0.014], untouched: [23.33367, 0.012]}
  'band_power_change:8-12Hz': {masked: [75.20522, 0.038], spatial: [39.69705, 0.02], blink-free: [67.85197, 0.034], untouched: [45.1285, 0.023]}
  blink_amplitude_ratio: {masked: [0.39062, 0.0005], spatial: [0.58172, 0.0005], untouched: [0.79785, 0.0005]}
  cc: {masked: [0.62572, 0.0005], spatial: [0.75067, 0.0005], blink-free: [0.70716, 0.0005]}
  cc/blink: {masked: [0.56444, 0.0005], spatial: [0.71777, 0.0005]}
  cc/non-blink: {masked: [0.67728, 0.0005], spatial: [0.77936, 0.0005]}
  cc_artifact: {masked: [0.40762, 0.0005], spatial: [0.31074, 0.0005]}
  dtw_distance: {masked: [61.48519, 0.031], spatial: [55.91903, 0.028], blink-free: [56.00239, 0.028], untouched: [55.27235, 0.028]}
  erp_error: {masked: [0.82939, 0.0005], spatial: [0.7239, 0.0005], blink-free: [0.69282, 0.0005]}
  'psd_mae:1-8Hz': {masked: [57.53659, 0.029], spatial: [47.8245, 0.024], blink-free: [32.72015, 0.016], untouched: [30.64974, 0.015]}
  'psd_mae:12-30Hz': {masked: [4.45124, 0.0022], spatial: [3.96969, 0.002], blink-free: [3.94999, 0.002], untouched: [3.68492, 0.0018]}
  'psd_mae:8-12Hz': {masked: [67.14064, 0.034], spatial: [35.54056, 0.018], blink-free: [60.76465, 0.03], untouched: [41.38654, 0.021]}
  psd_ratio: {masked: [0.3393, 0.0005], spatial: [0.41043, 0.0005], blink-free: [0.38822, 0.0005], untouched: [0.43057, 0.0005]}
  'rmae:12-25Hz': {masked: [0.62555, 0.0005], spatial: [0.5706, 0.0005], blink-free: [0.56158, 0.0005], untouched: [0.57937, 0.0005]}
  'rmae:25-40Hz': {masked: [0.75929, 0.0005], spatial: [0.73836, 0.0005], blink-free: [0.70638, 0.0005], untouched: [0.7439, 0.0005]}
  'rmae:8-12Hz': {masked: [0.78055, 0.0005], spatial: [0.52765, 0.0005], blink-free: [0.78344, 0.0005], untouched: [0.57945, 0.0005]}
  rmse: {masked: [21.44768, 0.011], spatial: [17.7245, 0.0089], blink-free: [19.48863, 0.0097]}
  rmse/blink: {masked: [23.74332, 0.012], spatial: [19.54389, 0.0098]}
  rmse/non-blink: {masked: [20.26207, 0.01], spatial: [16.75959, 0.0084]}
  rrmse: {masked: [0.77504, 0.0005], spatial: [0.65494, 0.0005], blink-free: [0.69612, 0.0005]}
  rrmse/artifact-free: {masked: [0.74677, 0.0005], spatial: [0.63293, 0.0005]}
  rrmse/blink: {masked: [0.83924, 0.0005], spatial: [0.70207, 0.0005]}
  rrmse/non-blink: {masked: [0.73955, 0.0005], spatial: [0.62774, 0.0005]}
  rrmse_artifact: {masked: [1.87018, 0.00094], spatial: [4.21723, 0.0021]}
  seminormalized_r: {masked: [0.34481, 0.0005], spatial: [0.49204, 0.0005], blink-free: [0.40897, 0.0005], untouched: [0.54704, 0.0005]}
  seminormalized_r/blink: {masked: [0.33757, 0.0005], spatial: [0.47961, 0.0005], untouched: [0.58404, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.35586, 0.0005], spatial: [0.508, 0.0005], untouched: [0.51701, 0.0005]}
  sign_flip_ratio: {masked: [0.0994, 0.0005], spatial: [0.04641, 0.0005], blink-free: [0.08037, 0.0005], untouched: [0.06679, 0.0005]}
  snr: {masked: [1.14725, 0.00057], spatial: [1.9162, 0.00096], blink-free: [1.6594, 0.00083]}
  snr/blink: {masked: [0.80007, 0.0005], spatial: [1.65887, 0.00083]}
  snr/non-blink: {masked: [1.35949, 0.00068], spatial: [2.08304, 0.001]}
  snr_power: {masked: [2.29449, 0.0011], spatial: [3.83241, 0.0019], blink-free: [3.3188, 0.0017]}
  snr_power/blink: {masked: [1.60014, 0.0008], spatial: [3.31774, 0.0017]}
  snr_power/non-blink: {masked: [2.71897, 0.0014], spatial: [4.16608, 0.0021]}
  spearman: {masked: [0.65592, 0.0005], spatial: [0.76315, 0.0005], blink-free: [0.69029, 0.0005], untouched: [0.75634, 0.0005]}
  spearman/blink: {masked: [0.65386, 0.0005], spatial: [0.7601, 0.0005], untouched: [0.77334, 0.0005]}
  spearman/non-blink: {masked: [0.6566, 0.0005], spatial: [0.76134, 0.0005], untouched: [0.74535, 0.0005]}
  spectral_error: {masked: [5.2829, 0.0026], spatial: [4.18507, 0.0021], blink-free: [5.14005, 0.0026]}
  real_error: {real: [0.72365, 0.0005]}
  erp_kept: {real: [0.56211, 0.0005]}
  single_trial_kept: {real: [0.38931, 0.0005]}
  induced_kept: {real: [0.71145, 0.0005]}
  frontal_kept: {real: [0.38711, 0.0005]}
  real_damage: {real: [0.6634, 0.0005]}
