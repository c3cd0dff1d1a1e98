"""A result for the terminal: the verdict, what governs it, what is open, then the rest."""

from collections.abc import Iterable, Iterator, Sequence

from mechrules.errors import InputError, printable
from mechrules.formulas.scope import PRESUMED
from mechrules.intake.entries import Checked
from mechrules.reports import wording
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.v1 import result_pb2 as pb


def checked_text(checked: Checked, style: TextStyle) -> str:
    entry, outcome = checked
    if not isinstance(outcome, InputError):
        return result_text(outcome, style)
    lines = [_heading(style.label("ERROR"), entry.place, entry.id)]
    for violation in outcome.violations:
        lines += style.wrapped(str(violation), 2)
    return "\n".join(lines) + "\n"


def summary_lines(checked: Iterable[Checked], style: TextStyle) -> Iterator[str]:
    yield "One line for each design; --details gives the full reports.\n\n"
    for entry, outcome in checked:
        if isinstance(outcome, InputError):
            verdict, part, share, reason = "ERROR", entry.part, "", str(outcome)
        else:
            governing, part = wording.governing_finding(outcome), outcome.part
            verdict, share = (
                wording.status_text(outcome.verdict),
                wording.utilization_text(governing),
            )
            reason = governing.title
            reason += "" if outcome.verdict == pb.STATUS_PASS else f": {governing.message}"
        # An error is mended in the file, so it says where.
        name = entry.place if verdict == "ERROR" else entry.id or entry.place
        line = f"{printable(name):<14} {part:<16} {share:>4}  {printable(reason)}"
        yield f"{style.label(verdict, 7)}  {line}\n"


def result_text(result: pb.Result, style: TextStyle) -> str:
    governing = wording.governing_finding(result)
    lines = [
        _heading(
            style.label(wording.status_text(result.verdict)), wording.part_text(result), result.id
        )
    ]
    lines += _finding_lines(governing, style, "Governing")
    others = [finding for finding in wording.open_findings(result) if finding != governing]
    if others:
        lines += ["", "Also open"]
    for finding in others:
        lines += _finding_lines(finding, style, wording.status_text(finding.status))
    lines += style.section("Any one of these would help", map(wording.remedy_text, result.remedies))
    lines += style.section("Figures", map(wording.key_figure_text, result.key_figures))
    lines += _passed_lines(result)
    presumed = [each for each in result.assumptions if each.text.startswith(PRESUMED)]
    assumed = [f"{a.input}: {a.text.rstrip('.')}" for a in result.assumptions if a not in presumed]
    lines += ["", "Assumed", *style.flowed(assumed)] if assumed else []
    lines += style.section(PRESUMED, (each.text.partition(": ")[2] for each in presumed))
    lines += style.section("Given, but used by no rule", wording.unused_texts(result))
    lines += style.section("Catalog errata", map(wording.erratum_text, result.errata))
    lines += style.section("Not covered", result.not_covered)
    lines += _step_lines(result.steps, style)
    record = f", record {result.record_id}" if result.record_id else ""
    lines += ["", f"{result.family}, rulebook {result.rulebook_digest[:19]}{record}"]
    return "\n".join(lines) + "\n"


def selection_text(selection: pb.Selection, style: TextStyle) -> str:
    count, shown = selection.candidate_count, len(selection.candidates)
    subject = f"No part of {selection.family} can do this duty"
    if count:
        subject = f"{selection.family}: {count} {'parts do' if count > 1 else 'part does'} not fail"
    lines = [subject + (f"  ({printable(selection.id)})" if selection.id else "")]
    rows = aligned([_candidate_row(result) for result in selection.candidates])
    lines += [""] if rows else []
    for result, row in zip(selection.candidates, rows, strict=True):
        lines.append(f"  {style.label(wording.status_text(result.verdict), 7)}{row}")
    lines += [f"  and {count - shown} more; --limit 0 shows them all"] if count > shown else []
    lines += rejection_lines(selection, style)
    if selection.candidates:
        lines += ["", "The best part", "", result_text(selection.candidates[0], style).rstrip("\n")]
    record = f"Record {selection.record_id}"
    return "\n".join([*lines, *(["", record] if selection.record_id else [])]) + "\n"


def _candidate_row(result: pb.Result) -> list[str]:
    governing = wording.governing_finding(result)
    share = wording.utilization_text(governing).rjust(4)
    return [wording.part_text(result), share, governing.title]


def rejection_lines(selection: pb.Selection, style: TextStyle) -> Iterator[str]:
    yield from style.section("Left out, since the rules fail for them", selection.undecided)
    for result in selection.rejected:
        role = "the next smaller size" if selection.candidates else "among the nearest"
        yield from ("", f"Why not {wording.part_text(result)}, {role}")
        for finding in wording.failed_findings(result):
            yield from style.wrapped(
                f"{finding.title} [{finding.rule}]: {finding.message}", 4, "- "
            )


def _heading(label: str, subject: str, id: str) -> str:
    return f"{label}  {subject}" + (f"  ({printable(id)})" if id else "")


def _finding_lines(finding: pb.Finding, style: TextStyle, label: str) -> Iterator[str]:
    share = wording.utilization_text(finding)
    yield f"  {style.label(label, 9)}  {finding.title} [{finding.rule}]{share and f', {share}'}"
    source = f"See {wording.source_text(finding.source)}."
    for text in (finding.message, finding.advice, source):
        yield from style.wrapped(text, 13)


def _passed_lines(result: pb.Result) -> list[str]:
    passed = [finding for finding in result.findings if finding.status == pb.STATUS_PASS]
    passed.sort(key=lambda finding: -finding.utilization)
    rows = [(f.title, _figures(f), wording.utilization_text(f).rjust(4)) for f in passed]
    skipped = sum(finding.status == pb.STATUS_NOT_APPLICABLE for finding in result.findings)
    title = f"Passed ({len(passed)} rules; {skipped} do not apply)"
    return ["", title, *aligned(rows)] if rows else []


def _figures(finding: pb.Finding) -> str:
    if not finding.HasField("value"):
        return finding.message.removeprefix("Met.").strip()
    sign = next(sign for sign in "≤≥=" if f" {sign} " in finding.requirement)
    return f"{wording.amount_text(finding.value)} {sign} {wording.amount_text(finding.limit)}"


def _step_lines(steps: Sequence[pb.Step], style: TextStyle) -> Iterator[str]:
    if steps:
        yield from ("", "Working")
    for step in sorted(steps, key=lambda step: bool(step.uses) or step.HasField("source")):
        first, *rest = style.wrapped(wording.step_equation(step), 2)
        yield from (first, *(f"    {line}" for line in rest))
        yield from style.wrapped(f"{step.title}; {wording.step_origin(step)}. {step.note}", 6)
