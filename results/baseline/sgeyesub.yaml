format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [39.99657, 0.02], spatial: [43.77573, 0.022], blink-free: [0.0, 0.0005], untouched: [29.48594, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.11036, 0.0005], spatial: [0.15108, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.06662, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.56012, 0.0023], spatial: [6.62954, 0.0033], blink-free: [0.0, 0.0005], untouched: [2.43949, 0.0012]}
  'band_power_change:8-12Hz': {masked: [0.54642, 0.0005], spatial: [0.37534, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.1443, 0.0005]}
  blink_amplitude_ratio: {masked: [0.6173, 0.0005], spatial: [0.60511, 0.0005], untouched: [0.54688, 0.0005]}
  cc: {masked: [0.94833, 0.0005], spatial: [0.99538, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.86894, 0.0005], spatial: [0.99049, 0.0005]}
  cc/non-blink: {masked: [0.99796, 0.0005], spatial: [0.99776, 0.0005]}
  cc_artifact: {masked: [0.54489, 0.0005], spatial: [0.99377, 0.0005]}
  dtw_distance: {masked: [19.46184, 0.0097], spatial: [22.04364, 0.011], blink-free: [0.0, 0.0005], untouched: [21.17896, 0.011]}
  erp_error: {masked: [0.45208, 0.0005], spatial: [0.07714, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [20.47283, 0.01], spatial: [23.3114, 0.012], blink-free: [0.0, 0.0005], untouched: [15.8626, 0.0079]}
  'psd_mae:12-30Hz': {masked: [0.11873, 0.0005], spatial: [0.20183, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.07072, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.60955, 0.0005], spatial: [0.59375, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.23894, 0.0005]}
  psd_ratio: {masked: [0.95818, 0.0005], spatial: [0.9454, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96251, 0.0005]}
  'rmae:12-25Hz': {masked: [0.01652, 0.0005], spatial: [0.02834, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01109, 0.0005]}
  'rmae:25-40Hz': {masked: [0.01849, 0.0005], spatial: [0.02153, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01122, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01717, 0.0005], spatial: [0.01992, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00886, 0.0005]}
  rmse: {masked: [8.96783, 0.0045], spatial: [1.85862, 0.00093], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.85222, 0.0079], spatial: [2.79624, 0.0014]}
  rmse/non-blink: {masked: [1.05395, 0.00053], spatial: [1.1273, 0.00056]}
  rrmse: {masked: [0.33311, 0.0005], spatial: [0.0748, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.0437, 0.0005], spatial: [0.04677, 0.0005]}
  rrmse/blink: {masked: [0.57205, 0.0005], spatial: [0.10831, 0.0005]}
  rrmse/non-blink: {masked: [0.04392, 0.0005], spatial: [0.04716, 0.0005]}
  rrmse_artifact: {masked: [0.76827, 0.0005], spatial: [0.26069, 0.0005]}
  seminormalized_r: {masked: [0.86917, 0.0005], spatial: [0.84157, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87508, 0.0005]}
  seminormalized_r/blink: {masked: [0.78833, 0.0005], spatial: [0.72396, 0.0005], untouched: [0.76774, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99267, 0.0005], spatial: [0.99235, 0.0005], untouched: [0.99328, 0.0005]}
  sign_flip_ratio: {masked: [0.00516, 0.0005], spatial: [0.00836, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00445, 0.0005]}
  snr: {masked: [4.79518, 0.0024], spatial: [12.66552, 0.0063], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.4451, 0.0012], spatial: [10.99871, 0.0055]}
  snr/non-blink: {masked: [17.00114, 0.0085], spatial: [15.73179, 0.0079]}
  snr_power: {masked: [9.59037, 0.0048], spatial: [25.33105, 0.013], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.89021, 0.0024], spatial: [21.99743, 0.011]}
  snr_power/non-blink: {masked: [34.00228, 0.017], spatial: [31.46357, 0.016]}
  spearman: {masked: [0.94977, 0.0005], spatial: [0.92993, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.94907, 0.0005]}
  spearman/blink: {masked: [0.88534, 0.0005], spatial: [0.8364, 0.0005], untouched: [0.87763, 0.0005]}
  spearman/non-blink: {masked: [0.99778, 0.0005], spatial: [0.99562, 0.0005], untouched: [0.99756, 0.0005]}
  spectral_error: {masked: [0.31202, 0.0005], spatial: [0.06966, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.17592, 0.0005]}
  erp_kept: {real: [1.03536, 0.00052]}
  single_trial_kept: {real: [0.98787, 0.0005]}
  induced_kept: {real: [1.008, 0.0005]}
  frontal_kept: {real: [1.26981, 0.00063]}
  real_damage: {real: [0.06167, 0.0005]}
