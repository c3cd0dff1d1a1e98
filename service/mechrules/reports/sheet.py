"""The calculation sheet: one self-contained HTML page that prints on A4."""

import base64
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from html import escape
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
from mechrules.languages.speaking import _, in_language, joined, said, spoken
from mechrules.reports import assembly_wording, wording
from mechrules.reports import sheet_sections as sections
from mechrules.reports.assembly_sheet import assembly_body
from mechrules.reports.markup import Child, html, tag
from mechrules.reports.order_sheet import ordering_sections
from mechrules.reports.places import file_and_line, reference_text, without_folders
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


def document(sheets: Iterable[Element], title: str = "") -> Iterator[str]:
    title, language = title or _("Calculation sheet"), spoken().code.replace("_", "-")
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
            yield f'<!doctype html>\n<html lang="{escape(language)}">{html(head)}<body><main>\n'
        yield html(sheet) + "\n"
    yield "</main></body></html>\n"


def checked_sheet(
    checked: Checked,
    job: tuple[Design | Assembly, Options] | InputError,
    evaluator: Evaluator,
    *,
    with_trace: bool = False,
    with_ordering: bool = False,
) -> Element:
    entry, outcome = checked
    facts = [(_("Design"), said(file_and_line(entry.place)))]
    facts += (pair for pair in entry.carried.items() if pair[1])
    if isinstance(outcome, InputError):
        problems = (without_folders(wording.violation_text(each)) for each in outcome.violations)
        body = sections.listing(_("Nothing was decided"), problems)
        return _sheet(entry.part or _("Bad input"), entry.id, "ERROR", facts, body)
    assert not isinstance(job, InputError)
    facts += _unsigned_facts(outcome)
    asked, options = job
    if isinstance(outcome, AssemblyResult):
        page = _machine_sheet(outcome, facts, evaluator, asked.project, with_trace=with_trace)
    else:
        assert isinstance(asked, Design)
        page = _illustrated_sheet(outcome, facts, evaluator, asked, options, with_trace=with_trace)
    if with_ordering:
        page.append(ordering_pages(outcome.rulebook_digest, evaluator, asked, options))
    return page


def ordering_pages(
    decided_by: str, evaluator: Evaluator, asked: Design | Assembly, options: Options
) -> Element:
    """Their lines show verdicts, so they come from the rulebook that decided, or are left out."""
    if decided_by != evaluator.rulebook.digest:
        return tag(
            "p",
            _(
                "Ordering and fitting are left out, since other rules decided this design. "
                "Open its sheet on the server."
            ),
        )
    # These pages go to other people, so they say what they belong to.
    labels = (asked.project, reference_text(asked.id), asked.revision)
    heading = tag(
        "div", tag("p", printable(joined(", ", labels))), tag("h2", _("Ordering and fitting"))
    )
    return tag("div.ordering", tag("header", heading), ordering_sections(evaluator, asked, options))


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
    whole = in_language(whole)
    families = (evaluator.rulebook.families.get(result.family) for result in whole.items)
    catalogs = dict.fromkeys(wording.catalog_text(f) for f in families if f)
    houses = dict.fromkeys(each for result in whole.items for each in _house_documents(result))
    facts = [
        (_("Project"), project),
        *((_("Catalog"), each) for each in catalogs),
        *((_("House rules"), each) for each in houses),
        *facts,
        (_("Rulebook"), whole.rulebook_digest),
    ]
    verdict = "ERROR" if whole.errors else wording.status_text(whole.verdict)
    body = assembly_body(whole, evaluator, with_trace=with_trace)
    return _sheet(printable(assembly_wording.title(whole)), "", verdict, facts, body)


def _unsigned_facts(result: pb.Result | AssemblyResult) -> Facts:
    record = result.record_id or _("none; decided locally by mechrules {version}", version=VERSION)
    return [(_("Record"), record), (_("Prepared by"), ""), (_("Approved by"), "")]


def record_sheet(
    record: Record,
    evaluator: Evaluator,
    release: GetReleaseResponse | None,
    *,
    with_trace: bool = False,
) -> Element:
    facts = [
        (_("Prepared by") if name == _("Caller") else name, text)
        for name, text in record_facts(record)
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
        facts.append((_("Rulebook"), selection.rulebook_digest))
        selection = in_language(selection)
        nearest = _sections(selection.rejected[0], evaluator)
        body = [nearest.selection(selection), nearest.inputs()]
        return _sheet(_("No part can do this duty"), selection.id, "FAIL", facts, body)
    best = selection.candidates[0]
    design = Design(best.part, {**duty.inputs, **{c.input: c.value for c in best.chosen_inputs}})
    return _illustrated_sheet(
        best, facts, evaluator, design, options, selection, with_trace=with_trace
    )


def _sign_off_facts(release: GetReleaseResponse) -> Iterator[tuple[str, str]]:
    release, unguarded = in_language(release), said(UNGUARDED)
    titles = {finding.rule: finding.title for finding in release.open_findings}
    for record in release.attestations:
        yield (
            _("Approved by") if is_approval(record.attestation) else _("Rejected by"),
            signature(record),
        )
        for each in record.attestation.acceptances:
            yield (
                _("Accepted"),
                wording.titled(titles.get(each.rule, each.rule), acceptance_text(each)),
            )
    if not release.attestations:
        yield _("Approved by"), _("nobody")
    state = _("released")
    if not release.released:
        state = _("not released: {obstacles}", obstacles=joined("; ", map(said, release.obstacles)))
    elif unguarded in map(said, release.caveats):
        state = _("no obstacle, but {caveat}", caveat=unguarded)
    yield _("When printed"), state
    yield from ((_("Note"), each) for each in map(said, release.caveats) if each != unguarded)


def _sections(result: pb.Result, evaluator: Evaluator) -> sections.Sections:
    return sections.Sections(result, evaluator.rulebook.families.get(result.family))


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
        facts = [(_("Revision"), design.revision), *facts]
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
    result, selection = in_language(result), selection and in_language(selection)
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
    catalog = wording.catalog_text(family) if family else result.family
    facts = [
        (_("Project"), project),
        (_("Catalog"), catalog),
        *((_("House rules"), document) for document in _house_documents(result)),
        *facts,
        (_("Rulebook"), result.rulebook_digest),
    ]
    return _sheet(result.part, result.id, wording.status_text(result.verdict), facts, body)


def _house_documents(result: pb.Result) -> Iterable[str]:
    written = (each for each in result.findings if not each.rule.endswith(f".{UNREAD_INPUTS}"))
    return dict.fromkeys(each.source.document for each in written if each.house_rules)


def _sheet(title: str, reference: str, verdict: str, facts: Facts, body: Child) -> Element:
    """A fact without a text is a line to be filled in by hand."""
    subtitle = _("Calculation sheet")
    if reference:
        subtitle = _(
            "Calculation sheet for {reference}", reference=printable(reference_text(reference))
        )
    header = tag(
        "header", tag("div", tag("p", subtitle), tag("h1", title)), sections.status(verdict)
    )
    rows = (
        tag("tr", tag("th", printable(name)), tag("td" if text else "td.blank", printable(text)))
        for name, text in facts
    )
    return tag("article", header, tag("table.facts", rows), body)
