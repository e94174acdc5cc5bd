rule clean:
    """Run one method. The truths are not among its inputs."""
    input:
        rules.cases.output.inputs,
    output:
        f"{WORK}/{{batch}}/methods/{{method}}/outputs.zip",
    log:
        f"{LOGS}/{{batch}}/clean-{{method}}.log",
    resources:
        mem_mb=plan.suite.memory_limit + 2000,
        runtime=plan.clean_minutes,
    params:
        job=plan.clean,
    shell:
        JOB


rule oracle:
    """Fit the control that knows the truth."""
    input:
        rules.cases.output.inputs,
        rules.cases.output.truths,
    output:
        f"{WORK}/{{batch}}/methods/{ORACLE}/outputs.zip",
    log:
        f"{LOGS}/{{batch}}/oracle.log",
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        job=plan.oracle,
    shell:
        JOB


ruleorder: oracle > clean


rule score:
    """Apply the metrics. Changing one reruns no method."""
    input:
        rules.cases.output.inputs,
        rules.cases.output.truths,
        rules.clean.output,
    output:
        multiext(
            f"{WORK}/{{batch}}/methods/{{method}}/",
            "runs.parquet",
            "scores.parquet",
            "summary.parquet",
            "waveforms.parquet",
        ),
    log:
        f"{LOGS}/{{batch}}/score-{{method}}.log",
    resources:
        mem_mb=plan.suite.memory_limit + 2000,
        runtime=30,
    params:
        job=plan.score,
    shell:
        JOB
