"""An assembly's result for the terminal: the verdict, the train, and then what is open."""

from collections.abc import Iterator

from mechrules.assemblies.findings import all_findings
from mechrules.assemblies.results import BAD_INPUT
from mechrules.errors import printable
from mechrules.languages.speaking import _, in_language, joined
from mechrules.reports import assembly_wording as machine
from mechrules.reports import wording
from mechrules.reports.text_report import finding_lines, result_text, working_lines
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult

_DEEPEST_INDENT = 8


def assembly_text(whole: AssemblyResult, style: TextStyle) -> str:
    """If the result has its steps, each item's own report follows."""
    whole = in_language(whole)
    verdict = "ERROR" if whole.errors else wording.status_text(whole.verdict)
    lines = [f"{style.label(verdict)}  {printable(machine.title(whole))}"]
    governing = machine.governing_finding(whole)
    if governing and governing.rule != BAD_INPUT:
        lines += finding_lines(governing, style, _("Governing"))
    lines += style.section(_("Bad input"), map(wording.violation_text, whole.errors))
    lines += ["", *_train_lines(whole, style)]
    unsettled = [
        each
        for each in sorted(all_findings(whole), key=lambda finding: finding.status)
        if each.status < pb.STATUS_PASS and each != governing and each.rule != BAD_INPUT
    ]
    lines += ["", _("Also open")] * bool(unsettled)
    for finding in unsettled:
        lines += finding_lines(finding, style, wording.status_text(finding.status))
    lines += style.section(
        _("Any one of these would help"), map(wording.remedy_text, whole.remedies)
    )
    lines += style.section(_("What the motor must give"), machine.needs_of_motors(whole))
    lines += style.section(_("What the verdict rests on"), _carrying(whole))
    lines += style.section(_("Assumed"), _assumed(whole))
    lines += style.section(
        _("Not covered"), [*machine.left_aside(whole), *machine.not_covered(whole)]
    )
    record = wording.record_text(whole.rulebook_digest, whole.record_id)
    lines += ["", joined(", ", (_("{count} items", count=len(whole.items)), record))]
    return "\n".join([*lines, *_item_reports(whole, style)]) + "\n"


def _train_lines(whole: AssemblyResult, style: TextStyle) -> Iterator[str]:
    results, governing = {r.id: r for r in whole.items}, machine.governing_by_item(whole)
    rows = [[_("Item"), "", _("Speed"), _("Torque"), _("Peak"), _("Verdict"), _("Most used")]]
    for link, depth in machine.down_the_train(whole):
        finding = governing.get(link.item)
        used = f"{wording.utilization_text(finding)} {finding.title}".strip() if finding else ""
        name = " " * min(depth, _DEEPEST_INDENT) + link.item
        kind = machine.what_it_is(link, results[link.item])
        rows.append([name, kind, *machine.figures(link), machine.verdict_text(link), used])
    for line, row in zip(aligned(rows), rows, strict=True):
        yield line.replace(f"  {row[5]} ", f"  {style.label(row[5])} ", 1) if row[5] else line


def _carrying(whole: AssemblyResult) -> Iterator[str]:
    for result in whole.items:
        for each in wording.carrying_assumptions(result)[0]:
            yield wording.titled(joined(", ", (result.id, each.input)), each.consequence)


def _assumed(whole: AssemblyResult) -> Iterator[str]:
    """Items that assume the same share a line."""
    items: dict[str, list[str]] = {}
    for result in whole.items:
        texts = (
            each.text if wording.is_presumed(each) else wording.assumed_text(each)
            for each in result.assumptions
        )
        if text := joined("; ", map(wording.without_stop, texts)):
            items.setdefault(text, []).append(result.id)
    return (wording.titled(joined(", ", names), text) for text, names in items.items())


def _item_reports(whole: AssemblyResult, style: TextStyle) -> Iterator[str]:
    for link, result in zip(whole.links, whole.items, strict=True):
        if result.steps:
            yield from ("", "-" * style.width, result_text(result, style).rstrip("\n"))
        if link.drive.steps:
            yield from ("", _("How the drive gives {item} its duty", item=link.item))
            yield from working_lines(link.drive, style)
