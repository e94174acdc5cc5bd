"""One file per family of metrics. Each maps two (channels, samples) arrays to a value per channel.

An undefined value, such as the correlation with a flat channel, is returned as NaN.
"""

from .artifact import cc_artifact, false_positive_rate, rrmse_artifact
from .correlation import cc, seminormalized_r, spearman
from .error import rmse, rrmse, snr, snr_power
from .events import blink_amplitude_ratio, erp_error
from .spectral import band_power_change, psd_mae, psd_ratio, rmae, spectral_error
from .timing import dtw_distance, sign_flip_ratio

__all__ = [
    "band_power_change",
    "blink_amplitude_ratio",
    "cc",
    "cc_artifact",
    "dtw_distance",
    "erp_error",
    "false_positive_rate",
    "psd_mae",
    "psd_ratio",
    "rmae",
    "rmse",
    "rrmse",
    "rrmse_artifact",
    "seminormalized_r",
    "sign_flip_ratio",
    "snr",
    "snr_power",
    "spearman",
    "spectral_error",
]
