"""One module per file layout, named by a manifest's ``reader`` key."""
