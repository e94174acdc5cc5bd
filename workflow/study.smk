# The workflow of `blinkbench clean STUDY OUT`: one job for each recording.

from pathlib import Path

from blinkbench.pipeline import execute
from blinkbench.pipeline.jobs import more_each_time


def memory(wildcards, attempt):
    return attempt**2 * config["jobs"][wildcards.batch]["mem_mb"]


rule all:
    input:
        expand("jobs/{batch}.done", batch=config["jobs"]),


rule clean_files:
    output:
        touch("jobs/{batch}.done"),
    log:
        "jobs/{batch}.log",
    resources:
        mem_mb=memory,
        runtime=more_each_time(30),
    run:
        execute.call(
            "clean_files", config["shared"] | config["jobs"][wildcards.batch], Path(log[0])
        )
