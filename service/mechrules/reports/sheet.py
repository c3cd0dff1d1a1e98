"""The calculation sheet: one self-contained HTML page that prints on A4."""

import base64
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element

from mechrules.assemblies.stated import Assembly
from mechrules.audit.releases import UNGUARDED
from mechrules.audit.standing import is_approval
from mechrules.engine.design import Design, Options, read_design
from mechrules.errors import InputError, MechrulesError, printable
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.entries import Checked
from mechrules.reports import assembly_wording, wording
from mechrules.reports import sheet_sections as sections
from mechrules.reports.assembly_sheet import assembly_body
from mechrules.reports.markup import Child, html, tag
from mechrules.reports.record_text import acceptance_text, record_facts, signature
from mechrules.rulebook.unread_inputs import UNREAD_INPUTS
from mechrules.search.assumptions import AssumptionTest
from mechrules.search.sweeps import Sweep, design_sweeps
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.sign_off_service_pb2 import GetReleaseResponse
from mechrules.version import VERSION

_STYLE = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
# For a Content-Security-Policy that lets in this style and nothing else.
STYLE_SOURCE = f"'sha256-{base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()}'"

Facts = Sequence[tuple[str, str]]


def document(sheets: Iterable[Element], title: str = "Calculation sheet") -> Iterator[str]:
    for number, sheet in enumerate(sheets):
        if number == 0:
            policy = f"default-src 'none'; img-src data:; style-src {STYLE_SOURCE}"
            head = tag(
                "head",
                tag("meta", charset="utf-8"),
                tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
                tag("meta", http_equiv="Content-Security-Policy", content=policy),
                tag("title", f"{title}: {sheet.findtext('.//h1')}"),
                tag("style", _STYLE),
            )
            yield f'<!doctype html>\n<html lang="en">{html(head)}<body><main>\n'
        yield html(sheet) + "\n"
    yield "</main></body></html>\n"


def checked_sheet(
    checked: Checked,
    job: tuple[Design | Assembly, Options] | InputError,
    evaluator: Evaluator,
    *,
    with_trace: bool = False,
) -> Element:
    entry, outcome = checked
    facts = [("Design", entry.place), *(pair for pair in entry.carried.items() if pair[1])]
    if isinstance(outcome, InputError):
        body = sections.listing("Nothing was decided", map(str, outcome.violations))
        return _sheet(entry.part or "Bad input", entry.id, "ERROR", facts, body)
    assert not isinstance(job, InputError)
    facts += _unsigned_facts(outcome)
    asked, options = job
    if isinstance(outcome, AssemblyResult):
        return _machine_sheet(outcome, facts, evaluator, asked.project, with_trace=with_trace)
    assert isinstance(asked, Design)
    return _illustrated_sheet(outcome, facts, evaluator, asked, options, with_trace=with_trace)


def result_sheet(
    result: pb.Result | AssemblyResult, evaluator: Evaluator, *, with_trace: bool = False
) -> Element:
    """For a result alone. Plots would need its design."""
    if isinstance(result, AssemblyResult):
        return _machine_sheet(result, _unsigned_facts(result), evaluator, "", with_trace=with_trace)
    return _result_sheet(result, _unsigned_facts(result), evaluator, with_trace=with_trace)


def _machine_sheet(
    whole: AssemblyResult, facts: Facts, evaluator: Evaluator, project: str, *, with_trace: bool
) -> Element:
    families = (evaluator.rulebook.families.get(result.family) for result in whole.items)
    catalogs = dict.fromkeys(f"{f.header.title}; {f.document}" for f in families if f)
    houses = dict.fromkeys(each for result in whole.items for each in _house_documents(result))
    facts = [
        ("Project", project),
        *(("Catalog", each) for each in catalogs),
        *(("House rules", each) for each in houses),
        *facts,
        ("Rulebook", whole.rulebook_digest),
    ]
    verdict = "ERROR" if whole.errors else wording.status_text(whole.verdict)
    body = assembly_body(whole, evaluator, with_trace=with_trace)
    return _sheet(printable(assembly_wording.title(whole)), "", verdict, facts, body)


def _unsigned_facts(result: pb.Result | AssemblyResult) -> Facts:
    record = result.record_id or f"none; decided locally by mechrules {VERSION}"
    return [("Record", record), ("Prepared by", ""), ("Approved by", "")]


