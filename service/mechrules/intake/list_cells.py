"""What the sources of a parts list hand over: tables of rows of cells."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from mechrules.errors import Violation, quoted
from mechrules.phrases import phrase

ROWS_BEFORE_HEADER = 100


class Number(NamedTuple):
    """A workbook's numeric cell, with the unit that its format shows, if any."""

    value: float
    shown_unit: str = ""

    def __str__(self) -> str:
        return f"{self.value:.15g}{'' if self.shown_unit == '%' else ' '}{self.shown_unit}".strip()


class Unreadable(NamedTuple):
    """A cell whose value cannot be trusted."""

    text: str
    problem: str

    def __str__(self) -> str:
        return self.text

    @property
    def sentence(self) -> str:
        return f"{quoted(self.text)} {self.problem}"


def cell_problem(message: str) -> str:
    """An `Unreadable`'s problem, from the whole sentence that is marked for translation."""
    return message.removeprefix("{value} ")


def at_column(title: str, problem: str) -> Violation:
    return Violation(phrase("column {title}", title=quoted(title)), problem)


class _Covered(str):
    pass


# An empty cell that is merged with a filled one to its left.
COVERED = _Covered()

ListCell = str | Number | Unreadable


def indent_of(text: str) -> int:
    """A figure may be set to the right, and one space may follow a separator; neither counts."""
    bare = text.lstrip(" .\u00a0\u3000")
    width = len(text) - len(bare) + text[: len(text) - len(bare)].count("\u3000")
    return width if (width > 1 or text.startswith(".")) and bare.strip("0123456789.,-+ \r\n") else 0


class ListRow(NamedTuple):
    # As a spreadsheet numbers it.
    number: int
    cells: list[ListCell]
    problem: str = ""
    # How far it is indented, and its level in a workbook's groups of rows.
    depth: int = 0
    group: int = 0


class Remark(NamedTuple):
    """A cell's note, or other text that lies over a sheet. Its row is 0 if it has no cell."""

    text: str
    row: int = 0
    column: int = 0


class ListTable(NamedTuple):
    name: str
    # Starts again from the first row on each call.
    rows: Callable[[], Iterator[ListRow]]
    # Empty for a worksheet.
    separator: str = ""
    sheet_name: str = ""
    is_hidden: bool = False
    remarks: Callable[[], list[Remark]] = list
