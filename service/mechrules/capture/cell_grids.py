"""Lays a printed table's cells out as a grid, and places what is pasted into it.

The cells that the rulebook knows stay in the grid. A whole column can then be pasted as it is
printed, and the known cells show whether it is in step.
"""

from collections.abc import Iterator
from typing import NamedTuple

from mechrules.capture.grids import MOST_CELLS, is_dash, names_key
from mechrules.errors import MechrulesError, shortened
from mechrules.formulas.arithmetic import Value, equal
from mechrules.phrases import phrase
from mechrules.rulebook.charts import contradicts
from mechrules.rulebook.family import Family
from mechrules.rulebook.printed_figures import ChartCell, PrintedFigure, all_cells
from mechrules.units.display import DisplayUnit, display_unit
from mechrules.units.numbers import normalised, split_number
from mechrules.units.reader import read_number, read_quantity
from mechrules.units.registry import UnitError

# A row and a column.
Position = tuple[int, int]


class GridColumn(NamedTuple):
    title: str
    # Those of its keys that do not name the row, such as "shaft pipe".
    keys: str


class CellGrid(NamedTuple):
    row_title: str
    rows: list[str]
    columns: list[GridColumn]
    cells: dict[Position, ChartCell]


def cell_grid(family: Family, figure: PrintedFigure) -> CellGrid:
    """It has a row for each size, and those columns in which a cell is open."""
    columns = list(dict.fromkeys(map(_column_of, figure.cells)))
    shown = [cell for cell in all_cells(family, figure) if _column_of(cell) in columns]
    rows = [text for _, text in sorted({_row_of(cell) for cell in shown})]
    cells = {(rows.index(_row_of(c)[1]), columns.index(_column_of(c))): c for c in shown}
    return CellGrid(shown[0].plot.size_key or "", rows, columns, cells)


def _row_of(cell: ChartCell) -> tuple[Value, str]:
    plot = cell.plot
    if plot.size_key is None:
        return 0, ""
    return cell.at[list(plot.spec.curves).index(plot.size_key)], plot.key_words(cell.at)[
        plot.size_key
    ]


def column_keys(cell: ChartCell) -> dict[str, str]:
    words = cell.plot.key_words(cell.at).items()
    return {name: word for name, word in words if name != cell.plot.size_key}


def _column_of(cell: ChartCell) -> GridColumn:
    keys = (f"{name.replace('_', ' ')} {word}" for name, word in column_keys(cell).items())
    return GridColumn(cell.title, ", ".join(keys))


def kept_value(cell: ChartCell) -> float | None:
    points = (p for p in cell.plot.site_points if all(map(equal, p.at, cell.at)))
    return next((point.value for point in points), None)


def unit_of(cell: ChartCell) -> DisplayUnit:
    """That of a figure which names none."""
    return display_unit(cell.chart.unit)


def typed_cells(
    grid: CellGrid, texts: dict[Position, str], decimal_mark: str
) -> dict[ChartCell, float]:
    if not all(position in grid.cells and grid.cells[position].is_open for position in texts):
        raise MechrulesError(phrase("the table has changed; open it again"))
    return {grid.cells[at]: _figure(grid, at, text, decimal_mark) for at, text in texts.items()}


def pasted_cells(
    grid: CellGrid, text: str, start: Position, decimal_mark: str
) -> dict[Position, str]:
    """The open cells that a paste fills. It is refused whole if any of it is out of step."""
    filled = {}
    for position, pasted in _placed(grid, _lines(text), start):
        if not pasted or is_dash(pasted):
            continue
        gaps = {"typed": shortened(pasted), "cell": _where(grid, position)}
        if position not in grid.cells:
            raise MechrulesError(phrase("{typed} would go to {cell}, which is not made", **gaps))
        figure, cell = _figure(grid, position, pasted, decimal_mark), grid.cells[position]
        if cell.is_open:
            filled[position] = f"{unit_of(cell).magnitude(figure):.8g}".replace(".", decimal_mark)
        elif contradicts(figure, *cell.printed):
            printed = cell.chart.text(cell.printed[0], "si")
            raise MechrulesError(
                phrase(
                    "{typed} would go to {cell}, where the catalog has {printed}",
                    printed=printed,
                    **gaps,
                )
            )
    return filled


