format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [292.55279, 0.15], spatial: [307.16192, 0.15], blink-free: [0.0, 0.0005], untouched: [215.3413, 0.11]}
  'band_power_change:12-25Hz': {masked: [0.01217, 0.0005], spatial: [0.01549, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0254, 0.0005]}
  'band_power_change:4-8Hz': {masked: [36.50014, 0.018], spatial: [40.72888, 0.02], blink-free: [0.0, 0.0005], untouched: [19.65731, 0.0098]}
  'band_power_change:8-12Hz': {masked: [1.07016, 0.00054], spatial: [0.91303, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.89938, 0.0005]}
  blink_amplitude_ratio: {masked: [0.14864, 0.0005], spatial: [0.15644, 0.0005], untouched: [0.11071, 0.0005]}
  cc: {masked: [0.87016, 0.0005], spatial: [0.85128, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.63449, 0.0005], spatial: [0.6203, 0.0005]}
  cc/non-blink: {masked: [0.99693, 0.0005], spatial: [0.98235, 0.0005]}
  cc_artifact: {masked: [0.94926, 0.0005], spatial: [0.94209, 0.0005]}
  dtw_distance: {masked: [36.84562, 0.018], spatial: [38.5746, 0.019], blink-free: [0.0, 0.0005], untouched: [42.15527, 0.021]}
  erp_error: {masked: [0.62436, 0.0005], spatial: [0.55359, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0482, 0.0005], spatial: [0.08577, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [149.95688, 0.075], spatial: [159.78076, 0.08], blink-free: [0.0, 0.0005], untouched: [115.87209, 0.058]}
  'psd_mae:12-30Hz': {masked: [0.01497, 0.0005], spatial: [0.0204, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01862, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.22541, 0.00061], spatial: [1.10933, 0.00055], blink-free: [0.0, 0.0005], untouched: [0.80255, 0.0005]}
  psd_ratio: {masked: [0.83918, 0.0005], spatial: [0.8365, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.85259, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00241, 0.0005], spatial: [0.00256, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00309, 0.0005]}
  'rmae:25-40Hz': {masked: [2.0e-05, 0.0005], spatial: [3.0e-05, 0.0005], blink-free: [0.0, 0.0005], untouched: [1.0e-05, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03741, 0.0005], spatial: [0.03863, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03379, 0.0005]}
  rmse: {masked: [10.96866, 0.0055], spatial: [12.02303, 0.006], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [19.42634, 0.0097], spatial: [20.62292, 0.01]}
  rmse/non-blink: {masked: [1.65873, 0.00083], spatial: [4.02044, 0.002]}
  rrmse: {masked: [0.51432, 0.0005], spatial: [0.56376, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.11659, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.88063, 0.0005], spatial: [0.93488, 0.0005]}
  rrmse/non-blink: {masked: [0.07905, 0.0005], spatial: [0.19161, 0.0005]}
  rrmse_artifact: {masked: [0.34566, 0.0005], spatial: [0.36151, 0.0005]}
  seminormalized_r: {masked: [0.28, 0.0005], spatial: [0.28133, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.30926, 0.0005]}
  seminormalized_r/blink: {masked: [0.12159, 0.0005], spatial: [0.1291, 0.0005], untouched: [0.09431, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99317, 0.0005], spatial: [0.99154, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.04392, 0.0005], spatial: [0.03378, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03046, 0.0005]}
  snr: {masked: [2.88939, 0.0014], spatial: [2.50699, 0.0013], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [0.55315, 0.0005], spatial: [0.3046, 0.0005]}
  snr/non-blink: {masked: [11.06541, 0.0055], spatial: [7.28244, 0.0036]}
  snr_power: {masked: [5.77879, 0.0029], spatial: [5.01399, 0.0025], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [1.10629, 0.00055], spatial: [0.60921, 0.0005]}
  snr_power/non-blink: {masked: [22.13081, 0.011], spatial: [14.56488, 0.0073]}
  spearman: {masked: [0.7439, 0.0005], spatial: [0.72671, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.70161, 0.0005]}
  spearman/blink: {masked: [0.39659, 0.0005], spatial: [0.43244, 0.0005], untouched: [0.35942, 0.0005]}
  spearman/non-blink: {masked: [0.99779, 0.0005], spatial: [0.9972, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.22605, 0.0005], spatial: [0.53572, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.85843, 0.0005]}
  erp_kept: {real: [-0.03158, 0.0005]}
  single_trial_kept: {real: [0.15596, 0.0005]}
  induced_kept: {real: [0.86365, 0.0005]}
  frontal_kept: {real: [-0.11725, 0.0005]}
  real_damage: {real: [0.02173, 0.0005]}
