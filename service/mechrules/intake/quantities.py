"""How many of each row's part a bill of materials holds, with its indented levels multiplied in."""

import math
import re

from mechrules.errors import quoted
from mechrules.intake import column_words as words
from mechrules.intake.column_choices import CARRY
from mechrules.intake.counts import COUNT, PAIRS, SEVERAL, count_in
from mechrules.intake.level_cells import LEVEL, OUTLINE, number_at, text_at, whole_at
from mechrules.intake.list_cells import ListCell
from mechrules.intake.list_headers import ListColumn, splits
from mechrules.intake.unread_levels import UnreadLevels
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of

_NAMING = (*words.PART, *words.POSITION)
# What stands around the word in "2-pack" or "box of 10".
_PACK_SIZE = re.compile(r"[\d .-]|\bof\b")
_DEEPEST = 99


class Quantities:
    """It must `survey` all rows, and then be asked for each in order.

    A row counts within the one that it stands under: by its item number, its level, its parent's
    number, or else by how far it is indented.
    """

    def __init__(self, columns: list[ListColumn], sample: list[list[ListCell]]) -> None:
        titles = [next(splits(column.title))[0] for column in columns]
        keys = list(map(key_of, titles))
        unread = {n: t for n, t in enumerate(titles) if columns[n].target not in ("part", CARRY)}

        def column(names: tuple[str, ...], pattern: re.Pattern[str]) -> int | None:
            named = (n for name in names for n, key in enumerate(keys) if key == name)
            return next(
                (n for n in named if any(pattern.fullmatch(whole_at(row, n)) for row in sample)),
                None,
            )

        self.column = column(words.QUANTITY, COUNT)
        # A total has the levels in it already.
        self._is_total = self.column is None
        if self._is_total:
            self.column = column(words.TOTAL_QUANTITY, COUNT)
        self._titles = [each.title for each in columns]
        self._units = [n for n in unread if keys[n] in words.UNIT]
        # Under any other title, a unit is known by its place or by a word of the title.
        self._perhaps_units = [
            n
            for n, title in unread.items()
            if self.column in (n - 1, n + 1) or words.holds_word(title, words.UNIT)
        ]
        self._parent = next((n for n, key in enumerate(keys) if key in words.PARENT), None)
        self._level = column(words.LEVEL, LEVEL)
        # The first rows may all be of the top level, so the survey tells which has numbers as 1.2.
        self._numbered = [n for n, key in enumerate(keys) if key in (*words.LEVEL, *words.POSITION)]
        self._outline: int | None = None
        self._names = [
            n for n, c in enumerate(columns) if c.target in ("part", "id") or keys[n] in _NAMING
        ]
        others = {n: t for n, t in unread.items() if n != self.column and words.may_show_levels(t)}
        self._unread_levels = UnreadLevels(others, self._names)
        self._by_number: dict[tuple[int, str], float] = {}
        # For each name, the parent and the quantity of each row that has it.
        self._uses: dict[str, list[tuple[str, float]]] = {}
        self._totals: dict[str, float] = {}
        self._last, self._has_doubtful_groups = (0, 1.0), False
        # The level of each row that this one may stand under, and its count.
        self._above: list[tuple[int, float]] = []

    def survey(self, cells: list[ListCell], group: int, is_covered: bool) -> None:
        if self._is_total:
            return
        # A workbook's group may belong to the row above it, to the row below, or to neither.
        row = group, self._within(cells)
        self._has_doubtful_groups |= row[0] != self._last[0] and min(row, self._last)[1] > 1
        self._last = row
        if self._is_flat:
            self._unread_levels.survey(cells, self._is_repeated(cells, is_covered))
        for column in self._numbered:
            if OUTLINE.fullmatch(number := number_at(cells, column)):
                self._by_number.setdefault((column, number), self._within(cells))
                if self._outline is None and "." in number:
                    self._outline = column
        if self._parent is not None:
            for name in {text_at(cells, column) for column in self._names} - {""}:
                use = text_at(cells, self._parent), self._within(cells)
                self._uses.setdefault(name, []).append(use)

    def of(self, cells: list[ListCell], depth: int, group: int) -> float:
        if self.column is None:
            return 1.0
        own = self._count(cells)
        if self._is_total:
            return own
        if self._outline is not None:
            steps = number_at(cells, self._outline).split(".")
            self._by_number[self._outline, ".".join(steps)] = self._within(cells)
            above = ((self._outline, ".".join(steps[:n])) for n in range(1, len(steps)))
            return own * math.prod(self._by_number.get(each, 1.0) for each in above)
        if self._level is not None:
            if not (level := LEVEL.fullmatch(whole_at(cells, self._level))):
                # It may be the machine itself, or what the next rows stand under.
                is_first = not self._above
                self._above += [(-1, math.nan)] if self._within(cells) != 1 and is_first else []
                return own if is_first else math.nan
            depth = int(level[1])
        elif self._parent is not None:
            return own * self._total_of(text_at(cells, self._parent))
        elif group and not depth and self._has_doubtful_groups:
            return math.nan
        self._above = [each for each in self._above if each[0] < depth]
        times = self._above[-1][1] if self._above else 1.0
        self._above.append((depth, times * self._within(cells)))
        return own * times

    def doubt_about(self, cells: list[ListCell], depth: int, is_covered: bool) -> str:
        """What another column says against the row's quantity. Ask for each row in order."""
        if self.column is None:
            return ""
        if (column := self._counts_several(cells)) is not None:
            problem = phrase(
                "{title} may say that its quantity counts no single pieces; "
                "give pieces, or pass it with --carry {title}"
            )
            return problem.format(title=quoted(self._titles[column]))
        if self._is_total or not self._is_flat:
            return ""
        column = self._unread_levels.column_for(cells, self._is_repeated(cells, is_covered))
        if column is None or depth:
            return ""
        problem = phrase(
            "{title} may put it inside a repeated subassembly; "
            "title that column Level, Item or Parent, or pass it with --carry {title}"
        )
        return problem.format(title=quoted(self._titles[column]))

    @property
    def _is_flat(self) -> bool:
        return self._outline is None and self._level is None and self._parent is None

    def _is_repeated(self, cells: list[ListCell], is_covered: bool) -> bool:
        """A covered part is no subassembly."""
        return not is_covered and self._within(cells) != 1

    def _count(self, cells: list[ListCell]) -> float:
        assert self.column is not None
        is_countable = self.column < len(cells) and self._counts_several(cells) is None
        is_titled_several = SEVERAL.search(self._titles[self.column])
        return count_in(cells[self.column]) if is_countable and not is_titled_several else math.nan

    def _counts_several(self, cells: list[ListCell]) -> int | None:
        """The column in which the row's unit is a pair, say."""
        for columns, units in ((self._units, SEVERAL), (self._perhaps_units, PAIRS)):
            for column in columns:
                if units.fullmatch(_PACK_SIZE.sub("", text_at(cells, column))):
                    return column
        return None

    def _within(self, cells: list[ListCell]) -> float:
        """The machine itself, or a heading, often has no quantity."""
        assert self.column is not None
        return self._count(cells) if text_at(cells, self.column) else 1.0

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
