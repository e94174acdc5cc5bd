format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [47.09128, 0.024], spatial: [48.28604, 0.024], blink-free: [10.28792, 0.0051], untouched: [34.89199, 0.017]}
  'band_power_change:12-25Hz': {masked: [0.93219, 0.0005], spatial: [0.90513, 0.0005], blink-free: [1.79496, 0.0009], untouched: [0.7607, 0.0005]}
  'band_power_change:4-8Hz': {masked: [8.63869, 0.0043], spatial: [9.35612, 0.0047], blink-free: [6.66876, 0.0033], untouched: [5.17327, 0.0026]}
  'band_power_change:8-12Hz': {masked: [3.19466, 0.0016], spatial: [3.46776, 0.0017], blink-free: [10.76091, 0.0054], untouched: [2.78538, 0.0014]}
  blink_amplitude_ratio: {masked: [0.62443, 0.0005], spatial: [0.57582, 0.0005], untouched: [0.55772, 0.0005]}
  cc: {masked: [0.91861, 0.0005], spatial: [0.96569, 0.0005], blink-free: [0.85817, 0.0005]}
  cc/blink: {masked: [0.84053, 0.0005], spatial: [0.9585, 0.0005]}
  cc/non-blink: {masked: [0.96678, 0.0005], spatial: [0.9693, 0.0005]}
  cc_artifact: {masked: [0.5251, 0.0005], spatial: [0.92545, 0.0005]}
  dtw_distance: {masked: [25.80667, 0.013], spatial: [27.26431, 0.014], blink-free: [34.13845, 0.017], untouched: [26.50459, 0.013]}
  erp_error: {masked: [0.46636, 0.0005], spatial: [0.17937, 0.0005], blink-free: [0.30258, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.49531, 0.0005]}
  'psd_mae:1-8Hz': {masked: [26.32114, 0.013], spatial: [27.48158, 0.014], blink-free: [10.05036, 0.005], untouched: [20.10221, 0.01]}
  'psd_mae:12-30Hz': {masked: [0.87698, 0.0005], spatial: [0.87068, 0.0005], blink-free: [1.64485, 0.00082], untouched: [0.69466, 0.0005]}
  'psd_mae:8-12Hz': {masked: [3.11356, 0.0016], spatial: [3.4122, 0.0017], blink-free: [10.00969, 0.005], untouched: [2.57027, 0.0013]}
  psd_ratio: {masked: [0.86398, 0.0005], spatial: [0.85942, 0.0005], blink-free: [0.8091, 0.0005], untouched: [0.87743, 0.0005]}
  'rmae:12-25Hz': {masked: [0.11391, 0.0005], spatial: [0.11112, 0.0005], blink-free: [0.21353, 0.0005], untouched: [0.10497, 0.0005]}
  'rmae:25-40Hz': {masked: [0.12102, 0.0005], spatial: [0.11695, 0.0005], blink-free: [0.21532, 0.0005], untouched: [0.09677, 0.0005]}
  'rmae:8-12Hz': {masked: [0.10451, 0.0005], spatial: [0.11572, 0.0005], blink-free: [0.2551, 0.0005], untouched: [0.10727, 0.0005]}
  rmse: {masked: [10.08081, 0.005], spatial: [4.42552, 0.0022], blink-free: [9.49424, 0.0047]}
  rmse/blink: {masked: [16.10195, 0.0081], spatial: [5.04782, 0.0025]}
  rmse/non-blink: {masked: [4.18047, 0.0021], spatial: [4.06632, 0.002]}
  rrmse: {masked: [0.38136, 0.0005], spatial: [0.18138, 0.0005], blink-free: [0.37219, 0.0005]}
  rrmse/artifact-free: {masked: [0.17326, 0.0005], spatial: [0.17382, 0.0005]}
  rrmse/blink: {masked: [0.58563, 0.0005], spatial: [0.20056, 0.0005]}
  rrmse/non-blink: {masked: [0.17494, 0.0005], spatial: [0.16956, 0.0005]}
  rrmse_artifact: {masked: [0.82681, 0.0005], spatial: [0.4767, 0.0005]}
  seminormalized_r: {masked: [0.81248, 0.0005], spatial: [0.79946, 0.0005], blink-free: [0.77762, 0.0005], untouched: [0.82654, 0.0005]}
  seminormalized_r/blink: {masked: [0.73965, 0.0005], spatial: [0.69669, 0.0005], untouched: [0.72736, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.90748, 0.0005], spatial: [0.91238, 0.0005], untouched: [0.91515, 0.0005]}
  sign_flip_ratio: {masked: [0.01191, 0.0005], spatial: [0.01654, 0.0005], blink-free: [0.0409, 0.0005], untouched: [0.00908, 0.0005]}
  snr: {masked: [4.33378, 0.0022], spatial: [9.47888, 0.0047], blink-free: [6.26342, 0.0031]}
  snr/blink: {masked: [2.3608, 0.0012], spatial: [8.82965, 0.0044]}
  snr/non-blink: {masked: [10.30588, 0.0052], spatial: [10.25328, 0.0051]}
  snr_power: {masked: [8.66757, 0.0043], spatial: [18.95776, 0.0095], blink-free: [12.52684, 0.0063]}
  snr_power/blink: {masked: [4.72159, 0.0024], spatial: [17.6593, 0.0088]}
  snr_power/non-blink: {masked: [20.61177, 0.01], spatial: [20.50657, 0.01]}
  spearman: {masked: [0.91245, 0.0005], spatial: [0.90069, 0.0005], blink-free: [0.84842, 0.0005], untouched: [0.91897, 0.0005]}
  spearman/blink: {masked: [0.84117, 0.0005], spatial: [0.80545, 0.0005], untouched: [0.84459, 0.0005]}
  spearman/non-blink: {masked: [0.96389, 0.0005], spatial: [0.96536, 0.0005], untouched: [0.9671, 0.0005]}
  spectral_error: {masked: [0.76459, 0.0005], spatial: [0.66675, 0.0005], blink-free: [1.64365, 0.00082]}
  real_error: {real: [0.08337, 0.0005]}
  erp_kept: {real: [0.92827, 0.0005]}
  single_trial_kept: {real: [0.84581, 0.0005]}
  induced_kept: {real: [0.95815, 0.0005]}
  real_damage: {real: [0.21001, 0.0005]}
