"""How many of each row's part a bill of materials holds, with its indented levels multiplied in."""

import math
import re

from mechrules.intake import column_words as words
from mechrules.intake.counts import COUNT, SEVERAL, count_in
from mechrules.intake.list_cells import ListCell
from mechrules.intake.list_headers import ListColumn, splits
from mechrules.rulebook.plain_words import key_of

_LEVEL = re.compile(r"(?:[.\s>+|_-]*|(?:L|Lvl?|Level|レベル)[. ]?)(\d{1,2})", re.IGNORECASE)
_OUTLINE = re.compile(r"\d+(?:\.\d+)*")
_NAMING = (*words.PART, *words.POSITION)
_DEEPEST = 99


class Quantities:
    """It must `survey` all rows, and then be asked for each in order.

    A row counts within the one that it stands under: by its item number, its level, its parent's
    number, or else by how far it is indented.
    """

    def __init__(self, columns: list[ListColumn], sample: list[list[ListCell]]) -> None:
        titles = [next(splits(column.title))[0] for column in columns]
        keys = list(map(key_of, titles))
        unread = {n: title for n, title in enumerate(titles) if not columns[n].target}

        def column(names: tuple[str, ...], pattern: re.Pattern[str]) -> int | None:
            named = (n for name in names for n, key in enumerate(keys) if key == name)
            return next(
                (n for n in named if any(pattern.fullmatch(_whole(row, n)) for row in sample)), None
            )

        self.column = column(words.QUANTITY, COUNT)
        # A total has the levels in it already.
        self._is_total = self.column is None
        if self._is_total:
            self.column = column(words.TOTAL_QUANTITY, COUNT)
        self._title = "" if self.column is None else columns[self.column].title
        self._units = [n for n, key in enumerate(keys) if key in words.UNIT]
        # Under any other title, a unit is known by its place or by a word of the title.
        self._perhaps_units = [
            n
            for n, title in unread.items()
            if self.column in (n - 1, n + 1) or words.holds_word(title, words.UNIT)
        ]
        self._parent = next((n for n, key in enumerate(keys) if key in words.PARENT), None)
        self._level = column(words.LEVEL, _LEVEL)
        # Columns with less certain titles count only where no other tells what a row is under.
        unsure = unread if self._level is None and self._parent is None else {}
        # For each that may hold levels, the last that the survey saw in it.
        self._last_levels = {n: math.inf for n, t in unsure.items() if words.may_be_of_levels(t)}
        # The first rows may all be of the top level, so the survey tells which has numbers as 1.2.
        self._numbered = [n for n, key in enumerate(keys) if key in (*words.LEVEL, *words.POSITION)]
        self._perhaps_numbered = [
            n
            for n, title in unsure.items()
            if n not in self._numbered
            and (n in self._last_levels or words.holds_word(title, words.POSITION))
        ]
        self._outline: int | None = None
        self._names = [
            n for n, c in enumerate(columns) if c.target in ("part", "id") or keys[n] in _NAMING
        ]
        self._by_number: dict[tuple[int, str], float] = {}
        # For each name, the parent and the quantity of each row that has it.
        self._uses: dict[str, list[tuple[str, float]]] = {}
        self._totals: dict[str, float] = {}
        self._last, self._has_doubtful_groups = (0, 1.0), False
        # The level of each row that this one may stand under, and its count.
        self._above: list[tuple[int, float]] = []

    def survey(self, cells: list[ListCell], group: int) -> None:
        if self._is_total:
            return
        # A workbook's group may belong to the row above it, to the row below, or to neither.
        row = group, self._within(cells)
        self._has_doubtful_groups |= row[0] != self._last[0] and min(row, self._last)[1] > 1
        self._last = row
        for column, above in self._last_levels.items():
            if level := _LEVEL.fullmatch(_whole(cells, column)):
                self._last_levels[column] = int(level[1])
                if self._level is None and int(level[1]) == above + 1:
                    self._level = column
        for column in (*self._numbered, *self._perhaps_numbered):
            if _OUTLINE.fullmatch(number := _number(cells, column)):
                self._by_number.setdefault((column, number), self._within(cells))
                if self._outline is None and self._stands_under_a_row(column, number):
                    self._outline = column
        if self._parent is not None:
            for name in {_text(cells, column) for column in self._names} - {""}:
                use = _text(cells, self._parent), self._within(cells)
                self._uses.setdefault(name, []).append(use)

    def of(self, cells: list[ListCell], depth: int, group: int) -> float:
        if self.column is None:
            return 1.0
        own = self._count(cells)
        if self._is_total:
            return own
        if self._outline is not None:
            steps = _number(cells, self._outline).split(".")
            self._by_number[self._outline, ".".join(steps)] = self._within(cells)
            above = ((self._outline, ".".join(steps[:n])) for n in range(1, len(steps)))
            return own * math.prod(self._by_number.get(each, 1.0) for each in above)
        if self._level is not None:
            if not (level := _LEVEL.fullmatch(_whole(cells, self._level))):
                # It may be the machine itself, or what the next rows stand under.
                is_first = not self._above
                self._above += [(-1, math.nan)] if self._within(cells) != 1 and is_first else []
                return own if is_first else math.nan
            depth = int(level[1])
        elif self._parent is not None:
            return own * self._total_of(_text(cells, self._parent))
        elif group and not depth and self._has_doubtful_groups:
            return math.nan
        self._above = [each for each in self._above if each[0] < depth]
        times = self._above[-1][1] if self._above else 1.0
        self._above.append((depth, times * self._within(cells)))
        return own * times

    def _stands_under_a_row(self, column: int, number: str) -> bool:
        if column in self._numbered:
            return "." in number
        # Under another title it may be a drawing's number, unless an earlier row has its start.
        return (column, number.rpartition(".")[0]) in self._by_number

    def _count(self, cells: list[ListCell]) -> float:
        assert self.column is not None
        is_countable = self.column < len(cells) and not self._counts_several(cells)
        return count_in(cells[self.column]) if is_countable else math.nan

    def _counts_several(self, cells: list[ListCell]) -> bool:
        """By its title, as in "Qty [pairs]", or by the row's unit."""
        units = (self._title, *(_text(cells, column) for column in self._units))
        others = (_text(cells, column).strip() for column in self._perhaps_units)
        return any(map(SEVERAL.search, units)) or any(map(SEVERAL.fullmatch, others))

    def _within(self, cells: list[ListCell]) -> float:
        """The machine itself, or a heading, often has no quantity."""
        assert self.column is not None
        return self._count(cells) if _text(cells, self.column) else 1.0

    def _total_of(self, name: str, depth: int = 0) -> float:
        """NaN for what is its own parent, however far up."""
        if name not in self._uses:
            return 1.0
        if name not in self._totals and depth < _DEEPEST:
            self._totals[name] = math.nan
            self._totals[name] = sum(
                count * self._total_of(parent, depth + 1) for parent, count in self._uses[name]
            )
        return self._totals.get(name, math.nan)


def _number(cells: list[ListCell], column: int) -> str:
    """1.0 heads 1.1 and 1.2."""
    return re.sub(r"(?:\.0+)+$", "", _whole(cells, column).replace("-", "."))


def _whole(cells: list[ListCell], column: int) -> str:
    """An export may write 2 as 2.0 or 2.00E+00."""
    return re.sub(r"^(\d+)(?:[.,]0+)?(?:[eE]\+?0+)?$", r"\1", _text(cells, column))


def _text(cells: list[ListCell], column: int) -> str:
    return str(cells[column]) if column < len(cells) else ""
