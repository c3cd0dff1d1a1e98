"""Which decimal mark a list proves, and what that makes of a figure such as 1.500."""

import re
from collections import Counter

from mechrules.errors import quoted
from mechrules.phrases import phrase
from mechrules.units.numbers import could_be_thousands, decimal_mark_shown
from mechrules.units.registry import UnitError

_DECIMAL_COMMA = re.compile(r"-?[\d. ]*\d,(\d\d?|\d{4,})")
# One cell may be a slip.
_CELLS_FOR_PROOF = 2

# Most cells are like this, and have one reading.
is_plain = re.compile(r"\d{1,15}(?:\.\d\d?)?", re.ASCII).fullmatch


class DecimalMarks:
    def __init__(self, stated: str, separator: str) -> None:
        self._stated, self._separator = stated, separator
        self._cells: Counter[str] = Counter()
        self._others_show_comma = False

    def note(self, cell: str, is_input: bool) -> None:
        if is_input:
            if is_plain(cell):
                if "." in cell:
                    self._cells["."] += 1
            elif mark := decimal_mark_shown(cell):
                # A figure with both marks, such as 1,800.000, is no slip.
                self._cells[mark] += _CELLS_FOR_PROOF if "." in cell and "," in cell else 1
        elif "," in cell and _DECIMAL_COMMA.fullmatch(cell):
            self._others_show_comma = True

    @property
    def mark(self) -> str:
        if self._stated or len(self._cells) != 1:
            return self._stated
        ((mark, count),) = self._cells.items()
        is_contested = mark == "." and self._others_show_comma
        return mark if count >= _CELLS_FOR_PROOF and not is_contested else ""

    def made_clear(self, cell: str, *, is_rpm: bool) -> str:
        """The cell, written so that it has one reading. Raises an error if it has two."""
        own = "" if self._stated else could_be_thousands(cell)
        if not own:
            return cell
        if self.mark and (own != self.mark or not is_rpm):
            return cell
        # No shaft runs at 1.8 rpm, and lists with semicolons group thousands with a point.
        shown = set(self._cells)
        is_group = (own == "," and is_rpm and "," not in shown) or (
            own == "." and shown == {","} and (is_rpm or self._separator == ";")
        )
        if is_group:
            return re.sub("[.,．，]", "", cell, count=1)
        problem = phrase(
            "{value} is ambiguous: {mark} may be a decimal mark or may group "
            "thousands; write it otherwise, or state --decimal-mark",
            value=quoted(cell),
            mark=quoted(own),
        )
        raise UnitError(problem)
