"""A whole `mechrules check` against starting Python and building a Pint registry."""

import compileall
import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks.report import duration, line, side_by_side


def run() -> None:
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir("service", quiet=1)
    execute = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)
    check = [Path(sys.executable).with_name("mechrules"), "check", "examples/tbj-selection.yaml"]
    pint = [sys.executable, "-c", "import pint; pint.UnitRegistry()"]
    times = side_by_side({"check": (execute, [check] * 15), "pint": (execute, [pint] * 15)}, 15)
    detail = f"{duration(times['check'])} / {duration(times['pint'])}"
    line("mechrules check / Python with Pint", times["check"] / times["pint"], "<= 1.5", detail)
