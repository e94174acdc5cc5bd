format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [46.14714, 0.023], spatial: [43.66071, 0.022], blink-free: [0.0, 0.0005], untouched: [28.81115, 0.014]}
  'band_power_change:12-25Hz': {masked: [0.08757, 0.0005], spatial: [0.15475, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00386, 0.0005]}
  'band_power_change:4-8Hz': {masked: [7.33998, 0.0037], spatial: [6.60172, 0.0033], blink-free: [0.0, 0.0005], untouched: [2.22377, 0.0011]}
  'band_power_change:8-12Hz': {masked: [1.13572, 0.00057], spatial: [0.26082, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0402, 0.0005]}
  blink_amplitude_ratio: {masked: [0.6219, 0.0005], spatial: [0.58229, 0.0005], untouched: [0.57958, 0.0005]}
  cc: {masked: [0.94767, 0.0005], spatial: [0.98938, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.85194, 0.0005], spatial: [0.9701, 0.0005]}
  cc/non-blink: {masked: [0.99927, 0.0005], spatial: [0.99836, 0.0005]}
  cc_artifact: {masked: [0.57822, 0.0005], spatial: [0.97684, 0.0005]}
  dtw_distance: {masked: [22.29213, 0.011], spatial: [21.96979, 0.011], blink-free: [0.0, 0.0005], untouched: [20.09036, 0.01]}
  erp_error: {masked: [0.40578, 0.0005], spatial: [0.12156, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [24.58983, 0.012], spatial: [23.12195, 0.012], blink-free: [0.0, 0.0005], untouched: [15.33968, 0.0077]}
  'psd_mae:12-30Hz': {masked: [0.08109, 0.0005], spatial: [0.17093, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0105, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.2036, 0.0006], spatial: [0.32408, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.07853, 0.0005]}
  psd_ratio: {masked: [0.94393, 0.0005], spatial: [0.94328, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96849, 0.0005]}
  'rmae:12-25Hz': {masked: [0.01004, 0.0005], spatial: [0.02324, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00177, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00533, 0.0005], spatial: [0.0196, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00112, 0.0005]}
  'rmae:8-12Hz': {masked: [0.02594, 0.0005], spatial: [0.01158, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00305, 0.0005]}
  rmse: {masked: [8.82821, 0.0044], spatial: [2.63158, 0.0013], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [15.70212, 0.0079], spatial: [4.46134, 0.0022]}
  rmse/non-blink: {masked: [0.84238, 0.0005], spatial: [0.9786, 0.0005]}
  rrmse: {masked: [0.32752, 0.0005], spatial: [0.10755, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.0561, 0.0005], spatial: [0.0098, 0.0005]}
  rrmse/blink: {masked: [0.56856, 0.0005], spatial: [0.178, 0.0005]}
  rrmse/non-blink: {masked: [0.03296, 0.0005], spatial: [0.0403, 0.0005]}
  rrmse_artifact: {masked: [0.75787, 0.0005], spatial: [0.31857, 0.0005]}
  seminormalized_r: {masked: [0.83887, 0.0005], spatial: [0.83925, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87675, 0.0005]}
  seminormalized_r/blink: {masked: [0.72878, 0.0005], spatial: [0.71795, 0.0005], untouched: [0.76583, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99772, 0.0005], spatial: [0.99785, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00747, 0.0005], spatial: [0.00907, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00365, 0.0005]}
  snr: {masked: [4.86801, 0.0024], spatial: [11.34949, 0.0057], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.47652, 0.0012], spatial: [9.1593, 0.0046]}
  snr/non-blink: {masked: [15.65964, 0.0078], spatial: [15.92874, 0.008]}
  snr_power: {masked: [9.73602, 0.0049], spatial: [22.69899, 0.011], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.95305, 0.0025], spatial: [18.3186, 0.0092]}
  snr_power/non-blink: {masked: [31.31929, 0.016], spatial: [31.85748, 0.016]}
  spearman: {masked: [0.93937, 0.0005], spatial: [0.92914, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.9491, 0.0005]}
  spearman/blink: {masked: [0.85182, 0.0005], spatial: [0.82767, 0.0005], untouched: [0.87631, 0.0005]}
  spearman/non-blink: {masked: [0.99917, 0.0005], spatial: [0.99943, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.20155, 0.0005], spatial: [0.06723, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.15307, 0.0005]}
  erp_kept: {real: [1.05606, 0.00053]}
  single_trial_kept: {real: [0.89226, 0.0005]}
  induced_kept: {real: [0.99751, 0.0005]}
  real_damage: {real: [0.02272, 0.0005]}
