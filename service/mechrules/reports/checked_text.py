"""What a file's designs came to, for the terminal: each in full, or in one line."""

from collections.abc import Iterable, Iterator

from mechrules.errors import InputError, printable
from mechrules.intake.entries import Checked
from mechrules.languages.speaking import _, in_language, said
from mechrules.reports import wording
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.text_report import heading, result_text
from mechrules.reports.text_style import TextStyle, padded
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult


def checked_text(checked: Checked, style: TextStyle) -> str:
    entry, outcome = checked
    if isinstance(outcome, AssemblyResult):
        return assembly_text(outcome, style)
    if not isinstance(outcome, InputError):
        return result_text(outcome, style)
    lines = [heading(style.label("ERROR"), said(entry.place), entry.id)]
    for violation in outcome.violations:
        lines += style.wrapped(wording.violation_text(violation), 2)
    return "\n".join(lines) + "\n"


def summary_lines(checked: Iterable[Checked], style: TextStyle) -> Iterator[str]:
    yield _("One line for each design; --details gives the full reports.") + "\n\n"
    for entry, outcome in checked:
        if isinstance(outcome, AssemblyResult):
            yield f"\n{assembly_text(outcome, style)}\n"
            continue
        if isinstance(outcome, InputError):
            verdict, part, share, reason = "ERROR", entry.part, "", wording.error_text(outcome)
        else:
            outcome = in_language(outcome)
            governing, part = wording.governing_finding(outcome), outcome.part
            verdict, share = (
                wording.status_text(outcome.verdict),
                wording.utilization_text(governing),
            )
            reason = governing.title
            if outcome.verdict != pb.STATUS_PASS:
                reason = wording.titled(reason, governing.message)
        # An error is mended in the file, so it says where.
        name = entry.place if verdict == "ERROR" else entry.id or entry.place
        line = f"{padded(printable(name), 14)} {part:<16} {share:>4}  {printable(reason)}"
        yield f"{style.label(verdict, 7)}  {line}\n"
