import sys

from blinkbench.cli import main

sys.exit(main())
