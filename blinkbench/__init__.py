"""A fair, rerunnable benchmark of methods that remove eye blinks from EEG."""

from blinkbench.errors import BlinkbenchError, InputError, NeedsError
from blinkbench.method import Method
from blinkbench.metric import Curve, Metric, define_metric
from blinkbench.needs import Needs
from blinkbench.recording import Recording
from blinkbench.registry import get_method, list_methods
from blinkbench.spatial_filter import SpatialFilter

__all__ = [
    "BlinkbenchError",
    "Curve",
    "InputError",
    "Method",
    "Metric",
    "Needs",
    "NeedsError",
    "Recording",
    "SpatialFilter",
    "define_metric",
    "get_method",
    "list_methods",
]
