rule fetch:
    """Fill the download cache. Compute nodes often have no network."""
    output:
        f"{WORK}/{{batch}}/hashes.json",
    log:
        f"{LOGS}/{{batch}}/fetch.log",
    localrule: True
    resources:
        mem_mb=500,
        runtime=600,
    params:
        job=plan.fetch,
    shell:
        JOB


rule prepare:
    """Pick channels, filter and resample."""
    input:
        rules.fetch.output,
    output:
        f"{WORK}/{{batch}}/prepared.zip",
    log:
        f"{LOGS}/{{batch}}/prepare.log",
    resources:
        mem_mb=4000,
        runtime=60,
    params:
        job=plan.prepare,
    shell:
        JOB


rule cases:
    """Cut the truth and mix in the blinks."""
    input:
        rules.prepare.output,
    output:
        inputs=f"{WORK}/{{batch}}/inputs.zip",
        truths=f"{WORK}/{{batch}}/truths.zip",
        table=f"{WORK}/{{batch}}/cases.json",
    log:
        f"{LOGS}/{{batch}}/cases.log",
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        job=plan.cases,
    shell:
        JOB
