# Snakemake reads this for the Snakefile beside profiles/. The workflow has a lock of its own,
# which a killed run does not leave behind.
nolock: true
rerun-incomplete: true
scheduler: greedy
force-use-threads: true  # each job starts its own process, and needs no second Snakemake
max-jobs-per-timespan: 1000/5s  # the scheduler wakes once per timespan for every finished job
