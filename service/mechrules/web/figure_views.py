"""A family's figures, and a boxed chart, as the workbench's page needs them."""

from collections.abc import Iterator
from typing import Any

from mechrules.capture.axes import Axis
from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.kept_points import written_place
from mechrules.capture.proposal import Proposal, factor_in, unit_in
from mechrules.explain.knowledge import unit_choices
from mechrules.loading import capture_files as stored
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.printed_figures import Cell, PrintedFigure, printed_figures

Json = dict[str, Any]


def family_view(family: Family, folder: ChartFolder) -> Json:
    files = [
        {"path": path, "differences": folder.rulebook.site.differences.get(path, [])}
        | stored.parsed(stored.kind_of_file(path), content, path).model_dump()
        for path, content in folder.files(family.id).items()
    ]
    figures = [_figure_view(figure) for figure in printed_figures(family).values()]
    return {"id": family.id, "title": family.header.title, "figures": figures, "files": files}


def _figure_view(figure: PrintedFigure) -> Json:
    slots = [slot for twins in figure.curves for slot in twins]
    has_sides = len({twins[0].chart for twins in figure.curves}) > 1
    return {
        "section": figure.section,
        "done": figure.done,
        "total": figure.total,
        "quantities": quantities_of(figure),
        "may_be_dashed": any(slot.chart.spec.partly_dashed for slot in slots),
        "curves": [_curve_view(twins, has_sides) for twins in figure.curves],
        "cells": [_cell_view(cell) for cell in figure.cells],
    }


def _curve_view(twins: list[Slot], has_sides: bool) -> Json:
    first = twins[0]
    keys = ", ".join(first.plot.key_texts(first.key, "si"))
    side = first.chart.title if has_sides else ""
    return {
        "serves": [slot.id for slot in twins],
        "keys": first.plot.key_words(first.key),
        "place": keys,
        "label": ": ".join(filter(None, (keys, side))) or first.chart.title,
        "done": all(slot.is_supplied for slot in twins),
    }


def _cell_view(cell: Cell) -> Json:
    chart, plot, at = cell
    drawn = plot.spec.drawn_as if plot.holds_drawn_points else None
    return {
        "chart": chart.name,
        "title": drawn.title if drawn else chart.title,
        "place": ", ".join(plot.key_texts(at, "si")),
        "at": written_place(plot, at),
        "units": unit_choices([chart.spec.kind]),
        "done": cell.is_supplied,
    }


def quantities_of(figure: PrintedFigure) -> list[Json]:
    """What an axis of this figure may hold. The first is what the figure runs along."""
    if not figure.curves:
        return []
    slot, charts = figure.curves[0][0], dict.fromkeys(twins[0].chart for twins in figure.curves)
    drawn = slot.plot.spec.drawn_as
    found = [("axis", slot.axis.title, kind_of(slot.axis))]
    if not (drawn and drawn.only):
        found.append(("figure", " or ".join(c.title for c in charts), slot.chart.spec.kind))
    if drawn:
        found.append(("drawn", drawn.title, drawn.kind))
    return [
        {"quantity": name, "title": title, "kind": kind, "units": unit_choices([kind]) or ["", "%"]}
        for name, title, kind in found
    ]


def proposal_view(proposal: Proposal, figure: PrintedFigure) -> Json:
    quantities = quantities_of(figure)
    x, y = (_held(title, quantities) for title in (proposal.x_title, proposal.y_title))
    # A pure number has no unit to be known by, so the other axis tells.
    number = next((each for each in quantities if each["kind"] == "number"), None)
    if number and bool(x) != bool(y):
        unit = "%" if "%" in (proposal.y_title if x else proposal.x_title) else ""
        x, y = (held or {"quantity": number["quantity"], "unit": unit} for held in (x, y))
    return {
        "x": {"readings": [axis._asdict() for axis in proposal.x], "holds": x},
        "y": {"readings": [axis._asdict() for axis in proposal.y], "holds": y},
        "warnings": [
            *_warnings("horizontal", proposal.x[0], proposal.x_title),
            *_warnings("vertical", proposal.y[0], proposal.y_title),
        ],
        "strokes": [
            {
                "width": stroke.width,
                "points": [
                    (round(px, 3), round(py, 3), is_dashed)
                    for (px, py), is_dashed in zip(stroke.points, stroke.dashed, strict=True)
                ],
            }
            for stroke in proposal.strokes
        ],
    }


def _warnings(name: str, axis: Axis, title: str) -> Iterator[str]:
    if (factor := factor_in(title)) is None:
        yield f"The {name} axis's title seems to hold a factor. Give its two values in full."
    elif factor != 1:
        yield f"The {name} axis's labels were multiplied by {factor:g}, as its title says."
    if axis.strays:
        yield f"Some labels do not fit the {name} axis. Trust only what lies between its rings."


def _held(title: str, quantities: list[Json]) -> Json | None:
    found = [(each["quantity"], unit_in(title, each["kind"])) for each in quantities]
    named = [{"quantity": quantity, "unit": unit} for quantity, unit in found if unit]
    return named[0] if len(named) == 1 else None
