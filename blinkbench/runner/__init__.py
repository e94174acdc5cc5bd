"""Runs one method on one input, sealed and under limits."""
