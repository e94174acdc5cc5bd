"""Turns a method's outputs into scores."""
