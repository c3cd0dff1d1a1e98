"""The service's HTTP routes. Every one that touches data goes through the service's gate."""

from functools import partial
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from mechrules.audit.records import RecordKind, kind_of
from mechrules.reports import sheet
from mechrules.server.service import Service
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest
from mechrules.web import json_calls, page_assemblies, page_files, page_views, page_words
from mechrules.web.exchange import answer, context_of, json_answer, page_call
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
        Route("/sheets/{id}", partial(_sheet, service)),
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


def _sheet(service: Service, request: Request) -> Response:
    with page_call(service, "Sheet", None, request) as call:
        record = service.audit.decision_for(call, request.path_params["id"])
        evaluator = service.audit.evaluator_for(record.rulebook_digest)
        release = None
        if kind_of(record) is not RecordKind.SELECTION and call.caller.scopes:
            release = service.sign_off.get_release(GetReleaseRequest(record_id=record.id), call)
        page = sheet.record_sheet(
            record, evaluator, release, with_trace="trace" in request.query_params
        )
        return answer("".join(sheet.document([page])).encode(), "text/html")
