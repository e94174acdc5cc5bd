"""Recordings, channels, errors and files."""
