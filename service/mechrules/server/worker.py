"""One process of a server: the service behind its fronts."""

import socket
import time
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, Protocol

from mechrules.loading.book import Rulebook
from mechrules.server.access import Access
from mechrules.server.grpc_front import GrpcFront
from mechrules.server.health import HealthWatch
from mechrules.server.service import Service
from mechrules.server.settings import Address, Settings


class Edition(NamedTuple):
    """What SIGHUP reads again."""

    rulebook: Rulebook
    access: Access


class Front(Protocol):
    address: Address

    def start(self) -> None: ...

    def stop(self) -> None: ...


# Opens the HTTP fronts that the settings ask for: the application's, and the one for monitoring.
OpenFronts = Callable[[Service], tuple[Front | None, Front | None]]


class Worker:
    def __init__(self, settings: Settings, edition: Edition, open_fronts: OpenFronts) -> None:
        self._service = service = Service(settings, *edition)
        self._grpc = GrpcFront(service)
        self._health = HealthWatch(service, self._grpc.set_healthy)
        http, metrics = open_fronts(service)
        self._http_fronts = [front for front in (http, metrics) if front]
        # With the ports that were taken, where port 0 was asked for.
        self.settings = replace(
            settings,
            listen=self._grpc.address,
            http=http.address if http else None,
            metrics=metrics.address if metrics else None,
        )
        service.ledger.recorder.losses.server = f"{socket.gethostname()}:{self._grpc.address.port}"

    def start(self) -> None:
        self._health.start()
        self._grpc.start()
        for front in self._http_fronts:
            front.start()

    def reload(self, edition: Edition) -> None:
        self._service.reload(*edition)

    def stop(self) -> None:
        deadline = time.monotonic() + self.settings.drain_seconds
        self._health.stop()
        drained = self._grpc.drain(self.settings.drain_seconds)
        # Until then HTTP goes on listening, so that its probes are answered.
        self._service.gate.close(deadline)
        for front in self._http_fronts:
            front.stop()
        drained.wait(max(0, deadline - time.monotonic()) + 1)
        self._service.store.close()
