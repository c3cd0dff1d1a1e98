"""The routes that only `mechrules workbench` has: they take PDFs and write charts."""

import json
from urllib.parse import unquote

from grpc import StatusCode
from pydantic import ValidationError

from mechrules.capture.pdf_process import LARGEST_PDF
from mechrules.errors import InputError, MechrulesError, printable
from mechrules.proto_json import json_line
from mechrules.server.failures import Failure
from mechrules.server.service import Service
from mechrules.web.exchange import Request, Response
from mechrules.web.openapi import JSON
from mechrules.web.routes import PAGE, Routes, body_text, static_files
from mechrules.web.workbench import Workbench

_PREFIX = "/workbench/"


class WorkbenchRoutes(Routes):
    def __init__(self, service: Service, workbench: Workbench) -> None:
        super().__init__(service)
        self._workbench = workbench
        # Its own extension.js takes the place of the page's empty one.
        self._files |= static_files(PAGE / "workbench")

    def _application(self, request: Request) -> Response | None:
        name = request.path.removeprefix(_PREFIX)
        is_known = name == "pdf" or name in self._workbench.operations
        if request.method != "POST" or not is_known:
            return super()._application(request)
        with self._service.gate.admit("Workbench", None, request.knock):
            _require_own_page(request)
            try:
                return self._operate(name, request)
            except ValidationError as error:
                first = error.errors()[0]
                field = printable(".".join(map(str, first["loc"]))[:100])
                raise InputError.at(field, first["msg"]) from None
            except InputError:
                raise
            except MechrulesError as error:
                raise InputError.at("", str(error)) from None

    def _operate(self, name: str, request: Request) -> Response:
        answer: object
        if name == "pdf":
            if request.knock.headers.get("content-type") != "application/pdf":
                raise InputError.at("Content-Type", "must be application/pdf")
            file_name = unquote(request.knock.headers.get("x-file-name", "")) or "the PDF"
            answer = self._workbench.upload_pdf(request.body(LARGEST_PDF), file_name)
        else:
            answer = self._workbench.operations[name](**_arguments(body_text(request)))
        if isinstance(answer, bytes):
            return Response(200, "application/octet-stream", answer)
        return Response(200, JSON, json_line(answer).encode())


def _require_own_page(request: Request) -> None:
    """Browsers name the page that sends a POST, and no page can change that."""
    headers = request.knock.headers
    if headers.get("origin") != f"http://{headers.get('host')}":
        raise Failure(StatusCode.PERMISSION_DENIED, "only the workbench's own page may do this")


def _arguments(text: str) -> dict[str, object]:
    try:
        arguments = json.loads(text)
    except (ValueError, RecursionError):
        arguments = None
    if not isinstance(arguments, dict):
        raise InputError.at("", "the body is not a JSON object")
    return arguments
