rule clean:
    """Run one method. The truths are not among its inputs."""
    input:
        inputs=rules.cases.output.inputs,
        probes=rules.cases.output.probes,
        revision=jobs.revision("clean"),
    output:
        outputs="results/{suite}/work/{batch}/methods/{method}/outputs.zip",
        made_with="results/{suite}/work/{batch}/methods/{method}/made_with.json",
    log:
        "results/{suite}/logs/{batch}/clean-{method}.log",
    wildcard_constraints:
        method=f"(?!{ORACLE}(?:/|.log))[^/]+",
    resources:
        mem_mb=jobs.resource("clean", "mem_mb"),
        runtime=jobs.resource("clean", "runtime"),
    run:
        jobs.run("clean", wildcards, input, output, log, cores=threads)


rule oracle:
    """Fit the control that knows the truth."""
    input:
        inputs=rules.cases.output.inputs,
        truths=rules.cases.output.truths,
        revision=jobs.revision("oracle"),
    output:
        outputs="results/{suite}/work/{batch}/methods/{method}/outputs.zip",
        made_with="results/{suite}/work/{batch}/methods/{method}/made_with.json",
    log:
        "results/{suite}/logs/{batch}/oracle-{method}.log",
    wildcard_constraints:
        method=ORACLE,
    resources:
        mem_mb=2000,
        runtime=10,
    run:
        jobs.run("oracle", wildcards, input, output, log)


rule score:
    """Apply the metrics, and write the method's entry. Changing a metric reruns no method."""
    input:
        hashes=jobs.each(rules.fetch.output.hashes),
        cases=jobs.each(rules.cases.output.table),
        inputs=jobs.each(rules.cases.output.inputs),
        truths=jobs.each(rules.cases.output.truths),
        outputs=jobs.each(rules.clean.output.outputs),
        made_with=jobs.each(rules.clean.output.made_with),
        revision=jobs.revision("score"),
    output:
        entry=directory("results/{suite}/entries/{method}"),
        scores="results/{suite}/work/scores/{method}.parquet",
        waveforms="results/{suite}/work/waveforms/{method}.parquet",
    log:
        "results/{suite}/logs/score-{method}.log",
    resources:
        mem_mb=jobs.resource("score", "mem_mb"),
        runtime=jobs.resource("score", "runtime"),
    run:
        jobs.run("score", wildcards, input, output, log)
