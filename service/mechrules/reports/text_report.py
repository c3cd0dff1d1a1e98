"""A result for the terminal: the verdict, what governs it, what is open, then the rest."""

from collections.abc import Iterator

from mechrules.errors import printable
from mechrules.explain.findings import MET
from mechrules.formulas.scope import PRESUMED
from mechrules.languages.speaking import _, in_language, joined, said
from mechrules.reports import candidate_table, wording
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.reports.wording import titled
from mechrules.reports.working import worked_checks
from mechrules.v1 import result_pb2 as pb


def result_text(result: pb.Result, style: TextStyle) -> str:
    result = in_language(result)
    # An element of an assembly may have no rule.
    governing = wording.governing_finding(result) if result.governing_rule else None
    lines = [
        heading(
            style.label(wording.status_text(result.verdict)), wording.part_text(result), result.id
        )
    ]
    lines += finding_lines(governing, style, _("Governing")) if governing else []
    others = [finding for finding in wording.open_findings(result) if finding != governing]
    if others:
        lines += ["", _("Also open")]
    for finding in others:
        lines += finding_lines(finding, style, wording.status_text(finding.status))
    lines += style.section(
        _("Any one of these would help"), map(wording.remedy_text, result.remedies)
    )
    near, far = wording.carrying_assumptions(result)
    carrying = [titled(each.input, each.consequence) for each in near]
    if far:
        carrying.append(
            _("Only if far otherwise: {names}", names=joined(", ", (a.input for a in far)))
        )
    lines += style.section(_("What the verdict rests on"), carrying)
    lines += style.section(_("Figures"), map(wording.key_figure_text, result.key_figures))
    lines += _passed_lines(result)
    presumed = [each for each in result.assumptions if wording.is_presumed(each)]
    defaults = (each for each in result.assumptions if each not in presumed)
    assumed = [titled(each.input, wording.without_stop(each.text)) for each in defaults]
    lines += ["", _("Assumed"), *style.flowed(assumed)] if assumed else []
    beliefs = (each.text.removeprefix(said(PRESUMED)).lstrip(": ：") for each in presumed)
    lines += style.section(said(PRESUMED), beliefs)
    lines += style.section(_("Given, but used by no rule"), wording.unused_texts(result))
    lines += style.section(_("Catalog errata"), map(wording.erratum_text, result.errata))
    lines += style.section(_("Not covered"), result.not_covered)
    lines += working_lines(result, style)
    record = wording.record_text(result.rulebook_digest, result.record_id)
    lines += ["", joined(", ", (result.family, record))]
    return "\n".join(lines) + "\n"


def selection_text(selection: pb.Selection, style: TextStyle, most_lines: int = 0) -> str:
    selection = in_language(selection)
    count, family = selection.candidate_count, selection.family
    subject = _("No part of {family} can do this duty", family=family)
    if count == 1:
        subject = _("{family}: 1 part does not fail", family=family)
    elif count:
        subject = _("{family}: {count} parts do not fail", family=family, count=count)
    lines = [subject + (f"  ({printable(selection.id)})" if selection.id else "")]
    lines += _candidate_lines(selection, style, most_lines or None)
    smaller = [candidate_table.may_do_text(group) for group in selection.groups if group.may_do]
    lines += style.section(_("Smaller parts that may do"), smaller[: most_lines or None])
    lines += rejection_lines(selection, style)
    if selection.candidates:
        is_proved = not selection.groups or selection.groups[0].candidates[0].is_strength_proved
        title = (
            _("The best part")
            if is_proved
            else _("No part's strength is proved. The first that may do")
        )
        lines += ["", title, "", result_text(selection.candidates[0], style).rstrip("\n")]
    record = _("Record {id}", id=selection.record_id)
    return "\n".join([*lines, *(["", record] if selection.record_id else [])]) + "\n"


