format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [311.24876, 0.16], spatial: [334.49314, 4.1], blink-free: [0.0, 0.0005], untouched: [241.68459, 0.12]}
  'band_power_change:12-25Hz': {masked: [0.36385, 0.0005], spatial: [0.6753, 0.2], blink-free: [0.0, 0.0005], untouched: [0.10559, 0.0005]}
  'band_power_change:4-8Hz': {masked: [52.51521, 0.026], spatial: [59.31601, 0.22], blink-free: [0.0, 0.0005], untouched: [36.31608, 0.018]}
  'band_power_change:8-12Hz': {masked: [8.75452, 0.0044], spatial: [10.6915, 0.47], blink-free: [0.0, 0.0005], untouched: [5.9894, 0.005]}
  blink_amplitude_ratio: {masked: [0.18159, 0.0005], spatial: [0.14106, 0.012], untouched: [0.16172, 0.0005]}
  cc: {masked: [0.64494, 0.0005], spatial: [0.64759, 0.018], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.53235, 0.0005], spatial: [0.53566, 0.0095]}
  cc/non-blink: {masked: [0.75299, 0.0005], spatial: [0.7306, 0.0093]}
  cc_artifact: {masked: [0.88973, 0.0005], spatial: [0.90441, 0.0082]}
  dtw_distance: {masked: [58.11942, 0.029], spatial: [58.33001, 0.62], blink-free: [0.0, 0.0005], untouched: [59.75385, 0.047]}
  erp_error: {masked: [0.68749, 0.0005], spatial: [0.73759, 0.021], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [170.30598, 0.085], spatial: [185.10153, 1.7], blink-free: [0.0, 0.0005], untouched: [137.11799, 0.069]}
  'psd_mae:12-30Hz': {masked: [0.32932, 0.0005], spatial: [0.62083, 0.087], blink-free: [0.0, 0.0005], untouched: [0.1842, 0.0005]}
  'psd_mae:8-12Hz': {masked: [9.20212, 0.0046], spatial: [11.23555, 0.44], blink-free: [0.0, 0.0005], untouched: [5.90533, 0.0046]}
  psd_ratio: {masked: [0.71256, 0.0005], spatial: [0.69583, 0.02], blink-free: [1.0, 0.0005], untouched: [0.72744, 0.0005]}
  'rmae:12-25Hz': {masked: [0.05095, 0.0005], spatial: [0.08641, 0.013], blink-free: [0.0, 0.0005], untouched: [0.02901, 0.0005]}
  'rmae:25-40Hz': {masked: [0.03981, 0.0005], spatial: [0.0435, 0.04], blink-free: [0.0, 0.0005], untouched: [0.07297, 0.0005]}
  'rmae:8-12Hz': {masked: [0.33515, 0.0005], spatial: [0.41496, 0.022], blink-free: [0.0, 0.0005], untouched: [0.25424, 0.0005]}
  rmse: {masked: [16.78636, 0.0084], spatial: [16.53009, 0.5], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [21.65166, 0.011], spatial: [20.40432, 0.86]}
  rmse/non-blink: {masked: [14.01297, 0.007], spatial: [14.4182, 0.31]}
  rrmse: {masked: [0.78711, 0.0005], spatial: [0.77509, 0.023], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.69781, 0.0005], spatial: [0.68802, 0.011]}
  rrmse/blink: {masked: [0.98762, 0.0005], spatial: [0.93072, 0.039]}
  rrmse/non-blink: {masked: [0.66575, 0.0005], spatial: [0.685, 0.015]}
  rrmse_artifact: {masked: [0.52869, 0.0005], spatial: [0.49649, 0.015]}
  seminormalized_r: {masked: [0.18943, 0.0005], spatial: [0.15897, 0.012], blink-free: [1.0, 0.0005], untouched: [0.17762, 0.0005]}
  seminormalized_r/blink: {masked: [0.10673, 0.0005], spatial: [0.07869, 0.013], untouched: [0.08588, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.54575, 0.0005], spatial: [0.51273, 0.012], untouched: [0.44026, 0.0005]}
  sign_flip_ratio: {masked: [0.06419, 0.0005], spatial: [0.05847, 0.0097], blink-free: [0.0, 0.0005], untouched: [0.05753, 0.0005]}
  snr: {masked: [1.04155, 0.00052], spatial: [1.11018, 0.13], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [0.23061, 0.0005], spatial: [0.42752, 0.097]}
  snr/non-blink: {masked: [1.81358, 0.00091], spatial: [1.65679, 0.063]}
  snr_power: {masked: [2.08309, 0.001], spatial: [2.22036, 0.26], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [0.46123, 0.0005], spatial: [0.85505, 0.19]}
  snr_power/non-blink: {masked: [3.62715, 0.0018], spatial: [3.31359, 0.13]}
  spearman: {masked: [0.56399, 0.0005], spatial: [0.5365, 0.019], blink-free: [1.0, 0.0005], untouched: [0.52454, 0.0005]}
  spearman/blink: {masked: [0.33258, 0.0005], spatial: [0.30682, 0.039], untouched: [0.28374, 0.0005]}
  spearman/non-blink: {masked: [0.73541, 0.0005], spatial: [0.7072, 0.013], untouched: [0.67288, 0.0005]}
  spectral_error: {masked: [1.61587, 0.00081], spatial: [2.24032, 0.086], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.84092, 0.0005]}
  erp_kept: {real: [-0.43213, 0.0005]}
  single_trial_kept: {real: [0.00693, 0.0005]}
  induced_kept: {real: [0.84761, 0.0005]}
  real_damage: {real: [0.70466, 0.0005]}
