format: 3
status: {masked: ok, spatial: ok, blink-free: ok, untouched: ok, real: ok}
scores:  # [value, tolerance]
  'band_power_change:0.5-4Hz': {masked: [317.5214, 0.16], spatial: [337.31231, 0.17], blink-free: [20.60083, 0.01], untouched: [239.3496, 0.12]}
  'band_power_change:12-25Hz': {masked: [0.66147, 0.0005], spatial: [0.65402, 0.0005], blink-free: [0.14499, 0.0005], untouched: [0.64379, 0.0005]}
  'band_power_change:4-8Hz': {masked: [39.73614, 0.02], spatial: [45.13326, 0.023], blink-free: [3.35672, 0.0017], untouched: [24.81105, 0.012]}
  'band_power_change:8-12Hz': {masked: [1.95792, 0.00098], spatial: [1.06392, 0.00053], blink-free: [0.52909, 0.0005], untouched: [1.54364, 0.00077]}
  blink_amplitude_ratio: {masked: [0.21945, 0.0005], spatial: [0.21733, 0.0005], untouched: [0.2411, 0.0005]}
  cc: {masked: [0.84494, 0.0005], spatial: [0.83257, 0.0005], blink-free: [0.92899, 0.0005]}
  cc/blink: {masked: [0.70864, 0.0005], spatial: [0.70165, 0.0005]}
  cc/non-blink: {masked: [0.92162, 0.0005], spatial: [0.90716, 0.0005]}
  cc_artifact: {masked: [0.94014, 0.0005], spatial: [0.94011, 0.0005]}
  dtw_distance: {masked: [47.81632, 0.024], spatial: [49.07409, 0.025], blink-free: [32.14965, 0.016], untouched: [52.67637, 0.026]}
  erp_error: {masked: [0.64943, 0.0005], spatial: [0.62546, 0.0005], blink-free: [0.44341, 0.0005]}
  'psd_mae:1-8Hz': {masked: [165.06112, 0.083], spatial: [177.91588, 0.089], blink-free: [12.29898, 0.0061], untouched: [130.12662, 0.065]}
  'psd_mae:12-30Hz': {masked: [0.64029, 0.0005], spatial: [0.57638, 0.0005], blink-free: [0.15265, 0.0005], untouched: [0.55147, 0.0005]}
  'psd_mae:8-12Hz': {masked: [1.72395, 0.00086], spatial: [1.29027, 0.00065], blink-free: [0.3643, 0.0005], untouched: [1.65747, 0.00083]}
  psd_ratio: {masked: [0.89721, 0.0005], spatial: [0.87663, 0.0005], blink-free: [0.92683, 0.0005], untouched: [0.90277, 0.0005]}
  'rmae:12-25Hz': {masked: [0.10136, 0.0005], spatial: [0.08654, 0.0005], blink-free: [0.02679, 0.0005], untouched: [0.09881, 0.0005]}
  'rmae:25-40Hz': {masked: [0.1296, 0.0005], spatial: [0.11619, 0.0005], blink-free: [0.02028, 0.0005], untouched: [0.14677, 0.0005]}
  'rmae:8-12Hz': {masked: [0.12305, 0.0005], spatial: [0.08634, 0.0005], blink-free: [0.01959, 0.0005], untouched: [0.08921, 0.0005]}
  rmse: {masked: [11.51599, 0.0058], spatial: [11.99575, 0.006], blink-free: [7.9397, 0.004]}
  rmse/blink: {masked: [16.57034, 0.0083], spatial: [16.90053, 0.0085]}
  rmse/non-blink: {masked: [8.23276, 0.0041], spatial: [8.89732, 0.0044]}
  rrmse: {masked: [0.53998, 0.0005], spatial: [0.56248, 0.0005], blink-free: [0.37229, 0.0005]}
  rrmse/artifact-free: {masked: [0.39469, 0.0005], spatial: [0.42247, 0.0005]}
  rrmse/blink: {masked: [0.75584, 0.0005], spatial: [0.7709, 0.0005]}
  rrmse/non-blink: {masked: [0.39113, 0.0005], spatial: [0.42271, 0.0005]}
  rrmse_artifact: {masked: [0.3627, 0.0005], spatial: [0.3603, 0.0005]}
  seminormalized_r: {masked: [0.27171, 0.0005], spatial: [0.26071, 0.0005], blink-free: [0.82565, 0.0005], untouched: [0.29781, 0.0005]}
  seminormalized_r/blink: {masked: [0.15071, 0.0005], spatial: [0.14447, 0.0005], untouched: [0.16424, 0.0005]}
  seminormalized_r/non-blink: {masked: [0.81155, 0.0005], spatial: [0.79905, 0.0005], untouched: [0.70575, 0.0005]}
  sign_flip_ratio: {masked: [0.02027, 0.0005], spatial: [0.01689, 0.0005], blink-free: [0.0, 0.0005], untouched: [0.02707, 0.0005]}
  snr: {masked: [2.68144, 0.0013], spatial: [2.50899, 0.0013], blink-free: [4.29128, 0.0021]}
  snr/blink: {masked: [1.21761, 0.00061], spatial: [1.13726, 0.00057]}
  snr/non-blink: {masked: [4.08655, 0.002], spatial: [3.75366, 0.0019]}
  snr_power: {masked: [5.36288, 0.0027], spatial: [5.01798, 0.0025], blink-free: [8.58257, 0.0043]}
  snr_power/blink: {masked: [2.43522, 0.0012], spatial: [2.27452, 0.0011]}
  snr_power/non-blink: {masked: [8.17311, 0.0041], spatial: [7.50732, 0.0038]}
  spearman: {masked: [0.71962, 0.0005], spatial: [0.70238, 0.0005], blink-free: [0.9233, 0.0005], untouched: [0.70357, 0.0005]}
  spearman/blink: {masked: [0.5057, 0.0005], spatial: [0.53358, 0.0005], untouched: [0.55388, 0.0005]}
  spearman/non-blink: {masked: [0.91498, 0.0005], spatial: [0.9091, 0.0005], untouched: [0.86359, 0.0005]}
  spectral_error: {masked: [1.1218, 0.00056], spatial: [1.40294, 0.0007], blink-free: [0.65103, 0.0005]}
  real_error: {real: [0.67217, 0.0005]}
  erp_kept: {real: [0.29447, 0.0005]}
  single_trial_kept: {real: [0.28398, 0.0005]}
  induced_kept: {real: [0.98877, 0.0005]}
  real_damage: {real: [0.53166, 0.0005]}
