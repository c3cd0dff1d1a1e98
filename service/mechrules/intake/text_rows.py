"""The rows of a CSV or TSV file, and its separator."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import TextIO

from mechrules.intake.list_cells import ROWS_BEFORE_HEADER, ListCell, ListRow, ListTable, indent_of
from mechrules.phrases import phrase

LONGEST_ROW = 2**17

_SEPARATORS = ",;\t|"
# How an export keeps Excel from taking text for a number.
_TEXT_FORMULA = re.compile(r'="(.*)"', re.DOTALL)


def separator_of(text: TextIO, names_the_part: Callable[[ListCell], bool]) -> str:
    """The separator that gives the widest header row, or nothing if none gives one."""
    head = text.read(2**16)
    text.seek(0)

    def width(separator: str) -> int:
        rows = islice(_rows(io.StringIO(head), separator), ROWS_BEFORE_HEADER)
        headers = (row.cells for row in rows if any(map(names_the_part, row.cells)))
        return max(map(len, headers), default=0)

    widest = max(_SEPARATORS, key=width)
    return widest if width(widest) > 1 else ""


def text_table(text: TextIO, name: str, separator: str) -> ListTable:
    def rows() -> Iterator[ListRow]:
        text.seek(0)
        return _rows(text, separator)

    return ListTable(name, rows, separator)


class _Lines:
    """Lines for the CSV reader. Those of a broken row can be put back."""

    def __init__(self, text: TextIO) -> None:
        self._text = text
        self._put_back: list[str] = []
        self.taken: list[str] = []
        self.has_ended = False

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        line = self._put_back.pop() if self._put_back else self._text.readline(LONGEST_ROW)
        self.has_ended = not line
        if not line:
            raise StopIteration
        self.taken.append(line)
        if len(line) == LONGEST_ROW and not line.endswith("\n"):
            while (rest := self._text.readline(LONGEST_ROW)) and not rest.endswith("\n"):
                pass
            raise csv.Error
        return line

    def put_back_all_but_first(self) -> None:
        self._put_back += reversed(self.taken[1:])


def _rows(text: TextIO, separator: str) -> Iterator[ListRow]:
    lines = _Lines(text)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 0
    while True:
        number, lines.taken = number + 1, []
        try:
            cells = next(reader)
            if lines.taken[1:] or lines.has_ended:
                _require_closed(lines.taken, separator, len(cells))
        except StopIteration:
            return
        except csv.Error:
            lines.put_back_all_but_first()
            problem = phrase(
                "a quote is not closed, or the row is over {number:,} characters",
                number=LONGEST_ROW,
            )
            yield ListRow(number, [], problem)
        else:
            yield ListRow(number, [_cell(cell) for cell in cells], "", _depth(lines, separator))


def _depth(lines: _Lines, separator: str) -> int:
    line = lines.taken[0].replace('"', "")
    is_indented = "  " in line or f"{separator}." in f"{separator}{line}" or not line.isascii()
    return max(map(indent_of, line.split(separator))) if is_indented else 0


def _require_closed(lines: list[str], separator: str, width: int) -> None:
    """A stray quote would swallow the rows after it, which would then go unchecked."""
    next(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    # Two ditto marks make one sound row of two, but each line still looks like a row.
    if width > 1 and sum(line.count(separator) >= width - 1 for line in lines) > 1:
        raise csv.Error


def _cell(text: str) -> ListCell:
    text = text.strip()
    return match[1] if text.startswith('="') and (match := _TEXT_FORMULA.fullmatch(text)) else text
