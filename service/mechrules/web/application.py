"""What all HTTP routes have in common: headers, origins, host names and the form of a failure."""

import re
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from anyio.to_thread import current_default_thread_limiter
from grpc import StatusCode
from starlette.applications import Starlette
from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mechrules.errors import quoted
from mechrules.reports.sheet import STYLE_SOURCE
from mechrules.server.callers import LANGUAGE, ON_BEHALF_OF
from mechrules.server.failures import Failure
from mechrules.server.service import Service
from mechrules.server.settings import Address
from mechrules.web.exchange import failure_response

# Beyond the limit on calls, these refuse the excess and serve the metrics.
_SPARE_THREADS = 16
_TRACING_HEADERS = ["traceparent", "tracestate", "x-trace-id"]
_ALLOWED_HEADERS = ["Authorization", *_TRACING_HEADERS, ON_BEHALF_OF, LANGUAGE]
_HEADERS = {
    # A sheet that the page opens inherits the page's policy, so its style is listed here.
    "Content-Security-Policy": (
        f"default-src 'none'; script-src 'self'; style-src 'self' {STYLE_SOURCE}; "
        "img-src 'self' data:; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def application(service: Service, routes: list[Route]) -> ASGIApp:
    settings = service.settings

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        current_default_thread_limiter().total_tokens = settings.max_calls + _SPARE_THREADS
        yield

    cors = Middleware(
        CORSMiddleware,
        allow_origins=settings.cors_origin,
        allow_methods=["GET", "HEAD", "POST"],
        allow_headers=_ALLOWED_HEADERS,
        allow_credentials=True,
    )
    app = Starlette(
        routes=routes,
        middleware=[Middleware(_Guard, service), *[cors] * bool(settings.cors_origin)],
        exception_handlers={Failure: _failed, 404: _unanswered, 405: _unanswered},
        lifespan=lifespan,
    )
    app.router.redirect_slashes = False
    return app


async def _failed(request: Request, failure: Exception) -> Response:
    assert isinstance(failure, Failure)
    return failure_response(failure)


async def _unanswered(request: Request, error: Exception) -> Response:
    allowed = (getattr(error, "headers", None) or {}).get("Allow")
    if allowed and request.method == "OPTIONS":
        return Response(status_code=204, headers={"Allow": f"{allowed}, OPTIONS"})
    problem = f"nothing answers {request.method} {quoted(request.scope['path'])}"
    response = failure_response(Failure(StatusCode.NOT_FOUND, problem))
    if allowed and request.method not in ("GET", "HEAD", "POST"):
        response.status_code, response.headers["Allow"] = 405, allowed
    return response


class _Guard:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app, self._service = app, service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self._app
        # A base address that ends in a slash doubles it.
        if scope.get("path", "").startswith("//"):
            scope["path"] = "/" + scope["path"].lstrip("/")
        if scope["type"] == "http" and not self._is_own(Headers(scope=scope).get("host", "")):
            problem = "a server without credentials answers to loopback names only"
            app = failure_response(Failure(StatusCode.PERMISSION_DENIED, problem))
        await app(scope, receive, send_with_headers)

    def _is_own(self, host: str) -> bool:
        """A web site could otherwise point its name at this machine, and read an open server."""
        if self._service.settings.insecure or not self._service.gate.access.is_open:
            return True
        return Address(re.sub(r":\d*$", "", host).strip("[]").lower(), 0).is_loopback
