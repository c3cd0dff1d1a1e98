"""Reads a request and makes a response, for routes that run in threads."""

import codecs
import io
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from email.message import Message
from itertools import chain

from anyio import from_thread
from grpc import StatusCode
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from mechrules.errors import InputError, quoted
from mechrules.languages.speaking import speaking
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports import table_files
from mechrules.server.callers import RequestContext
from mechrules.server.failures import Failure
from mechrules.server.gate import Call
from mechrules.server.service import Service
from mechrules.server.settings import LARGEST_REQUEST

JSON, JSON_LINES = "application/json", "application/x-ndjson"

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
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
# Programs that say Shift_JIS or GB2312 send what Windows adds to them, as browsers expect.
_AS_MEANT = {"shift_jis": "cp932", "windows-31j": "cp932", "gb2312": "gbk", "euc_kr": "cp949"}
_NO_CHARSETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined")


def context_of(request: Request) -> RequestContext:
    transport = request.state.transport
    return RequestContext(
        request.headers, request.state.certificate, lambda: not transport.is_closing()
    )


@contextmanager
def page_call(service: Service, name: str, scope: str | None, request: Request) -> Iterator[Call]:
    """Reports are in the caller's language meanwhile. A link names that as `?language=ja`."""
    with service.gate.admit(name, scope, context_of(request)) as call:
        call.language = call.language_for(request.query_params.get("language", ""))
        with speaking(call.language):
            yield call


def require_type(request: Request, kind: str) -> None:
    if request.headers.get("content-type") != kind:
        raise InputError.at("Content-Type", phrase("must be {name}", name=kind))


def body_of(request: Request, most: int) -> bytes:
    """Call it only once the caller has been admitted."""
    too_long = Failure(
        StatusCode.OUT_OF_RANGE, phrase("a request is at most {most:,} bytes", most=most)
    )
    if int(request.headers.get("content-length", 0)) > most:
        raise too_long
    if request.headers.get("content-encoding", "identity").lower() != "identity":
        raise InputError.at("Content-Encoding", phrase("a request is not compressed"))

    async def read() -> bytes:
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                raise too_long
        return bytes(body)

    try:
        return from_thread.run(read)
    except ClientDisconnect:
        raise Failure(StatusCode.CANCELLED, phrase("the body ended early")) from None


def body_text(request: Request, most: int = LARGEST_REQUEST) -> str:
    """It is in the charset that a header or a byte-order mark declares, or else in UTF-8."""
    declared = Message()
    declared["Content-Type"] = request.headers.get("content-type", "")
    # No other site's form can send these types, so none can call in a visitor's name.
    if declared.get_content_type() not in (JSON, JSON_LINES):
        raise InputError.at("Content-Type", phrase("must be {name}", name=JSON))
    body = body_of(request, most)
    is_utf16 = body.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    charset = declared.get_content_charset() or ("UTF-16" if is_utf16 else "UTF-8")
    try:
        return body.decode(_codec(charset)).removeprefix("\ufeff")
    except UnicodeError:
        problem = phrase(
            "the body is not valid {name}; send UTF-8, or declare the charset", name=charset
        )
        raise InputError.at("", problem) from None
    except (LookupError, ValueError):
        # Whatever was meant, this much is the same in it.
        if body.isascii() and body.replace(b"\n", b"").replace(b"\r", b"").decode().isprintable():
            return body.decode()
        problem = phrase("there is no charset {typed}", typed=quoted(charset))
        raise InputError.at("Content-Type", problem) from None


def _codec(charset: str) -> str:
    name = _AS_MEANT.get(charset) or codecs.lookup(charset).name
    if name in _NO_CHARSETS:
        raise LookupError
    return _AS_MEANT.get(name, name)


def answer(content: bytes, kind: str, status: int = 200) -> Response:
    return Response(content, status, media_type=f"{kind}; charset=utf-8")


def json_answer(data: object, status: int = 200) -> Response:
    return answer(json_line(data).encode(), JSON, status)


def table_answer(rows: Iterator[table_files.OutputRow], request: Request) -> Response:
    """CSV, or with ?format=xlsx a workbook."""
    content = io.BytesIO()
    if request.query_params.get("format") == "xlsx":
        table_files.write_workbook(rows, content)
        return Response(content.getvalue(), media_type=_XLSX)
    table_files.write_csv(rows, content, is_file=True)
    return answer(content.getvalue(), "text/csv")


def failure_response(failure: Failure) -> Response:
    response = json_answer(as_json(failure.status()), _STATUSES.get(failure.code, 500))
    if response.status_code == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


class Stream(StreamingResponse):
    """What fails before the first piece still gets an HTTP status of its own."""

    def __init__(self, pieces: Generator[bytes, None, None], kind: str) -> None:
        self._pieces = pieces
        super().__init__(chain([next(pieces, b"")], pieces), media_type=f"{kind}; charset=utf-8")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await super().__call__(scope, receive, send)
        finally:
            # A caller who has gone must give up its place at the gate.
            self._pieces.close()
