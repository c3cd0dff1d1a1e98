"""A result for the terminal: the verdict, what governs it, what is open, then the rest."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from mechrules.errors import InputError, printable
from mechrules.files import wording
from mechrules.files.entries import Checked
from mechrules.v1 import result_pb2 as pb

_COLOURS = {"FAIL": 31, "ERROR": 31, "CONSULT": 35, "UNKNOWN": 36, "WARN": 33, "PASS": 32}


@dataclass(frozen=True)
class TextStyle:
    width: int = 100
    colour: bool = False

    def label(self, word: str, width: int = 0) -> str:
        padding = " " * (width - len(word))
        if self.colour and word in _COLOURS:
            return f"\x1b[1;{_COLOURS[word]}m{word}\x1b[0m{padding}"
        return word + padding

    def wrapped(self, text: str, indent: int, first: str = "") -> list[str]:
        margin = " " * indent
        return textwrap.wrap(
            printable(text),
            self.width,
            initial_indent=first.rjust(indent),
            subsequent_indent=margin,
            break_long_words=False,
            break_on_hyphens=False,
        )

    def flowed(self, items: Iterable[str]) -> list[str]:
        """Items side by side, broken between items only."""
        lines: list[str] = []
        for item in items:
            if lines and len(lines[-1]) + len(item) + 3 <= self.width:
                lines[-1] += f"; {item}"
            else:
                lines.append(f"  {item}")
        return lines

    def section(self, title: str, items: Iterable[str]) -> list[str]:
        lines = [line for item in items for line in self.wrapped(item, 4, "- ")]
        return ["", title, *lines] if lines else []


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows]


def checked_text(checked: Checked, style: TextStyle) -> str:
    entry, outcome = checked
    if not isinstance(outcome, InputError):
        return result_text(outcome, style)
    lines = [_heading(style.label("ERROR"), entry.place, entry.id)]
    for field, description in outcome.violations:
        lines += style.wrapped(f"{field}: {description}" if field else description, 2)
    return "\n".join(lines) + "\n"


def result_text(result: pb.Result, style: TextStyle) -> str:
    governing = wording.governing_finding(result)
    lines = [_heading(style.label(wording.status_text(result.verdict)), result.part, result.id)]
    lines += _finding_lines(governing, style, "Governing")
    others = [finding for finding in wording.open_findings(result) if finding != governing]
    if others:
        lines += ["", "Also open"]
    for finding in others:
        lines += _finding_lines(finding, style, wording.status_text(finding.status))
    lines += _passed_lines(result, style)
    assumed = [f"{each.input}: {each.text.rstrip('.')}" for each in result.assumptions]
    lines += ["", "Assumed", *style.flowed(assumed)] if assumed else []
    lines += style.section("Given, but used by no rule", result.unused_inputs)
    errata = (f"{each.problem} Used: {each.resolution}." for each in result.errata)
    lines += style.section("Catalog errata", errata)
    lines += style.section("Not covered", result.not_covered)
    lines += _step_lines(result.steps, style)
    record = f", record {result.record_id}" if result.record_id else ""
    lines += ["", f"{result.family}, rulebook {result.rulebook_digest[:19]}{record}"]
    return "\n".join(lines) + "\n"


def _heading(label: str, subject: str, id: str) -> str:
    return f"{label}  {subject}" + (f"  ({printable(id)})" if id else "")


def _finding_lines(finding: pb.Finding, style: TextStyle, label: str) -> Iterator[str]:
    share = wording.utilization_text(finding)
    yield f"  {style.label(label, 9)}  {finding.title} [{finding.rule}]{share and f', {share}'}"
    source = f"See {wording.source_text(finding.source)}."
    for text in (finding.message, finding.advice, source):
        yield from style.wrapped(text, 13)


def _passed_lines(result: pb.Result, style: TextStyle) -> list[str]:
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
