"""A worksheet in any format, and its merged cells."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from mechrules.intake.list_cells import COVERED, ListCell, ListRow, Remark, indent_of

MOST_ROWS, MOST_COLUMNS = 2**20, 2**14

# A cell's row from 1, and its column from 0.
Spot = tuple[int, int]


class Worksheet(NamedTuple):
    name: str
    is_hidden: bool
    rows: Callable[[], Iterator[ListRow]]
    # The last cell of each merged area, by its first. It may fill as the rows are read.
    merged: dict[Spot, Spot]
    remarks: Callable[[], list[Remark]]


def put(cells: list[ListCell], column: int, cell: ListCell) -> None:
    if not 0 <= column < MOST_COLUMNS:
        raise ValueError(column)
    cells += [""] * (column + 1 - len(cells))
    cells[column] = cell


def _without_indents(row: ListRow) -> ListRow:
    indent = 0
    for column, cell in enumerate(row.cells):
        if type(cell) is str and (cell[:1].isspace() or cell[:1] == "."):
            indent, row.cells[column] = max(indent, indent_of(cell)), cell.lstrip()
    return row._replace(depth=indent) if indent else row


def merged_rows(sheet: Worksheet) -> Iterator[ListRow]:
    """A cell that is merged down holds for each of its rows, but only for its first column."""
    held: dict[int, tuple[int, ListCell]] = {}
    for row in map(_without_indents, sheet.rows()):
        for left, cell in enumerate(row.cells) if sheet.merged else ():
            if cell and (row.number, left) in sheet.merged:
                bottom, right = sheet.merged[row.number, left]
                held |= dict.fromkeys(
                    range(left + 1, min(right + 1, MOST_COLUMNS)), (bottom, COVERED)
                )
                held[left] = (bottom, cell)
        if held and any(row.cells):
            held = {column: pair for column, pair in held.items() if row.number <= pair[0]}
            for column, (_, cell) in held.items():
                put(row.cells, column, cell)
        yield row
