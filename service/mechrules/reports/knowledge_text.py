"""Descriptions of families and parts for the terminal."""

from collections.abc import Iterator, Sequence

from mechrules.languages.speaking import _, joined, said, spoken
from mechrules.reports import wording
from mechrules.reports.text_style import TextStyle, aligned
from mechrules.rulebook.plain_words import usual_title
from mechrules.units.kinds import KINDS, bare_name
from mechrules.v1 import knowledge_pb2 as pb
from mechrules.v1.result_pb2 import BASIS_DERIVED, BASIS_INFERRED


def families_text(families: Sequence[pb.FamilySummary]) -> str:
    rows = [(f.id, f.title, f.document, _("such as {part}", part=f.example_part)) for f in families]
    return "\n".join(aligned(rows, "")) + "\n"


def input_form(input: pb.InputDescription) -> str:
    """What an input takes, such as "torque" or "one of a, b"."""
    if input.choices:
        return _("one of {words}", words=joined(", ", input.choices))
    if input.fields:
        fields = "{" + ", ".join(field.name for field in input.fields) + "}"
        return _("list of {fields}", fields=fields)
    return joined(" or ", map(_kind_text, input.kinds))


def _kind_text(kind: str) -> str:
    if kind in KINDS and not spoken().is_english:
        return said(KINDS[kind].noun)
    plain = {"flag": _("true or false"), "number": _("number"), "count": _("count")}
    return plain.get(kind) or bare_name(kind).replace("_", " ")


def input_default(input: pb.InputDescription) -> str:
    if not input.default_when:
        return input.default_value
    return _(
        "{default} when {condition}", default=input.default_value, condition=input.default_when
    )


def family_text(family: pb.FamilyDescription, style: TextStyle) -> str:
    summary = family.summary
    lines = [f"{summary.id}: {summary.title} ({summary.document})"]
    parts = _("{count} parts, such as {part}.", count=len(family.parts), part=summary.example_part)
    types = _("Types: {types}.", types=joined(", ", family.types) or _("one"))
    lines += style.wrapped(joined(" ", (parts, types)), 2)
    classes = {
        pb.INPUT_CLASS_REQUIRED: _("Required inputs"),
        pb.INPUT_CLASS_CONDITIONAL: _("Inputs that some parts and duties need"),
        pb.INPUT_CLASS_DEFAULTED: _("Inputs with a default"),
        pb.INPUT_CLASS_OPTIONAL: _("Optional inputs"),
    }
    for input_class, title in classes.items():
        inputs = (each for each in family.inputs if each.input_class == input_class)
        lines += style.section(title, map(_input_line, inputs))
    lines += ["", _("Rules"), *aligned([(r.id, r.title, r.source.section) for r in family.rules])]
    lines += style.section(
        _("Readings, for figures that are missing"), map(_chart_line, family.charts)
    )
    lines += style.section(_("Catalog errata"), map(wording.erratum_text, family.errata))
    lines += style.section(_("Not covered"), family.not_covered)
    return "\n".join(lines) + "\n"


def _input_line(input: pb.InputDescription) -> str:
    default = _("default {value}", value=input_default(input)) if input.default_value else ""
    name = wording.with_aside(input.name, joined("; ", (input_form(input), default)))
    # An English name says much of what its title does.
    title = "" if input.help and spoken().is_english else input.title
    return wording.titled(name, joined(": ", (title, input.help)))


def _chart_line(chart: pb.ChartDescription) -> str:
    figures = joined(", ", dict.fromkeys(figure.source.section for figure in chart.figures))
    return _(
        "{name}: {title}, from {figures}. Settles {rules}.",
        name=chart.name,
        title=chart.title,
        figures=figures,
        rules=joined(", ", chart.rules),
    )


def part_text(part: pb.PartDescription, style: TextStyle) -> str:
    lines = [f"{part.part} ({part.family})"]
    rows = aligned([list(_fact_cells(fact, part.family)) for fact in part.facts])
    for group in dict.fromkeys(fact.group for fact in part.facts):
        lines += [
            "",
            group,
            *(r for f, r in zip(part.facts, rows, strict=True) if f.group == group),
        ]
    lines += style.section(_("Catalog errata"), map(wording.erratum_text, part.errata))
    return "\n".join(lines) + "\n"


def _in_words(text: str, family: str) -> str:
    """A table's word, such as `pipe`, reads well only in English."""
    if spoken().is_english or not (text.isidentifier() and text.islower()):
        return text
    title = said(usual_title(text), family)
    return text if title == usual_title(text) else title


def _fact_cells(fact: pb.Fact, family: str) -> Iterator[str]:
    yield fact.title
    yield (
        wording.amount_text(fact.amount)
        if fact.HasField("amount")
        else _in_words(fact.text, family)
    )
    doubts = [wording.basis_text(b) for b in fact.bases if b in (BASIS_INFERRED, BASIS_DERIVED)]
    yield wording.with_aside(wording.without_row(fact.source.section), joined(", ", doubts))
