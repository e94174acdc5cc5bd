import argparse
import sys
from pathlib import Path

from blinkbench import InputError
from blinkbench.commands.options import names
from publishing import quotes
from publishing.boards import BOARDS, publish


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m publishing")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(BOARDS)} (default: all)")
    parser.add_argument("--workdir", type=Path, default=Path(), help="where the suites run")
    parser.add_argument("--methods", type=names, default=[], help="add or replace only these")
    parser.add_argument("--quotes-only", action="store_true", help="run no suite")
    arguments = parser.parse_args()
    if strange := set(arguments.names) - BOARDS.keys():
        parser.error(f"unknown board {strange.pop()}")
    try:
        for name in [] if arguments.quotes_only else arguments.names or BOARDS:
            publish(name, arguments.workdir, arguments.methods)
        texts = {page: quotes.refreshed(page) for page in quotes.pages()}
    except InputError as error:
        sys.exit(f"Error: {error}")
    for page, text in texts.items():
        page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
