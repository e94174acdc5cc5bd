"""Entries, and the ranking and tests that are made from them."""
