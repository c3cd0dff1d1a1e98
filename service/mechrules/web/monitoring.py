"""Probes and metrics. They are no calls, so they answer when calls are at their limit."""

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from mechrules.errors import InputError
from mechrules.server.failures import failure_from
from mechrules.server.service import Service
from mechrules.web.exchange import answer, context_of


def monitoring_routes(service: Service, *, is_guarded: bool) -> list[Route]:
    """If it `is_guarded`, the metrics need a credential."""

    async def liveness(request: Request) -> Response:
        return answer(b"ALIVE\n", "text/plain")

    async def readiness(request: Request) -> Response:
        text, status = (b"SERVING\n", 200) if service.is_healthy else (b"NOT_SERVING\n", 503)
        return answer(text, "text/plain", status)

    def metrics(request: Request) -> Response:
        if is_guarded:
            try:
                service.gate.access.identify(context_of(request))
            except InputError as error:
                raise failure_from(error) from None
        return answer(service.metrics.exposition(), "text/plain; version=0.0.4")

    return [
        Route("/livez", liveness),
        Route("/readyz", readiness),
        Route("/healthz", readiness),
        Route("/metrics", metrics),
    ]
