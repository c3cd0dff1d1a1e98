"""The routes that only `mechrules workbench` has: they take PDFs and write charts."""

import json
from functools import partial
from urllib.parse import unquote

from grpc import StatusCode
from pydantic import ValidationError
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from mechrules.capture.pdf_process import LARGEST_PDF
from mechrules.errors import InputError, MechrulesError, printable
from mechrules.loading.folders import LARGEST_FILE
from mechrules.phrases import phrase
from mechrules.server.failures import Failure
from mechrules.server.service import Service
from mechrules.web.exchange import (
    body_of,
    body_text,
    json_answer,
    page_call,
    require_type,
)
from mechrules.web.monitoring import monitoring_routes
from mechrules.web.routes import PAGE, file_routes, service_routes
from mechrules.web.workbench import Workbench

# Room for a crop in base64, and its curves.
_LARGEST_BODY = 2 * LARGEST_FILE


def workbench_routes(service: Service, workbench: Workbench) -> list[Route]:
    operations = (
        Route(f"/workbench/{name}", partial(_guarded, service, workbench, name), methods=["POST"])
        for name in ("pdf", *workbench.operations)
    )
    # Its own extension.js comes first, and so takes the place of the page's empty one.
    own = [*operations, *file_routes(PAGE / "workbench")]
    return [*own, *monitoring_routes(service, is_guarded=True), *service_routes(service)]


def _guarded(service: Service, workbench: Workbench, name: str, request: Request) -> Response:
    with page_call(service, "Workbench", None, request):
        _require_own_page(request)
        try:
            return _operate(workbench, name, request)
        except ValidationError as error:
            first = error.errors()[0]
            field = printable(".".join(map(str, first["loc"]))[:100])
            raise InputError.at(field, first["msg"]) from None
        except InputError:
            raise
        except MechrulesError as error:
            raise InputError.at("", str(error)) from None


def _operate(workbench: Workbench, name: str, request: Request) -> Response:
    found: object
    if name == "pdf":
        require_type(request, "application/pdf")
        file_name = unquote(request.headers.get("x-file-name", "")) or "the PDF"
        found = workbench.upload_pdf(body_of(request, LARGEST_PDF), file_name)
    else:
        arguments = _arguments(body_text(request, _LARGEST_BODY))
        try:
            found = workbench.operations[name](**arguments)
        except InputError:
            raise
        except MechrulesError as error:
            raise MechrulesError(workbench.in_words(str(error), arguments.get("family"))) from None
    if isinstance(found, bytes):
        return Response(found, media_type="application/octet-stream")
    return json_answer(found)


def _require_own_page(request: Request) -> None:
    """Browsers name the page that sends a POST, and no page can change that."""
    if request.headers.get("origin") != f"http://{request.headers.get('host')}":
        raise Failure(
            StatusCode.PERMISSION_DENIED, phrase("only the workbench's own page may do this")
        )


def _arguments(text: str) -> dict[str, object]:
    try:
        arguments = json.loads(text)
    except (ValueError, RecursionError):
        arguments = None
    if not isinstance(arguments, dict):
        raise InputError.at("", phrase("the body is not a JSON object"))
    return arguments