def _figure(grid: CellGrid, position: Position, text: str, decimal_mark: str) -> float:
    """In base units. A sign is dropped, as a table may give two ways of sliding as +4 and -1."""
    cell, text = grid.cells[position], normalised(text)
    kind = cell.chart.spec.kind
    text = text if kind == "temperature" else text.lstrip("±+-")
    try:
        if kind != "number" and split_number(text)[1]:
            return read_quantity(text, (kind,), decimal_mark)[0]
        return unit_of(cell).to_base(read_number(text, decimal_mark))
    except UnitError as error:
        raise MechrulesError(f"{_where(grid, position)}: {error}") from None


def _lines(text: str) -> list[list[str]]:
    """A spreadsheet parts cells by tabs, and a PDF reader by spaces. An empty line is a row."""
    separator = "\t" if "\t" in text else None
    lines = text.removesuffix("\n").removesuffix("\r").splitlines()
    if len(lines) > MOST_CELLS or len(text) > 20 * MOST_CELLS:
        raise MechrulesError(phrase("a paste has at most {number:,} cells", number=MOST_CELLS))
    cells = [[normalised(cell) for cell in line.split(separator)] for line in lines]
    if len({len(line) for line in cells if any(line)}) != 1:
        raise MechrulesError(
            phrase("every line needs the same number of cells; put a dash in an empty one")
        )
    return cells


def _placed(
    grid: CellGrid, lines: list[list[str]], start: Position
) -> Iterator[tuple[Position, str]]:
    first_row, first_column = start
    named = _named_rows(grid, lines)
    if named:
        lines = [line[1:] for line in lines if any(line)]
    columns = range(first_column, first_column + max(map(len, lines)))
    if columns.stop > len(grid.columns):
        room = len(grid.columns) - first_column
        raise MechrulesError(
            phrase(
                "it has {number} columns, and there is room for {room}",
                number=len(columns),
                room=room,
            )
        )
    rows = named or [
        row
        for row in range(first_row, len(grid.rows))
        if any((row, c) in grid.cells for c in columns)
    ]
    # A column that is too short may have lost any of its rows.
    if len(lines) not in (1, len(rows)):
        problem = phrase(
            "it has {number} rows, and the grid has {room} from here down.",
            number=len(lines),
            room=len(rows),
        )
        way_out = (
            phrase(
                "Paste the whole column, or start each line with its {title}", title=grid.row_title
            )
            if grid.row_title
            else phrase("Paste the whole column, or start each line with its name")
        )
        raise MechrulesError(f"{problem} {way_out}")
    for row, line in zip(rows, lines, strict=False):
        yield from (((row, column), cell) for column, cell in zip(columns, line, strict=False))


def _named_rows(grid: CellGrid, lines: list[list[str]]) -> list[int]:
    """The row of each line, if the lines start with their names. A size must never be a value."""
    starts = [line[0] for line in lines if any(line)]
    rows = [
        next((n for n, name in enumerate(grid.rows) if names_key(start, name)), None)
        for start in starts
    ]
    named = {row for row in rows if row is not None}
    is_block = max(map(len, lines)) > 1
    if len(named) < max(2, len(starts) / 2) and not (is_block and _are_like(starts, grid.rows)):
        return []
    if not is_block:
        raise MechrulesError(
            phrase("this looks like the column that gives the {title}", title=grid.row_title)
        )
    way_out = phrase("if that is a figure, paste one column at a time")
    for index, (start, row) in enumerate(zip(starts, rows, strict=True)):
        if row is None or row in rows[:index]:
            template = (
                phrase("{title} {typed} is not in this table")
                if row is None
                else phrase("{title} {typed} comes twice")
            )
            problem = template.format(title=grid.row_title, typed=shortened(start))
            raise MechrulesError(f"{problem}; {way_out}")
    return [row for row in rows if row is not None]


def _are_like(starts: list[str], sizes: list[str]) -> bool:
    """Whether these run as the sizes do, as those of another table of the catalog would."""
    if len(starts) < 3 or not all(text.isdecimal() for text in (*starts, *sizes)):
        return False
    numbers = [int(text[:9]) for text in starts]
    is_near = (any(0.8 < number / max(1, int(size)) < 1.25 for size in sizes) for number in numbers)
    return numbers == sorted(set(numbers)) and sum(is_near) > len(numbers) / 2


def _where(grid: CellGrid, position: Position) -> str:
    row, column = position
    parts = (f"{grid.row_title} {grid.rows[row]}".strip(), grid.columns[column].keys)
    return ", ".join(filter(None, parts)) or grid.columns[column].title
