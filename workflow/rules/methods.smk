rule train:
    """Make a method's model for one fold of subjects, which stands in the place of a batch."""
    input:
        inputs=jobs.each_batch(rules.cases.output.inputs),
        truths=jobs.each_batch(rules.cases.output.truths),
        injections=jobs.each_batch(rules.cases.output.injections),
        key=jobs.key("train"),
    output:
        models=directory("results/{suite}/work/{batch}/models/{method}"),
        receipt="results/{suite}/work/jobs/{batch}/train-{method}/receipt.json",
    log:
        "results/{suite}/logs/{batch}/train-{method}.log",
    threads: jobs.training_cores
    resources:
        mem_mb=jobs.training_memory,
        runtime=jobs.training_minutes,
    run:
        jobs.run("train", wildcards, input, output, log)


rule clean:
    """Run one method. The truths are not among its inputs."""
    input:
        inputs=rules.cases.output.inputs,
        injections=rules.cases.output.injections,
        models=jobs.each_fold(rules.train.output.models),
        key=jobs.key("clean"),
    output:
        outputs="results/{suite}/work/{batch}/methods/{method}/outputs.zip",
        machine="results/{suite}/work/{batch}/methods/{method}/machine.json",
        receipt="results/{suite}/work/jobs/{batch}/clean-{method}/receipt.json",
    log:
        "results/{suite}/logs/{batch}/clean-{method}.log",
    wildcard_constraints:
        method=f"(?!{ORACLE}(?:/|.log))[^/]+",
    threads: jobs.cleaning_cores
    resources:
        mem_mb=more_each_time(4000),
        runtime=more_each_time(120),
    run:
        jobs.run("clean", wildcards, input, output, log, cores=threads)


rule oracle:
    """Fit the control that knows the ground truth."""
    input:
        inputs=rules.cases.output.inputs,
        truths=rules.cases.output.truths,
        key=jobs.key("oracle"),
    output:
        outputs="results/{suite}/work/{batch}/methods/{method}/outputs.zip",
        machine="results/{suite}/work/{batch}/methods/{method}/machine.json",
        receipt="results/{suite}/work/jobs/{batch}/oracle-{method}/receipt.json",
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
        machines=jobs.each(rules.clean.output.machine),
        key=jobs.key("score"),
    output:
        [update(f"results/{{suite}}/entries/{{method}}/{name}") for name in TABLES],
        entry=update("results/{suite}/entries/{method}/entry.json"),
        scores="results/{suite}/work/scores/{method}.parquet",
        waveforms="results/{suite}/work/waveforms/{method}.parquet",
        receipt="results/{suite}/work/jobs/score-{method}/receipt.json",
    log:
        "results/{suite}/logs/score-{method}.log",
    priority: 1  # so that a suite that lacks a condition fails early
    resources:
        mem_mb=more_each_time(3000),
        runtime=more_each_time(30),
    run:
        jobs.run("score", wildcards, input, output, log)