def record_sheet(
    record: Record,
    evaluator: Evaluator,
    release: GetReleaseResponse | None,
    *,
    with_trace: bool = False,
) -> Element:
    facts = [
        ("Prepared by" if name == "Caller" else name, text) for name, text in record_facts(record)
    ]
    facts += _sign_off_facts(release) if release else ()
    if record.HasField("assembly_result"):
        project = record.evaluate_assembly.assembly.project
        whole = record.assembly_result
        return _machine_sheet(whole, facts, evaluator, project, with_trace=with_trace)
    selection = record.selection
    if record.HasField("result"):
        design = wire.design_from(record.evaluate.design)
        options = wire.options_from(record.evaluate.options)
        return _illustrated_sheet(
            record.result, facts, evaluator, design, options, with_trace=with_trace
        )
    duty, options = wire.duty_from(record.select)
    if not selection.candidates:
        facts.append(("Rulebook", selection.rulebook_digest))
        nearest = _sections(selection.rejected[0], evaluator)
        body = [nearest.selection(selection), nearest.inputs()]
        return _sheet("No part can do this duty", selection.id, "FAIL", facts, body)
    best = selection.candidates[0]
    design = Design(best.part, {**duty.inputs, **{c.input: c.value for c in best.chosen_inputs}})
    return _illustrated_sheet(
        best, facts, evaluator, design, options, selection, with_trace=with_trace
    )


def _sign_off_facts(release: GetReleaseResponse) -> Iterator[tuple[str, str]]:
    titles = {finding.rule: finding.title for finding in release.open_findings}
    for record in release.attestations:
        yield "Approved by" if is_approval(record.attestation) else "Rejected by", signature(record)
        for each in record.attestation.acceptances:
            yield "Accepted", f"{titles.get(each.rule, each.rule)}: {acceptance_text(each)}"
    if not release.attestations:
        yield "Approved by", "nobody"
    state = "released" if release.released else f"not released: {'; '.join(release.obstacles)}"
    if release.released and UNGUARDED in release.caveats:
        state = f"no obstacle, but {UNGUARDED}"
    yield "When printed", state
    yield from (("Note", each) for each in release.caveats if each != UNGUARDED)


def _sections(result: pb.Result, evaluator: Evaluator) -> sections.Sections:
    family = evaluator.rulebook.families.get(result.family)
    return sections.Sections(result, family.glossary if family else {})


def illustrate(
    result: pb.Result, evaluator: Evaluator, design: Design, options: Options
) -> list[Sweep]:
    """Mark the assumptions that carry a result, and give its plots.

    They illustrate a decision, so they come from its own rulebook or are left out.
    """
    if result.rulebook_digest == evaluator.rulebook.digest:
        with suppress(MechrulesError):
            parsed = read_design(evaluator.rulebook, design, options)
            if not options.test_assumptions:
                AssumptionTest(evaluator, parsed, options.units).mark(result)
            return list(design_sweeps(evaluator, parsed, options.units))
    return []


def _illustrated_sheet(
    result: pb.Result,
    facts: Facts,
    evaluator: Evaluator,
    design: Design,
    options: Options,
    selection: pb.Selection | None = None,
    *,
    with_trace: bool,
) -> Element:
    plots = illustrate(
        result,
        evaluator,
        design,
        replace(options, test_assumptions=False) if selection else options,
    )
    if design.revision:
        facts = [("Revision", design.revision), *facts]
    return _result_sheet(
        result, facts, evaluator, design.project, plots, selection, with_trace=with_trace
    )


def _result_sheet(
    result: pb.Result,
    facts: Facts,
    evaluator: Evaluator,
    project: str = "",
    plots: Sequence[Sweep] = (),
    selection: pb.Selection | None = None,
    *,
    with_trace: bool,
) -> Element:
    own = _sections(result, evaluator)
    body = [
        own.selection(selection) if selection else None,
        own.inputs(),
        own.checks(),
        own.summary(),
        own.site_charts(),
        sections.figures(plots),
        own.notes(),
        own.appendix() if with_trace else None,
    ]
    family = evaluator.rulebook.families.get(result.family)
    catalog = f"{family.header.title}; {family.document}" if family else result.family
    facts = [
        ("Project", project),
        ("Catalog", catalog),
        *(("House rules", document) for document in _house_documents(result)),
        *facts,
        ("Rulebook", result.rulebook_digest),
    ]
    return _sheet(result.part, result.id, wording.status_text(result.verdict), facts, body)


def _house_documents(result: pb.Result) -> Iterable[str]:
    written = (each for each in result.findings if not each.rule.endswith(f".{UNREAD_INPUTS}"))
    return dict.fromkeys(each.source.document for each in written if each.house_rules)


def _sheet(title: str, reference: str, verdict: str, facts: Facts, body: Child) -> Element:
    """A fact without a text is a line to be filled in by hand."""
    subtitle = "Calculation sheet" + (f" for {printable(reference)}" if reference else "")
    header = tag(
        "header", tag("div", tag("p", subtitle), tag("h1", title)), sections.status(verdict)
    )
    rows = (
        tag("tr", tag("th", printable(name)), tag("td" if text else "td.blank", printable(text)))
        for name, text in facts
    )
    return tag("article", header, tag("table.facts", rows), body)
