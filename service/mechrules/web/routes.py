"""The service's HTTP routes. Every one that touches data goes through the service's gate."""

from functools import partial
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from mechrules.server.service import Service
from mechrules.web import json_calls, page_assemblies, page_files, page_views, page_words, papers
from mechrules.web.exchange import answer, context_of, json_answer
from mechrules.web.openapi import description

PAGE = Path(__file__).with_name("page")
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}


def service_routes(service: Service) -> list[Route]:
    calls = (
        Route(path, partial(json_calls.call, service, method), methods=["POST"])
        for path, method in service.methods.items()
    )
    return [
        *calls,
        Route("/openapi.json", partial(_openapi, service)),
        Route("/sheets/{id}", partial(papers.calculation_sheet, service)),
        Route("/enquiries/{id}", partial(papers.enquiry, service)),
        Route("/orders/{id}", partial(papers.order_list, service)),
        Route("/page/records/{id}", partial(page_views.record, service)),
        Route("/page/examples/{family}", partial(page_views.example, service)),
        Route("/page/candidates/{id}", partial(page_views.candidates, service)),
        Route("/page/scopes", partial(page_views.scopes, service)),
        Route("/page/words", partial(page_words.words, service)),
        Route("/page/said", partial(page_views.said_text, service)),
        Route("/page/kinds", partial(page_assemblies.kinds, service)),
        Route("/page/read", partial(page_files.read, service), methods=["POST"]),
        Route("/page/results", partial(page_files.results, service), methods=["POST"]),
        *file_routes(PAGE),
    ]


def file_routes(folder: Path) -> list[Route]:
    async def file(content: bytes, kind: str, request: Request) -> Response:
        return answer(content, kind)

    return [
        Route(address, partial(file, path.read_bytes(), kind))
        for path in folder.iterdir()
        if (kind := _TYPES.get(path.suffix))
        for address in _addresses_of(path.name)
    ]


def _addresses_of(name: str) -> list[str]:
    """To change its language the page runs its scripts again, and names no icon for a moment."""
    if name.endswith(".js"):
        return [f"/{name}", f"/again/{{turn:int}}/{name}"]
    return {"index.html": ["/"], "icon.svg": ["/icon.svg", "/favicon.ico"]}.get(name, [f"/{name}"])


def _openapi(service: Service, request: Request) -> Response:
    with service.gate.admit("OpenAPI", None, context_of(request)):
        return json_answer(description(service.methods))
