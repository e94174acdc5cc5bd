"""Manifests, downloading, readers and the simulator."""
