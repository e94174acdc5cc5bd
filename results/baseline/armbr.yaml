format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [47.01459, 0.024], spatial: [48.0497, 0.024], blink-free: [10.28792, 0.0051], untouched: [34.89199, 0.017]}
  'band_power_change:12-25Hz': {masked: [0.95556, 0.0005], spatial: [0.92665, 0.0005], blink-free: [1.79496, 0.0009], untouched: [0.7607, 0.0005]}
  'band_power_change:4-8Hz': {masked: [8.56151, 0.0043], spatial: [9.35612, 0.0047], blink-free: [6.66876, 0.0033], untouched: [5.17327, 0.0026]}
  'band_power_change:8-12Hz': {masked: [3.22899, 0.0016], spatial: [3.19194, 0.0016], blink-free: [10.76091, 0.0054], untouched: [2.78538, 0.0014]}
  blink_amplitude_ratio: {masked: [0.61095, 0.0005], spatial: [0.59356, 0.0005], untouched: [0.50905, 0.0005]}
  cc: {masked: [0.91861, 0.0005], spatial: [0.96569, 0.0005], blink-free: [0.85817, 0.0005]}
  cc/blink: {masked: [0.84053, 0.0005], spatial: [0.95913, 0.0005]}
  cc/non-blink: {masked: [0.96678, 0.0005], spatial: [0.9693, 0.0005]}
  cc_artifact: {masked: [0.52399, 0.0005], spatial: [0.92402, 0.0005]}
  dtw_distance: {masked: [25.82557, 0.013], spatial: [27.35962, 0.014], blink-free: [34.13845, 0.017], untouched: [26.50459, 0.013]}
  erp_error: {masked: [0.46979, 0.0005], spatial: [0.17079, 0.0005], blink-free: [0.30258, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0019, 0.0005], blink-free: [0.49531, 0.0005]}
  'psd_mae:1-8Hz': {masked: [26.17761, 0.013], spatial: [27.3575, 0.014], blink-free: [10.05036, 0.005], untouched: [20.10221, 0.01]}
  'psd_mae:12-30Hz': {masked: [0.89537, 0.0005], spatial: [0.88694, 0.0005], blink-free: [1.64485, 0.00082], untouched: [0.69466, 0.0005]}
  'psd_mae:8-12Hz': {masked: [3.14042, 0.0016], spatial: [3.19791, 0.0016], blink-free: [10.00969, 0.005], untouched: [2.57027, 0.0013]}
  psd_ratio: {masked: [0.86398, 0.0005], spatial: [0.86011, 0.0005], blink-free: [0.8091, 0.0005], untouched: [0.87743, 0.0005]}
  'rmae:12-25Hz': {masked: [0.11532, 0.0005], spatial: [0.11409, 0.0005], blink-free: [0.21353, 0.0005], untouched: [0.10497, 0.0005]}
  'rmae:25-40Hz': {masked: [0.12102, 0.0005], spatial: [0.11779, 0.0005], blink-free: [0.21532, 0.0005], untouched: [0.09677, 0.0005]}
  'rmae:8-12Hz': {masked: [0.106, 0.0005], spatial: [0.11081, 0.0005], blink-free: [0.2551, 0.0005], untouched: [0.10727, 0.0005]}
  rmse: {masked: [10.09487, 0.005], spatial: [4.35427, 0.0022], blink-free: [9.49424, 0.0047]}
  rmse/blink: {masked: [16.13394, 0.0081], spatial: [4.87199, 0.0024]}
  rmse/non-blink: {masked: [4.17255, 0.0021], spatial: [4.0791, 0.002]}
  rrmse: {masked: [0.38136, 0.0005], spatial: [0.17912, 0.0005], blink-free: [0.37219, 0.0005]}
  rrmse/artifact-free: {masked: [0.17326, 0.0005], spatial: [0.17543, 0.0005]}
  rrmse/blink: {masked: [0.58472, 0.0005], spatial: [0.19462, 0.0005]}
  rrmse/non-blink: {masked: [0.17494, 0.0005], spatial: [0.17028, 0.0005]}
  rrmse_artifact: {masked: [0.82777, 0.0005], spatial: [0.45323, 0.0005]}
  seminormalized_r: {masked: [0.81248, 0.0005], spatial: [0.80208, 0.0005], blink-free: [0.77762, 0.0005], untouched: [0.82654, 0.0005]}
  seminormalized_r/blink: {masked: [0.74026, 0.0005], spatial: [0.70204, 0.0005], untouched: [0.72736, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.90748, 0.0005], spatial: [0.91238, 0.0005], untouched: [0.91515, 0.0005]}
  sign_flip_ratio: {masked: [0.01191, 0.0005], spatial: [0.01654, 0.0005], blink-free: [0.0409, 0.0005], untouched: [0.00908, 0.0005]}
  snr: {masked: [4.32835, 0.0022], spatial: [9.69457, 0.0048], blink-free: [6.26342, 0.0031]}
  snr/blink: {masked: [2.36627, 0.0012], spatial: [9.24256, 0.0046]}
  snr/non-blink: {masked: [10.2931, 0.0051], spatial: [10.04369, 0.005]}
  snr_power: {masked: [8.65671, 0.0043], spatial: [19.38914, 0.0097], blink-free: [12.52684, 0.0063]}
  snr_power/blink: {masked: [4.73255, 0.0024], spatial: [18.48512, 0.0092]}
  snr_power/non-blink: {masked: [20.5862, 0.01], spatial: [20.08738, 0.01]}
  spearman: {masked: [0.91245, 0.0005], spatial: [0.90154, 0.0005], blink-free: [0.84842, 0.0005], untouched: [0.91897, 0.0005]}
  spearman/blink: {masked: [0.84197, 0.0005], spatial: [0.80918, 0.0005], untouched: [0.84459, 0.0005]}
  spearman/non-blink: {masked: [0.96389, 0.0005], spatial: [0.96536, 0.0005], untouched: [0.9671, 0.0005]}
  spectral_error: {masked: [0.76281, 0.0005], spatial: [0.68338, 0.0005], blink-free: [1.64365, 0.00082]}
  real_error: {real: [-0.04295, 0.0005]}
  erp_kept: {real: [0.75762, 0.0005]}
  single_trial_kept: {real: [0.90997, 0.0005]}
  induced_kept: {real: [1.00631, 0.0005]}
  frontal_kept: {real: [0.45298, 0.0005]}
  real_damage: {real: [0.22466, 0.0005]}
