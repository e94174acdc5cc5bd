# snakemake --cores 2 [--config suite=NAME methods=a,b]
include: "workflow/Snakefile"
