"""The Snakemake rules and the built-in suites."""
