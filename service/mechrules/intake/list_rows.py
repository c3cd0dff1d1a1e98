"""Turns the rows of a parts list into designs."""

import re
from functools import cached_property
from typing import Any

from mechrules.engine.design import Design, id_violations
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake.entries import Entry
from mechrules.intake.list_cells import COVERED, Cell, Number, Row, Table, Unreadable
from mechrules.intake.list_columns import Column, is_unit_of
from mechrules.safe_yaml import YamlError, YamlReader
from mechrules.units.kinds import KINDS
from mechrules.units.numbers import could_be_thousands, decimal_mark_shown, normalised, split_number
from mechrules.units.reader import unit_spelled
from mechrules.units.registry import UnitError

_BLANKS = frozenset(("", "-", "–", "—", "－", "n/a", "N/A", "NULL", "null"))
_DECIMAL_COMMA = re.compile(r"-?[\d. ]*\d,(\d\d?|\d{4,})")
_TOTAL = re.compile(
    r"((grand |sub-?)?totals?|sum|summe|gesamt|[合小総]計):?|[-=_+]{3,}", re.IGNORECASE
)
_NUMERIC = frozenset((*KINDS, "number", "count"))


class RowReader:
    """Reads the rows under one header. It must `survey` them all before the first `entry`."""

    def __init__(self, table: Table, columns: list[Column], stated_mark: str) -> None:
        self._table, self._columns, self._stated_mark = table, columns, stated_mark
        self._part = next(n for n, column in enumerate(columns) if column.role == "part")
        self._id = next((n for n, column in enumerate(columns) if column.role == "id"), None)
        self._fields = [(n, column) for n, column in enumerate(columns) if column.kinds]
        self._numeric = {n for n, column in self._fields if column.kinds[0] in _NUMERIC}
        self._under = [(n, column.under) for n, column in enumerate(columns) if column.under]
        self._shows_comma = False
        self._marks: set[str] = set()
        self._filled: set[int] = set()
        self._widths: set[int] = set()

    def survey(self, row: Row) -> None:
        """Note the decimal marks that the row proves, its width, and which columns it fills."""
        if any(row.cells[self._part : self._part + 1]):
            self._widths.add(len(row.cells))
        for index, cell in enumerate(row.cells):
            if cell:
                self._filled.add(index)
                if index in self._numeric and type(cell) is str and not cell.isdigit():
                    self._marks.add(decimal_mark_shown(cell))
                elif type(cell) is str and "," in cell and _DECIMAL_COMMA.fullmatch(cell):
                    self._shows_comma = True

    @cached_property
    def _mark(self) -> str:
        marks = self._marks - {""}
        return self._stated_mark or (marks.pop() if len(marks) == 1 else "")

    @cached_property
    def _width(self) -> int:
        # Every row may end in a separator that the header lacks.
        return max(len(self._columns), min(self._widths, default=0))

    @cached_property
    def carried(self) -> dict[int, str]:
        titles = {
            n: column.title for n, column in enumerate(self._columns) if column.role == "carried"
        }
        if not self._table.separator:
            titles |= {n: "" for n in self._filled if n >= len(self._columns)}
        return _distinct(
            {n: t or f"column {n + 1}" for n, t in titles.items() if t or n in self._filled}
        )

    def entry(self, row: Row) -> Entry | None:
        """Nothing for a subheading or a total, which have no part."""
        place = f"{self._table.name}:{row.number}"
        if row.problem:
            return Entry(place, InputError.at("", row.problem))
        cells = row.cells + [""] * (self._width - len(row.cells))
        part, id = str(cells[self._part]), "" if self._id is None else str(cells[self._id])
        if self._is_caption(cells, part):
            return None
        sections: dict[str, dict[str, Any]] = {"inputs": {}, "readings": {}}
        violations = []
        for index, column in self._fields:
            if cells[index] is COVERED or cells[index] not in _BLANKS:
                try:
                    sections[column.role][column.name] = self._value(column, cells[index])
                except UnitError as error:
                    violations.append(Violation(f"{column.role}.{column.name}", str(error)))
        for index, name in self._under:
            if cells[index]:
                violations.append(Violation(name, "its header is merged over two filled columns"))
        if self._table.separator and (len(cells) > self._width or any(cells[len(self._columns) :])):
            mark = quoted(self._table.separator)
            problem = f"has more cells than the header; quote any cell that holds {mark}"
            violations = [Violation("", problem)]
        if not (part or violations or sections["inputs"] or sections["readings"]):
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

    def _is_caption(self, cells: list[Cell], part: str) -> bool:
        """A total, a ruled line, or one text in a band that is merged across the inputs."""
        first = str(next(filter(None, cells), ""))
        if part in ("", first) and _TOTAL.fullmatch(first):
            return True
        return sum(map(bool, cells)) == 1 and any(cells[n] is COVERED for n, _ in self._fields)

    def _value(self, column: Column, cell: Cell) -> Any:
        if cell is COVERED:
            raise UnitError("is merged with the cell to its left; give each column its own cell")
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
            is_label = (
                column.unit and unit != "%" and not any(is_unit_of(unit, (k,)) for k in KINDS)
            )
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
        hints = (
            self._shows_comma
            or "," in self._marks
            or (self._table.separator == ";" and not self._mark)
        )
        is_doubtful = mark == "." and self._mark != "," and hints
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
