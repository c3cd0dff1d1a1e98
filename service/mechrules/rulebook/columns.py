"""The figures that a table gives for a design: a column's cell, and the end of its axis."""

import math
import sys
from bisect import bisect_left
from functools import reduce
from operator import or_
from typing import Any

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import TOLERANCE, Interval, Unknown, Unrated, Value
from mechrules.formulas.code import Code
from mechrules.formulas.scope import BASIS_BITS, Fill, Node, Scope, Source, Type, Working
from mechrules.memo import Memo
from mechrules.rulebook.schema import ColumnSpec
from mechrules.rulebook.table_files import Cell
from mechrules.rulebook.tables import Line, Table, result_unit
from mechrules.units.display import UnitSystem
from mechrules.units.registry import scale_of

# A cell: its line and its stop, and whether the design lies between two stops, or before the first.
Found = tuple[Line, int, bool, bool]


class Column(Node):
    def __init__(self, name: str, table: Table, column: str, takes_intervals: bool) -> None:
        header = table.columns[column]
        spec = table.spec.columns.get(column) or ColumnSpec(
            title=f"{table.spec.title}: {column.replace('_', ' ')}"
        )
        type = header.type([cell for line in table.lines.values() for cell in line.cells[column]])
        unit = result_unit(header.unit or "") if type.form == "number" else ""
        super().__init__(name, spec.title, spec.symbol, type, unit)
        self.table, self.column, self._takes_intervals = table, column, takes_intervals

    def compiled(self) -> Fill:
        code = Code(is_node=True)
        line = self.table.write_line(code)
        position = self.table.along.write(code) if self.table.along else "0.0"
        code.line(f"value, marks, choice = {code.constant(self._look_up)}({line}, {position})")
        code.line("mask |= marks")
        return code.as_node(self, "value", "choice")

    def is_fixed_by(self, choice: Found | None) -> bool:
        return choice is not None

    def _look_up(self, line: Line | Value, position: Value) -> tuple[Value, int, Found | None]:
        table = self.table
        if type(line) is Line and type(position) is Interval and self._takes_intervals:
            return self._over(line, position)
        if type(line) is not Line or type(position) is not float:
            return ops.gap(line, position) or Unknown(ops.needs_of(position)), 0, None
        cells = line.cells[self.column]
        found = self._along(line, cells, position) if table.along else (line, 0, False, False)
        if found is None or type((cell := cells[found[1]]).value) is Unrated:
            at = f" at this {table.along.in_names.replace('_', ' ')}" if table.along else ""
            subject = f" for {line.label}" if line.label else ""
            reason = f"{table.source.section} has no figure{subject}{at}"
            return Unrated(reason), BASIS_BITS["printed"], None
        return cell.value, cell.marks, found

    def _over(self, line: Line, position: Interval) -> tuple[Value, int, Any]:
        """The range of the figures over a stretch of the axis."""
        assert self.table.spec.along
        cells = line.cells[self.column]
        inside = [stop for stop in line.stops if position.low < stop < position.high]
        places = [position.low, *inside, min(position.high, sys.float_info.max / 2)]
        found = [self._along(line, cells, place) for place in places]
        rated = [cells[f[1]] for f in found if f and type(cells[f[1]].value) in (float, Interval)]
        ends = [end for cell in rated for end in ops.bounds(cell.value)]
        if len(rated) < len(found):
            # Where the table has no figure, any less favourable one may hold.
            worst = {"lower": 0.0, "higher": math.inf}.get(self.table.spec.along.between)
            if worst is None or not ends or min(ends) < 0:
                return Unknown(position.needs), 0, None
            ends.append(worst)
        marks = reduce(or_, (cell.marks for cell in rated))
        return ops.interval(min(ends), max(ends), position.needs), marks, None

    def _along(self, line: Line, cells: list[Cell], position: float) -> Found | None:
        along = self.table.spec.along
        assert along
        stop = bisect_left(line.stops, position - abs(position) * TOLERANCE)
        if stop == len(cells):
            return None
        if ops.at_most(line.stops[stop], position):
            return line, stop, False, False
        if stop == 0 and along.before_first == "unrated":
            return None
        if stop and along.between != "next":
            stop = _less_favourable(cells, stop, along.between == "lower")
        return line, stop, True, position < line.stops[0]

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        source, along = self.table.source, self.table.spec.along
        value, found = scope.values[self.slot], scope.ways[self.slot].choice
        if found is None:
            note = f"{value.reason}." if type(value) is Unrated else ""
            return Working("cell", "printed", source, note=note)
        line, stop, is_between, is_before_first = found
        cell = line.cells[self.column][stop]
        column = line.stop_labels[stop] if along else f"column {self.column}"
        place = ", ".join(filter(None, (line.label, column)))
        note = "The cell is illegible." if type(cell.value) is Unknown else ""
        if is_between and along:
            if along.between == "next":
                note = f"In the band up to {column}."
            elif is_before_first:
                note = f"Below the table's first figure, at {column}, which counts."
            else:
                note = (
                    f"Between two figures of the table; the less favourable, at {column}, counts."
                )
        cited = Source(source.document, f"{source.section}: {place}")
        return Working("cell", cell.basis, cited, "", cell.printed, note)


def _less_favourable(cells: list[Cell], upper: int, lower_is_worse: bool) -> int:
    def rank(stop: int) -> tuple[int, float]:
        value = cells[stop].value
        if type(value) in (Unrated, Unknown):
            return (0 if type(value) is Unrated else 1), 0.0
        low, high = ops.bounds(value)
        return 2, low if lower_is_worse else -high

    return min(upper, upper - 1, key=rank)


class LastStop(Node):
    """`table.last`: how far along its axis a table has figures."""

    def __init__(self, name: str, table: Table) -> None:
        assert table.axis and table.spec.along
        unit = table.axis.unit or ""
        title = f"Highest {table.spec.along.by.replace('_', ' ')} in {table.source.section}"
        super().__init__(
            name, title, "", Type("number", scale_of(unit).dimension), result_unit(unit)
        )
        self.table = table
        self._last = Memo(self._last_of, 1024)

    def compiled(self) -> Fill:
        code = Code(is_node=True)
        line = self.table.write_line(code)
        code.line(f"value, marks, choice = {code.constant(self._last)}[{line}]")
        code.line("mask |= marks")
        return code.as_node(self, "value", "choice")

    def is_fixed_by(self, choice: tuple[Line, int] | None) -> bool:
        return choice is not None

    def _last_of(self, line: Line | Value) -> tuple[Value, int, tuple[Line, int] | None]:
        if type(line) is not Line:
            return line, 0, None
        cells = next(iter(line.cells.values()))
        rated = [stop for stop, cell in enumerate(cells) if type(cell.value) is not Unrated]
        if not rated:
            return Unrated(f"{self.table.source.section} has no figure for {line.label}"), 0, None
        return line.stops[rated[-1]], BASIS_BITS["printed"], (line, rated[-1])

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        source, choice = self.table.source, scope.ways[self.slot].choice
        if choice is None:
            return Working("cell", "printed", source)
        line, stop = choice
        cited = Source(source.document, f"{source.section}: {line.label}, last figure")
        return Working("cell", "printed", cited, "", line.stop_labels[stop])
