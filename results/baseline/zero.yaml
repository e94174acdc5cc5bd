format: 1
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok}
scores:
  cc: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  cc/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  cc/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  cc_artifact: {masked: 0.43909, spatial: 0.31106, tolerance: 0.0005}
  dtw_distance: {masked: .nan, spatial: .nan, blink-free: .nan, untouched: .nan, tolerance: 0.0005}
  psd_ratio: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  rmae:12-25Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmae:25-40Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmae:8-12Hz: {masked: 1.0, spatial: 1.0, blink-free: 1.0, untouched: 1.0, tolerance: 0.0005}
  rmse: {masked: 27.23926, spatial: 27.23926, blink-free: 27.23926, tolerance: 0.014}
  rmse/blink: {masked: 27.9741, spatial: 27.9741, tolerance: 0.014}
  rmse/non-blink: {masked: 26.87019, spatial: 26.87019, tolerance: 0.013}
  rrmse: {masked: 1.0, spatial: 1.0, blink-free: 1.0, tolerance: 0.0005}
  rrmse/blink: {masked: 1.0, spatial: 1.0, tolerance: 0.0005}
  rrmse/non-blink: {masked: 1.0, spatial: 1.0, tolerance: 0.0005}
  rrmse_artifact: {masked: 2.37735, spatial: 6.34912, tolerance: 0.0032}
  seminormalized_r: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  seminormalized_r/blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  seminormalized_r/non-blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  sign_flip_ratio: {masked: .nan, spatial: .nan, blink-free: .nan, untouched: .nan, tolerance: 0.0005}
  snr: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  snr/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr_power: {masked: 0.0, spatial: 0.0, blink-free: 0.0, tolerance: 0.0005}
  snr_power/blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  snr_power/non-blink: {masked: 0.0, spatial: 0.0, tolerance: 0.0005}
  spearman: {masked: 0.0, spatial: 0.0, blink-free: 0.0, untouched: 0.0, tolerance: 0.0005}
  spearman/blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
  spearman/non-blink: {masked: 0.0, spatial: 0.0, untouched: 0.0, tolerance: 0.0005}
