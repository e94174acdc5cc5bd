"""Turns entries into a leaderboard and its tests."""
