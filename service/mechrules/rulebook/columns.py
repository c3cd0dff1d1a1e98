"""The figures that a table gives for a design: a column's cell, and the end of its axis."""

import math
import sys
from bisect import bisect_left
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import TOLERANCE, Interval, Unknown, Unrated, Value
from mechrules.formulas.code import Code
from mechrules.formulas.scope import BASIS_BITS, Fill, Node, Scope, Source, Type, Working
from mechrules.formulas.syntax import FormulaError
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.rulebook.interpolation import INTERPOLATIONS, Interpolation
from mechrules.rulebook.schema import ColumnSpec
from mechrules.rulebook.table_files import TableCell
from mechrules.rulebook.tables import Line, Table, result_unit
from mechrules.units.display import UnitSystem, display_unit
from mechrules.units.registry import scale_of

_PAST_THE_TABLE = Unrated("has no figure")
# By whether the table has keys, and an axis.
_NO_FIGURE = {
    (False, False): phrase("{table} has no figure"),
    (True, False): phrase("{table} has no figure for {row}"),
    (False, True): phrase("{table} has no figure at this {axis}"),
    (True, True): phrase("{table} has no figure for {row} at this {axis}"),
}
COLUMN = phrase("column {name}")


class Found(NamedTuple):
    """A cell, or with `share`, a place that far from the cell before it."""

    line: Line
    stop: int
    is_between: bool = False
    is_before_first: bool = False
    share: float | None = None


class Column(Node):
    def __init__(self, name: str, table: Table, column: str, takes_intervals: bool) -> None:
        header, along = table.columns[column], table.spec.along
        spec = table.spec.columns.get(column) or ColumnSpec(
            title=f"{table.spec.title}: {column.replace('_', ' ')}"
        )
        type = header.type([cell for line in table.lines.values() for cell in line.cells[column]])
        unit = result_unit(header.unit or "") if type.category == "number" else ""
        super().__init__(name, spec.title, spec.symbol, type, unit)
        self.table, self.column, self._takes_intervals = table, column, takes_intervals
        self._between = spec.between or (along.between if along else None)
        if along and not self._between:
            raise FormulaError(f"say under `columns` what '{column}' is `between` two rows")
        if self._between and not along:
            raise FormulaError("`between` is for a table that has `along`")
        self._interpolation = INTERPOLATIONS.get(self._between or "")
        # One word for several columns cannot be trusted to be the safe side of each.
        self.is_safe_side_stated = bool(spec.between) or len(table.columns) == 1
        if self._interpolation and type.category == "number":
            self._check_scales(self._interpolation)

    def _check_scales(self, way: Interpolation) -> None:
        for line in self.table.lines.values():
            values = (cell.value for cell in line.cells[self.column])
            lows = [ops.bounds(value)[0] for value in values if not ops.gap(value)]
            logged = line.stops * way.has_log_axis + lows * way.has_log_figures
            if line.stops[-1] == math.inf or any(each <= 0 for each in logged):
                problem = "the axis must be finite, and all on a logarithmic scale above zero"
                raise FormulaError(f"to interpolate '{self.column}', {problem}")

    @property
    def takes_a_side(self) -> bool:
        return self._between in ("lower", "higher") and self.type.category == "number"

    def compiled(self) -> Fill:
        code = Code(self.name, is_node=True)
        line = self.table.write_line(code)
        position = self.table.along.write(code) if self.table.along else "0.0"
        code.line(f"value, marks, choice = {code.constant(self.look_up)}({line}, {position})")
        code.line("mask |= marks")
        if self._interpolation:
            # A way is one of few, so it cannot hold the share.
            code.line(f"scope.details[{code.constant(self)}] = choice, {position}; choice = None")
        return code.as_node(self, "value", "choice")

    def is_fixed_by(self, choice: Found | None) -> bool:
        return choice is not None

    def look_up(
        self, line: Line | Unknown | Unrated, position: Value
    ) -> tuple[Value, int, Found | None]:
        table = self.table
        if type(line) is Line and type(position) is Interval and self._takes_intervals:
            return self._over(line, position)
        if type(line) is not Line or type(position) is not float:
            return ops.gap(line, position) or Unknown(ops.needs_of(position)), 0, None
        found = self._along(line, position) if table.along else Found(line, 0)
        value, marks = self._figure(found)
        if type(value) is Unrated:
            axis = table.along.in_names.replace("_", " ") if table.along else ""
            gaps = {"table": table.source.section, "row": line.label, "axis": axis}
            reason = _NO_FIGURE[bool(line.label), bool(axis)].format_map(gaps)
            return Unrated(reason), BASIS_BITS["printed"], None
        return value, marks, found

    def _figure(self, found: Found | None) -> tuple[Value, int]:
        if found is None:
            return _PAST_THE_TABLE, 0
        cells = found.line.cells[self.column]
        cell = cells[found.stop]
        if found.share is None:
            return cell.value, cell.marks
        before = cells[found.stop - 1]
        if self._interpolation and self.type.category == "number":
            value = self._interpolation.figure(before.value, cell.value, found.share)
            return value, before.marks | cell.marks | BASIS_BITS["derived"]
        return ops.gap(before.value, cell.value) or Unknown(), before.marks | cell.marks

    def _over(self, line: Line, position: Interval) -> tuple[Value, int, Any]:
        """The range of the figures over a stretch of the axis."""
        inside = [stop for stop in line.stops if position.low < stop < position.high]
        places = [position.low, *inside, min(position.high, sys.float_info.max / 2)]
        found = [self._figure(self._along(line, place)) for place in places]
        rated = [(value, marks) for value, marks in found if type(value) in (float, Interval)]
        ends = [end for value, _ in rated for end in ops.bounds(value)]
        if len(rated) < len(found):
            # Where the table has no figure, any less favourable one may hold.
            worst = {"lower": 0.0, "higher": math.inf}.get(self._between or "")
            if worst is None or not ends or min(ends) < 0:
                return Unknown(position.needs), 0, None
            ends.append(worst)
        marks = reduce(or_, (marks for _, marks in rated))
        return ops.interval(min(ends), max(ends), position.needs), marks, None

    def _along(self, line: Line, position: float) -> Found | None:
        along, cells, stops = self.table.spec.along, line.cells[self.column], line.stops
        assert along
        stop = bisect_left(stops, position - abs(position) * TOLERANCE)
        if stop == len(cells):
            return None
        if ops.at_most(stops[stop], position):
            return Found(line, stop)
        if stop == 0:
            return None if along.before_first == "unrated" else Found(line, 0, True, True)
        if self._between == "next":
            return Found(line, stop, True)
        if self.type.category != "number":
            # Nothing lies between two words, unless they are the same.
            is_same = cells[stop - 1].value == cells[stop].value
            return Found(line, stop, share=None if is_same else 0.5)
        if self._interpolation:
            share = self._interpolation.share(stops[stop - 1], stops[stop], position)
            return Found(line, stop, True, share=share)
        return Found(line, _less_favourable(cells, stop, self._between == "lower"), True)

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        found, position = scope.details.get(self) or (scope.ways[self.slot].choice, None)
        return self.working(scope.value(self), found, position, system)

    def working(
        self, value: Value, found: Found | None, position: Value | None, system: UnitSystem
    ) -> Working:
        source = self.table.source
        if found is None:
            note = f"{value.reason}." if type(value) is Unrated else ""
            return Working("cell", "printed", source, note=note)
        line, stop, _, _, share = found
        cells = line.cells[self.column]
        column = line.stop_labels[stop] if self.table.along else COLUMN.format(name=self.column)
        basis, printed, note = cells[stop].basis, cells[stop].printed, self._note(found, column)
        if share is not None:
            column, printed = f"{line.stop_labels[stop - 1]} to {column}", ""
            note = phrase("The two rows give no one figure.")
            if self._interpolation and not ops.gap(value):
                first, second = (self.shown[system][cells[n].value][2] for n in (stop - 1, stop))
                basis, printed = "derived", self._interpolation.text(first, second, share)
                at = display_unit(self.table.axis_unit).text(ops.exact(position))
                note = self._interpolation.note.format(figure=at)
        place = ", ".join(filter(None, (line.label, column)))
        cited = Source(source.document, f"{source.section}: {place}")
        return Working("cell", basis, cited, "", printed, note)

    def _note(self, found: Found, column: str) -> str:
        if not found.is_between:
            is_illegible = type(found.line.cells[self.column][found.stop].value) is Unknown
            return phrase("The cell is illegible.") if is_illegible else ""
        if self._between == "next":
            return phrase("In the band up to {stop}.", stop=column)
        if found.is_before_first:
            return phrase("Below the table's first figure, at {stop}, which counts.", stop=column)
        if self._between == "lower":
            return phrase(
                "Between two figures of the table; the lower, at {stop}, counts.", stop=column
            )
        return phrase(
            "Between two figures of the table; the higher, at {stop}, counts.", stop=column
        )


