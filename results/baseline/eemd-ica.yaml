format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [326.70871, 0.16], spatial: [334.49314, 4.1], blink-free: [0.0, 0.0005], untouched: [241.68459, 0.12]}
  'band_power_change:12-25Hz': {masked: [0.44138, 0.00061], spatial: [0.6753, 0.2], blink-free: [0.0, 0.0005], untouched: [0.10559, 0.0005]}
  'band_power_change:4-8Hz': {masked: [53.18338, 0.027], spatial: [59.31601, 0.22], blink-free: [0.0, 0.0005], untouched: [36.31608, 0.018]}
  'band_power_change:8-12Hz': {masked: [9.50572, 0.0048], spatial: [10.6915, 0.47], blink-free: [0.0, 0.0005], untouched: [5.9894, 0.005]}
  blink_amplitude_ratio: {masked: [0.15132, 0.0005], spatial: [0.14106, 0.012], untouched: [0.13178, 0.0005]}
  cc: {masked: [0.66022, 0.0005], spatial: [0.64759, 0.018], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.59799, 0.0005], spatial: [0.53566, 0.0095]}
  cc/non-blink: {masked: [0.71385, 0.0005], spatial: [0.7306, 0.0093]}
  cc_artifact: {masked: [0.90664, 0.0005], spatial: [0.90441, 0.0082]}
  dtw_distance: {masked: [58.47621, 0.029], spatial: [58.33001, 0.62], blink-free: [0.0, 0.0005], untouched: [59.75385, 0.047]}
  erp_error: {masked: [0.73137, 0.0005], spatial: [0.73759, 0.021], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [177.9745, 0.089], spatial: [185.10153, 1.7], blink-free: [0.0, 0.0005], untouched: [137.11799, 0.069]}
  'psd_mae:12-30Hz': {masked: [0.40083, 0.0005], spatial: [0.62083, 0.087], blink-free: [0.0, 0.0005], untouched: [0.1842, 0.0005]}
  'psd_mae:8-12Hz': {masked: [9.94751, 0.005], spatial: [11.23555, 0.44], blink-free: [0.0, 0.0005], untouched: [5.90533, 0.0046]}
  psd_ratio: {masked: [0.71008, 0.0005], spatial: [0.69583, 0.02], blink-free: [1.0, 0.0005], untouched: [0.72744, 0.0005]}
  'rmae:12-25Hz': {masked: [0.05887, 0.0005], spatial: [0.08641, 0.013], blink-free: [0.0, 0.0005], untouched: [0.02901, 0.0005]}
  'rmae:25-40Hz': {masked: [0.02783, 0.0005], spatial: [0.0435, 0.04], blink-free: [0.0, 0.0005], untouched: [0.07297, 0.0005]}
  'rmae:8-12Hz': {masked: [0.37458, 0.0005], spatial: [0.41496, 0.022], blink-free: [0.0, 0.0005], untouched: [0.25424, 0.0005]}
  rmse: {masked: [16.09188, 0.008], spatial: [16.53009, 0.5], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [18.68357, 0.0093], spatial: [20.40432, 0.86]}
  rmse/non-blink: {masked: [14.75578, 0.0074], spatial: [14.4182, 0.31]}
  rrmse: {masked: [0.75455, 0.0005], spatial: [0.77509, 0.023], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.69781, 0.0005], spatial: [0.68802, 0.011]}
  rrmse/blink: {masked: [0.84696, 0.0005], spatial: [0.93072, 0.039]}
  rrmse/non-blink: {masked: [0.70323, 0.0005], spatial: [0.685, 0.015]}
  rrmse_artifact: {masked: [0.5071, 0.0005], spatial: [0.49649, 0.015]}
  seminormalized_r: {masked: [0.14553, 0.0005], spatial: [0.15897, 0.012], blink-free: [1.0, 0.0005], untouched: [0.17762, 0.0005]}
  seminormalized_r/blink: {masked: [0.07101, 0.0005], spatial: [0.07869, 0.013], untouched: [0.08588, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.47539, 0.0005], spatial: [0.51273, 0.012], untouched: [0.44298, 0.0005]}
  sign_flip_ratio: {masked: [0.06081, 0.0005], spatial: [0.05847, 0.0097], blink-free: [0.0, 0.0005], untouched: [0.05753, 0.0005]}
  snr: {masked: [1.22502, 0.00061], spatial: [1.11018, 0.13], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [0.79731, 0.0005], spatial: [0.42752, 0.097]}
  snr/non-blink: {masked: [1.53705, 0.00077], spatial: [1.65679, 0.063]}
  snr_power: {masked: [2.45003, 0.0012], spatial: [2.22036, 0.26], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [1.59461, 0.0008], spatial: [0.85505, 0.19]}
  snr_power/non-blink: {masked: [3.0741, 0.0015], spatial: [3.31359, 0.13]}
  spearman: {masked: [0.51228, 0.0005], spatial: [0.5365, 0.019], blink-free: [1.0, 0.0005], untouched: [0.52454, 0.0005]}
  spearman/blink: {masked: [0.2904, 0.0005], spatial: [0.30682, 0.039], untouched: [0.28099, 0.0005]}
  spearman/non-blink: {masked: [0.68975, 0.0005], spatial: [0.7072, 0.013], untouched: [0.67478, 0.0005]}
  spectral_error: {masked: [2.34278, 0.0012], spatial: [2.24032, 0.086], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.83647, 0.017]}
  erp_kept: {real: [-0.18191, 0.24]}
  single_trial_kept: {real: [-0.18189, 0.2]}
  induced_kept: {real: [0.71749, 0.04]}
  frontal_kept: {real: [-0.09034, 0.19]}
  real_damage: {real: [0.66532, 0.015]}
