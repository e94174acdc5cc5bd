format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [305.06772, 0.15], spatial: [323.63376, 0.16], blink-free: [0.0, 0.0005], untouched: [215.3413, 0.11]}
  'band_power_change:12-25Hz': {masked: [0.02015, 0.0005], spatial: [0.01549, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.0254, 0.0005]}
  'band_power_change:4-8Hz': {masked: [36.96691, 0.018], spatial: [41.64921, 0.021], blink-free: [0.0, 0.0005], untouched: [19.65731, 0.0098]}
  'band_power_change:8-12Hz': {masked: [0.96427, 0.0005], spatial: [0.93279, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.90678, 0.0005]}
  blink_amplitude_ratio: {masked: [0.12475, 0.0005], spatial: [0.13472, 0.0005], untouched: [0.13363, 0.0005]}
  cc: {masked: [0.89996, 0.0005], spatial: [0.88958, 0.0005], blink-free: [1.0, 0.0005]}
  cc/blink: {masked: [0.6905, 0.0005], spatial: [0.68679, 0.0005]}
  cc/non-blink: {masked: [0.99431, 0.0005], spatial: [0.98235, 0.0005]}
  cc_artifact: {masked: [0.9667, 0.0005], spatial: [0.96399, 0.0005]}
  dtw_distance: {masked: [39.85975, 0.02], spatial: [40.54298, 0.02], blink-free: [0.0, 0.0005], untouched: [42.15527, 0.021]}
  erp_error: {masked: [0.70717, 0.0005], spatial: [0.6402, 0.0005], blink-free: [0.0, 0.0005]}
  false_positive_rate: {masked: [0.0736, 0.0005], spatial: [0.09598, 0.0005], blink-free: [0.0, 0.0005]}
  'psd_mae:1-8Hz': {masked: [156.94878, 0.078], spatial: [169.00045, 0.085], blink-free: [0.0, 0.0005], untouched: [115.87209, 0.058]}
  'psd_mae:12-30Hz': {masked: [0.01648, 0.0005], spatial: [0.01983, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.01862, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.03717, 0.00052], spatial: [1.14358, 0.00057], blink-free: [0.0, 0.0005], untouched: [0.80699, 0.0005]}
  psd_ratio: {masked: [0.83334, 0.0005], spatial: [0.82837, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.85259, 0.0005]}
  'rmae:12-25Hz': {masked: [0.00241, 0.0005], spatial: [0.00256, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.00309, 0.0005]}
  'rmae:25-40Hz': {masked: [2.0e-05, 0.0005], spatial: [3.0e-05, 0.0005], blink-free: [0.0, 0.0005], untouched: [1.0e-05, 0.0005]}
  'rmae:8-12Hz': {masked: [0.03244, 0.0005], spatial: [0.03863, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03379, 0.0005]}
  rmse: {masked: [9.42667, 0.0047], spatial: [10.0199, 0.005], blink-free: [0.0, 0.0005]}
  rmse/blink: {masked: [16.49347, 0.0082], spatial: [16.83549, 0.0084]}
  rmse/non-blink: {masked: [2.27984, 0.0011], spatial: [4.09836, 0.002]}
  rrmse: {masked: [0.44202, 0.0005], spatial: [0.46983, 0.0005], blink-free: [0.0, 0.0005]}
  rrmse/artifact-free: {masked: [0.17284, 0.0005], spatial: [0.0, 0.0005]}
  rrmse/blink: {masked: [0.75233, 0.0005], spatial: [0.76794, 0.0005]}
  rrmse/non-blink: {masked: [0.10831, 0.0005], spatial: [0.19471, 0.0005]}
  rrmse_artifact: {masked: [0.29689, 0.0005], spatial: [0.30095, 0.0005]}
  seminormalized_r: {masked: [0.2496, 0.0005], spatial: [0.24471, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.30926, 0.0005]}
  seminormalized_r/blink: {masked: [0.0834, 0.0005], spatial: [0.08402, 0.0005], untouched: [0.09431, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.99317, 0.0005], spatial: [0.99247, 0.0005], untouched: [1.0, 0.0005]}
  sign_flip_ratio: {masked: [0.04392, 0.0005], spatial: [0.02703, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.03215, 0.0005]}
  snr: {masked: [3.56213, 0.0018], spatial: [3.31584, 0.0017], blink-free: [.inf, 0.0]}
  snr/blink: {masked: [1.25914, 0.00063], spatial: [1.17614, 0.00059]}
  snr/non-blink: {masked: [9.72239, 0.0049], spatial: [7.2256, 0.0036]}
  snr_power: {masked: [7.12427, 0.0036], spatial: [6.63168, 0.0033], blink-free: [.inf, 0.0]}
  snr_power/blink: {masked: [2.51828, 0.0013], spatial: [2.35229, 0.0012]}
  snr_power/non-blink: {masked: [19.44479, 0.0097], spatial: [14.45121, 0.0072]}
  spearman: {masked: [0.71422, 0.0005], spatial: [0.69829, 0.0005], blink-free: [1.0, 0.0005], untouched: [0.70161, 0.0005]}
  spearman/blink: {masked: [0.3515, 0.0005], spatial: [0.38578, 0.0005], untouched: [0.35749, 0.0005]}
  spearman/non-blink: {masked: [0.9956, 0.0005], spatial: [0.99653, 0.0005], untouched: [1.0, 0.0005]}
  spectral_error: {masked: [0.30192, 0.0005], spatial: [0.5837, 0.0005], blink-free: [0.0, 0.0005]}
  real_error: {real: [0.74637, 0.0005]}
  erp_kept: {real: [0.18412, 0.0005]}
  single_trial_kept: {real: [0.21018, 0.0005]}
  induced_kept: {real: [0.91587, 0.0005]}
  real_damage: {real: [0.01238, 0.0005]}
