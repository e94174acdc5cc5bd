# Memory and time come from each rule; downloads run on the submitting host. See docs/clusters.md.
executor: slurm
jobs: 100
local-cores: 1
latency-wait: 60
keep-going: true
force-use-threads: true
retries: 2  # with four and nine times the memory and time
