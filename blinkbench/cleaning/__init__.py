"""Cleans a user's file, and says what that did."""
