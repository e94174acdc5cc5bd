rule paper:
    """Draw a paper's figures and judge its claims, from what the other rules stored."""
    input:
        rules.collect.output,
        expand(rules.prepare.output, batch=plan.batches),
        expand(rules.cases.output, batch=plan.batches),
        expand(rules.clean.output, batch=plan.batches, method=plan.methods),
    output:
        RESULTS + "/report.html",
        RESULTS + "/claims.csv",
        RESULTS + "/statistics.csv",
        directory(RESULTS + "/figures"),
    log:
        LOGS + "/paper.log",
    resources:
        mem_mb=4000,
        runtime=120,
    params:
        job=plan.paper,
    shell:
        JOB


ruleorder: paper > report
ruleorder: paper > rank
