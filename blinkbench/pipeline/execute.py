"""Runs one job of the workflow: ``python -m blinkbench.pipeline.execute SETTINGS_FILE [CORES]``."""

import importlib
import logging
import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any

from blinkbench.core import tracing
from blinkbench.core.errors import BlinkbenchError, describe
from blinkbench.core.files import read_json, write_json
from blinkbench.pipeline.dependencies import Machine
from blinkbench.pipeline.desk import Desk
from blinkbench.pipeline.orphans import end_with_parent

# The others read recordings or results, which are their inputs, and caches such as that of fonts.
_STEPS_WITH_PLUG_INS = ("clean", "score")


def run_step(settings: dict[str, Any], **resources: int) -> None:
    """Call a job's step in this process."""
    files = {
        name: Path(given) if isinstance(given, str) else list(map(Path, given))
        for name, given in settings["files"].items()
    }
    step = importlib.import_module(f"blinkbench.pipeline.steps.{settings['step']}")
    step.run(**files, **settings["arguments"], **resources)


def main(path: Path, **resources: int) -> int:
    """The `resources` are no settings: they change how soon a job ends, and not what it makes."""
    started, settings, desk = time.monotonic(), read_json(path), Desk(path.parent)
    end_with_parent()
    _log_to(Path(settings["log"]))
    desk.error_file.unlink(missing_ok=True)
    desk.trace_file.write_bytes(b"")
    since = desk.trace_file.stat().st_mtime
    os.environ.update({tracing.VARIABLE: str(desk.trace_file.absolute()), "MPLBACKEND": "agg"})
    tracing.follow()
    try:
        run_step(settings, **resources)
    except Exception as error:
        if not isinstance(error, BlinkbenchError):
            traceback.print_exc()
        print(f"Error: {describe(error)}", file=sys.stderr)
        write_json(desk.error_file, describe(error))
        tracing.stop()
        desk.trace_file.unlink()
        return 1
    code_only = settings["step"] not in _STEPS_WITH_PLUG_INS
    used = Machine().record(tracing.Trace.load(desk.trace_file), since, code_only)
    desk.sign(
        {
            "settings": path.name,
            "revision": settings["revision"],
            "dependencies": used,
            "seconds": time.monotonic() - started,
        }
    )
    tracing.stop()
    desk.trace_file.unlink()
    return 0


def _log_to(path: Path) -> None:
    """Redirect here, since no syntax for that is the same in every shell."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as log:
        for stream in (1, 2):
            os.dup2(log.fileno(), stream)
    logging.basicConfig(format="%(message)s")
    logging.getLogger("blinkbench").setLevel(logging.INFO)


if __name__ == "__main__":
    status = main(Path(sys.argv[1]), **{"cores": int(sys.argv[2])} if sys.argv[2:] else {})
    sys.stdout.flush()
    os._exit(status)  # taking SciPy and pandas apart again would only cost time
