"""Takes the EEG out of MNE's objects, and puts the result back."""
