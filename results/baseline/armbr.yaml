format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 47.09128, spatial: 48.28604, blink-free: 10.28792, untouched: 34.89199, tolerance: 0.024}
  band_power_change:12-25Hz: {masked: 0.93219, spatial: 0.90513, blink-free: 1.79496, untouched: 0.7607, tolerance: 0.0009}
  band_power_change:4-8Hz: {masked: 8.63869, spatial: 9.35612, blink-free: 6.66876, untouched: 5.17327, tolerance: 0.0047}
  band_power_change:8-12Hz: {masked: 3.19466, spatial: 3.46776, blink-free: 10.76091, untouched: 2.78538, tolerance: 0.0054}
  blink_amplitude_ratio: {masked: 0.62443, spatial: 0.57582, untouched: 0.55772, tolerance: 0.0005}
  cc: {masked: 0.91861, spatial: 0.96569, blink-free: 0.85817, tolerance: 0.0005}
  cc/blink: {masked: 0.84053, spatial: 0.9585, tolerance: 0.0005}
  cc/non-blink: {masked: 0.96678, spatial: 0.9693, tolerance: 0.0005}
  cc_artifact: {masked: 0.5251, spatial: 0.92545, tolerance: 0.0005}
  dtw_distance: {masked: 25.80667, spatial: 27.26431, blink-free: 34.13845, untouched: 26.50459, tolerance: 0.017}
  erp_error: {masked: 0.46636, spatial: 0.17937, blink-free: 0.30258, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 26.32114, spatial: 27.48158, blink-free: 10.05036, untouched: 20.10221, tolerance: 0.014}
  psd_mae:12-30Hz: {masked: 0.87698, spatial: 0.87068, blink-free: 1.64485, untouched: 0.69466, tolerance: 0.00082}
  psd_mae:8-12Hz: {masked: 3.11356, spatial: 3.4122, blink-free: 10.00969, untouched: 2.57027, tolerance: 0.005}
  psd_ratio: {masked: 0.86398, spatial: 0.85942, blink-free: 0.8091, untouched: 0.87743, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.11391, spatial: 0.11112, blink-free: 0.21353, untouched: 0.10497, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 0.12102, spatial: 0.11695, blink-free: 0.21532, untouched: 0.09677, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.10451, spatial: 0.11572, blink-free: 0.2551, untouched: 0.10727, tolerance: 0.0005}
  rmse: {masked: 10.08081, spatial: 4.42552, blink-free: 9.49424, tolerance: 0.005}
  rmse/blink: {masked: 16.10195, spatial: 5.04782, tolerance: 0.0081}
  rmse/non-blink: {masked: 4.18047, spatial: 4.06632, tolerance: 0.0021}
  rrmse: {masked: 0.38136, spatial: 0.18138, blink-free: 0.37219, tolerance: 0.0005}
  rrmse/blink: {masked: 0.58563, spatial: 0.20056, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.17494, spatial: 0.16956, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.82681, spatial: 0.4767, tolerance: 0.0005}
  seminormalized_r: {masked: 0.81248, spatial: 0.79946, blink-free: 0.77762, untouched: 0.82654, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.73965, spatial: 0.69669, untouched: 0.72736, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.90748, spatial: 0.91238, untouched: 0.91515, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.01191, spatial: 0.01654, blink-free: 0.0409, untouched: 0.00908, tolerance: 0.0005}
  snr: {masked: 4.33378, spatial: 9.47888, blink-free: 6.26342, tolerance: 0.0047}
  snr/blink: {masked: 2.3608, spatial: 8.82965, tolerance: 0.0044}
  snr/non-blink: {masked: 10.30588, spatial: 10.25328, tolerance: 0.0052}
  snr_power: {masked: 8.66757, spatial: 18.95776, blink-free: 12.52684, tolerance: 0.0095}
  snr_power/blink: {masked: 4.72159, spatial: 17.6593, tolerance: 0.0088}
  snr_power/non-blink: {masked: 20.61177, spatial: 20.50657, tolerance: 0.01}
  spearman: {masked: 0.91245, spatial: 0.90069, blink-free: 0.84842, untouched: 0.91897, tolerance: 0.0005}
  spearman/blink: {masked: 0.84117, spatial: 0.80545, untouched: 0.84459, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.96389, spatial: 0.96536, untouched: 0.9671, tolerance: 0.0005}
