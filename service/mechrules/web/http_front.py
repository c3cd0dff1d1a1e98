"""Carries HTTP connections to the routes: TLS, limits, headers and draining."""

import select
import socket
import ssl
import sys
import threading
import time
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import unquote

from grpc import StatusCode

from mechrules.errors import InputError, MechrulesError
from mechrules.reports.sheet import STYLE_SOURCE
from mechrules.server.failures import Failure
from mechrules.server.gate import Knock
from mechrules.server.service import Service
from mechrules.server.settings import Address, Settings
from mechrules.server.telemetry import fault_fields, log
from mechrules.web.exchange import Request, Response
from mechrules.web.routes import Routes

IDLE_SECONDS = 20
_CONNECTIONS_PER_CALL = 4
_LINGER_SECONDS = 1
_HEADERS = {
    # A sheet that the page opens inherits the page's policy, so its style is listed here.
    "Content-Security-Policy": (
        f"default-src 'none'; script-src 'self'; style-src 'self' {STYLE_SOURCE}; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    timeout = IDLE_SECONDS
    disable_nagle_algorithm = True
    server: "HttpFront"
    _has_unread_body = False

    def version_string(self) -> str:
        return "mechrules"

    def log_message(self, format: str, *args: Any) -> None:
        """The gate logs calls. A request line is not logged, since it may hold a secret."""

    def do_GET(self) -> None:
        headers = {name.lower(): value for name, value in self.headers.items()}
        self._has_unread_body = (
            "transfer-encoding" in headers or headers.get("content-length", "0") != "0"
        )
        knock = Knock(headers, self._common_name(), self._is_connected)
        request = Request(self.command, unquote(self.path.partition("?")[0]), knock, self._body)
        self.server.busy.add(self)
        try:
            self._send(self.server.routes.respond(request))
        finally:
            self.server.busy.discard(self)

    do_POST = do_GET

    def _common_name(self) -> str:
        peer: Any = isinstance(self.connection, ssl.SSLSocket) and self.connection.getpeercert()
        subject = (pair for part in peer["subject"] for pair in part) if peer else ()
        return next((str(value) for name, value in subject if name == "commonName"), "")

    def _is_connected(self) -> bool:
        poll = select.poll()
        poll.register(self.connection, getattr(select, "POLLRDHUP", select.POLLHUP))
        return not poll.poll(0)

    def _body(self, most: int) -> bytes:
        lengths = self.headers.get_all("Content-Length") or ["0"]
        length = lengths[0]
        if (
            "Transfer-Encoding" in self.headers
            or lengths[1:]
            or not (length.isascii() and length.isdigit())
        ):
            raise InputError.at(
                "Content-Length", "is required, once, and without Transfer-Encoding"
            )
        if len(length) > 9 or int(length) > most:
            raise Failure(StatusCode.OUT_OF_RANGE, f"a request is at most {most:,} bytes")
        try:
            body = self.rfile.read(int(length))
        except OSError:
            body = b""
        if len(body) < int(length):
            raise Failure(StatusCode.CANCELLED, "the body ended early")
        self._has_unread_body = False
        return body

    def _send(self, response: Response) -> None:
        status, content_type, content = response
        self.send_response(status)
        headers = _HEADERS | {"Content-Type": f"{content_type}; charset=utf-8"}
        if isinstance(content, bytes):
            headers["Content-Length"] = str(len(content))
        else:
            headers["Transfer-Encoding"] = "chunked"
        if status == 401:
            headers["WWW-Authenticate"] = "Bearer"
        if self._has_unread_body or self.server.is_draining:
            headers["Connection"] = "close"
        for header in headers.items():
            self.send_header(*header)
        self.end_headers()
        if isinstance(content, bytes):
            self.wfile.write(content)
            return
        for chunk in filter(None, content):
            self.wfile.write(b"%x\r\n%b\r\n" % (len(chunk), chunk))
        self.wfile.write(b"0\r\n\r\n")

    def finish(self) -> None:
        """Closing on unread data would reset the connection before the caller saw the refusal."""
        super().finish()
        deadline = time.monotonic() + _LINGER_SECONDS
        self.connection.settimeout(_LINGER_SECONDS)
        while self._has_unread_body and time.monotonic() < deadline and self.connection.recv(2**16):
            pass


class HttpFront(ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 128

    def __init__(self, settings: Settings, address: Address, routes: Routes) -> None:
        self.routes = routes
        self.busy: set[_Handler] = set()
        self.is_draining = False
        self.allow_reuse_port = settings.workers > 1
        self.address_family = socket.AF_INET6 if ":" in address.host else socket.AF_INET
        self._connections = threading.BoundedSemaphore(
            _CONNECTIONS_PER_CALL * settings.max_calls + 8
        )
        self._tls = settings.tls_context()
        try:
            super().__init__(address, _Handler)
        except OSError as error:
            raise MechrulesError(f"cannot listen on {address}: {error.strerror}") from None
        self.address = Address(address.host, self.server_address[1])

    def start(self) -> None:
        threading.Thread(target=self.serve_forever, args=(0.1,), daemon=True).start()

    def drain(self, deadline: float) -> None:
        self.is_draining = True
        self.shutdown()
        self.server_close()
        while self.busy and time.monotonic() < deadline:
            time.sleep(0.02)

    def verify_request(self, request: Any, client_address: Any) -> bool:
        return self._connections.acquire(blocking=False)

    def finish_request(self, request: Any, client_address: Any) -> None:
        """The handshake is made in the connection's own thread, where it holds up no other."""
        try:
            request.settimeout(IDLE_SECONDS)
            with (
                self._tls.wrap_socket(request, server_side=True) if self._tls else request as ready
            ):
                super().finish_request(ready, client_address)
        finally:
            self._connections.release()

    def handle_error(self, request: Any, client_address: Any) -> None:
        error = sys.exception()
        if isinstance(error, Exception) and not isinstance(error, OSError):
            log("error", "http fault", **fault_fields(error))


def open_fronts(service: Service) -> tuple[HttpFront | None, HttpFront | None]:
    settings = service.settings
    http = settings.http and HttpFront(settings, settings.http, Routes(service))
    monitoring = Routes(service, monitoring_only=True)
    return http, settings.metrics and HttpFront(settings, settings.metrics, monitoring)
