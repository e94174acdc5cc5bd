"""One file per family of metrics. Each maps two (channels, samples) arrays to a value per channel.

An undefined value, such as the correlation with a flat channel, is returned as NaN.
"""

from .artifact import cc_artifact, rrmse_artifact
from .correlation import cc, seminormalized_r, spearman
from .error import rmse, rrmse, snr, snr_power
from .spectral import psd_ratio, rmae
from .timing import dtw_distance, sign_flip_ratio

__all__ = [
    "cc",
    "cc_artifact",
    "dtw_distance",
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
]
