rule fetch:
    """Fill the download cache. Compute nodes often have no network."""
    input:
        unpack(wiring.inputs("fetch")),
    output:
        **OUTPUTS["fetch"],
    log:
        LOGS["fetch"],
    localrule: True
    resources:
        python=sys.executable,
        mem_mb=500,
        runtime=600,
    shell:
        JOB


# Once the cases are built, only a paper's figures read it.
PREPARED = OUTPUTS["prepare"]["prepared"]


rule prepare:
    """Pick channels, filter and resample."""
    input:
        unpack(wiring.inputs("prepare")),
    output:
        prepared=PREPARED if wiring.has_papers else temp(PREPARED),
    log:
        LOGS["prepare"],
    resources:
        python=sys.executable,
        mem_mb=4000,
        runtime=60,
    shell:
        JOB


rule cases:
    """Cut the truth and mix in the blinks."""
    input:
        unpack(wiring.inputs("cases")),
    output:
        **OUTPUTS["cases"],
    log:
        LOGS["cases"],
    resources:
        python=sys.executable,
        mem_mb=4000,
        runtime=30,
    shell:
        JOB
