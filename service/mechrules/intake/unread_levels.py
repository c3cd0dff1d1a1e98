"""Finds a column, under any title, that may put a bill's row inside a repeated subassembly.

Its cells may as well be drawing numbers or grades, so nothing is multiplied by it: the user says.
"""

import re
from dataclasses import dataclass, field

from mechrules.intake import column_words as words
from mechrules.intake.level_cells import LEVEL, OUTLINE, number_at, text_at, whole_at
from mechrules.intake.list_cells import ListCell

_LETTER = re.compile(r"[A-J]")
# 1a may stand under 1.
_LETTERED = re.compile(r"(?<=\d)\.?[a-z]$")
# A shorter number, as of an item, stands in many cells by chance.
_NAME = re.compile(r"(?!\d{1,3}$).+")


@dataclass
class _Levels:
    """One column, for as long as its cells could be levels."""

    is_titled_so: bool
    last: int | None = None
    # Unlike item numbers, levels stay or go back at some row.
    ever_stays: bool = False
    # The level of the outermost repeated row that the next one may stand under.
    repeated_at: int | None = None

    def level_in(self, text: str) -> int | None:
        if self.is_titled_so and _LETTER.fullmatch(text):
            return ord(text) - ord("A")
        return int(found[1]) if (found := LEVEL.fullmatch(text)) else None

    def may_go_on_with(self, text: str) -> bool:
        level = self.level_in(text)
        if level is None or (self.last is not None and level > self.last + 1):
            return False
        self.ever_stays |= self.last is not None and level <= self.last
        self.last = level
        return True

    def is_inside(self, text: str, is_repeated: bool) -> bool:
        level = self.level_in(text)
        if level is None or not (self.is_titled_so or self.ever_stays):
            return False
        if self.repeated_at is not None and level > self.repeated_at:
            return True
        self.repeated_at = level if is_repeated else None
        return False


@dataclass
class UnreadLevels:
    """It must `survey` all rows, and then be asked for each in order.

    A row is *repeated* if its quantity is not 1 and it may be a subassembly.
    """

    # The columns in question.
    titles: dict[int, str]
    # The columns that hold a row's own name.
    naming: list[int]
    _repeated_names: set[str] = field(default_factory=set)
    _repeated_numbers: set[tuple[int, str]] = field(default_factory=set)
    _has_repeated_rows: bool = False

    def __post_init__(self) -> None:
        titled = [n for n, title in self.titles.items() if words.may_be_of_levels(title)]
        self._levels = {n: _Levels(n in titled) for n in self.titles}
        # With "Level 1", "Level 2" and so on, a mark stands in one of them.
        self._lower_levels = [n for n in titled if self.titles[n][-1].isdigit()][1:]

    def survey(self, cells: list[ListCell], is_repeated: bool) -> None:
        for column, levels in list(self._levels.items()):
            if (text := whole_at(cells, column)) and not levels.may_go_on_with(text):
                del self._levels[column]
        if is_repeated:
            self._has_repeated_rows = True
            self._repeated_names.update(self._names(cells))
            self._repeated_numbers.update((n, number_at(cells, n)) for n in self.titles)

    def column_for(self, cells: list[ListCell], is_repeated: bool) -> int | None:
        if not self._has_repeated_rows:
            return None
        found = [
            column
            for column, levels in self._levels.items()
            if levels.is_inside(whole_at(cells, column), is_repeated)
        ]
        found += (n for n in self._lower_levels if text_at(cells, n))
        found += (n for n in self.titles if self._is_numbered_inside(cells, n))
        own = self._names(cells)
        for column in self.titles:
            if (parent := text_at(cells, column)) in self._repeated_names and parent not in own:
                # So is what stands under this row.
                self._repeated_names.update(own)
                found.append(column)
        return found[0] if found else None

    def _names(self, cells: list[ListCell]) -> list[str]:
        return [name for n in self.naming if _NAME.fullmatch(name := text_at(cells, n))]

    def _is_numbered_inside(self, cells: list[ListCell], column: int) -> bool:
        number = _LETTERED.sub(".1", number_at(cells, column))
        steps = number.split(".") if OUTLINE.fullmatch(number) else []
        above = ((column, ".".join(steps[:n])) for n in range(1, len(steps)))
        return not self._repeated_numbers.isdisjoint(above)
