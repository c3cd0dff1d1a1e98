"""A family's figures and chart files, as the workbench's page needs them."""

from typing import Any

from mechrules.capture.cell_grids import CellGrid, kept_value, unit_of
from mechrules.capture.chart_folder import ChartFolder
from mechrules.explain.knowledge import unit_choices
from mechrules.loading import capture_files as stored
from mechrules.loading.site_files import SiteFile
from mechrules.reports.chart_review import state_of
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.printed_figures import PrintedFigure, printed_figures

Json = dict[str, Any]


def family_view(family: Family, folder: ChartFolder) -> Json:
    return {
        "id": family.id,
        "title": family.header.title,
        "figures": [_figure_view(figure) for figure in printed_figures(family).values()],
        "files": [_file_view(file) for file in folder.files() if file.family is family],
    }


def _file_view(file: SiteFile) -> Json:
    content = file.content
    plots = [slot.plot for slot, _ in file.curves] + [each.plot for each in file.points]
    return {
        "path": file.path,
        "figures": list({plot.source.section: None for plot in plots}),
        "authors": file.authors,
        "state": state_of(file),
        "refusal": file.refusal,
        "differences": file.differences,
        "pdf": content.origin.sha256 if isinstance(content, stored.CaptureFile) else None,
        "points": content.model_dump()["points"]
        if isinstance(content, stored.PointsFile)
        else None,
    }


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
        "has_cells": bool(figure.cells),
    }


def _curve_view(twins: list[Slot], has_sides: bool) -> Json:
    """A fan has a curve for each `size`. Its `kinds` tell it from the figure's other fans."""
    first, size_key = twins[0], twins[0].plot.size_key
    words = first.plot.key_words(first.key)
    kinds = {name.replace("_", " "): word for name, word in words.items() if name != size_key}
    return {
        "serves": [slot.id for slot in twins],
        "keys": words,
        "place": ", ".join(first.plot.key_texts(first.key, "si")),
        "size": f"{size_key.replace('_', ' ')} {words[size_key]}" if size_key else "",
        "rank": first.key[list(words).index(size_key)] if size_key else 0,
        "kinds": kinds | ({"": first.chart.title} if has_sides else {}),
        "title": first.chart.title,
        "done": all(slot.is_supplied for slot in twins),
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


def grid_view(grid: CellGrid) -> Json:
    cells, units = [], {}
    for (row, column), cell in grid.cells.items():
        value, unit = kept_value(cell) if cell.is_open else cell.printed[0], unit_of(cell)
        text = "" if value is None else f"{unit.magnitude(value):.8g}"
        cells.append({"row": row, "column": column, "is_open": cell.is_open, "text": text})
        units[column] = unit.suffix.strip()
    return {
        "row_title": grid.row_title.replace("_", " "),
        "rows": grid.rows,
        "columns": [each._asdict() | {"unit": units[n]} for n, each in enumerate(grid.columns)],
        "cells": cells,
    }
