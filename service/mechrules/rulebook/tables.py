"""Looks figures up in a catalog table, by keys and along an axis such as speed."""

import itertools
import math
import sys
from bisect import bisect_left
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from operator import or_
from typing import Any

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import TOLERANCE, Interval, Unknown, Unrated, Value
from mechrules.formulas.checking import Resolver, require_same
from mechrules.formulas.code import Code
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import BASIS_BITS, Fill, Node, Scope, Source, Type, Working
from mechrules.formulas.syntax import FormulaError, parse
from mechrules.memo import Memo
from mechrules.rulebook.schema import ColumnSpec, TableSpec
from mechrules.rulebook.table_files import Cell, Header, Row, Sheet
from mechrules.units.display import UnitSystem
from mechrules.units.kinds import RESULT_KINDS
from mechrules.units.registry import UnitError, scale_of

Key = tuple[Any, ...]

_INEXACT = frozenset((Unknown, Unrated, Interval))


@dataclass(eq=False)
class Line:
    """The cells that share a key: one in each column, or one for each stop along the axis."""

    label: str
    stops: list[float] = field(default_factory=list)
    stop_labels: list[str] = field(default_factory=list)
    cells: dict[str, list[Cell]] = field(default_factory=dict)


# A cell: its line and its stop, and whether the design lies between two stops, or before the first.
Found = tuple[Line, int, bool, bool]


@lru_cache(maxsize=1024, typed=True)
def key_of(value: Value) -> Any:
    return float(f"{value:.9g}") if type(value) is float else value


def result_unit(unit: str) -> str:
    """The unit in which results show a figure that a catalog prints in `unit`."""
    if any(kind.unit == unit for kind in RESULT_KINDS):
        return unit
    dimension = scale_of(unit).dimension
    same = (kind.unit for kind in RESULT_KINDS if scale_of(kind.unit).dimension == dimension)
    return next(same, unit) if dimension else ""


class Table:
    def __init__(self, name: str, spec: TableSpec, source: Source, sheet: Sheet) -> None:
        self.name, self.spec, self.source, self.sheet = name, spec, source, sheet
        self.keys: list[Expression] = []
        self.along: Expression | None = None
        self.lines: dict[Key, Line] = {}
        axis_column = spec.along.column if spec.along else ""
        for column in (*spec.keys, *filter(None, [axis_column])):
            if column not in sheet.headers:
                raise sheet.error(1, f"there is no column '{column}'")
        figures = [h for h in sheet.headers.values() if h.name not in (*spec.keys, axis_column)]
        if spec.layout == "grid":
            self._read_grid(figures)
        else:
            self._read_rows(figures, axis_column)
        if unknown := spec.columns.keys() - self.columns.keys():
            raise sheet.error(1, f"there is no column '{min(unknown)}'")

    def _read_rows(self, figures: list[Header], axis_column: str) -> None:
        if bool(self.spec.along) != bool(axis_column):
            raise FormulaError("`along` needs its `column`, unless the layout is grid")
        self.columns = {header.name: header for header in figures}
        self.axis = self.sheet.headers.get(axis_column)
        for row in self.sheet.rows:
            cells = {column: self.sheet.cell(row, column) for column in self.columns}
            for line in self._lines_of(row, may_repeat=self.axis is not None):
                if self.axis:
                    self._add_stop(line, self.axis, row.texts[axis_column], row.line)
                for column, cell in cells.items():
                    line.cells.setdefault(column, []).append(cell)

    def _read_grid(self, figures: list[Header]) -> None:
        if len(self.spec.columns) != 1 or not self.spec.along or not figures:
            raise FormulaError("a grid has `along`, and one entry in `columns` to name its cells")
        (column,) = self.spec.columns
        stops = [header.name.partition(" ") for header in figures]
        if len({(stop[2], header.unit) for stop, header in zip(stops, figures, strict=True)}) > 1:
            raise self.sheet.error(1, "the headers of a grid share their units: `10 rpm [N*m]`")
        self.columns = {column: figures[0]}
        self.axis = Header("", stops[0][2])
        for row in self.sheet.rows:
            cells = [self.sheet.cell(row, header.name) for header in figures]
            for line in self._lines_of(row, may_repeat=False):
                line.cells[column] = cells
                for number, _, _ in stops:
                    self._add_stop(line, self.axis, number, 1)

    def _add_stop(self, line: Line, axis: Header, text: str, at_line: int) -> None:
        try:
            stop = axis.read(text)
        except UnitError as error:
            raise self.sheet.error(at_line, error) from None
        if type(stop) is not float or (line.stops and stop <= line.stops[-1]):
            raise self.sheet.error(at_line, "the axis must be numbers in rising order")
        line.stops.append(stop)
        line.stop_labels.append(axis.printed(text))

    def _lines_of(self, row: Row, may_repeat: bool) -> list[Line]:
        """A key cell such as `8|12|16` stands for a row that the catalog merges."""
        headers = [self.sheet.headers[column] for column in self.spec.keys]
        lines = []
        for texts in itertools.product(*(row.texts[h.name].split("|") for h in headers)):
            pairs = list(zip(headers, texts, strict=True))
            try:
                key = tuple(key_of(header.read(text)) for header, text in pairs)
            except UnitError as error:
                raise self.sheet.error(row.line, error) from None
            label = ", ".join(f"{header.name} {header.printed(text)}" for header, text in pairs)
            if key in self.lines and not may_repeat:
                raise self.sheet.error(row.line, f"a second row for {label or 'no keys'}")
            lines.append(self.lines.setdefault(key, Line(label)))
        return lines

    def bind(self, resolve: Resolver) -> None:
        """Compile the formulas that choose a line and a stop."""
        if self.keys or self.along:
            # Each column uses what the first one did.
            for formula in filter(None, (*self.keys, self.along)):
                for name in formula.nodes:
                    resolve(name)
            return
        keys = [Expression(parse(text), resolve) for text in self.spec.keys.values()]
        for column, key in zip(self.spec.keys, keys, strict=True):
            require_same(self.sheet.headers[column].type([]), key.type, f"match in '{column}'")
        if self.spec.along and self.axis:
            self.along = Expression(parse(self.spec.along.by), resolve)
            require_same(self.axis.type([]), self.along.type, "match along the axis")
        self.keys = keys

    def write_line(self, code: Code) -> str:
        """Code that finds the design's line."""
        return code.call(self._line_for, *(key.write(code) for key in self.keys))

    def _line_for(self, *values: Value) -> Line | Unknown | Unrated:
        if line := self.lines.get(values):
            return line
        if not _INEXACT.isdisjoint(map(type, values)):
            return ops.gap(*values) or Unknown(ops.needs_of(*values))
        line = self.lines.get(tuple(map(key_of, values)))
        return line or Unrated(f"{self.source.section} has no row for this part and duty")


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
