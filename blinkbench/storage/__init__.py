"""The work files that one job leaves for the next."""
