rule collect:
    """Join the pieces, and record their provenance."""
    input:
        expand(rules.fetch.output, batch=plan.batches),
        expand(rules.cases.output.table, batch=plan.batches),
        expand(rules.score.output, batch=plan.batches, method=plan.methods),
    output:
        multiext(
            f"{RESULTS}/",
            "provenance.json",
            "cases.csv",
            "runs.csv",
            "scores.parquet",
            "summary.parquet",
            "waveforms.parquet",
        ),
    log:
        f"{LOGS}/collect.log",
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        job=plan.collect,
    shell:
        JOB


rule rank:
    """Compute the leaderboard and the tests."""
    input:
        rules.collect.output,
    output:
        f"{RESULTS}/leaderboard.csv",
        f"{RESULTS}/statistics.csv",
    log:
        f"{LOGS}/rank.log",
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        job=plan.rank,
    shell:
        JOB


rule report:
    """Draw the figures and write the page."""
    input:
        rules.collect.output,
        rules.rank.output,
    output:
        f"{RESULTS}/report.html",
        f"{RESULTS}/leaderboard.md",
        f"{RESULTS}/leaderboard.tex",
        directory(f"{RESULTS}/figures"),
    log:
        f"{LOGS}/report.log",
    resources:
        mem_mb=2000,
        runtime=20,
    params:
        job=plan.report,
    shell:
        JOB
