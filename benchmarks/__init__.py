"""Speed against peers, side by side in one run on one core: ``python -m benchmarks [NAME ...]``."""
