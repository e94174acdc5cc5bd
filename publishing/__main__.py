import argparse
import sys
from pathlib import Path

from blinkbench import InputError
from blinkbench.cli.options import names
from publishing import PUBLISHED, quotes
from publishing.boards import BOARDS, publish, redraw


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m publishing")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BOARDS)} (default: all)")
    parser.add_argument("--workdir", type=Path, default=Path(), help="where the suites run")
    what = parser.add_mutually_exclusive_group()
    what.add_argument("--methods", type=names, default=[], help="only add these entries")
    what.add_argument(
        "--rebuild", action="store_true", help="redraw the leaderboards from their entries"
    )
    what.add_argument("--quotes-only", action="store_true", help="only fill in the manual")
    arguments = parser.parse_args()
    if strange := set(arguments.names) - BOARDS.keys():
        parser.error(f"unknown leaderboard {strange.pop()}")
    try:
        for name in [] if arguments.quotes_only else arguments.names or BOARDS:
            if not arguments.rebuild:
                publish(name, arguments.workdir, arguments.methods)
            if not arguments.methods and (PUBLISHED / name / "entries").exists():
                redraw(PUBLISHED / name)
        texts = {page: quotes.refreshed(page) for page in quotes.pages()}
    except InputError as error:
        sys.exit(f"Error: {error}")
    for page, text in texts.items():
        page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
