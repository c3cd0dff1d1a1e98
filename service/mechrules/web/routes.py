"""What each HTTP request does. Every one that touches data goes through the service's gate."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from google.protobuf import json_format
from google.protobuf.message import Message
from grpc import StatusCode

from mechrules.decoding import DecodingError, decode
from mechrules.errors import InputError, printable, quoted
from mechrules.proto_json import as_json, json_line
from mechrules.reports import sheet
from mechrules.server.access import AUDIT
from mechrules.server.failures import Failure
from mechrules.server.service import Method, Service
from mechrules.server.settings import LARGEST_REQUEST, Address
from mechrules.web.exchange import Request, Response
from mechrules.web.openapi import JSON, JSON_LINES, description

PAGE = Path(__file__).with_name("page")
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}
_SHEET = re.compile(r"/sheets/([^/]+)")
_DEEPEST_JSON = 32
_STATUSES = {
    StatusCode.INVALID_ARGUMENT: 400,
    StatusCode.FAILED_PRECONDITION: 400,
    StatusCode.UNAUTHENTICATED: 401,
    StatusCode.PERMISSION_DENIED: 403,
    StatusCode.NOT_FOUND: 404,
    StatusCode.OUT_OF_RANGE: 413,
    StatusCode.RESOURCE_EXHAUSTED: 429,
    StatusCode.CANCELLED: 499,
    StatusCode.UNAVAILABLE: 503,
}


def _json(data: object) -> bytes:
    return json_line(data).encode()


def failure_response(failure: Failure) -> Response:
    return Response(_STATUSES.get(failure.code, 500), JSON, _json(as_json(failure.status())))


def static_files(folder: Path) -> dict[str, Response]:
    return {
        f"/{path.name}".removesuffix("index.html"): Response(200, kind, path.read_bytes())
        for path in folder.iterdir()
        if (kind := _TYPES.get(path.suffix))
    }


class Routes:
    def __init__(self, service: Service, *, monitoring_only: bool = False) -> None:
        self._service = service
        self._monitoring_only = monitoring_only
        self._files = static_files(PAGE)

    def respond(self, request: Request) -> Response:
        try:
            return self._respond(request)
        except Failure as failure:
            return failure_response(failure)

    def _respond(self, request: Request) -> Response:
        service, route = self._service, (request.method, request.path)
        self._require_own_host(request)
        if route == ("GET", "/healthz"):
            status, text = (200, b"SERVING\n") if service.is_healthy else (503, b"NOT_SERVING\n")
            return Response(status, "text/plain", text)
        if route == ("GET", "/metrics"):
            with service.gate.admit("Metrics", None, request.knock):
                return Response(200, "text/plain; version=0.0.4", service.metrics.exposition())
        response = None if self._monitoring_only else self._application(request)
        if response is None:
            raise Failure(
                StatusCode.NOT_FOUND, f"nothing answers {request.method} {quoted(request.path)}"
            )
        return response

    def _application(self, request: Request) -> Response | None:
        service = self._service
        if request.method == "POST":
            method = service.methods.get(request.path)
            return method and self._call(method, request)
        if request.path == "/openapi.json":
            with service.gate.admit("OpenAPI", None, request.knock):
                return Response(200, JSON, _json(description(service.methods)))
        if found := _SHEET.fullmatch(request.path):
            return self._sheet(found[1], request)
        return self._files.get(request.path)

    def _require_own_host(self, request: Request) -> None:
        """A web site could otherwise point its name at this machine, and read an open server."""
        if self._service.gate.access.is_open and not self._service.settings.insecure:
            host = re.sub(r":\d*$", "", request.knock.headers.get("host", "")).strip("[]")
            if not Address(host.lower(), 0).is_loopback:
                problem = "a server without credentials answers to loopback names only"
                raise Failure(StatusCode.PERMISSION_DENIED, problem)

    def _sheet(self, id: str, request: Request) -> Response:
        audit = self._service.audit
        with self._service.gate.admit("Sheet", None, request.knock) as call:
            record = audit.decision(id, None if AUDIT in call.caller.scopes else call.caller.name)
            page = sheet.record_sheet(record, audit.evaluator_for(record.rulebook_digest))
            return Response(200, "text/html", "".join(sheet.document([page])).encode())

    def _call(self, method: Method, request: Request) -> Response:
        answers = self._answers(method, request)
        if not method.descriptor.server_streaming:
            return Response(200, JSON, b"".join(answers))
        # What fails before the first answer can still have its own HTTP status.
        return Response(200, JSON_LINES, chain([next(answers, b"")], _ending_in_status(answers)))

    def _answers(self, method: Method, request: Request) -> Iterator[bytes]:
        with self._service.gate.admit(method.name, method.scope, request.knock) as call:
            text = body_text(request)
            asked: object
            if method.descriptor.client_streaming:
                asked = (_parsed(method, line) for line in text.split("\n") if line.strip())
            elif isinstance(asked := _parsed(method, text or "{}"), InputError):
                raise asked
            answer = method.run(asked, call)
            for message in answer if method.descriptor.server_streaming else [answer]:
                yield _json(as_json(message))


def _ending_in_status(answers: Iterator[bytes]) -> Iterator[bytes]:
    try:
        yield from answers
    except Failure as failure:
        yield _json({"status": as_json(failure.status())})


def body_text(request: Request) -> str:
    # No other site's form can send these types, so none can call in a visitor's name.
    if request.knock.headers.get("content-type", "").partition(";")[0].strip().lower() not in (
        JSON,
        JSON_LINES,
    ):
        raise InputError.at("Content-Type", f"must be {JSON}")
    try:
        return decode(request.body(LARGEST_REQUEST))
    except DecodingError as error:
        raise InputError.at("", f"the body {error}") from None


def _parsed(method: Method, text: str) -> Message | InputError:
    try:
        if not text.lstrip().startswith("{"):
            raise json_format.ParseError("expected a JSON object")
        return json_format.Parse(text, method.request_type(), max_recursion_depth=_DEEPEST_JSON)
    except (json_format.ParseError, RecursionError) as error:
        problem = printable(" ".join(str(error)[:300].split()))
        return InputError.at("", f"is not a valid {method.name}Request: {problem}")
