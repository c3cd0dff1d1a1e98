"""JSON logs and Prometheus metrics. Neither ever holds a credential or a design's inputs."""

import json
import logging
import os
import time
import traceback
from functools import cache
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

from mechrules.server.log_stream import LogStream

LEVELS = {"info": logging.INFO, "warning": logging.WARNING, "error": logging.ERROR}
SHARED_METRICS_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"

_BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5)
_threshold = logging.INFO
log_stream = cache(LogStream)


def log(level: str, event: str, **fields: Any) -> None:
    """The level "notice", for the server's start, reload and stop, is always written."""
    if LEVELS.get(level, _threshold) >= _threshold:
        now = time.time()
        stamp = f"{time.strftime('%Y-%m-%dT%H:%M:%S', time.gmtime(now))}.{int(now % 1 * 1000):03}Z"
        line = {"time": stamp, "level": level, "event": event, "pid": os.getpid(), **fields}
        log_stream().write(f"{json.dumps(line)}\n".encode())


class _LibraryLogs(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        level = "error" if record.levelno >= logging.ERROR else "warning"
        error = record.exc_info and record.exc_info[1]
        fields = fault_fields(error) if isinstance(error, Exception) else {}
        log(level, "library", logger=record.name, message=record.getMessage(), **fields)


def start_logging(level: str) -> None:
    global _threshold
    _threshold = LEVELS[level]
    logging.basicConfig(level=logging.WARNING, handlers=[_LibraryLogs()], force=True)


def fault_fields(error: Exception) -> dict[str, str]:
    return {"traceback": "".join(traceback.format_exception(error))}


class Metrics:
    def __init__(self) -> None:
        registry = self._registry = CollectorRegistry()
        self.calls = Counter(
            "mechrules_calls", "Calls that have ended", ["method", "code"], registry=registry
        )
        self.seconds = Histogram(
            "mechrules_call_seconds",
            "Time in a call",
            ["method"],
            buckets=_BUCKETS,
            registry=registry,
        )
        self.decisions = Counter(
            "mechrules_decisions", "Records written", ["verdict"], registry=registry
        )
        self.dropped_log_lines = Counter(
            "mechrules_dropped_log_lines", "Lines that could not be written", registry=registry
        )
        self.in_flight = Gauge(
            "mechrules_calls_in_flight",
            "Calls running",
            multiprocess_mode="livesum",
            registry=registry,
        )
        self.store_up = Gauge(
            "mechrules_store_up",
            "Whether the audit trail takes records",
            multiprocess_mode="livemin",
            registry=registry,
        )

    def exposition(self) -> bytes:
        """The metrics of every worker."""
        registry = self._registry
        if SHARED_METRICS_VARIABLE in os.environ:
            registry = CollectorRegistry()
            MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)
