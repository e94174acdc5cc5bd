"""EEGLAB's .set."""
