format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  band_power_change:0.5-4Hz: {masked: 305.06772, spatial: 323.63376, blink-free: 0.0, untouched: 215.3413, tolerance: 0.16}
  band_power_change:12-25Hz: {masked: 0.02015, spatial: 0.01549, blink-free: 0.0, untouched: 0.0254, tolerance: 0.0005}
  band_power_change:4-8Hz: {masked: 36.96691, spatial: 41.64921, blink-free: 0.0, untouched: 19.65731, tolerance: 0.021}
  band_power_change:8-12Hz: {masked: 0.96427, spatial: 0.93279, blink-free: 0.0, untouched: 0.90678, tolerance: 0.0005}
  blink_amplitude_ratio: {masked: 0.12475, spatial: 0.13472, untouched: 0.13363, tolerance: 0.0005}
  cc: {masked: 0.89996, spatial: 0.88958, blink-free: 1.0, tolerance: 0.0005}
  cc/blink: {masked: 0.6905, spatial: 0.68679, tolerance: 0.0005}
  cc/non-blink: {masked: 0.99431, spatial: 0.98235, tolerance: 0.0005}
  cc_artifact: {masked: 0.9667, spatial: 0.96399, tolerance: 0.0005}
  dtw_distance: {masked: 39.85975, spatial: 40.54298, blink-free: 0.0, untouched: 42.15527, tolerance: 0.021}
  erp_error: {masked: 0.70717, spatial: 0.6402, blink-free: 0.0, tolerance: 0.0005}
  psd_mae:1-8Hz: {masked: 156.94878, spatial: 169.00045, blink-free: 0.0, untouched: 115.87209, tolerance: 0.085}
  psd_mae:12-30Hz: {masked: 0.01648, spatial: 0.01983, blink-free: 0.0, untouched: 0.01862, tolerance: 0.0005}
  psd_mae:8-12Hz: {masked: 1.03717, spatial: 1.14358, blink-free: 0.0, untouched: 0.80699, tolerance: 0.00057}
  psd_ratio: {masked: 0.83334, spatial: 0.82837, blink-free: 1.0, untouched: 0.85259, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 0.00241, spatial: 0.00256, blink-free: 0.0, untouched: 0.00309, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 2.0e-05, spatial: 3.0e-05, blink-free: 0.0, untouched: 1.0e-05, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 0.03244, spatial: 0.03863, blink-free: 0.0, untouched: 0.03379, tolerance: 0.0005}
  rmse: {masked: 9.42667, spatial: 10.0199, blink-free: 0.0, tolerance: 0.005}
  rmse/blink: {masked: 16.49347, spatial: 16.83549, tolerance: 0.0084}
  rmse/non-blink: {masked: 2.27984, spatial: 4.09836, tolerance: 0.002}
  rrmse: {masked: 0.44202, spatial: 0.46983, blink-free: 0.0, tolerance: 0.0005}
  rrmse/blink: {masked: 0.75233, spatial: 0.76794, tolerance: 0.0005}
  rrmse/non-blink: {masked: 0.10831, spatial: 0.19471, tolerance: 0.0005}
  rrmse_artifact: {masked: 0.29689, spatial: 0.30095, tolerance: 0.0005}
  seminormalized_r: {masked: 0.2496, spatial: 0.24471, blink-free: 1.0, untouched: 0.30926, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.0834, spatial: 0.08402, untouched: 0.09431, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.99317, spatial: 0.99247, untouched: 1.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: 0.04392, spatial: 0.02703, blink-free: 0.0, untouched: 0.03215, tolerance: 0.0005}
  snr: {masked: 3.56213, spatial: 3.31584, blink-free: .inf, tolerance: 0.0018}
  snr/blink: {masked: 1.25914, spatial: 1.17614, tolerance: 0.00063}
  snr/non-blink: {masked: 9.72239, spatial: 7.2256, tolerance: 0.0049}
  snr_power: {masked: 7.12427, spatial: 6.63168, blink-free: .inf, tolerance: 0.0036}
  snr_power/blink: {masked: 2.51828, spatial: 2.35229, tolerance: 0.0013}
  snr_power/non-blink: {masked: 19.44479, spatial: 14.45121, tolerance: 0.0097}
  spearman: {masked: 0.71422, spatial: 0.69829, blink-free: 1.0, untouched: 0.70161, tolerance: 0.0005}
  spearman/blink: {masked: 0.3515, spatial: 0.38578, untouched: 0.35749, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.9956, spatial: 0.99653, untouched: 1.0, tolerance: 0.0005}