def _less_favourable(cells: list[TableCell], upper: int, lower_is_worse: bool) -> int:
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
        axis = table.spec.along.by.replace("_", " ")
        title = phrase("Highest {axis} in {table}", axis=axis, table=table.source.section)
        super().__init__(
            name, title, "", Type("number", scale_of(unit).dimension), result_unit(unit)
        )
        self.table = table
        self._last = Memo(self._last_of, 1024)

    def compiled(self) -> Fill:
        code = Code(self.name, is_node=True)
        line = self.table.write_line(code)
        code.line(f"value, marks, choice = {code.constant(self._last)}[{line}]")
        code.line("mask |= marks")
        return code.as_node(self, "value", "choice")

    def is_fixed_by(self, choice: tuple[Line, int] | None) -> bool:
        return choice is not None

    def _last_of(
        self, line: Line | Unknown | Unrated
    ) -> tuple[Value, int, tuple[Line, int] | None]:
        if not isinstance(line, Line):
            return line, 0, None
        cells = next(iter(line.cells.values()))
        rated = [stop for stop, cell in enumerate(cells) if type(cell.value) is not Unrated]
        if not rated:
            reason = _NO_FIGURE[True, False].format(table=self.table.source.section, row=line.label)
            return Unrated(reason), 0, None
        return line.stops[rated[-1]], BASIS_BITS["printed"], (line, rated[-1])

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        source, choice = self.table.source, scope.ways[self.slot].choice
        if choice is None:
            return Working("cell", "printed", source)
        line, stop = choice
        cited = Source(source.document, f"{source.section}: {line.label}, " + phrase("last figure"))
        return Working("cell", "printed", cited, "", line.stop_labels[stop])
