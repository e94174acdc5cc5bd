format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [40.78223, 0.02], spatial: [43.34038, 0.022], blink-free: [0.0, 0.0005], untouched: [29.53063, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.01487, 0.0005], spatial: [0.15942, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00441, 0.0005]}
  'band_power_change:4-8Hz': {masked: [5.09697, 0.0025], spatial: [6.62316, 0.0033], blink-free: [0.0, 0.0005], untouched: [2.32688, 0.0012]}
  'band_power_change:8-12Hz': {masked: [0.10815, 0.0005], spatial: [0.20425, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.04341, 0.0005]}
  blink_amplitude_ratio: {masked: [0.61125, 0.0005], spatial: [0.61256, 0.0005], untouched: [0.53986, 0.0005]}
  cc: {masked: [0.94767, 0.0005], spatial: [0.98938, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.86112, 0.0005], spatial: [0.97038, 0.0005]}
  cc/non-blink: {masked: [0.99927, 0.0005], spatial: [0.99836, 0.0005]}
  cc_artifact: {masked: [0.54705, 0.0005], spatial: [0.97684, 0.0005]}
  dtw_distance: {masked: [19.30727, 0.0097], spatial: [22.13147, 0.011], blink-free: [0.0, 0.0005], untouched: [20.11638, 0.01]}
  erp_error: {masked: [0.4238, 0.0005], spatial: [0.08965, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [20.86602, 0.01], spatial: [22.99381, 0.011], blink-free: [0.0, 0.0005], untouched: [15.80301, 0.0079]}
  'psd_mae:12-30Hz': {masked: [0.03032, 0.0005], spatial: [0.16949, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01201, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.2004, 0.0005], spatial: [0.28264, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.08776, 0.0005]}
  psd_ratio: {masked: [0.96348, 0.0005], spatial: [0.94328, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96709, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00423, 0.0005], spatial: [0.02324, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00177, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00348, 0.0005], spatial: [0.0196, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00112, 0.0005]}
  'rmae:8-12Hz': {masked: [0.00635, 0.0005], spatial: [0.01064, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00305, 0.0005]}
  rmse: {masked: [8.97618, 0.0045], spatial: [2.61765, 0.0013], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.94375, 0.008], spatial: [4.42509, 0.0022]}
  rmse/non-blink: {masked: [0.74487, 0.0005], spatial: [0.99434, 0.0005]}
  rrmse: {masked: [0.33354, 0.0005], spatial: [0.1071, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.043, 0.0005], spatial: [0.01146, 0.0005]}
  rrmse/blink: {masked: [0.57598, 0.0005], spatial: [0.17632, 0.0005]}
  rrmse/non-blink: {masked: [0.03137, 0.0005], spatial: [0.04138, 0.0005]}
  rrmse_artifact: {masked: [0.76862, 0.0005], spatial: [0.3161, 0.0005]}
  seminormalized_r: {masked: [0.86089, 0.0005], spatial: [0.83996, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87605, 0.0005]}
  seminormalized_r/blink: {masked: [0.77298, 0.0005], spatial: [0.71863, 0.0005], untouched: [0.76436, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99985, 0.0005], spatial: [0.99785, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00658, 0.0005], spatial: [0.00818, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00365, 0.0005]}
  snr: {masked: [4.79285, 0.0024], spatial: [11.38626, 0.0057], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.41996, 0.0012], spatial: [9.21751, 0.0046]}
  snr/non-blink: {masked: [18.80764, 0.0094], spatial: [15.89481, 0.0079]}
  snr_power: {masked: [9.5857, 0.0048], spatial: [22.77251, 0.011], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.83992, 0.0024], spatial: [18.43502, 0.0092]}
  snr_power/non-blink: {masked: [37.61528, 0.019], spatial: [31.78963, 0.016]}
  spearman: {masked: [0.94369, 0.0005], spatial: [0.93008, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.95082, 0.0005]}
  spearman/blink: {masked: [0.86926, 0.0005], spatial: [0.82988, 0.0005], untouched: [0.87971, 0.0005]}
  spearman/non-blink: {masked: [0.99917, 0.0005], spatial: [0.99943, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.27186, 0.0005], spatial: [0.06899, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.17766, 0.0005]}
  erp_kept: {real: [0.87037, 0.0005]}
  single_trial_kept: {real: [0.94397, 0.0005]}
  induced_kept: {real: [1.00014, 0.0005]}
  frontal_kept: {real: [0.64639, 0.0005]}
  real_damage: {real: [0.02507, 0.0005]}
