"""The calculation sheet: one self-contained HTML page that prints on A4."""

import base64
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element

from mechrules.engine.design import Design, Options
from mechrules.errors import InputError, MechrulesError, printable
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.entries import Checked
from mechrules.reports import sheet_sections as sections
from mechrules.reports import wording
from mechrules.reports.markup import Child, html, tag
from mechrules.reports.record_text import record_facts
from mechrules.search.sweeps import Sweep, design_sweeps
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.audit_service_pb2 import Record
from mechrules.version import VERSION

_STYLE = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
# For a Content-Security-Policy that lets in this style and nothing else.
STYLE_SOURCE = f"'sha256-{base64.b64encode(hashlib.sha256(_STYLE.encode()).digest()).decode()}'"

Facts = Sequence[tuple[str, str]]


def document(sheets: Iterable[Element]) -> Iterator[str]:
    for number, sheet in enumerate(sheets):
        if number == 0:
            policy = f"default-src 'none'; style-src {STYLE_SOURCE}"
            head = tag(
                "head",
                tag("meta", charset="utf-8"),
                tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
                tag("meta", http_equiv="Content-Security-Policy", content=policy),
                tag("title", f"Calculation sheet: {sheet.findtext('.//h1')}"),
                tag("style", _STYLE),
            )
            yield f'<!doctype html>\n<html lang="en">{html(head)}<body>\n'
        yield html(sheet) + "\n"
    yield "</body></html>\n"


def checked_sheet(
    checked: Checked, job: tuple[Design, Options] | InputError, evaluator: Evaluator
) -> Element:
    entry, outcome = checked
    facts = [("Design", entry.place), *(pair for pair in entry.carried.items() if pair[1])]
    if isinstance(outcome, InputError):
        faults = map(str, outcome.violations)
        body = sections.listing("Nothing was decided", faults)
        return _sheet(entry.part or "Bad input", entry.id, "ERROR", facts, body)
    if outcome.record_id:
        facts.append(("Record", outcome.record_id))
    else:
        facts.append(("Record", f"none; decided locally by mechrules {VERSION}"))
    assert not isinstance(job, InputError)
    return _result_sheet(outcome, facts, _sweeps(evaluator, outcome, *job))


def record_sheet(record: Record, evaluator: Evaluator) -> Element:
    facts = record_facts(record)
    if record.HasField("result"):
        design, options = wire.design_from(record.evaluate.design), record.evaluate.options
        plots = _sweeps(evaluator, record.result, design, wire.options_from(options))
        return _result_sheet(record.result, facts, plots)
    selection, (duty, chosen_options) = record.selection, wire.duty_from(record.select)
    if not selection.candidates:
        facts.append(("Rulebook", selection.rulebook_digest))
        body = [sections.selection(selection), sections.inputs(selection.rejected[0])]
        return _sheet(f"No part of {selection.family} fits", selection.id, "FAIL", facts, body)
    best = selection.candidates[0]
    design = Design(best.part, {**duty.inputs, **{c.input: c.value for c in best.chosen_inputs}})
    plots = _sweeps(evaluator, best, design, chosen_options)
    return _result_sheet(best, facts, plots, sections.selection(selection))


def _sweeps(
    evaluator: Evaluator, result: pb.Result, design: Design, options: Options
) -> list[Sweep]:
    """Plots illustrate a decision, so they come from its own rulebook or are left out."""
    if result.rulebook_digest == evaluator.rulebook.digest:
        with suppress(MechrulesError):
            return list(design_sweeps(evaluator, design, options))
    return []


def _result_sheet(
    result: pb.Result, facts: Facts, plots: list[Sweep], selection: Child = None
) -> Element:
    body = [
        sections.governing(result),
        sections.open_points(result),
        sections.listing("Any one of these would help", map(wording.remedy_text, result.remedies)),
        sections.listing("Figures", map(wording.key_figure_text, result.key_figures)),
        selection,
        sections.inputs(result),
        sections.findings(result),
        sections.figures(plots),
        sections.working(result),
        sections.listing("Catalog errata", map(wording.erratum_text, result.errata)),
        sections.listing("Not covered by this check", result.not_covered),
    ]
    facts = [("Family", result.family), *facts, ("Rulebook", result.rulebook_digest)]
    verdict = wording.status_text(result.verdict)
    return _sheet(wording.part_text(result), result.id, verdict, facts, body)


def _sheet(title: str, reference: str, verdict: str, facts: Facts, body: Child) -> Element:
    subtitle = "Calculation sheet" + (f" for {printable(reference)}" if reference else "")
    header = tag(
        "header", tag("div", tag("p", subtitle), tag("h1", title)), sections.status(verdict)
    )
    rows = (
        tag("tr", tag("th", printable(name)), tag("td", printable(text))) for name, text in facts
    )
    return tag("article", header, tag("table.facts", rows), body)
