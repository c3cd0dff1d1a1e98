"""The life of a server: it starts one worker or several, reloads on SIGHUP, drains on SIGTERM."""

import gc
import os
import signal
import threading
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from queue import Empty, SimpleQueue
from typing import Any

from mechrules.audit.store import Store
from mechrules.engine.matchers import default_matcher
from mechrules.errors import MechrulesError
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import gather
from mechrules.server.access import Access
from mechrules.server.settings import Settings
from mechrules.server.supervisor import READY, SECONDS_TO_END, Supervisor
from mechrules.server.telemetry import fault_fields, log, log_stream, start_logging
from mechrules.server.worker import Edition, OpenFronts, Worker
from mechrules.version import VERSION

_TICK_SECONDS = 0.25


def serve(settings: Settings, open_fronts: OpenFronts) -> None:
    start_logging(settings.log_level)
    signals: SimpleQueue[int] = SimpleQueue()
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, lambda number, _: signals.put(number))
    edition = _read_edition(settings)
    digest = edition.rulebook.digest
    store = Store(settings.audit, create=True)
    store.close()
    server: Worker | Supervisor = (
        Supervisor(settings, partial(_supervised, open_fronts), edition)
        if settings.workers > 1
        else Worker(settings, edition, open_fronts)
    )
    del edition
    server.start()
    addresses = {name: getattr(server.settings, name) for name in ("listen", "http", "metrics")}
    log(
        "notice",
        "serving",
        **{name: str(address) for name, address in addresses.items() if address},
        audit=store.database.location,
        rulebook=digest,
        version=VERSION,
        matcher=default_matcher().name,
    )
    try:
        while (received := _next_signal(signals)) in (None, signal.SIGHUP):
            if received:
                _reload(settings, server)
                # The old rulebook is full of cycles, and Python would not look for a long time.
                gc.collect()
            elif isinstance(server, Supervisor):
                server.tend()
        log("notice", "draining")
    finally:
        _end_within(settings.drain_seconds + 2 * SECONDS_TO_END)
        server.stop()
    log("notice", "stopped")


def _end_within(seconds: float) -> None:
    """Python would wait for ever for a thread that hangs, as on a dead disk."""
    timer = threading.Timer(seconds, os._exit, [0])
    timer.daemon = True
    timer.start()


def _read_edition(settings: Settings) -> Edition:
    reviewed = settings.require_reviewed_charts
    rulebook = Rulebook(gather(settings.rules, settings.charts, require_reviewed=reviewed))
    for text in rulebook.notices:
        log("notice", "chart not used", reason=text)
    return Edition(rulebook, Access(settings))


def _next_signal(signals: "SimpleQueue[int]") -> int | None:
    try:
        return signals.get(timeout=_TICK_SECONDS)
    except Empty:
        return None


def _reload(settings: Settings, server: Worker | Supervisor) -> None:
    try:
        edition = _read_edition(settings)
        server.reload(edition)
    # Whatever is wrong with the new files, the old ones go on serving.
    except Exception as error:
        fields = {} if isinstance(error, MechrulesError) else fault_fields(error)
        log("error", "reload refused", error=str(error), **fields)
    else:
        log("notice", "reloaded", rulebook=edition.rulebook.digest)


def _supervised(open_fronts: OpenFronts, settings: Settings, pipe: "Connection[Any, Any]") -> None:
    """A worker in a process of its own. Signals are for the supervisor, which closes the pipe."""
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_IGN)
    start_logging(settings.log_level)
    with suppress(EOFError, ConnectionError):
        try:
            worker = Worker(settings, pipe.recv(), open_fronts)
            worker.start()
        except MechrulesError as error:
            log("error", "worker cannot start", error=str(error))
            pipe.send(str(error))
            return
        try:
            log("info", "worker started")
            pipe.send(READY)
            while True:
                worker.reload(pipe.recv())
                gc.collect()
        finally:
            _end_within(settings.drain_seconds + SECONDS_TO_END)
            worker.stop()
            log_stream().flush()
