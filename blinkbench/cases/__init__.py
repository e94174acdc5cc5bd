"""Prepared recordings in; inputs with a hidden ground truth out."""
