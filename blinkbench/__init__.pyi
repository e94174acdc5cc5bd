from .cleaning.blinks import find_blinks
from .comparison.measuring import compare
from .core.errors import BlinkbenchError, InputError, NeedsError
from .core.method import Method
from .core.metric import Curve, Metric, define_metric
from .core.needs import Needs
from .core.program import Program
from .core.recording import Recording
from .core.registry import get_method, list_methods
from .core.spatial_filter import SpatialFilter
from .core.trained import Example, TrainedMethod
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
