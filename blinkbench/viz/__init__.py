"""Plots, and the style that all figures share."""
