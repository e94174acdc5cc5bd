"""Prepared recordings in; inputs with a hidden truth out."""
