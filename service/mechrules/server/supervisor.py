"""Runs several worker processes on the same ports, and replaces any that dies."""

import multiprocessing
import os
import socket
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field, replace
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any

from prometheus_client.multiprocess import mark_process_dead

from mechrules.errors import MechrulesError
from mechrules.server.settings import Address, Settings
from mechrules.server.telemetry import SHARED_METRICS_VARIABLE, log

READY = "ready"
# A worker that cannot start is tried again no faster than this.
_PAUSE_SECONDS = 1.0
_SECONDS_TO_START = 120
# What a worker is given beyond its time to drain.
SECONDS_TO_END = 3

# Gets its settings and a pipe. It reads its edition of the rules, answers READY or a reason,
# then takes each new edition, and drains when the pipe closes.
WorkerMain = Callable[[Settings, Connection], None]


@dataclass
class _Worker:
    process: BaseProcess
    pipe: Connection
    started: float
    # Editions to send, and then None to close the pipe.
    outbox: SimpleQueue[Any] = field(default_factory=SimpleQueue)

    def keep_sending(self) -> None:
        """In a thread of its own, since a worker that is stuck reads nothing."""
        with suppress(OSError), self.pipe:
            while (edition := self.outbox.get()) is not None:
                self.pipe.send(edition)


class Supervisor:
    def __init__(self, settings: Settings, main: WorkerMain, edition: Any) -> None:
        self._main, self._edition = main, edition
        self._held = ExitStack()
        self._workers: list[_Worker] = []
        os.environ[SHARED_METRICS_VARIABLE] = self._held.enter_context(
            tempfile.TemporaryDirectory()
        )
        self.settings = replace(
            settings,
            listen=self._reserved(settings.listen),
            http=settings.http and self._reserved(settings.http),
            metrics=settings.metrics and self._reserved(settings.metrics),
        )

    def _reserved(self, address: Address) -> Address:
        """Hold the port for the workers to share, after making sure that nobody else has it."""
        family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
        try:
            with socket.socket(family) as alone:
                alone.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                alone.bind(address)
                address = Address(address.host, alone.getsockname()[1])
            shared = self._held.enter_context(socket.socket(family))
            shared.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            shared.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
            shared.bind(address)
        except OSError as error:
            raise MechrulesError(f"cannot listen on {address}: {error.strerror}") from None
        return address

    def start(self) -> None:
        self._workers = [self._spawn() for _ in range(self.settings.workers)]
        for worker in self._workers:
            try:
                is_in_time = worker.pipe.poll(_SECONDS_TO_START)
                answer = worker.pipe.recv() if is_in_time else "a worker hangs as it starts"
            except (EOFError, OSError):
                answer = "a worker ended as it started"
            if answer != READY:
                self.stop()
                raise MechrulesError(answer)

    def _spawn(self) -> _Worker:
        # gRPC does not survive a fork.
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=self._main, args=(self.settings, theirs))
        process.start()
        theirs.close()
        worker = _Worker(process, ours, time.monotonic())
        worker.outbox.put(self._edition)
        threading.Thread(target=worker.keep_sending, daemon=True).start()
        return worker

    def tend(self) -> None:
        for index, worker in enumerate(self._workers):
            process = worker.process
            if not process.is_alive() and time.monotonic() - worker.started > _PAUSE_SECONDS:
                log("error", "worker died", worker=process.pid, exit_code=process.exitcode)
                mark_process_dead(process.pid)  # type: ignore[no-untyped-call]
                worker.outbox.put(None)
                self._workers[index] = self._spawn()

    def reload(self, edition: Any) -> None:
        self._edition = edition
        for worker in self._workers:
            worker.outbox.put(edition)

    def stop(self) -> None:
        for worker in self._workers:
            worker.outbox.put(None)
        deadline = time.monotonic() + self.settings.drain_seconds + SECONDS_TO_END
        for worker in self._workers:
            worker.process.join(max(0, deadline - time.monotonic()))
            worker.process.kill()
        self._held.close()
