"""A family's figures and chart files, as the workbench's page needs them.

The page decides by keys, such as a `section` or a `size`, which are the same in every language.
Beside each stands a title, which it only shows.
"""

from typing import Any

from mechrules.capture.cell_grids import CellGrid, column_keys, kept_value, unit_of
from mechrules.capture.chart_folder import ChartFolder
from mechrules.explain.knowledge import unit_choices
from mechrules.languages.speaking import said
from mechrules.loading import capture_files as stored
from mechrules.loading.site_files import SiteFile
from mechrules.reports.chart_review import state_of
from mechrules.reports.curve_words import (
    chart_text,
    difference_text,
    either,
    key_title,
    key_word,
    keys_text,
    point_place,
)
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.printed_figures import PrintedFigure, printed_figures

Json = dict[str, Any]


def family_view(family: Family, folder: ChartFolder) -> Json:
    return {
        "id": family.id,
        "title": said(family.header.title, family.id),
        "figures": [_figure_view(family, figure) for figure in printed_figures(family).values()],
        "files": [_file_view(file) for file in folder.files() if file.family is family],
    }


def _file_view(file: SiteFile) -> Json:
    content, family, (state, state_title) = file.content, file.family, state_of(file)
    plots = [slot.plot for slot, _ in file.curves] + [each.plot for each in file.points]
    return {
        "path": file.path,
        "figures": list({plot.source.section: None for plot in plots}),
        "authors": file.authors,
        "state": state,
        "state_title": state_title,
        "refusal": chart_text(family, file.refusal),
        "differences": differences_of(file),
        "pdf": content.origin.sha256 if isinstance(content, stored.CaptureFile) else None,
        "points": [
            {"kept": p.model_dump(), "place": point_place(family, p)} for p in content.points
        ]
        if isinstance(content, stored.PointsFile)
        else None,
    }


def differences_of(file: SiteFile) -> list[str]:
    return [difference_text(file.family, text) for text in file.differences]


def _figure_view(family: Family, figure: PrintedFigure) -> Json:
    slots = [slot for twins in figure.curves for slot in twins]
    has_sides = len({twins[0].chart for twins in figure.curves}) > 1
    return {
        "section": figure.section,
        "title": said(figure.section, family.id),
        "done": figure.done,
        "total": figure.total,
        "quantities": quantities_of(family, figure),
        "may_be_dashed": any(slot.chart.spec.partly_dashed for slot in slots),
        "curves": [_curve_view(family, twins, has_sides) for twins in figure.curves],
        "has_cells": bool(figure.cells),
    }


def _curve_view(family: Family, twins: list[Slot], has_sides: bool) -> Json:
    """A fan has a curve for each `size`. Its `kinds` tell it from the figure's other fans."""
    first, size_key = twins[0], twins[0].plot.size_key
    words, title = first.plot.key_words(first.key), said(first.chart.title, family.id)
    kinds = {name: word for name, word in words.items() if name != size_key}
    size = {size_key: words[size_key]} if size_key else {}
    labels = {
        name: {"title": key_title(family, name), "word": key_word(family, name, word)}
        for name, word in (size | kinds).items()
    }
    return {
        "serves": [slot.id for slot in twins],
        "keys": words,
        "place": ", ".join(first.plot.key_texts(first.key, "si")),
        "size": f"{size_key} {words[size_key]}" if size_key else "",
        "size_title": keys_text(family, [size]),
        "rank": first.key[list(words).index(size_key)] if size_key else 0,
        "kinds": kinds | ({"": first.chart.name} if has_sides else {}),
        "labels": labels | ({"": {"title": "", "word": title}} if has_sides else {}),
        "title": title,
        "done": all(slot.is_supplied for slot in twins),
    }


def quantities_of(family: Family, figure: PrintedFigure) -> list[Json]:
    """What an axis of this figure may hold. The first is what the figure runs along."""
    if not figure.curves:
        return []
    slot, charts = figure.curves[0][0], dict.fromkeys(twins[0].chart for twins in figure.curves)
    drawn = slot.plot.spec.drawn_as
    found = [("axis", said(slot.axis.title, family.id), kind_of(slot.axis))]
    if not (drawn and drawn.only):
        titles = either(said(chart.title, family.id) for chart in charts)
        found.append(("figure", titles, slot.chart.spec.kind))
    if drawn:
        found.append(("drawn", said(drawn.title, family.id), drawn.kind))
    return [
        {"quantity": name, "title": title, "kind": kind, "units": unit_choices([kind]) or ["", "%"]}
        for name, title, kind in found
    ]


def grid_view(family: Family, grid: CellGrid) -> Json:
    cells, columns = [], {}
    for (row, column), cell in grid.cells.items():
        value, unit = kept_value(cell) if cell.is_open else cell.printed[0], unit_of(cell)
        text = "" if value is None else f"{unit.magnitude(value):.8g}"
        cells.append({"row": row, "column": column, "is_open": cell.is_open, "text": text})
        columns[column] = {
            "title": said(cell.title, family.id),
            "keys": [keys_text(family, [{name: word}]) for name, word in column_keys(cell).items()],
            "unit": unit.suffix.strip(),
        }
    return {
        "row_title": key_title(family, grid.row_title),
        "rows": grid.rows,
        "columns": [columns[number] for number in range(len(grid.columns))],
        "cells": cells,
    }
