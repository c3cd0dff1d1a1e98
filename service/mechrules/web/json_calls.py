"""The service's methods in proto3 JSON. A stream is JSON Lines, or on request one array."""

import json
from collections.abc import Generator, Iterator
from contextlib import suppress

from google.protobuf import json_format
from google.protobuf.message import Message
from starlette.requests import Request
from starlette.responses import Response

from mechrules.audit.labels import LabelledError, Labels
from mechrules.errors import InputError, printable
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line, without_repeats
from mechrules.server.failures import Failure
from mechrules.server.service import Method, Service
from mechrules.web.exchange import JSON, JSON_LINES, Stream, answer, body_text, context_of

_DEEPEST_JSON = 32


def call(service: Service, method: Method, request: Request) -> Response:
    is_array = request.query_params.get("format") == "array"
    answers = _answers(service, method, request, is_array)
    if not method.descriptor.server_streaming:
        return answer(b"".join(answers), JSON)
    return Stream(_streamed(answers, is_array), JSON if is_array else JSON_LINES)


def _answers(service: Service, method: Method, request: Request, is_array: bool) -> Iterator[bytes]:
    with service.gate.admit(method.name, method.scope, context_of(request)) as admitted:
        text = body_text(request)
        asked: object
        if method.descriptor.client_streaming:
            items = _items_of_array(text) if is_array else filter(str.strip, text.split("\n"))
            asked = (_parsed(method, item) for item in items)
        elif isinstance(asked := _parsed(method, text or "{}"), InputError):
            service.rules.note_unread(asked, admitted)
            raise asked
        found = method.run(asked, admitted)
        for message in (
            admitted.while_active(found) if method.descriptor.server_streaming else [found]
        ):
            yield json_line(as_json(message)).encode()


def _streamed(answers: Iterator[bytes], is_array: bool) -> Generator[bytes, None, None]:
    """After a failure an array is left open, so that no client takes it for the whole answer."""
    opening, comma, closing = (b"[", b",", b"]\n") if is_array else (b"", b"", b"")
    yield opening + next(answers, b"")
    try:
        yield from (comma + each for each in answers)
        yield closing
    except Failure as failure:
        yield comma + json_line({"status": as_json(failure.status())}).encode()


def _items_of_array(text: str) -> list[str]:
    """Each as text again, so that an item is read just as a line would be."""

    try:
        items = json.loads(text, object_pairs_hook=without_repeats)
        if not isinstance(items, list):
            raise ValueError(phrase("it does not start with ["))
        return list(map(json.dumps, items))
    except (ValueError, RecursionError) as error:
        problem = phrase("is not a JSON array of requests: {reason}", reason=error)
        raise InputError.at("", problem) from None


def _parsed(method: Method, text: str) -> Message | InputError:
    try:
        if not text.lstrip().startswith("{"):
            raise json_format.ParseError(phrase("expected a JSON object"))
        return json_format.Parse(text, method.request_type(), max_recursion_depth=_DEEPEST_JSON)
    except (json_format.ParseError, RecursionError) as error:
        problem = printable(" ".join(str(error)[:300].split()))
        name = f"{method.name}Request"
        refused = InputError.at(
            "", phrase("is not a valid {name}: {reason}", name=name, reason=problem)
        )
        labels = _labels_in(text) if method.name.startswith("Evaluate") else None
        return LabelledError(refused, labels) if labels else refused


def _labels_in(text: str) -> Labels | None:
    """Of a submission with a misspelt field, which must not leave its predecessor released."""
    with suppress(ValueError, RecursionError, AttributeError):
        request = json.loads(text)
        if not (request.get("choose") is True or (request.get("options") or {}).get("trial")):
            stated = request.get("design") or request.get("assembly")
            names = ("id" if "design" in request else "assembly", "project", "revision")
            texts = (stated.get(name) for name in names)
            return Labels(*(str(each) if type(each) in (str, int) else "" for each in texts))
    return None
