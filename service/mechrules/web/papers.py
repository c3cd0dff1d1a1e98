"""The papers of a recorded decision: its sheet, its letter to the maker and its order list."""

from starlette.requests import Request
from starlette.responses import Response

from mechrules.assemblies.choosing import chosen_in, completed
from mechrules.assemblies.stated import Assembly
from mechrules.audit.decisions import asked_in
from mechrules.audit.records import RecordKind, kind_of
from mechrules.engine.design import Design, Options
from mechrules.enquiries.letters import enquiry_about, topics_of
from mechrules.enquiries.writing import enquiry_html
from mechrules.errors import InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.phrases import phrase
from mechrules.reports import order_table, sheet
from mechrules.server.gate import Call
from mechrules.server.service import Service
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.sign_off_service_pb2 import GetReleaseRequest
from mechrules.web.exchange import answer, page_call, table_answer


def calculation_sheet(service: Service, request: Request) -> Response:
    with page_call(service, "Sheet", None, request) as call:
        record, evaluator = _decision(service, call, request)
        release = None
        if kind_of(record) is not RecordKind.SELECTION and call.caller.scopes:
            release = service.sign_off.get_release(GetReleaseRequest(record_id=record.id), call)
        asked = request.query_params
        page = sheet.record_sheet(record, evaluator, release, with_trace="trace" in asked)
        if "ordering" in asked:
            page.append(sheet.ordering_pages(record.rulebook_digest, evaluator, *_design(record)))
        return answer("".join(sheet.document([page])).encode(), "text/html")


def enquiry(service: Service, request: Request) -> Response:
    with page_call(service, "Enquiry", None, request) as call:
        record, evaluator = _decision(service, call, request)
        topics = topics_of(evaluator, *_design(record))
        return answer("".join(enquiry_html(enquiry_about(topics))).encode(), "text/html")


def order_list(service: Service, request: Request) -> Response:
    with page_call(service, "Order", None, request) as call:
        record, evaluator = _decision(service, call, request)
        return table_answer(order_table.rows(evaluator, *_design(record)), request)


def _decision(service: Service, call: Call, request: Request) -> tuple[Record, Evaluator]:
    record = service.audit.decision_for(call, request.path_params["id"])
    return record, service.audit.evaluator_for(record.rulebook_digest)


def _design(record: Record) -> tuple[Design | Assembly, Options]:
    """An assembly has the parts that were chosen for it."""
    if record.HasField("select"):
        raise InputError.at("id", phrase("is the record of a selection"))
    asked, options = asked_in(record)
    if isinstance(asked, Assembly) and record.evaluate_assembly.choose:
        return completed(asked, chosen_in(asked, record.assembly_result)), options
    return asked, options
