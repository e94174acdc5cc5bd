# snakemake --cores 2 [--config suite=NAME methods=a,b]
include: "workflow/Snakefile"


# An included file cannot set the default target.
rule default:
    input:
        rules.all.input,
