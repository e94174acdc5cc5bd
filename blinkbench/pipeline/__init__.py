"""Turns a suite into the jobs that Snakemake runs."""
