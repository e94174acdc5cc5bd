"""One module per rule of the workflow, each with a ``run`` function."""
