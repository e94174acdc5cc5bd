"""Runs the guide's commands as a reader would, and takes its pictures from what they leave."""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from tempfile import TemporaryDirectory

from markdown_it import MarkdownIt

from publishing import ROOT

GUIDE, _PICTURES = ROOT / "docs" / "guide", ROOT / "docs" / "pictures"
_PAGE = "<style>body{font:15px sans-serif} td,th{padding:3px 12px;text-align:left}</style>"


def blocks(page: Path, language: str) -> list[str]:
    found = re.findall(rf"```{language}\n(.*?) *```", page.read_text(encoding="utf-8"), re.DOTALL)
    return [textwrap.dedent(block) for block in found]


def follow(page: Path, folder: Path) -> None:
    """Run all of the page's shell commands in `folder`, and stop at the first that fails."""
    _shell("".join(blocks(page, "sh")), folder)


def _shell(commands: str, folder: Path) -> None:
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run(["sh", "-ec", commands], cwd=folder, env=os.environ | {"PATH": path}, check=True)


def _photograph(page: Path, name: str, height: int) -> None:
    options = f"--screenshot={_PICTURES / name}", f"--window-size=1100,{height}"
    command = ["chromium", "--headless", "--no-sandbox", "--hide-scrollbars", *options]
    subprocess.run([*command, page.as_uri()], check=True, capture_output=True)


def main() -> None:
    with TemporaryDirectory() as scratch:
        folders = {
            n: Path(scratch, n) for n in ("cleaning", "study", "adding-a-method", "regressions")
        }
        for name, folder in folders.items():
            folder.mkdir()
            follow(GUIDE / f"{name}.md", folder)
        cleaning, study, newcomer, gate = folders.values()
        shutil.copyfile(cleaning / "cleaned.png", _PICTURES / "cleaned.png")
        _photograph(study / "cleaned" / "report.html", "study.png", 620)
        _photograph(newcomer / "results" / "eegmmidb-rest" / "report.html", "newcomer.png", 820)
        method = gate / "methods" / "my_method.py"
        method.write_text(method.read_text().replace("= 0.05", "= 0.2"))
        _shell("! blinkbench check --methods my-method", gate)
        report = (gate / "results" / "check" / "check.md").read_text(encoding="utf-8")
        (gate / "check.html").write_text(_PAGE + MarkdownIt().enable("table").render(report))
        _photograph(gate / "check.html", "check.png", 420)


if __name__ == "__main__":
    main()
