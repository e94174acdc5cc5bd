rule fetch:
    """Fill the download cache. Compute nodes often have no network."""
    input:
        key=jobs.key("fetch"),
    output:
        hashes="results/{suite}/work/{batch}/hashes.json",
        receipt="results/{suite}/work/jobs/{batch}/fetch/receipt.json",
    log:
        "results/{suite}/logs/{batch}/fetch.log",
    localrule: True
    resources:
        mem_mb=500,
        runtime=600,
    run:
        jobs.run("fetch", wildcards, input, output, log)


# Once the cases are built, only a paper's figures read it.
PREPARED = "results/{suite}/work/{batch}/prepared.zip"


rule prepare:
    """Pick channels, filter and resample."""
    input:
        hashes=rules.fetch.output.hashes,
        key=jobs.key("prepare"),
    output:
        prepared=PREPARED if jobs.papers else temp(PREPARED),
        receipt="results/{suite}/work/jobs/{batch}/prepare/receipt.json",
    log:
        "results/{suite}/logs/{batch}/prepare.log",
    resources:
        mem_mb=4000,
        runtime=60,
    run:
        jobs.run("prepare", wildcards, input, output, log)


rule cases:
    """Cut the ground truth and mix in the blinks."""
    input:
        prepared=rules.prepare.output.prepared,
        key=jobs.key("cases"),
    output:
        inputs="results/{suite}/work/{batch}/inputs.zip",
        truths="results/{suite}/work/{batch}/truths.zip",
        injections="results/{suite}/work/{batch}/injections.zip",
        table="results/{suite}/work/{batch}/cases.json",
        receipt="results/{suite}/work/jobs/{batch}/cases/receipt.json",
    log:
        "results/{suite}/logs/{batch}/cases.log",
    resources:
        mem_mb=4000,
        runtime=30,
    run:
        jobs.run("cases", wildcards, input, output, log)
