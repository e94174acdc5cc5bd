from .base.method import Method
from .base.metric import Curve, Metric, define_metric
from .base.needs import Needs
from .base.program import Program
from .base.registry import get_method, list_methods
from .base.spatial_filter import SpatialFilter
from .base.trained import Example, TrainedMethod
from .cleaning.blinks import find_blinks
from .cleaning.compare import compare
from .core.errors import BlinkbenchError, InputError, NeedsError
from .core.recording import Recording
from .datasets.weights import Download
from .io.reading import read_recording

__all__ = [
    "BlinkbenchError",
    "Curve",
    "Download",
    "Example",
    "InputError",
    "Method",
    "Metric",
    "Needs",
    "NeedsError",
    "Program",
    "Recording",
    "SpatialFilter",
    "TrainedMethod",
    "compare",
    "define_metric",
    "find_blinks",
    "get_method",
    "list_methods",
    "read_recording",
]
