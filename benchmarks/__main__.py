"""Runs the benchmarks that are named, or all of them. docs/performance.md gives the method."""

import importlib
import os
import platform
import sys
from pathlib import Path

NAMES = (
    "in_process",
    "release",
    "assemblies",
    "service",
    "start_up",
    "parts_lists",
    "trail",
    "release_gate",
    "load",
)

# The tests' helpers start the servers and PostgreSQL.
sys.path.append(str(Path(__file__).parent.parent / "tests"))

if unknown := set(sys.argv[1:]) - set(NAMES):
    sys.exit(f"there is no benchmark {min(unknown)}; there are {', '.join(NAMES)}")
print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}")
for name in sys.argv[1:] or NAMES:
    importlib.import_module(f"benchmarks.{name}").run()
