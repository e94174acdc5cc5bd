"""Numerics shared by the methods, the metrics and the harness."""
