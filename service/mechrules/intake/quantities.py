"""How many of each row's part a bill of materials holds, with its indented levels multiplied in."""

import math
import re

from mechrules.intake import column_words as words
from mechrules.intake.list_cells import ListCell, Number, Unreadable
from mechrules.intake.list_headers import ListColumn, splits
from mechrules.rulebook.plain_words import key_of

# ERP systems write a count as 2, 2.000 or 2,00, perhaps with "pcs".
_COUNT = re.compile(r"(\d{1,9})(?:[.,](\d{1,6}))?\s*[^\d\s.,]{0,8}\.?")
_LEVEL = re.compile(r"[.\s>+|_-]*(\d{1,2})")
_OUTLINE = re.compile(r"\d+(?:[.-]\d+)*")


def count_in(cell: ListCell) -> float:
    """NaN if it holds none."""
    if isinstance(cell, Number):
        return cell.value
    found = None if isinstance(cell, Unreadable) else _COUNT.fullmatch(cell)
    return float(f"{found[1]}.{found[2] or 0}") if found else math.nan


class Quantities:
    """It must be asked for every row, in order, since a row counts within the ones above it."""

    def __init__(self, columns: list[ListColumn], sample: list[list[ListCell]]) -> None:
        keys = [key_of(next(splits(column.title))[0]) for column in columns]

        def column(names: tuple[str, ...], pattern: re.Pattern[str]) -> int | None:
            named = (n for name in names for n, key in enumerate(keys) if key == name)
            return next(
                (n for n in named if any(pattern.fullmatch(_text(row, n)) for row in sample)), None
            )

        self.column = column(words.QUANTITY, _COUNT)
        # A total has the levels in it already.
        self._is_total = self.column is None
        if self._is_total:
            self.column = column(words.TOTAL_QUANTITY, _COUNT)
        self._level = column(words.LEVEL, _LEVEL)
        self._outline = column((*words.LEVEL, *words.POSITION), re.compile(r"\d+(?:[.-]\d+)+"))
        # The level or the outline number of each row that this one may stand under, and its count.
        self._above: list[tuple[str, float]] = []

    def of(self, cells: list[ListCell]) -> float:
        if self.column is None:
            return 1.0
        own = count_in(cells[self.column]) if self.column < len(cells) else math.nan
        if self._is_total:
            return own
        if self._outline is not None:
            mark = _text(cells, self._outline)
            if not _OUTLINE.fullmatch(mark):
                return own
            mark = mark.replace("-", ".")
            self._above = [each for each in self._above if mark.startswith(f"{each[0]}.")]
        elif self._level is not None:
            if not (level := _LEVEL.fullmatch(_text(cells, self._level))):
                return own if not self._above else math.nan
            mark = level[1].zfill(2)
            self._above = [each for each in self._above if each[0] < mark]
        else:
            return own
        whole = own * (self._above[-1][1] if self._above else 1.0)
        # The machine itself often heads its list with no quantity.
        is_head = not self._above and not _text(cells, self.column)
        self._above.append((mark, 1.0 if is_head else whole))
        return whole


def _text(cells: list[ListCell], column: int) -> str:
    return str(cells[column]) if column < len(cells) else ""
