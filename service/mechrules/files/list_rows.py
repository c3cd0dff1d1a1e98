"""Turns the rows of a parts list into designs."""

import re
from collections.abc import Iterable
from typing import Any

from mechrules.engine.design import Design, id_violations
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.files.entries import Entry
from mechrules.files.list_cells import Cell, Number, Row, Table, Unreadable
from mechrules.files.list_columns import Column, is_unit_of
from mechrules.safe_yaml import YamlError, YamlReader
from mechrules.units.kinds import KINDS
from mechrules.units.numbers import could_be_thousands, decimal_mark_shown, normalised, split_number
from mechrules.units.reader import unit_spelled
from mechrules.units.registry import UnitError

_BLANKS = frozenset(("", "-", "–", "—", "－", "n/a", "N/A"))
_TOTAL = re.compile(r"((grand |sub-?)?totals?|sum|summe|gesamt|[合小総]計):?", re.IGNORECASE)
_NUMERIC = frozenset((*KINDS, "number", "count"))


class RowReader:
    """It first reads the whole list, for its decimal mark, its width and its untitled columns."""

    def __init__(
        self, table: Table, columns: list[Column], stated_mark: str, rows: Iterable[Row]
    ) -> None:
        self._table, self._stated_mark = table, stated_mark
        self._part = next(n for n, column in enumerate(columns) if column.role == "part")
        self._id = next((n for n, column in enumerate(columns) if column.role == "id"), None)
        self._fields = [(n, column) for n, column in enumerate(columns) if column.kinds]
        numeric = [n for n, column in self._fields if column.kinds[0] in _NUMERIC]
        untitled = {n for n, column in enumerate(columns) if not column.title}
        marks, filled, widths = set(), set(), set()
        for _, cells, _ in rows:
            if self._part < len(cells) and cells[self._part]:
                widths.add(len(cells))
            if untitled or len(cells) > len(columns):
                filled |= {n for n, cell in enumerate(cells) if cell}
            for cell in (cells[n] for n in numeric if n < len(cells)):
                if type(cell) is str and ("," in cell or "." in cell or not cell.isascii()):
                    marks.add(decimal_mark_shown(cell))
        marks.discard("")
        self._mark = stated_mark or (marks.pop() if len(marks) == 1 else "")
        self._titled = len(columns)
        # Every row may end in a separator that the header lacks.
        self._width = max(len(columns), min(widths, default=0))
        titles = {n: c.title for n, c in enumerate(columns) if c.role == "carried" and c.title}
        loose = (n for n in filled if n in untitled or (n >= len(columns) and not table.separator))
        self.carried = _distinct(titles | {n: f"column {n + 1}" for n in loose})

    def entry(self, row: Row) -> Entry | None:
        """Nothing for a subheading or a total, which have no part."""
        place = f"{self._table.name}:{row.number}"
        if row.problem:
            return Entry(place, InputError.at("", row.problem))
        cells = row.cells + [""] * (self._width - len(row.cells))
        part, id = str(cells[self._part]), "" if self._id is None else str(cells[self._id])
        sections: dict[str, dict[str, Any]] = {"inputs": {}, "readings": {}}
        violations = []
        for index, column in self._fields:
            if cells[index] not in _BLANKS:
                try:
                    sections[column.role][column.name] = self._value(column, cells[index])
                except UnitError as error:
                    violations.append(Violation(f"{column.role}.{column.name}", str(error)))
        if self._table.separator and (len(cells) > self._width or any(cells[self._titled :])):
            mark = quoted(self._table.separator)
            problem = f"has more cells than the header; quote any cell that holds {mark}"
            violations = [Violation("", problem)]
        is_design = violations or sections["inputs"] or sections["readings"]
        if not part and (not is_design or _TOTAL.fullmatch(str(next(filter(None, cells), "")))):
            return None
        return Entry(
            place,
            InputError(violations)
            if violations
            else Design(part, sections["inputs"], sections["readings"], id),
            "" if id_violations(id) else id,
            shortened(part),
            {title: str(cells[n]) if n < len(cells) else "" for n, title in self.carried.items()},
            self._mark,
        )

    def _value(self, column: Column, cell: Cell) -> Any:
        if isinstance(cell, Unreadable):
            raise UnitError(f"{quoted(cell.text)} {cell.problem}")
        if isinstance(cell, Number):
            return self._number(column, cell)
        if column.kinds[0] == "list":
            return _list(cell)
        if column.kinds[0] not in _NUMERIC:
            return cell
        if cell.isascii() and cell.isdigit():
            return f"{cell} {column.unit}".strip()
        try:
            own_unit = split_number(normalised(cell))[1]
        except UnitError:
            return cell
        if not self._stated_mark and (mark := could_be_thousands(cell)):
            self._require_clear(cell, mark, own_unit or column.unit, column)
        return cell if own_unit or not column.unit else f"{cell} {column.unit}"

    def _number(self, column: Column, cell: Number) -> Any:
        unit = cell.shown_unit or column.unit
        if column.kinds[0] in KINDS and unit:
            is_label = column.unit and not is_unit_of(unit, column.kinds) and unit != "%"
            return {"value": cell.value, "unit": column.unit if is_label else unit}
        return cell.value / 100 if unit == "%" and column.kinds[0] == "number" else cell.value

    def _require_clear(self, cell: str, mark: str, unit: str, column: Column) -> None:
        """Refuse what may be a group of thousands, where it would be read as the smaller number."""
        is_rpm = (
            column.kinds[0] in KINDS
            and unit
            and unit_spelled(normalised(unit), column.kinds)[1].pint == "rpm"
        )
        # Lists with semicolons mostly come from countries that group thousands with a point.
        is_doubtful = mark == "." and not self._mark and self._table.separator == ";"
        if is_doubtful or (is_rpm and mark == self._mark):
            raise UnitError(
                f"{quoted(cell)} is ambiguous: '{mark}' may be a decimal mark or may group "
                "thousands; write it otherwise, or state --decimal-mark"
            )


def _list(text: str) -> Any:
    try:
        documents = YamlReader().documents(text)
    except YamlError as error:
        raise UnitError(error.problem) from None
    return documents[0] if len(documents) == 1 else text


def _distinct(titles: dict[int, str]) -> dict[int, str]:
    seen: dict[int, str] = {}
    for index, title in sorted(titles.items()):
        seen[index] = f"{title} ({index + 1})" if title in seen.values() else title
    return seen
