# The workflow of `blinkbench clean STUDY OUT`, which deals the recordings that are due into jobs.

from pathlib import Path

from blinkbench.pipeline import execute


def resource(name):
    """A job that a cluster has stopped gets more each time."""
    return lambda wildcards, attempt: attempt**2 * config["jobs"][wildcards.batch][name]


rule all:
    input:
        expand("jobs/{batch}.done", batch=config["jobs"]),


rule clean_files:
    output:
        touch("jobs/{batch}.done"),
    log:
        "jobs/{batch}.log",
    resources:
        mem_mb=resource("mem_mb"),
        runtime=resource("runtime"),
    run:
        arguments = config["shared"] | {"files": config["jobs"][wildcards.batch]["files"]}
        execute.call("clean_files", arguments, Path(log[0]))
