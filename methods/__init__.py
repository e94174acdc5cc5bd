"""One file or folder per method; ``kmeans_ssa.py`` is ``kmeans-ssa``. Helpers start with ``_``."""
