format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [332.52862, 0.17], spatial: [351.23683, 0.18], blink-free: [0.0, 0.0005], untouched: [252.49136, 0.13]}
  'band_power_change:12-25Hz': {masked: [1.66565, 0.00083], spatial: [1.97677, 0.00099], blink-free: [0.0, 0.0005], untouched: [1.46776, 0.00073]}
  'band_power_change:4-8Hz': {masked: [54.69573, 0.027], spatial: [58.87716, 0.029], blink-free: [0.0, 0.0005], untouched: [40.72083, 0.02]}
  'band_power_change:8-12Hz': {masked: [3.66679, 0.0018], spatial: [3.99891, 0.002], blink-free: [0.0, 0.0005], untouched: [7.50021, 0.0038]}
  blink_amplitude_ratio: {masked: [0.13921, 0.0005], spatial: [0.13934, 0.0005], untouched: [0.12343, 0.0005]}
  cc: {masked: [0.70432, 0.0005], spatial: [0.68622, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.62825, 0.0005], spatial: [0.59723, 0.0005]}
  cc/non-blink: {masked: [0.74284, 0.0005], spatial: [0.735, 0.0005]}
  cc_artifact: {masked: [0.91808, 0.0005], spatial: [0.9168, 0.0005]}
  dtw_distance: {masked: [56.75679, 0.028], spatial: [57.48507, 0.029], blink-free: [0.0, 0.0005], untouched: [60.38101, 0.03]}
  erp_error: {masked: [0.68987, 0.0005], spatial: [0.71866, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [180.50917, 0.09], spatial: [192.4204, 0.096], blink-free: [0.0, 0.0005], untouched: [145.03976, 0.073]}
  'psd_mae:12-30Hz': {masked: [1.57473, 0.00079], spatial: [1.74525, 0.00087], blink-free: [0.0, 0.0005], untouched: [1.25152, 0.00063]}
  'psd_mae:8-12Hz': {masked: [10.6735, 0.0053], spatial: [10.60127, 0.0053], blink-free: [0.0, 0.0005], untouched: [10.6058, 0.0053]}
  psd_ratio: {masked: [0.8502, 0.0005], spatial: [0.85701, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.81153, 0.0005]}
  'rmae:12-25Hz': {masked: [0.23899, 0.0005], spatial: [0.24366, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.22208, 0.0005]}
  'rmae:25-40Hz': {masked: [0.03592, 0.0005], spatial: [0.04184, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02476, 0.0005]}
  'rmae:8-12Hz': {masked: [0.51257, 0.0005], spatial: [0.47157, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.50516, 0.0005]}
  rmse: {masked: [15.16585, 0.0076], spatial: [15.62435, 0.0078], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [17.25936, 0.0086], spatial: [18.196, 0.0091]}
  rmse/non-blink: {masked: [14.10665, 0.0071], spatial: [14.29667, 0.0071]}
  rrmse: {masked: [0.71112, 0.0005], spatial: [0.73262, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.66899, 0.0005], spatial: [0.70423, 0.0005]}
  rrmse/blink: {masked: [0.78727, 0.0005], spatial: [0.82999, 0.0005]}
  rrmse/non-blink: {masked: [0.6702, 0.0005], spatial: [0.67922, 0.0005]}
  rrmse_artifact: {masked: [0.47765, 0.0005], spatial: [0.46928, 0.0005]}
  seminormalized_r: {masked: [0.14959, 0.0005], spatial: [0.15178, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.14033, 0.0005]}
  seminormalized_r/blink: {masked: [0.06092, 0.0005], spatial: [0.06783, 0.0005], untouched: [0.05806, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.54559, 0.0005], spatial: [0.54156, 0.0005], untouched: [0.40034, 0.0005]}
  sign_flip_ratio: {masked: [0.03378, 0.0005], spatial: [0.03378, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02538, 0.0005]}
  snr: {masked: [1.48287, 0.00074], spatial: [1.3553, 0.00068], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [1.03817, 0.00052], spatial: [0.80943, 0.0005]}
  snr/non-blink: {masked: [1.74238, 0.00087], spatial: [1.68676, 0.00084]}
  snr_power: {masked: [2.96574, 0.0015], spatial: [2.71061, 0.0014], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [2.07634, 0.001], spatial: [1.61887, 0.00081]}
  snr_power/non-blink: {masked: [3.48475, 0.0017], spatial: [3.37352, 0.0017]}
  spearman: {masked: [0.51631, 0.0005], spatial: [0.51909, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.46409, 0.0005]}
  spearman/blink: {masked: [0.27559, 0.0005], spatial: [0.3459, 0.0005], untouched: [0.30108, 0.0005]}
  spearman/non-blink: {masked: [0.71888, 0.0005], spatial: [0.71408, 0.0005], untouched: [0.61859, 0.0005]}
  spectral_error: {masked: [5.94484, 0.003], spatial: [6.35051, 0.0032], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.73065, 0.0005]}
  erp_kept: {real: [0.03384, 0.0005]}
  single_trial_kept: {real: [0.05067, 0.0005]}
  induced_kept: {real: [0.99918, 0.0005]}
  real_damage: {real: [0.73198, 0.0005]}
