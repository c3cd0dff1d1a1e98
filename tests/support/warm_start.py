"""Starts `mechrules` as a fork of a process that has done its imports and loaded its rules.

That saves two seconds on each of some 150 servers. The packaging tests, and those with several
workers, start the real program.
"""

import multiprocessing
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(["support.warm_imports"])


def _run(arguments, environment, out, err):
    from mechrules.cli.main import run_as_program

    assert "support.warm_imports" in sys.modules
    os.setsid()
    os.environ.clear()
    os.environ.update(environment)
    for path, stream in ((out, 1), (err, 2)):
        if path:
            os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND), stream)
    # The processes that it starts itself have no need of pytest's main module.
    vars(sys.modules["__main__"]).update(__spec__=None, __file__=None)
    sys.argv = ["mechrules", *arguments]
    sys.exit(run_as_program())


class WarmProcess:
    """What the tests use of `subprocess.Popen`. It leads a session of its own."""

    def __init__(self, arguments, env, stdout=None, stderr=None):
        """The two streams are paths of files."""
        self._process = _FORKS.Process(target=_run, args=(arguments, dict(env), stdout, stderr))
        # Python 3.11 does not hand its own path to the process that it forks from.
        with patch.dict(os.environ, PYTHONPATH=str(Path(__file__).parent.parent)):
            self._process.start()
        self.pid = self._process.pid
        self.terminate, self.kill = self._process.terminate, self._process.kill

    def send_signal(self, number):
        os.kill(self.pid, number)

    def poll(self):
        return self._process.exitcode

    def wait(self, timeout=None):
        self._process.join(timeout)
        if self._process.exitcode is None:
            raise subprocess.TimeoutExpired("mechrules", timeout)
        return self._process.exitcode
