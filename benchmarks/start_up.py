"""`mechrules check`, `--help` and `--version` against Python with a Pint registry."""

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
    program = Path(sys.executable).with_name("mechrules")
    commands = {
        "check": [program, "check", "examples/tbj-selection.yaml"],
        "japanese": [program, "check", "examples/tbj-selection.yaml", "--language", "ja"],
        "--help": [program, "--help"],
        "--version": [program, "--version"],
        "pint": [sys.executable, "-c", "import pint; pint.UnitRegistry()"],
    }
    times = side_by_side({name: (execute, [each] * 15) for name, each in commands.items()}, 15)
    for name, target in (("check", "<= 1.5"), ("--help", "<= 0.3"), ("--version", "<= 0.3")):
        detail = f"{duration(times[name])} / {duration(times['pint'])}"
        line(f"mechrules {name} / Python with Pint", times[name] / times["pint"], target, detail)
    detail = f"{duration(times['japanese'])} / {duration(times['check'])}"
    line("mechrules check in Japanese / in English", times["japanese"] / times["check"], "", detail)
