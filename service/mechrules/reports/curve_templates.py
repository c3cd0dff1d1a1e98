"""The blank file into which a site digitises one curve."""

from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.units.kinds import KINDS


def template_text(slot: Slot) -> str:
    plot, chart = slot.plot, slot.chart
    notes = [
        f"{plot.source.document}, {slot.name}",
        f"x is {slot.axis.title}; y is {chart.title}, which {plot.directions[-1]} as x rises.",
        *([f"Note: {plot.spec.note}."] if plot.spec.note else []),
        *(f"Known: {point.text}." for point in plot.known),
        "Say who read it, set the units and scales (linear or log) to those of the printed axes,",
        "and put one point on each line below, as x, y.",
        "read by:",
    ]
    for letter, node in (("x", slot.axis), ("y", chart.reading)):
        kind = kind_of(node)
        notes += [f"{letter} unit: {KINDS[kind].unit}"] if kind in KINDS else []
        notes.append(f"{letter} scale: linear")
    return "".join(f"# {note}\n" for note in notes)
