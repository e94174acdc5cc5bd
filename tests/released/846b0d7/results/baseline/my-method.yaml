format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [3.21974, 0.0016], spatial: [3.26547, 0.0016], blink-free: [0.55763, 0.0005], untouched: [2.35531, 0.0012]}
  'band_power_change:12-25Hz': {masked: [0.09232, 0.0005], spatial: [0.11064, 0.0005], blink-free: [0.08947, 0.0005], untouched: [0.08553, 0.0005]}
  'band_power_change:4-8Hz': {masked: [0.6807, 0.0005], spatial: [0.66909, 0.0005], blink-free: [0.33443, 0.0005], untouched: [0.46476, 0.0005]}
  'band_power_change:8-12Hz': {masked: [0.33604, 0.0005], spatial: [0.36149, 0.0005], blink-free: [0.36602, 0.0005], untouched: [0.26529, 0.0005]}
  blink_amplitude_ratio: {masked: [0.99418, 0.0005], spatial: [0.99376, 0.0005], untouched: [0.99752, 0.0005]}
  cc: {masked: [0.89889, 0.0005], spatial: [0.92973, 0.0005], blink-free: [0.99919, 0.0005]}
  cc/blink: {masked: [0.80173, 0.0005], spatial: [0.87534, 0.0005]}
  cc/non-blink: {masked: [0.99917, 0.0005], spatial: [0.99765, 0.0005]}
  cc_artifact: {masked: [0.07974, 0.0005], spatial: [0.07364, 0.0005]}
  dtw_distance: {masked: [3.47757, 0.0017], spatial: [3.64339, 0.0018], blink-free: [3.453, 0.0017], untouched: [3.88464, 0.0019]}
  erp_error: {masked: [0.57362, 0.0005], spatial: [0.43705, 0.0005], blink-free: [0.04322, 0.0005]}
  'psd_mae:1-8Hz': {masked: [1.88394, 0.00094], spatial: [1.92614, 0.00096], blink-free: [0.49814, 0.0005], untouched: [1.44126, 0.00072]}
  'psd_mae:12-30Hz': {masked: [0.10966, 0.0005], spatial: [0.11836, 0.0005], blink-free: [0.11128, 0.0005], untouched: [0.09227, 0.0005]}
  'psd_mae:8-12Hz': {masked: [0.35525, 0.0005], spatial: [0.37278, 0.0005], blink-free: [0.3981, 0.0005], untouched: [0.27335, 0.0005]}
  psd_ratio: {masked: [0.99168, 0.0005], spatial: [0.99139, 0.0005], blink-free: [0.99241, 0.0005], untouched: [0.99175, 0.0005]}
  'rmae:12-25Hz': {masked: [0.01631, 0.0005], spatial: [0.01717, 0.0005], blink-free: [0.01643, 0.0005], untouched: [0.01484, 0.0005]}
  'rmae:25-40Hz': {masked: [0.02185, 0.0005], spatial: [0.0222, 0.0005], blink-free: [0.02279, 0.0005], untouched: [0.01978, 0.0005]}
  'rmae:8-12Hz': {masked: [0.01296, 0.0005], spatial: [0.01338, 0.0005], blink-free: [0.01404, 0.0005], untouched: [0.01256, 0.0005]}
  rmse: {masked: [12.92602, 0.0065], spatial: [8.96928, 0.0045], blink-free: [1.05681, 0.00053]}
  rmse/blink: {masked: [23.02672, 0.012], spatial: [15.82724, 0.0079]}
  rmse/non-blink: {masked: [1.05474, 0.00053], spatial: [1.48131, 0.00074]}
  rrmse: {masked: [0.50158, 0.0005], spatial: [0.36698, 0.0005], blink-free: [0.04126, 0.0005]}
  rrmse/artifact-free: {masked: [0.04106, 0.0005], spatial: [0.04419, 0.0005]}
  rrmse/blink: {masked: [0.87221, 0.0005], spatial: [0.6324, 0.0005]}
  rrmse/non-blink: {masked: [0.0417, 0.0005], spatial: [0.05983, 0.0005]}
  rrmse_artifact: {masked: [0.99836, 0.0005], spatial: [1.03283, 0.00052]}
  seminormalized_r: {masked: [0.99474, 0.0005], spatial: [0.99484, 0.0005], blink-free: [0.99491, 0.0005], untouched: [0.99462, 0.0005]}
  seminormalized_r/blink: {masked: [0.99481, 0.0005], spatial: [0.99498, 0.0005], untouched: [0.99475, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99474, 0.0005], spatial: [0.99472, 0.0005], untouched: [0.99473, 0.0005]}
  sign_flip_ratio: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0, 0.0005]}
  snr: {masked: [3.43984, 0.0017], spatial: [6.08446, 0.003], blink-free: [14.03555, 0.007]}
  snr/blink: {masked: [1.04444, 0.00052], spatial: [3.79799, 0.0019]}
  snr/non-blink: {masked: [13.98202, 0.007], spatial: [12.81349, 0.0064]}
  snr_power: {masked: [6.87969, 0.0034], spatial: [12.16891, 0.0061], blink-free: [28.0711, 0.014]}
  snr_power/blink: {masked: [2.08889, 0.001], spatial: [7.59598, 0.0038]}
  snr_power/non-blink: {masked: [27.96404, 0.014], spatial: [25.62699, 0.013]}
  spearman: {masked: [0.99917, 0.0005], spatial: [0.99912, 0.0005], blink-free: [0.999, 0.0005], untouched: [0.99905, 0.0005]}
  spearman/blink: {masked: [0.9994, 0.0005], spatial: [0.99924, 0.0005], untouched: [0.99917, 0.0005]}
  spearman/non-blink: {masked: [0.99899, 0.0005], spatial: [0.99899, 0.0005], untouched: [0.99892, 0.0005]}
  spectral_error: {masked: [0.51418, 0.0005], spatial: [0.32981, 0.0005], blink-free: [0.07131, 0.0005]}
  worst: {masked: [86.18114, 0.043], spatial: [62.96178, 0.031], blink-free: [3.90209, 0.002]}
  worst/blink: {masked: [86.18114, 0.043], spatial: [62.96178, 0.031]}
  worst/non-blink: {masked: [3.90182, 0.002], spatial: [10.13027, 0.0051]}
  real_error: {real: [0.4779, 0.0005]}
  erp_kept: {real: [0.99654, 0.0005]}
  single_trial_kept: {real: [0.99673, 0.0005]}
  induced_kept: {real: [0.99729, 0.0005]}
  real_damage: {real: [0.01412, 0.0005]}
