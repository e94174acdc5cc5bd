"""Cleans a user's recordings, or compares methods on one."""
