rule adopt:
    """Check by a control that the cases are the published ones, and take the published entries."""
    input:
        control=f"results/{{suite}}/entries/{BASELINE}/entry.json",
        key=jobs.key("adopt"),
    output:
        published=directory("results/{suite}/work/published"),
        receipt="results/{suite}/work/jobs/adopt/receipt.json",
    log:
        "results/{suite}/logs/adopt.log",
    resources:
        mem_mb=2000,
        runtime=20,
    run:
        jobs.run("adopt", wildcards, input, output, log)


rule collect:
    """Join the methods' tables, and record their provenance."""
    input:
        hashes=jobs.each(rules.fetch.output.hashes),
        entries=jobs.each(rules.score.output.entry),
        published=jobs.if_planned("adopt", rules.adopt.output.published),
        each_scores=jobs.each(rules.score.output.scores),
        each_waveforms=jobs.each(rules.score.output.waveforms),
        key=jobs.key("collect"),
    output:
        provenance=update("results/{suite}/provenance.json"),
        cases=update("results/{suite}/cases.csv"),
        runs=update("results/{suite}/runs.csv"),
        scores=update("results/{suite}/scores.parquet"),
        summary=update("results/{suite}/summary.parquet"),
        waveforms=update("results/{suite}/waveforms.parquet"),
        real=update("results/{suite}/real.csv"),
        erp=update("results/{suite}/erp.parquet"),
        repeats=update("results/{suite}/repeats.csv"),
        receipt="results/{suite}/work/jobs/collect/receipt.json",
    log:
        "results/{suite}/logs/collect.log",
    resources:
        mem_mb=2000,
        runtime=20,
    run:
        jobs.run("collect", wildcards, input, output, log)


rule rank:
    """Compute the leaderboard and the tests."""
    input:
        entries=jobs.each(rules.score.output.entry),
        published=jobs.if_planned("adopt", rules.adopt.output.published),
        key=jobs.key("rank"),
    output:
        ranks=update("results/{suite}/leaderboard.csv"),
        tests=update("results/{suite}/statistics.csv"),
        receipt="results/{suite}/work/jobs/rank/receipt.json",
    log:
        "results/{suite}/logs/rank.log",
    wildcard_constraints:
        suite=one_of(jobs.ranked),
    resources:
        mem_mb=2000,
        runtime=20,
    run:
        jobs.run("rank", wildcards, input, output, log)


rule report:
    """Draw the figures and write the page."""
    input:
        tables=rules.collect.output + rules.rank.output,
        key=jobs.key("report"),
    output:
        html=update("results/{suite}/report.html"),
        markdown=update("results/{suite}/leaderboard.md"),
        latex=update("results/{suite}/leaderboard.tex"),
        contents=update("results/{suite}/figures/contents.txt"),
        receipt="results/{suite}/work/jobs/report/receipt.json",
    log:
        "results/{suite}/logs/report.log",
    wildcard_constraints:
        suite=one_of(jobs.ranked),
    resources:
        mem_mb=2000,
        runtime=20,
    run:
        jobs.run("report", wildcards, input, output, log)


rule paper:
    """Draw a paper's figures and judge its claims, from what the other rules stored."""
    input:
        tables=rules.collect.output,
        prepared=jobs.each(rules.prepare.output.prepared),
        inputs=jobs.each(rules.cases.output.inputs),
        truths=jobs.each(rules.cases.output.truths),
        outputs=jobs.each(rules.clean.output.outputs),
        key=jobs.key("paper"),
    output:
        html=update("results/{suite}/report.html"),
        claims=update("results/{suite}/claims.csv"),
        tests=update("results/{suite}/statistics.csv"),
        contents=update("results/{suite}/figures/contents.txt"),
        receipt="results/{suite}/work/jobs/paper/receipt.json",
    log:
        "results/{suite}/logs/paper.log",
    wildcard_constraints:
        suite=one_of(jobs.papers),
    resources:
        mem_mb=4000,
        runtime=120,
    run:
        jobs.run("paper", wildcards, input, output, log)
