"""Serves an application with uvicorn, in a thread of its own."""

import asyncio
import socket
import ssl
import threading
import time
from functools import partial
from typing import Any

import h11
import uvicorn
from starlette.types import ASGIApp
from uvicorn.protocols.http.h11_impl import H11Protocol

from mechrules.errors import MechrulesError
from mechrules.server.callers import read_certificate
from mechrules.server.service import Service
from mechrules.server.settings import LONGEST_HEADERS, Address, Settings
from mechrules.web.application import application
from mechrules.web.monitoring import monitoring_routes
from mechrules.web.routes import service_routes

IDLE_SECONDS = 20
_CONNECTIONS_PER_CALL = 4
_SECONDS_TO_CLOSE = 1


class _Connection(H11Protocol):
    """Adds what uvicorn lacks: the client's certificate, and limits on waiting for a client."""

    def __init__(self, most: int, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._most, self._heard_at = most, time.monotonic()

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        tls = transport.get_extra_info("ssl_object")
        shown = tls and tls.getpeercert(binary_form=True)
        certificate = read_certificate(ssl.DER_cert_to_PEM_cert(shown).encode()) if shown else None
        self.app_state = {"certificate": certificate, "transport": transport}
        if len(self.connections) > self._most:
            transport.abort()
        self._watch()

    def data_received(self, data: bytes) -> None:
        # The rest of a body that was refused does not keep the connection.
        if self.conn.our_state is not h11.DONE:
            self._heard_at = time.monotonic()
        super().data_received(data)

    def resume_writing(self) -> None:
        self._heard_at = time.monotonic()
        super().resume_writing()

    def _watch(self) -> None:
        cycle = self.cycle
        if cycle and not (cycle.response_complete or cycle.more_body or self.flow.write_paused):
            self._heard_at = time.monotonic()
        if time.monotonic() - self._heard_at > IDLE_SECONDS:
            self.transport.abort()
        elif self in self.connections:
            self.loop.call_later(1, self._watch)


class HttpFront:
    def __init__(
        self, settings: Settings, address: Address, app: ASGIApp, tls: ssl.SSLContext | None
    ) -> None:
        family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
        try:
            self._socket = socket.create_server(
                address, family=family, reuse_port=settings.workers > 1
            )
        except OSError as error:
            cause = (error.strerror or "").partition(" (")[0]
            raise MechrulesError(f"cannot listen on {address}: {cause}") from None
        # asyncio sets this only for sockets that it made itself. Connections inherit it.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.address = Address(address.host, self._socket.getsockname()[1])
        connection: Any = partial(_Connection, _CONNECTIONS_PER_CALL * settings.max_calls + 8)
        config = uvicorn.Config(
            app,
            http=connection,
            ws="none",
            loop="asyncio",
            log_config=None,
            # The gate logs calls. A request line may hold a secret.
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=IDLE_SECONDS,
            timeout_graceful_shutdown=_SECONDS_TO_CLOSE,
            h11_max_incomplete_event_size=LONGEST_HEADERS,
            ssl_context_factory=(lambda *_: tls) if tls else None,
        )
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(
            target=self._server.run, args=([self._socket],), daemon=True
        )

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """The gate has seen the calls out. This leaves time for their last bytes."""
        self._server.should_exit = True
        self._thread.join(_SECONDS_TO_CLOSE + 0.5)


def open_fronts(service: Service) -> tuple[HttpFront | None, HttpFront | None]:
    settings, http, metrics = service.settings, None, None
    if settings.http:
        routes = [*monitoring_routes(service, is_guarded=True), *service_routes(service)]
        app = application(service, routes)
        http = HttpFront(settings, settings.http, app, settings.tls_context())
    if settings.metrics:
        app = application(service, monitoring_routes(service, is_guarded=bool(settings.tokens)))
        tls = settings.tls_context(checks_clients=False)
        metrics = HttpFront(settings, settings.metrics, app, tls)
    return http, metrics
