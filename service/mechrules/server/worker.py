"""One process of a server: the service behind its fronts, and the watch on its health."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, Protocol

from mechrules.loading.book import Rulebook
from mechrules.server.access import Access
from mechrules.server.grpc_front import GrpcFront
from mechrules.server.service import Service
from mechrules.server.settings import Address, Settings
from mechrules.server.telemetry import log

_PROBE_SECONDS = 1.0


class Edition(NamedTuple):
    """What SIGHUP reads again."""

    rulebook: Rulebook
    access: Access


class Front(Protocol):
    address: Address

    def start(self) -> None: ...

    def drain(self, deadline: float) -> None: ...


# Opens the HTTP fronts that the settings ask for: the application's, and the one for monitoring.
OpenFronts = Callable[[Service], tuple[Front | None, Front | None]]


class Worker:
    def __init__(self, settings: Settings, edition: Edition, open_fronts: OpenFronts) -> None:
        self._service = service = Service(settings, *edition)
        self._stopping = threading.Event()
        self._watch = threading.Thread(target=self._watch_store, daemon=True)
        self._grpc = GrpcFront(service)
        http, metrics = open_fronts(service)
        self._http_fronts = [front for front in (http, metrics) if front]
        # With the ports that were taken, where port 0 was asked for.
        self.settings = replace(
            settings,
            listen=self._grpc.address,
            http=http.address if http else None,
            metrics=metrics.address if metrics else None,
        )

    def start(self) -> None:
        self._grpc.start()
        for front in self._http_fronts:
            front.start()
        self._watch.start()

    def reload(self, edition: Edition) -> None:
        self._service.reload(*edition)

    def stop(self) -> None:
        deadline = time.monotonic() + self.settings.drain_seconds
        self._stopping.set()
        self._service.is_healthy = False
        drained = self._grpc.drain(self.settings.drain_seconds)
        for front in self._http_fronts:
            front.drain(deadline)
        drained.wait()
        self._watch.join()
        self._mark_health_file(False)
        self._service.store.close()

    def _watch_store(self) -> None:
        service = self._service
        while True:
            fault = service.ledger.recorder.probe()
            if self._stopping.is_set():
                return
            if service.is_healthy == bool(fault):
                log(*(("error", "store down") if fault else ("notice", "store up")), error=fault)
                service.is_healthy = not fault
                self._grpc.set_healthy(not fault)
            service.metrics.store_up.set(not fault)
            self._mark_health_file(not fault)
            if self._stopping.wait(_PROBE_SECONDS):
                return

    def _mark_health_file(self, is_healthy: bool) -> None:
        if path := self.settings.health_file:
            with suppress(OSError):
                path.touch() if is_healthy else path.unlink(missing_ok=True)
