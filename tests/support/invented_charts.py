"""Captures the whole invented catalog through the page, as a practised user would."""

import math
from itertools import groupby

from mechrules.capture.cell_grids import cell_grid
from mechrules.rulebook.printed_figures import printed_figures
from support.invented_catalog import BOX
from support.invented_laws import curve_of

JACK_TABLES = "The JA capacity tables, E-15 to E-18"
JACK_SPEEDS = (1800, 1500, 1200, 900, 600, 300, 50)
# In metres, for cells of which the catalog's text says too little.
CELLS = {
    "extension_limit": 0.006,
    "compression_limit": 0.006,
    "shortest_length": 0.3,
    "longest_length": 4.0,
    "joint_centres": 0.1,
    "standard_make_speed": 2000 * math.pi / 30,
}
# The labels at the three rings of the one figure that has them as outlines.
OUTLINED = {"Horizontal": (0, 100, 200), "Vertical": (0, 0.6, 1.2)}


def capture_everything(user, rulebook, catalog):
    """The user is in the Charts view of a workbench that has no PDF open yet."""
    path, pages = catalog
    for family in rulebook.families.values():
        user.unfolds(family.header.title)
        for figure in printed_figures(family).values():
            row = user.row_of(family.id, figure.section)
            if figure.section == JACK_TABLES:
                _paste_table(user, row, family, figure)
            elif figure.curves:
                user.captures("Capture", row)
                if "Open the catalog's PDF" in user.hint:
                    user.opens_pdf(path)
                _capture(user, figure, pages[family.id, figure.section])
            elif figure.cells:
                _paste_cells(user, row, cell_grid(family, figure))


def _capture(user, figure, drawn):
    if user.field("Page").input_value() != str(drawn.page):
        user.turns_to(drawn.page)
    user.boxes(*BOX)
    if drawn.trap == "outlines":
        for axis, labels in OUTLINED.items():
            user.types_labels(axis, *labels)
    for curves in _fans(figure):
        lines = [drawn.line_for(curve) for curve in curves]
        if len(lines) > 1 and (stroke := drawn.stroke_across(lines)):
            user.drags(*stroke)
        else:
            user.clicks(*map(drawn.spot_on, curves))
    user.saves()


def _fans(figure):
    """Each fan's curves by size, in the order in which the page asks for them."""
    fans = {}
    for slot, *_ in figure.curves:
        words, size = slot.plot.key_words(slot.key), slot.plot.size_key
        rank = float(words.pop(size)) if size else 0
        fans.setdefault((slot.chart, *words.values()), []).append((rank, slot.id))
    return [[id for _, id in sorted(fan)] for fan in fans.values()]


def _paste_table(user, row, family, figure):
    rows = [["size", "ratio", *JACK_SPEEDS]]
    for (slot,) in figure.curves:
        loads = (f"{curve_of(family, slot)(speed):.4g}" for speed in JACK_SPEEDS)
        rows.append([f"JTA{slot.key[0]:03.0f}", slot.key[1], *loads])
    user.presses("Paste a table", within=row)
    user.pastes("Grid", "\n".join("\t".join(map(str, cells)) for cells in rows))
    for label, unit in (("Input speed in", "rpm"), ("at this speed in", "kN")):
        row.locator("label", has_text=label).locator("select").select_option(unit)
        user.acted()
    user.presses("Save the table")


def _paste_cells(user, row, grid):
    """A column at a time, which takes more actions than a block does."""
    user.presses("Enter cells", within=row)
    by_column = sorted(grid.cells.items(), key=lambda pair: pair[0][::-1])
    for column, pairs in groupby(by_column, lambda pair: pair[0][1]):
        positions, cells = zip(*pairs, strict=True)
        size = f"{grid.row_title} {grid.rows[positions[0][0]]}"
        label = ", ".join(filter(None, (*grid.columns[column], size)))
        user.pastes(label, "\n".join(map(_cell_text, cells)), within=row)
    user.presses("Keep these cells")


def _cell_text(cell):
    """In the unit that the page asks for: rpm for a speed, and mm for the rest."""
    return f"{invented_cell(cell) * (30 / math.pi if cell.chart.unit == 'rpm' else 1000):.1f}"


def invented_cell(cell):
    """The middle of what the catalog's text leaves open."""
    low, high = cell.printed
    if high == math.inf or (cell.chart.name == "joint_centres" and high > 1):
        return max(low, CELLS.get(cell.chart.name, 0.5))
    return (low + high) / 2
