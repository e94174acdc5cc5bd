"""A fair, rerunnable benchmark of methods that remove eye blinks from EEG."""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that commands start at once.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