def _candidate_lines(selection: pb.Selection, style: TextStyle, most: int | None) -> Iterator[str]:
    """The best of each group, with the numbers of its near-twins."""
    groups = [group for group in selection.groups if not group.may_do]
    if not groups:
        yield from (f"  {wording.part_text(result)}" for result in selection.candidates[:most])
        return
    cells = [candidate_table.cells(group.candidates[0])[:-1] for group in groups[:most]]
    head, *rows = aligned([candidate_table.header(selection)[:-1], *cells])
    yield from ("", head)
    for group, row, (verdict, *_others) in zip(groups, rows, cells, strict=False):
        best, *twins = group.candidates
        yield row.replace(verdict, style.label(verdict), 1)
        if best.utilized_by:
            yield from style.wrapped(_("Most used: {rule}", rule=best.utilized_by), 11)
        if best.open_points:
            yield from style.wrapped(_("Open: {rules}", rules=joined("; ", best.open_points)), 11)
        if twins:
            alike = joined(", ", (_twin_text(twin, best) for twin in twins))
            yield from style.wrapped(_("Alike: {parts}", parts=alike), 11)
    if groups[len(rows) :]:
        more = len(groups) - len(rows)
        yield "  " + _("and {count} more groups; --limit 0 shows them all", count=more)


def _twin_text(twin: pb.Candidate, best: pb.Candidate) -> str:
    chosen = "".join(f" {each.input} {each.value}" for each in twin.chosen_inputs)
    verdict = f" ({wording.status_text(twin.verdict)})" * (twin.verdict != best.verdict)
    return twin.part + chosen + verdict


def rejection_lines(selection: pb.Selection, style: TextStyle) -> Iterator[str]:
    yield from style.section(_("Left out, since the rules fail for them"), selection.undecided)
    for result in selection.rejected:
        part = wording.part_text(result)
        if selection.candidates:
            yield from ("", _("Why not {part}, a smaller size", part=part))
        else:
            yield from ("", _("Why not {part}, among the nearest", part=part))
        for finding in wording.failed_findings(result):
            yield from style.wrapped(
                titled(f"{finding.title} [{finding.rule}]", finding.message), 4, "- "
            )


def heading(label: str, subject: str, id: str) -> str:
    return f"{label}  {subject}" + (f"  ({printable(id)})" if id else "")


def finding_lines(finding: pb.Finding, style: TextStyle, label: str) -> Iterator[str]:
    share = wording.utilization_text(finding)
    title = f"{titled(printable(finding.item), finding.title)} [{finding.rule}]"
    yield f"  {style.label(label, 9)}  {joined(', ', (title, share))}"
    source = _("See {source}.", source=wording.source_text(finding.source))
    for text in (finding.message, finding.advice, source):
        yield from style.wrapped(text, 13)


def _passed_lines(result: pb.Result) -> list[str]:
    passed = [finding for finding in result.findings if finding.status == pb.STATUS_PASS]
    passed.sort(key=lambda finding: -finding.utilization)
    rows = [(f.title, _figures(f), wording.utilization_text(f).rjust(4)) for f in passed]
    skipped = sum(finding.status == pb.STATUS_NOT_APPLICABLE for finding in result.findings)
    title = _("Passed ({count} rules; {skipped} do not apply)", count=len(passed), skipped=skipped)
    return ["", title, *aligned(rows)] if rows else []


def _figures(finding: pb.Finding) -> str:
    if not finding.HasField("value"):
        return finding.message.removeprefix(said(MET)).strip()
    return wording.comparison(finding)


def working_lines(result: pb.Result, style: TextStyle) -> Iterator[str]:
    """Each check with its own formulas, the governing one first, and then the rest of the trace."""
    rest = {step.name: step for step in result.steps}
    for finding, steps in worked_checks(result):
        if steps:
            yield from (
                "",
                _("Working for: {title} [{rule}]", title=finding.title, rule=finding.rule),
            )
            for step in steps:
                del rest[step.name]
                yield from _step_lines(step, style)
            yield from style.wrapped(
                titled(wording.status_text(finding.status), finding.message), 2
            )
    if rest:
        yield from ("", _("The rest of the trace"))
    for step in sorted(rest.values(), key=lambda step: bool(step.uses) or step.HasField("source")):
        yield from _step_lines(step, style)


def _step_lines(step: pb.Step, style: TextStyle) -> Iterator[str]:
    first, *rest = style.wrapped(wording.step_equation(step), 2)
    yield from (first, *(f"    {line}" for line in rest))
    origin = _("{title}; {origin}.", title=step.title, origin=wording.step_origin(step))
    yield from style.wrapped(joined(" ", (origin, step.note)), 6)
