format: 1
description: All five papers, each on its own data.
suites: [paper-specter, paper-specter2, paper-armbr, paper-kmeans-ssa, paper-cwt-tucker]
