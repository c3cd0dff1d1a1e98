"""The blank file into which a site digitises one curve."""

from mechrules.languages.speaking import _, joined, said
from mechrules.reports.curve_words import chart_text
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.units.kinds import KINDS


def template_text(family: Family, slot: Slot) -> str:
    """Its explanations are in the spoken language. The lines that are read back never are."""
    plot, chart = slot.plot, slot.chart
    x, y = (said(node.title, family.id) for node in (slot.axis, chart))
    notes = [
        joined(", ", (said(plot.source.document, family.id), chart_text(family, slot.name))),
        _("x is {x}; y is {y}, which rises as x rises.", x=x, y=y)
        if slot.rises
        else _("x is {x}; y is {y}, which falls as x rises.", x=x, y=y),
        *([_("Note: {note}.", note=said(plot.spec.note, family.id))] if plot.spec.note else []),
        *(_("Known: {point}.", point=chart_text(family, point.text)) for point in plot.known),
        *_(
            "Say who read it, set the units and scales (linear or log) to those of the printed "
            "axes,\nand put one point on each line below, as x, y."
        ).splitlines(),
        "read by:",
    ]
    for letter, node in (("x", slot.axis), ("y", chart.reading)):
        kind = kind_of(node)
        notes += [f"{letter} unit: {KINDS[kind].unit}"] if kind in KINDS else []
        notes.append(f"{letter} scale: linear")
    return "".join(f"# {note}\n" for note in notes)
