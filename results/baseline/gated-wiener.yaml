format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [49.65107, 0.025], spatial: [43.44835, 0.022], blink-free: [0.0, 0.0005], untouched: [29.54113, 0.015]}
  'band_power_change:12-25Hz': {masked: [0.25339, 0.0005], spatial: [0.15183, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00386, 0.0005]}
  'band_power_change:4-8Hz': {masked: [12.71064, 0.0064], spatial: [6.89221, 0.0034], blink-free: [0.0, 0.0005], untouched: [2.43499, 0.0012]}
  'band_power_change:8-12Hz': {masked: [10.71094, 0.0054], spatial: [0.28646, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.091, 0.0005]}
  blink_amplitude_ratio: {masked: [0.51476, 0.0005], spatial: [0.58065, 0.0005], untouched: [0.5708, 0.0005]}
  cc: {masked: [0.96023, 0.0005], spatial: [0.98938, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.87684, 0.0005], spatial: [0.9701, 0.0005]}
  cc/non-blink: {masked: [0.99979, 0.0005], spatial: [0.99836, 0.0005]}
  cc_artifact: {masked: [0.73837, 0.0005], spatial: [0.97199, 0.0005]}
  dtw_distance: {masked: [23.61516, 0.012], spatial: [22.48169, 0.011], blink-free: [0.0, 0.0005], untouched: [20.69847, 0.01]}
  erp_error: {masked: [0.35572, 0.0005], spatial: [0.1091, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [29.45028, 0.015], spatial: [23.1841, 0.012], blink-free: [0.0, 0.0005], untouched: [15.88278, 0.0079]}
  'psd_mae:12-30Hz': {masked: [0.19228, 0.0005], spatial: [0.15853, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00609, 0.0005]}
  'psd_mae:8-12Hz': {masked: [9.29233, 0.0046], spatial: [0.36333, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.09497, 0.0005]}
  psd_ratio: {masked: [0.90335, 0.0005], spatial: [0.94216, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.96623, 0.0005]}
  'rmae:12-25Hz': {masked: [0.02489, 0.0005], spatial: [0.02134, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00096, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00204, 0.0005], spatial: [0.01893, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00024, 0.0005]}
  'rmae:8-12Hz': {masked: [0.11551, 0.0005], spatial: [0.01232, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00305, 0.0005]}
  rmse: {masked: [7.51047, 0.0038], spatial: [2.56328, 0.0013], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [13.39218, 0.0067], spatial: [4.34215, 0.0022]}
  rmse/non-blink: {masked: [0.44301, 0.0005], spatial: [0.97028, 0.0005]}
  rrmse: {masked: [0.27862, 0.0005], spatial: [0.10449, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.04586, 0.0005], spatial: [0.00326, 0.0005]}
  rrmse/blink: {masked: [0.48484, 0.0005], spatial: [0.17251, 0.0005]}
  rrmse/non-blink: {masked: [0.01757, 0.0005], spatial: [0.0403, 0.0005]}
  rrmse_artifact: {masked: [0.64201, 0.0005], spatial: [0.29004, 0.0005]}
  seminormalized_r: {masked: [0.80213, 0.0005], spatial: [0.84143, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.87374, 0.0005]}
  seminormalized_r/blink: {masked: [0.64046, 0.0005], spatial: [0.71995, 0.0005], untouched: [0.75598, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99707, 0.0005], spatial: [0.99844, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.00427, 0.0005], spatial: [0.00907, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00365, 0.0005]}
  snr: {masked: [5.57517, 0.0028], spatial: [11.65333, 0.0058], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [3.17371, 0.0016], spatial: [9.47392, 0.0047]}
  snr/non-blink: {masked: [18.28166, 0.0091], spatial: [15.91036, 0.008]}
  snr_power: {masked: [11.15034, 0.0056], spatial: [23.30666, 0.012], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [6.34742, 0.0032], spatial: [18.94783, 0.0095]}
  snr_power/non-blink: {masked: [36.56331, 0.018], spatial: [31.82073, 0.016]}
  spearman: {masked: [0.94444, 0.0005], spatial: [0.93149, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.9491, 0.0005]}
  spearman/blink: {masked: [0.86317, 0.0005], spatial: [0.82916, 0.0005], untouched: [0.86701, 0.0005]}
  spearman/non-blink: {masked: [0.99979, 0.0005], spatial: [0.99943, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.13742, 0.0005], spatial: [0.06723, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.15202, 0.0005]}
  erp_kept: {real: [1.06242, 0.00053]}
  single_trial_kept: {real: [0.91011, 0.0005]}
  induced_kept: {real: [0.99625, 0.0005]}
  real_damage: {real: [0.00602, 0.0005]}
