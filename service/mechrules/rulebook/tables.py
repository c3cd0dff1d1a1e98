"""A catalog table: its lines by their keys, and their stops along an axis such as speed."""

import itertools
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, cast

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value
from mechrules.formulas.checking import Resolver
from mechrules.formulas.code import Code
from mechrules.formulas.dimensions import require_same
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Source
from mechrules.formulas.syntax import FormulaError
from mechrules.phrases import phrase
from mechrules.rulebook.schema import TableSpec
from mechrules.rulebook.table_files import Header, Row, TableCell, TableSheet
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
    cells: dict[str, list[TableCell]] = field(default_factory=dict)


@lru_cache(maxsize=1024, typed=True)
def key_of(value: Hashable) -> Hashable:
    return float(f"{value:.9g}") if type(value) is float else value


def result_unit(unit: str) -> str:
    """The unit in which results show a figure that a catalog prints in `unit`."""
    if any(kind.unit == unit for kind in RESULT_KINDS):
        return unit
    dimension = scale_of(unit).dimension
    same = (kind.unit for kind in RESULT_KINDS if scale_of(kind.unit).dimension == dimension)
    return next(same, unit) if dimension else ""


class Table:
    def __init__(self, name: str, spec: TableSpec, source: Source, sheet: TableSheet) -> None:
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
                key = tuple(key_of(cast(Hashable, header.read(text))) for header, text in pairs)
            except UnitError as error:
                raise self.sheet.error(row.line, error) from None
            label = ", ".join(f"{header.name} {header.printed(text)}" for header, text in pairs)
            if key in self.lines and not may_repeat:
                raise self.sheet.error(row.line, f"a second row for {label or 'no keys'}")
            lines.append(self.lines.setdefault(key, Line(label)))
        return lines

    @property
    def axis_unit(self) -> str:
        return (self.axis.unit if self.axis else "") or ""

    def bind(self, resolve: Resolver, expression: Callable[[str], Expression]) -> None:
        """Compile the formulas that choose a line and a stop."""
        if self.keys or self.along:
            # Each column uses what the first one did.
            for formula in filter(None, (*self.keys, self.along)):
                for name in formula.nodes:
                    resolve(name)
            return
        keys = list(map(expression, self.spec.keys.values()))
        for column, key in zip(self.spec.keys, keys, strict=True):
            require_same(self.sheet.headers[column].type([]), key.type, f"match in '{column}'")
        if self.spec.along and self.axis:
            self.along = expression(self.spec.along.by)
            require_same(self.axis.type([]), self.along.type, "match along the axis")
        self.keys = keys

    def write_line(self, code: Code) -> str:
        """Code that finds the design's line."""
        return code.call(self.line_for, *(key.write(code) for key in self.keys))

    def line_for(self, *values: Value) -> Line | Unknown | Unrated:
        if line := self.lines.get(values):
            return line
        if not _INEXACT.isdisjoint(map(type, values)):
            return ops.gap(*values) or Unknown(ops.needs_of(*values))
        line = self.lines.get(tuple(map(key_of, cast("tuple[Hashable, ...]", values))))
        return line or Unrated(
            phrase("{table} has no row for this part and duty", table=self.source.section)
        )
