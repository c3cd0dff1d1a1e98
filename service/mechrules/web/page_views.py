"""What the page shows of a record or of a worked example. Only the page calls these routes."""

from typing import Any

from starlette.requests import Request
from starlette.responses import Response

from mechrules.assemblies.findings import clear_steps
from mechrules.assemblies.wire import assembly_from
from mechrules.engine.design import Design, Duty, Options
from mechrules.errors import InputError
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import in_language, said
from mechrules.phrases import phrase
from mechrules.proto_json import as_json
from mechrules.reports import candidate_table, plots
from mechrules.reports.markup import as_tree
from mechrules.reports.sheet import illustrate
from mechrules.server.callers import DESCRIBE
from mechrules.server.service import Service
from mechrules.v1.result_pb2 import Result
from mechrules.web.exchange import json_answer, page_call, table_answer
from mechrules.web.form_designs import form_design
from mechrules.web.page_assemblies import form_assembly

_LONGEST_PLACE = 500


def scopes(service: Service, request: Request) -> Response:
    """So that the page offers nothing that would be refused."""
    with page_call(service, "PageScopes", None, request) as call:
        return json_answer({"name": call.caller.person.name, "scopes": sorted(call.caller.scopes)})


def said_text(service: Service, request: Request) -> Response:
    """For the place of a chart reading, which a design holds in English."""
    with page_call(service, "PageSaid", None, request):
        text, family = (request.query_params.get(name, "") for name in ("text", "family"))
        is_known = family in service.ledger.evaluator.rulebook.families
        fits = is_known and len(text) <= _LONGEST_PLACE
        return json_answer({"text": said(text, family) if fits else text})


def record(service: Service, request: Request) -> Response:
    """The design as the form holds it, with the answer that it got."""
    with page_call(service, "PageRecord", None, request) as call:
        found = service.audit.decision_for(call, request.path_params["id"])
        evaluator = service.audit.evaluator_for(found.rulebook_digest)
        if found.HasField("evaluate_assembly"):
            stated = assembly_from(found.evaluate_assembly.assembly)
            mark = found.evaluate_assembly.options.decimal_mark
            clear_steps(found.assembly_result)
            return json_answer(
                {
                    "assembly": form_assembly(evaluator.rulebook, stated, mark),
                    "assembly_result": as_json(in_language(found.assembly_result)),
                    "was_chosen": found.evaluate_assembly.choose,
                }
            )
        asked: Design | Duty
        if found.HasField("select"):
            (asked, options), shown = (
                wire.duty_from(found.select),
                {"selection": as_json(in_language(found.selection))},
            )
        else:
            asked, options = (
                wire.design_from(found.evaluate.design),
                wire.options_from(found.evaluate.options),
            )
            shown = _illustrated(found.result, evaluator, asked, options)
        design = form_design(evaluator.rulebook, asked, options)
        return json_answer(
            shown | {"design": design | {"strict": options.strict, "units": options.units}}
        )


def example(service: Service, request: Request) -> Response:
    """The rulebook's own example is knowledge, not a decision, so it is not recorded."""
    with page_call(service, "PageExample", DESCRIBE, request):
        evaluator, options = service.ledger.evaluator, Options(steps=False)
        family = evaluator.rulebook.family(request.path_params["family"])
        spec = family.form.example
        design = (
            Design(spec.part, spec.inputs, id=spec.id)
            if spec
            else Design(family.part_numbers.spec.example, family.header.example_inputs)
        )
        shown = _illustrated(evaluator.evaluate(design, options), evaluator, design, options)
        # This reference is the rulebook's text, and no user's.
        shown["result"]["id"] = said(design.id, family.id)
        return json_answer(shown | {"design": form_design(evaluator.rulebook, design, options)})


def candidates(service: Service, request: Request) -> Response:
    with page_call(service, "PageCandidates", None, request) as call:
        found = service.audit.decision_for(call, request.path_params["id"])
        if not found.HasField("selection"):
            raise InputError.at("id", phrase("is not the record of a selection"))
        return table_answer(candidate_table.rows(found.selection), request)


def _illustrated(
    result: Result, evaluator: Evaluator, design: Design, options: Options
) -> dict[str, Any]:
    sweeps = illustrate(result, evaluator, design, options)
    result.ClearField("steps")
    figures = [as_tree(plots.figure(each)) for each in sweeps]
    return {"result": as_json(in_language(result)), "plots": figures}
