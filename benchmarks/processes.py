"""The time and peak memory of a whole command."""

import subprocess
import time
from contextlib import suppress
from typing import Any

import psutil

from support.servers import MECHRULES


def measured(*arguments: Any, code: int = 0) -> tuple[float, float]:
    """Seconds and megabytes. The system's own peak would count this process's, from the fork."""
    started, peak = time.perf_counter(), 0
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with psutil.Popen([*MECHRULES, *map(str, arguments)], **quiet) as process:
        while process.poll() is None:
            time.sleep(0.05)
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
        assert process.returncode == code, arguments
    return time.perf_counter() - started, peak / 1e6
