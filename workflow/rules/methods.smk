rule clean:
    """Run one method. The truths are not among its inputs."""
    input:
        unpack(wiring.inputs("clean")),
    output:
        **OUTPUTS["clean"],
    log:
        LOGS["clean"],
    wildcard_constraints:
        method=f"(?!{ORACLE}[/.](?:outputs|log))[^/]+",
    threads: wiring.cores_per_method
    resources:
        python=sys.executable,
        mem_mb=wiring.resource("clean", "mem_mb"),
        runtime=wiring.resource("clean", "runtime"),
    shell:
        JOB + " {threads}"


rule oracle:
    """Fit the control that knows the truth."""
    input:
        unpack(wiring.inputs("oracle")),
    output:
        **OUTPUTS["oracle"],
    log:
        LOGS["oracle"],
    wildcard_constraints:
        method=ORACLE,
    resources:
        python=sys.executable,
        mem_mb=2000,
        runtime=10,
    shell:
        JOB


rule score:
    """Apply the metrics. Changing one reruns no method."""
    input:
        unpack(wiring.inputs("score")),
    output:
        **OUTPUTS["score"],
    log:
        LOGS["score"],
    resources:
        python=sys.executable,
        mem_mb=wiring.resource("score", "mem_mb"),
        runtime=30,
    shell:
        JOB
