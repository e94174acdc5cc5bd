"""One manifest per dataset, with its hash list."""
