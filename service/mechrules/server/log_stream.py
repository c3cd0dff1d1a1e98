"""Standard error, written so that no caller waits for it or fails with it."""

import atexit
import os
import stat
import threading
from contextlib import suppress
from queue import Full, Queue

_STDERR = 2
_MOST_WAITING = 10_000
_SECONDS_TO_FLUSH = 1.0


class LogStream:
    """A file is written at once. A pipe's reader may stall, so a thread writes to that."""

    def __init__(self) -> None:
        self._dropped, self._is_torn = 0, False
        self._waiting: Queue[bytes | None] | None = None
        with suppress(OSError):
            if not stat.S_ISREG(os.fstat(_STDERR).st_mode):
                self._waiting = Queue(_MOST_WAITING)
                self._writer = threading.Thread(target=self._keep_writing, daemon=True)
                self._writer.start()
                atexit.register(self.flush)

    def write(self, line: bytes) -> None:
        try:
            self._waiting.put_nowait(line) if self._waiting else self._write_now(line)
        except Full:
            self._dropped += 1

    def take_count_of_dropped(self) -> int:
        dropped, self._dropped = self._dropped, 0
        return dropped

    def flush(self) -> None:
        """For the end of the process."""
        if self._waiting:
            with suppress(Full):
                self._waiting.put_nowait(None)
            self._writer.join(_SECONDS_TO_FLUSH)

    def _keep_writing(self) -> None:
        assert self._waiting
        for line in iter(self._waiting.get, None):
            self._write_now(line)

    def _write_now(self, line: bytes) -> None:
        """One write, so that the lines of several workers do not interleave."""
        line = b"\n" * self._is_torn + line
        try:
            self._is_torn = os.write(_STDERR, line) < len(line)
            self._dropped += self._is_torn
        except OSError:
            self._dropped += 1
