"""Writes a page for each family, and the errata, into docs/reference or a given folder."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from mechrules import describe_family, load_rulebook
from mechrules.reports.knowledge_text import input_default, input_form
from mechrules.reports.rule_text import check_sentence, definitions
from mechrules.rulebook.computed import Computed
from mechrules.rulebook.family import Family
from mechrules.rulebook.unread_inputs import UnreadInputs
from mechrules.v1.knowledge_pb2 import ChartDescription, FamilyDescription, InputClass

NOTE = "Generated from the rulebook by `make generate`."


def plain(text: str) -> str:
    """Text that Markdown shows as it is, outside its own code spans."""
    return re.sub(r"([*|<])", r"\\\1", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *([plain(cell) for cell in row] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {plain(item)}" for item in items)


def chart_rows(chart: ChartDescription) -> Iterator[list[str]]:
    for figure in chart.figures:
        course = f"{figure.direction} with {figure.axis}" if figure.axis else "one figure"
        known = "; ".join([course, *figure.known])
        yield [f"`{chart.name}`", figure.source.section, known, ", ".join(chart.rules)]


def implications(family: Family) -> Iterator[str]:
    for name, node in family.inputs.items():
        for withdrawal in node.withdrawals:
            other = (
                f"becomes {withdrawal.instead.symbolic}" if withdrawal.instead else "is withdrawn"
            )
            yield f"The default of `{name}` {other} when {withdrawal.because}."
        for bound in node.bounds:
            side = "a lower" if bound.is_lower else "an upper"
            yield f"`{name}` has {side} bound: {bound.because}."
    unread = family.rules[-1]
    assert isinstance(unread, UnreadInputs)
    reasons: dict[str, dict[str, None]] = {}
    for node, declared in unread.irrelevant.items():
        for each in declared:
            reasons.setdefault(each.because, {})[f"`{node.asked_as}`"] = None
    yield from (f"{', '.join(names)} may not matter: {why}." for why, names in reasons.items())


def family_page(family: Family, described: FamilyDescription) -> Iterator[str]:
    summary = described.summary
    yield f"# {summary.title} (`{summary.id}`)"
    yield (
        f"{NOTE} Source: {summary.document}. {len(described.parts)} parts, such as "
        f"`{summary.example_part}`. Types for `select`: {', '.join(described.types)}. "
        f"See also the [errata](errata.md#{summary.id})."
    )
    yield from ("## Not covered", bullets(described.not_covered), "## Inputs")
    yield table(
        ["Name", "Takes", "Class", "Default", "Meaning"],
        (
            [
                f"`{each.name}`",
                input_form(each),
                InputClass.Name(each.input_class).removeprefix("INPUT_CLASS_").lower(),
                input_default(each),
                each.help,
            ]
            for each in described.inputs
        ),
    )
    yield from ("## What inputs imply", bullets(implications(family)))
    yield from ("## Presumptions", bullets(each.text for each in family.presumptions.values()))
    yield "## Rules"
    for rule in family.rules:
        yield f"### `{rule.name}`: {rule.title}"
        yield plain(f"Source: {rule.source.section}.")
        yield bullets(f"{check_sentence(check)}. {check.advice}".strip() for check in rule.checks)
    used = {node for rule in family.rules for node in family.reach(rule)}
    values = [n for n in family.nodes.values() if n in used and isinstance(n, Computed)]
    yield from ("## Formulas", bullets(text for node in values for text in definitions(node)))
    yield "## Missing charts and figures"
    rows = (row for chart in described.charts for row in chart_rows(chart))
    yield table(["Reading", "Where", "What is known", "Settles"], rows)


def errata_page(families: Iterable[FamilyDescription]) -> Iterator[str]:
    yield "# Errata"
    yield f"{NOTE} Misprints, contradictions and damage in the catalogs, and what the rules use."
    for family in families:
        rows = ([f"`{e.id}`", e.source.section, e.problem, e.resolution] for e in family.errata)
        yield from (f"## {family.summary.id}", table(["Id", "Where", "Problem", "Used"], rows))


def main() -> None:
    folder = Path(sys.argv[1] if sys.argv[1:] else "docs/reference")
    folder.mkdir(exist_ok=True)
    families = load_rulebook().families
    described = {id: describe_family(id) for id in families}
    pages = {id: family_page(family, described[id]) for id, family in families.items()}
    for name, blocks in (pages | {"errata": errata_page(described.values())}).items():
        (folder / f"{name}.md").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
