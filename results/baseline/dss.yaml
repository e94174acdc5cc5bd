format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [44.01864, 0.022], spatial: [46.26492, 0.023], blink-free: [0.0, 0.0005], untouched: [32.07117, 0.016]}
  'band_power_change:12-25Hz': {masked: [0.53742, 0.0005], spatial: [0.59747, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.33367, 0.0005]}
  'band_power_change:4-8Hz': {masked: [6.58157, 0.0033], spatial: [8.21533, 0.0041], blink-free: [0.0, 0.0005], untouched: [3.63768, 0.0018]}
  'band_power_change:8-12Hz': {masked: [0.55858, 0.0005], spatial: [1.14023, 0.00057], blink-free: [0.0, 0.0005], untouched: [0.58862, 0.0005]}
  blink_amplitude_ratio: {masked: [0.62188, 0.0005], spatial: [0.59906, 0.0005], untouched: [0.5176, 0.0005]}
  cc: {masked: [0.92326, 0.0005], spatial: [0.96825, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.8471, 0.0005], spatial: [0.96303, 0.0005]}
  cc/non-blink: {masked: [0.97083, 0.0005], spatial: [0.97092, 0.0005]}
  cc_artifact: {masked: [0.52938, 0.0005], spatial: [0.93138, 0.0005]}
  dtw_distance: {masked: [25.62141, 0.013], spatial: [27.12726, 0.014], blink-free: [0.0, 0.0005], untouched: [26.10999, 0.013]}
  erp_error: {masked: [0.50661, 0.0005], spatial: [0.20419, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [23.50942, 0.012], spatial: [25.60551, 0.013], blink-free: [0.0, 0.0005], untouched: [17.74706, 0.0089]}
  'psd_mae:12-30Hz': {masked: [0.52764, 0.0005], spatial: [0.60406, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.32281, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.02013, 0.00051], spatial: [1.23304, 0.00062], blink-free: [0.0, 0.0005], untouched: [0.72985, 0.0005]}
  psd_ratio: {masked: [0.91091, 0.0005], spatial: [0.89466, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.93072, 0.0005]}
  'rmae:12-25Hz': {masked: [0.06756, 0.0005], spatial: [0.07756, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0512, 0.0005]}
  'rmae:25-40Hz': {masked: [0.07557, 0.0005], spatial: [0.08165, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0456, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03605, 0.0005], spatial: [0.04876, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03444, 0.0005]}
  rmse: {masked: [9.99888, 0.005], spatial: [4.14327, 0.0021], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.27974, 0.0081], spatial: [4.70169, 0.0024]}
  rmse/non-blink: {masked: [3.85684, 0.0019], spatial: [3.83428, 0.0019]}
  rrmse: {masked: [0.37713, 0.0005], spatial: [0.17003, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.15966, 0.0005], spatial: [0.16475, 0.0005]}
  rrmse/blink: {masked: [0.59032, 0.0005], spatial: [0.18718, 0.0005]}
  rrmse/non-blink: {masked: [0.16124, 0.0005], spatial: [0.15978, 0.0005]}
  rrmse_artifact: {masked: [0.82271, 0.0005], spatial: [0.44628, 0.0005]}
  seminormalized_r: {masked: [0.83205, 0.0005], spatial: [0.81451, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.84641, 0.0005]}
  seminormalized_r/blink: {masked: [0.75391, 0.0005], spatial: [0.70861, 0.0005], untouched: [0.74016, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.93943, 0.0005], spatial: [0.93615, 0.0005], untouched: [0.94771, 0.0005]}
  sign_flip_ratio: {masked: [0.01014, 0.0005], spatial: [0.01511, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00819, 0.0005]}
  snr: {masked: [4.36131, 0.0022], spatial: [9.74485, 0.0049], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [2.32716, 0.0012], spatial: [9.21921, 0.0046]}
  snr/non-blink: {masked: [10.27937, 0.0051], spatial: [10.24718, 0.0051]}
  snr_power: {masked: [8.72262, 0.0044], spatial: [19.4897, 0.0097], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [4.65431, 0.0023], spatial: [18.43841, 0.0092]}
  snr_power/non-blink: {masked: [20.55873, 0.01], spatial: [20.49436, 0.01]}
  spearman: {masked: [0.91727, 0.0005], spatial: [0.90456, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.92166, 0.0005]}
  spearman/blink: {masked: [0.84722, 0.0005], spatial: [0.81286, 0.0005], untouched: [0.84747, 0.0005]}
  spearman/non-blink: {masked: [0.96813, 0.0005], spatial: [0.96704, 0.0005], untouched: [0.9703, 0.0005]}
  spectral_error: {masked: [0.47241, 0.0005], spatial: [0.37485, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [-0.07903, 0.0005]}
  erp_kept: {real: [0.78453, 0.0005]}
  single_trial_kept: {real: [0.94635, 0.0005]}
  induced_kept: {real: [1.02522, 0.00051]}
  frontal_kept: {real: [0.60866, 0.0005]}
  real_damage: {real: [0.20938, 0.0005]}
