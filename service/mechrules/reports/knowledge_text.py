"""Descriptions of families and parts for the terminal."""

from collections.abc import Iterator, Sequence

from mechrules.reports import wording
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.units.kinds import bare_name
from mechrules.v1 import knowledge_pb2 as pb
from mechrules.v1.result_pb2 import BASIS_DERIVED, BASIS_INFERRED

_CLASSES = {
    pb.INPUT_CLASS_REQUIRED: "Required inputs",
    pb.INPUT_CLASS_CONDITIONAL: "Inputs that some parts and duties need",
    pb.INPUT_CLASS_DEFAULTED: "Inputs with a default",
    pb.INPUT_CLASS_OPTIONAL: "Optional inputs",
}


def families_text(families: Sequence[pb.FamilySummary]) -> str:
    rows = [(f.id, f.title, f.document, f"such as {f.example_part}") for f in families]
    return "\n".join(aligned(rows, "")) + "\n"


def input_form(input: pb.InputDescription) -> str:
    """What an input takes, such as "torque" or "one of a, b"."""
    if input.choices:
        return f"one of {', '.join(input.choices)}"
    if input.fields:
        return f"list of {{{', '.join(field.name for field in input.fields)}}}"
    return (
        " or ".join(map(bare_name, input.kinds)).replace("_", " ").replace("flag", "true or false")
    )


def input_default(input: pb.InputDescription) -> str:
    return input.default_value + (f" when {input.default_when}" if input.default_when else "")


def family_text(family: pb.FamilyDescription, style: TextStyle) -> str:
    summary = family.summary
    lines = [f"{summary.id}: {summary.title} ({summary.document})"]
    parts = f"{len(family.parts)} parts, such as {summary.example_part}."
    lines += style.wrapped(f"{parts} Types: {', '.join(family.types) or 'one'}.", 2)
    for input_class, title in _CLASSES.items():
        inputs = (each for each in family.inputs if each.input_class == input_class)
        lines += style.section(title, map(_input_line, inputs))
    lines += ["", "Rules", *aligned([(r.id, r.title, r.source.section) for r in family.rules])]
    lines += style.section(
        "Readings, for figures that are missing", map(_chart_line, family.charts)
    )
    lines += style.section("Catalog errata", map(wording.erratum_text, family.errata))
    lines += style.section("Not covered", family.not_covered)
    return "\n".join(lines) + "\n"


def _input_line(input: pb.InputDescription) -> str:
    default = f"; default {input_default(input)}" if input.default_value else ""
    return f"{input.name} ({input_form(input)}{default}): {input.help or input.title}"


def _chart_line(chart: pb.ChartDescription) -> str:
    figures = ", ".join(dict.fromkeys(figure.source.section for figure in chart.figures))
    return f"{chart.name}: {chart.title}, from {figures}. Settles {', '.join(chart.rules)}."


def part_text(part: pb.PartDescription, style: TextStyle) -> str:
    lines = [f"{part.part} ({part.family})"]
    rows = aligned([list(_fact_cells(fact)) for fact in part.facts])
    for group in dict.fromkeys(fact.group for fact in part.facts):
        lines += [
            "",
            group,
            *(r for f, r in zip(part.facts, rows, strict=True) if f.group == group),
        ]
    lines += style.section("Catalog errata", map(wording.erratum_text, part.errata))
    return "\n".join(lines) + "\n"


def _fact_cells(fact: pb.Fact) -> Iterator[str]:
    yield fact.title
    yield wording.amount_text(fact.amount) if fact.HasField("amount") else fact.text
    doubts = [wording.basis_text(b) for b in fact.bases if b in (BASIS_INFERRED, BASIS_DERIVED)]
    yield fact.source.section.partition(":")[0] + (f" ({', '.join(doubts)})" if doubts else "")
