format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [332.52862, 0.17], spatial: [350.5503, 0.18], blink-free: [0.0, 0.0005], untouched: [252.49136, 0.13]}
  'band_power_change:12-25Hz': {masked: [1.70881, 0.00085], spatial: [1.97417, 0.00099], blink-free: [0.0, 0.0005], untouched: [1.46776, 0.00073]}
  'band_power_change:4-8Hz': {masked: [54.50496, 0.027], spatial: [58.92951, 0.029], blink-free: [0.0, 0.0005], untouched: [40.72083, 0.02]}
  'band_power_change:8-12Hz': {masked: [3.65282, 0.0018], spatial: [4.02895, 0.002], blink-free: [0.0, 0.0005], untouched: [7.50021, 0.0038]}
  blink_amplitude_ratio: {masked: [0.13739, 0.0005], spatial: [0.1587, 0.0005], untouched: [0.06633, 0.0005]}
  cc: {masked: [0.70432, 0.0005], spatial: [0.68622, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.63638, 0.0005], spatial: [0.60538, 0.0005]}
  cc/non-blink: {masked: [0.74078, 0.0005], spatial: [0.7326, 0.0005]}
  cc_artifact: {masked: [0.91808, 0.0005], spatial: [0.9168, 0.0005]}
  dtw_distance: {masked: [56.65333, 0.028], spatial: [57.61713, 0.029], blink-free: [0.0, 0.0005], untouched: [60.38101, 0.03]}
  erp_error: {masked: [0.68641, 0.0005], spatial: [0.71866, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [180.22854, 0.09], spatial: [192.12563, 0.096], blink-free: [0.0, 0.0005], untouched: [145.03976, 0.073]}
  'psd_mae:12-30Hz': {masked: [1.60894, 0.0008], spatial: [1.74321, 0.00087], blink-free: [0.0, 0.0005], untouched: [1.25152, 0.00063]}
  'psd_mae:8-12Hz': {masked: [10.7478, 0.0054], spatial: [10.59105, 0.0053], blink-free: [0.0, 0.0005], untouched: [10.6058, 0.0053]}
  psd_ratio: {masked: [0.8502, 0.0005], spatial: [0.85701, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.81153, 0.0005]}
  'rmae:12-25Hz': {masked: [0.2395, 0.0005], spatial: [0.24366, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.22208, 0.0005]}
  'rmae:25-40Hz': {masked: [0.03843, 0.0005], spatial: [0.04184, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02476, 0.0005]}
  'rmae:8-12Hz': {masked: [0.51088, 0.0005], spatial: [0.47058, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.50516, 0.0005]}
  rmse: {masked: [15.15739, 0.0076], spatial: [15.62435, 0.0078], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [17.22816, 0.0086], spatial: [18.16602, 0.0091]}
  rmse/non-blink: {masked: [14.10665, 0.0071], spatial: [14.30749, 0.0072]}
  rrmse: {masked: [0.71112, 0.0005], spatial: [0.73262, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.66899, 0.0005], spatial: [0.70535, 0.0005]}
  rrmse/blink: {masked: [0.78099, 0.0005], spatial: [0.8235, 0.0005]}
  rrmse/non-blink: {masked: [0.67243, 0.0005], spatial: [0.68186, 0.0005]}
  rrmse_artifact: {masked: [0.47765, 0.0005], spatial: [0.46928, 0.0005]}
  seminormalized_r: {masked: [0.15035, 0.0005], spatial: [0.15178, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.14033, 0.0005]}
  seminormalized_r/blink: {masked: [0.06332, 0.0005], spatial: [0.06959, 0.0005], untouched: [0.05806, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.54254, 0.0005], spatial: [0.53629, 0.0005], untouched: [0.4037, 0.0005]}
  sign_flip_ratio: {masked: [0.03378, 0.0005], spatial: [0.03378, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02538, 0.0005]}
  snr: {masked: [1.48508, 0.00074], spatial: [1.35612, 0.00068], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [1.07362, 0.00054], spatial: [0.84399, 0.0005]}
  snr/non-blink: {masked: [1.72763, 0.00086], spatial: [1.67029, 0.00084]}
  snr_power: {masked: [2.97016, 0.0015], spatial: [2.71224, 0.0014], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [2.14723, 0.0011], spatial: [1.68797, 0.00084]}
  snr_power/non-blink: {masked: [3.45525, 0.0017], spatial: [3.34057, 0.0017]}
  spearman: {masked: [0.51631, 0.0005], spatial: [0.51909, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.46409, 0.0005]}
  spearman/blink: {masked: [0.28283, 0.0005], spatial: [0.35289, 0.0005], untouched: [0.30108, 0.0005]}
  spearman/non-blink: {masked: [0.71723, 0.0005], spatial: [0.71192, 0.0005], untouched: [0.62141, 0.0005]}
  spectral_error: {masked: [5.97021, 0.003], spatial: [6.35051, 0.0032], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.76477, 0.0005]}
  erp_kept: {real: [0.03877, 0.0005]}
  single_trial_kept: {real: [-0.00842, 0.0005]}
  induced_kept: {real: [0.55058, 0.0005]}
  frontal_kept: {real: [-0.00972, 0.0005]}
  real_damage: {real: [0.71947, 0.0005]}
