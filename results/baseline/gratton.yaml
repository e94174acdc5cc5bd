format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [52.34951, 0.026], spatial: [52.55475, 0.026], blink-free: [14.7738, 0.0074], untouched: [39.73129, 0.02]}
  'band_power_change:12-25Hz': {masked: [2.24433, 0.0011], spatial: [2.06096, 0.001], blink-free: [2.60746, 0.0013], untouched: [1.91996, 0.00096]}
  'band_power_change:4-8Hz': {masked: [13.62287, 0.0068], spatial: [14.07742, 0.007], blink-free: [9.54748, 0.0048], untouched: [9.59638, 0.0048]}
  'band_power_change:8-12Hz': {masked: [12.5904, 0.0063], spatial: [11.54851, 0.0058], blink-free: [14.16562, 0.0071], untouched: [7.70988, 0.0039]}
  blink_amplitude_ratio: {masked: [0.60045, 0.0005], spatial: [0.57033, 0.0005], untouched: [0.47923, 0.0005]}
  cc: {masked: [0.82008, 0.0005], spatial: [0.87629, 0.0005], blink-free: [0.78744, 0.0005]}
  cc/blink: {masked: [0.74419, 0.0005], spatial: [0.86037, 0.0005]}
  cc/non-blink: {masked: [0.87987, 0.0005], spatial: [0.89108, 0.0005]}
  cc_artifact: {masked: [0.42877, 0.0005], spatial: [0.54983, 0.0005]}
  dtw_distance: {masked: [44.96011, 0.022], spatial: [44.73974, 0.022], blink-free: [47.20745, 0.024], untouched: [43.56098, 0.022]}
  erp_error: {masked: [0.61439, 0.0005], spatial: [0.44303, 0.0005], blink-free: [0.55522, 0.0005]}
  false_positive_rate: {masked: [0.0, 0.0005], spatial: [0.0, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [32.14976, 0.016], spatial: [32.52291, 0.016], blink-free: [13.32273, 0.0067], untouched: [25.04947, 0.013]}
  'psd_mae:12-30Hz': {masked: [2.0351, 0.001], spatial: [1.87894, 0.00094], blink-free: [2.32954, 0.0012], untouched: [1.75729, 0.00088]}
  'psd_mae:8-12Hz': {masked: [11.36623, 0.0057], spatial: [10.47421, 0.0052], blink-free: [12.94987, 0.0065], untouched: [7.19928, 0.0036]}
  psd_ratio: {masked: [0.69918, 0.0005], spatial: [0.7067, 0.0005], blink-free: [0.66974, 0.0005], untouched: [0.71026, 0.0005]}
  'rmae:12-25Hz': {masked: [0.29966, 0.0005], spatial: [0.28554, 0.0005], blink-free: [0.34229, 0.0005], untouched: [0.28671, 0.0005]}
  'rmae:25-40Hz': {masked: [0.29149, 0.0005], spatial: [0.27349, 0.0005], blink-free: [0.33181, 0.0005], untouched: [0.28673, 0.0005]}
  'rmae:8-12Hz': {masked: [0.2875, 0.0005], spatial: [0.2831, 0.0005], blink-free: [0.35672, 0.0005], untouched: [0.26426, 0.0005]}
  rmse: {masked: [13.85451, 0.0069], spatial: [10.47322, 0.0052], blink-free: [13.0835, 0.0065]}
  rmse/blink: {masked: [18.86228, 0.0094], spatial: [11.58823, 0.0058]}
  rmse/non-blink: {masked: [10.39198, 0.0052], spatial: [9.85839, 0.0049]}
  rrmse: {masked: [0.5417, 0.0005], spatial: [0.42686, 0.0005], blink-free: [0.52951, 0.0005]}
  rrmse/artifact-free: {masked: [0.42791, 0.0005], spatial: [0.41281, 0.0005]}
  rrmse/blink: {masked: [0.69788, 0.0005], spatial: [0.45796, 0.0005]}
  rrmse/non-blink: {masked: [0.42969, 0.0005], spatial: [0.40871, 0.0005]}
  rrmse_artifact: {masked: [1.20072, 0.0006], spatial: [1.94314, 0.00097]}
  seminormalized_r: {masked: [0.64933, 0.0005], spatial: [0.64589, 0.0005], blink-free: [0.65246, 0.0005], untouched: [0.67186, 0.0005]}
  seminormalized_r/blink: {masked: [0.59592, 0.0005], spatial: [0.56095, 0.0005], untouched: [0.5876, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.72905, 0.0005], spatial: [0.74816, 0.0005], untouched: [0.76263, 0.0005]}
  sign_flip_ratio: {masked: [0.03112, 0.0005], spatial: [0.03307, 0.0005], blink-free: [0.05494, 0.0005], untouched: [0.0212, 0.0005]}
  snr: {masked: [2.85975, 0.0014], spatial: [4.28233, 0.0021], blink-free: [3.47776, 0.0017]}
  snr/blink: {masked: [1.66015, 0.00083], spatial: [4.07815, 0.002]}
  snr/non-blink: {masked: [4.3384, 0.0022], spatial: [4.55636, 0.0023]}
  snr_power: {masked: [5.7195, 0.0029], spatial: [8.56466, 0.0043], blink-free: [6.95552, 0.0035]}
  snr_power/blink: {masked: [3.32031, 0.0017], spatial: [8.15629, 0.0041]}
  snr_power/non-blink: {masked: [8.6768, 0.0043], spatial: [9.11273, 0.0046]}
  spearman: {masked: [0.79124, 0.0005], spatial: [0.78694, 0.0005], blink-free: [0.76786, 0.0005], untouched: [0.7998, 0.0005]}
  spearman/blink: {masked: [0.70294, 0.0005], spatial: [0.67762, 0.0005], untouched: [0.70065, 0.0005]}
  spearman/non-blink: {masked: [0.86557, 0.0005], spatial: [0.87405, 0.0005], untouched: [0.89389, 0.0005]}
  spectral_error: {masked: [1.71987, 0.00086], spatial: [1.69297, 0.00085], blink-free: [2.36193, 0.0012]}
  real_error: {real: [0.35205, 0.0005]}
  erp_kept: {real: [0.87505, 0.0005]}
  single_trial_kept: {real: [0.93553, 0.0005]}
  induced_kept: {real: [0.9971, 0.0005]}
  frontal_kept: {real: [0.94925, 0.0005]}
  real_damage: {real: [0.41812, 0.0005]}
