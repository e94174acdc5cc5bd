import argparse
import os
import sys


def main() -> int:
    # Set before NumPy loads, and inherited by the processes that measure memory.
    os.environ.update(
        dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    )
    import mne
    import pandas as pd

    from benchmarks import (
        cleaning,
        detector,
        full_size,
        peers,
        ranking,
        rivals,
        scaling,
        streams,
        waits,
        workflow,
    )
    from blinkbench.report.document import Table, markdown

    known = {
        b.__name__: b
        for b in (
            peers.armbr,
            peers.cp,
            peers.admm,
            peers.kmeans_ssa,
            rivals.iclabel,
            rivals.asr,
            rivals.atar,
            rivals.emd,
            detector.detector,
            scaling.length,
            workflow.subjects,
            ranking.ranking,
            waits.newcomer,
            waits.compare,
            waits.own_data,
            waits.methods,
            scaling.large_raw,
            scaling.real_time,
            streams.chunks,
            streams.hour,
            cleaning.large_file,
            cleaning.growth,
            cleaning.study,
        )
    } | full_size.benchmarks()
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(known)} (default: all)")
    names = parser.parse_args().names or list(known)
    if strange := set(names) - known.keys():
        parser.error(f"unknown benchmark {strange.pop()}")
    mne.set_log_level("error")
    rows = [row for name in names for row in known[name]()]
    cells = [(row.what, row.measured, row.target, "" if row.met else "MISSED") for row in rows]
    table = pd.DataFrame(cells, columns=["benchmark", "measured", "target", "outcome"])
    print(markdown([Table("", "", table)]), end="")
    return 0 if all(row.met for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
