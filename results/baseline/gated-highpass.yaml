format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [61.30212, 0.031], spatial: [55.99843, 0.028], blink-free: [0.0, 0.0005], untouched: [40.06837, 0.02]}
  'band_power_change:12-25Hz': {masked: [0.03129, 0.0005], spatial: [0.03179, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01891, 0.0005]}
  'band_power_change:4-8Hz': {masked: [20.08105, 0.01], spatial: [15.38662, 0.0077], blink-free: [0.0, 0.0005], untouched: [10.52184, 0.0053]}
  'band_power_change:8-12Hz': {masked: [13.53644, 0.0068], spatial: [10.46457, 0.0052], blink-free: [0.0, 0.0005], untouched: [9.11509, 0.0046]}
  blink_amplitude_ratio: {masked: [0.47805, 0.0005], spatial: [0.47412, 0.0005], untouched: [0.40886, 0.0005]}
  cc: {masked: [0.93751, 0.0005], spatial: [0.94327, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.79512, 0.0005], spatial: [0.82345, 0.0005]}
  cc/non-blink: {masked: [0.99981, 0.0005], spatial: [0.99839, 0.0005]}
  cc_artifact: {masked: [0.71948, 0.0005], spatial: [0.57039, 0.0005]}
  dtw_distance: {masked: [30.33084, 0.015], spatial: [28.78394, 0.014], blink-free: [0.0, 0.0005], untouched: [28.46456, 0.014]}
  erp_error: {masked: [0.42343, 0.0005], spatial: [0.37394, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [39.35489, 0.02], spatial: [34.56137, 0.017], blink-free: [0.0, 0.0005], untouched: [26.41836, 0.013]}
  'psd_mae:12-30Hz': {masked: [0.0377, 0.0005], spatial: [0.0363, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02094, 0.0005]}
  'psd_mae:8-12Hz': {masked: [12.3148, 0.0062], spatial: [9.60525, 0.0048], blink-free: [0.0, 0.0005], untouched: [8.35417, 0.0042]}
  psd_ratio: {masked: [0.87459, 0.0005], spatial: [0.89469, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.90185, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00499, 0.0005], spatial: [0.00501, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00298, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00024, 0.0005], spatial: [0.00023, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00016, 0.0005]}
  'rmae:8-12Hz': {masked: [0.11744, 0.0005], spatial: [0.09888, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.09524, 0.0005]}
  rmse: {masked: [9.29881, 0.0046], spatial: [8.67955, 0.0043], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.58902, 0.0083], spatial: [15.3805, 0.0077]}
  rmse/non-blink: {masked: [0.50724, 0.0005], spatial: [1.13471, 0.00057]}
  rrmse: {masked: [0.34602, 0.0005], spatial: [0.32687, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.08225, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.6021, 0.0005], spatial: [0.56423, 0.0005]}
  rrmse/non-blink: {masked: [0.01902, 0.0005], spatial: [0.04564, 0.0005]}
  rrmse_artifact: {masked: [0.79942, 0.0005], spatial: [1.7631, 0.00088]}
  seminormalized_r: {masked: [0.70943, 0.0005], spatial: [0.74584, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.76369, 0.0005]}
  seminormalized_r/blink: {masked: [0.43301, 0.0005], spatial: [0.47055, 0.0005], untouched: [0.45388, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99824, 0.0005], spatial: [0.99802, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00711, 0.0005], spatial: [0.0048, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0033, 0.0005]}
  snr: {masked: [4.63265, 0.0023], spatial: [4.93834, 0.0025], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.22769, 0.0011], spatial: [2.56475, 0.0013]}
  snr/non-blink: {masked: [17.28538, 0.0086], spatial: [14.28776, 0.0071]}
  snr_power: {masked: [9.26529, 0.0046], spatial: [9.87667, 0.0049], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.45537, 0.0022], spatial: [5.1295, 0.0026]}
  snr_power/non-blink: {masked: [34.57075, 0.017], spatial: [28.57553, 0.014]}
  spearman: {masked: [0.88645, 0.0005], spatial: [0.89859, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.90397, 0.0005]}
  spearman/blink: {masked: [0.67756, 0.0005], spatial: [0.70235, 0.0005], untouched: [0.69697, 0.0005]}
  spearman/non-blink: {masked: [0.99983, 0.0005], spatial: [0.9998, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.40096, 0.0005], spatial: [0.42024, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.4532, 0.0005]}
  erp_kept: {real: [0.35571, 0.0005]}
  single_trial_kept: {real: [0.15835, 0.0005]}
  induced_kept: {real: [0.85378, 0.0005]}
  real_damage: {real: [0.0, 0.0005]}
