format: 4
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [29.88415, 0.015], spatial: [18.52417, 0.0093], blink-free: [0.11771, 0.0005], untouched: [13.05006, 0.0065]}
  'band_power_change:12-25Hz': {masked: [0.06122, 0.0005], spatial: [0.19154, 0.0005], blink-free: [0.27041, 0.0005], untouched: [0.06888, 0.0005]}
  'band_power_change:4-8Hz': {masked: [4.38681, 0.0022], spatial: [14.38669, 0.0072], blink-free: [4.20169, 0.0021], untouched: [7.2221, 0.0036]}
  'band_power_change:8-12Hz': {masked: [10.63158, 0.0053], spatial: [20.68864, 0.01], blink-free: [25.33908, 0.013], untouched: [27.24979, 0.014]}
  blink_amplitude_ratio: {masked: [0.90699, 0.0005], spatial: [0.95526, 0.0005], untouched: [0.94635, 0.0005]}
  cc: {masked: [0.88227, 0.0005], spatial: [0.89921, 0.0005], blink-free: [0.95386, 0.0005]}
  cc/blink: {masked: [0.78917, 0.0005], spatial: [0.84001, 0.0005]}
  cc/non-blink: {masked: [0.95508, 0.0005], spatial: [0.96065, 0.0005]}
  cc_artifact: {masked: [0.10102, 0.0005], spatial: [0.05665, 0.0005]}
  dtw_distance: {masked: [12.63351, 0.0063], spatial: [14.42903, 0.0072], blink-free: [13.02484, 0.0065], untouched: [14.60001, 0.0073]}
  erp_error: {masked: [0.52443, 0.0005], spatial: [0.47114, 0.0005], blink-free: [0.15062, 0.0005]}
  'psd_mae:1-8Hz': {masked: [18.02758, 0.009], spatial: [18.9903, 0.0095], blink-free: [4.32055, 0.0022], untouched: [13.54495, 0.0068]}
  'psd_mae:12-30Hz': {masked: [0.10093, 0.0005], spatial: [0.1974, 0.0005], blink-free: [0.25834, 0.0005], untouched: [0.24094, 0.0005]}
  'psd_mae:8-12Hz': {masked: [9.06031, 0.0045], spatial: [17.54694, 0.0088], blink-free: [21.65222, 0.011], untouched: [24.00068, 0.012]}
  psd_ratio: {masked: [0.98813, 0.0005], spatial: [1.03249, 0.00052], blink-free: [1.00404, 0.0005], untouched: [0.97106, 0.0005]}
  'rmae:12-25Hz': {masked: [0.02603, 0.0005], spatial: [0.04454, 0.0005], blink-free: [0.05236, 0.0005], untouched: [0.06631, 0.0005]}
  'rmae:25-40Hz': {masked: [0.00556, 0.0005], spatial: [0.00685, 0.0005], blink-free: [0.0069, 0.0005], untouched: [0.01022, 0.0005]}
  'rmae:8-12Hz': {masked: [0.06571, 0.0005], spatial: [0.13235, 0.0005], blink-free: [0.13463, 0.0005], untouched: [0.14419, 0.0005]}
  rmse: {masked: [12.90602, 0.0065], spatial: [11.83158, 0.0059], blink-free: [5.05792, 0.0025]}
  rmse/blink: {masked: [20.90215, 0.01], spatial: [18.39918, 0.0092]}
  rmse/non-blink: {masked: [3.67394, 0.0018], spatial: [5.07617, 0.0025]}
  rrmse: {masked: [0.48618, 0.0005], spatial: [0.44997, 0.0005], blink-free: [0.15688, 0.0005]}
  rrmse/artifact-free: {masked: [0.13841, 0.0005], spatial: [0.13618, 0.0005]}
  rrmse/blink: {masked: [0.76463, 0.0005], spatial: [0.696, 0.0005]}
  rrmse/non-blink: {masked: [0.14046, 0.0005], spatial: [0.17749, 0.0005]}
  rrmse_artifact: {masked: [1.08044, 0.00054], spatial: [2.51952, 0.0013]}
  seminormalized_r: {masked: [0.8908, 0.0005], spatial: [0.91987, 0.0005], blink-free: [0.91591, 0.0005], untouched: [0.84294, 0.0005]}
  seminormalized_r/blink: {masked: [0.8794, 0.0005], spatial: [0.90678, 0.0005], untouched: [0.82607, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.92788, 0.0005], spatial: [0.94428, 0.0005], untouched: [0.86452, 0.0005]}
  sign_flip_ratio: {masked: [0.00782, 0.0005], spatial: [0.0064, 0.0005], blink-free: [0.00818, 0.0005], untouched: [0.01443, 0.0005]}
  snr: {masked: [3.31699, 0.0017], spatial: [4.3907, 0.0022], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [1.27416, 0.00064], spatial: [2.49598, 0.0012]}
  snr/non-blink: {masked: [.inf, 0.0], spatial: [11.14992, 0.0056]}
  snr_power: {masked: [6.63398, 0.0033], spatial: [8.7814, 0.0044], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [2.54831, 0.0013], spatial: [4.99197, 0.0025]}
  snr_power/non-blink: {masked: [.inf, 0.0], spatial: [22.29985, 0.011]}
  spearman: {masked: [0.93895, 0.0005], spatial: [0.94978, 0.0005], blink-free: [0.95607, 0.0005], untouched: [0.91378, 0.0005]}
  spearman/blink: {masked: [0.91909, 0.0005], spatial: [0.93433, 0.0005], untouched: [0.90279, 0.0005]}
  spearman/non-blink: {masked: [0.95732, 0.0005], spatial: [0.9629, 0.0005], untouched: [0.9263, 0.0005]}
  spectral_error: {masked: [0.60935, 0.0005], spatial: [0.59414, 0.0005], blink-free: [0.27065, 0.0005]}
  real_error: {real: [0.55857, 0.0005]}
  erp_kept: {real: [1.00486, 0.0005]}
  single_trial_kept: {real: [0.98765, 0.0005]}
  induced_kept: {real: [0.97542, 0.0005]}
  frontal_kept: {real: [0.77509, 0.0005]}
  real_damage: {real: [0.35643, 0.0005]}
