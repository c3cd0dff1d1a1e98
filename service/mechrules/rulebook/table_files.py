"""Reads a catalog table from CSV: headers with units, and cells with their basis and errata."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from mechrules.errors import RulebookError, quoted
from mechrules.formulas.arithmetic import Interval, Unknown, Unrated, Value, exact
from mechrules.formulas.scope import BASIS_BITS, Basis, Type
from mechrules.phrases import phrase
from mechrules.units.display import unit_suffix
from mechrules.units.registry import UnitError, scale_of

_HEADER = re.compile(r"([^\[\]]+?)(?: *\[(?:(1e-?\d) )?([^\[\]]+)\])?")
_MARKED = re.compile(r"(.*?) \(([a-z0-9 -]+)\)")
_NUMBER = re.compile(r"-?\d{1,15}(?:\.\d{1,15})?", re.ASCII)


@dataclass(frozen=True)
class Header:
    """`name` for words, `name [flag]`, `name [1]`, `name [mm]` or `name [1e-3 kg*m^2]`."""

    name: str
    unit: str | None
    multiplier: str = ""

    def type(self, cells: "list[TableCell]") -> Type:
        if self.unit is None:
            words = frozenset(cell.value for cell in cells if type(cell.value) is str)
            return Type("word", choices=words)
        return (
            Type("flag") if self.unit == "flag" else Type("number", scale_of(self.unit).dimension)
        )

    def read(self, text: str) -> Value:
        if self.unit is None:
            return text
        if self.unit == "flag":
            if text not in ("yes", "no"):
                raise UnitError(f"expected yes or no, got {quoted(text)}")
            return text == "yes"
        if text == "inf":
            return math.inf
        if not _NUMBER.fullmatch(text):
            raise UnitError(f"expected a number, a..b, - or ?, got {quoted(text)}")
        return scale_of(self.unit).to_base(float(text) * float(self.multiplier or 1))

    def printed(self, text: str) -> str:
        if self.unit in (None, "flag") or text in ("-", "?"):
            return text
        times = f" × {self.multiplier}" if self.multiplier else ""
        suffix = times + unit_suffix(self.unit or "")
        if text.endswith("..inf"):
            return phrase("{figure} or more", figure=text.removesuffix("..inf") + suffix)
        return text.replace("..", " to ") + suffix


@dataclass(frozen=True, slots=True)
class TableCell:
    value: Value
    printed: str
    basis: Basis
    marks: int


@dataclass
class Row:
    line: int
    texts: dict[str, str]


@dataclass
class TableSheet:
    path: str
    erratum_bit: Callable[[str], int]
    basis: Basis
    headers: dict[str, Header] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    _cells: dict[tuple[str, str], TableCell] = field(default_factory=dict)

    def error(self, line: int, problem: object) -> RulebookError:
        return RulebookError(f"{self.path}:{line}: {problem}")

    def cell(self, row: Row, column: str) -> TableCell:
        key = column, row.texts[column]
        if key not in self._cells:
            self._cells[key] = self._read_cell(row, column)
        return self._cells[key]

    def _read_cell(self, row: Row, column: str) -> TableCell:
        header, text = self.headers[column], row.texts[column]
        basis, marks = self.basis, 0
        try:
            if marked := text.endswith(")") and _MARKED.fullmatch(text):
                text = marked[1]
                for mark in marked[2].split():
                    if mark == "inferred" or mark == "derived":
                        basis = "inferred" if mark == "inferred" else "derived"
                    else:
                        marks |= self.erratum_bit(mark)
            value = _cell_value(header, text)
        except ValueError as error:
            raise self.error(row.line, f"{column}: {error}") from None
        return TableCell(value, header.printed(text), basis, marks | BASIS_BITS[basis])


def read_sheet(
    path: str,
    text: str,
    transposed: bool,
    erratum_bit: Callable[[str], int],
    basis: Basis = "printed",
) -> TableSheet:
    sheet = TableSheet(path, erratum_bit, basis)
    lines = list(_records(sheet, text))
    if len(lines) < 2:
        raise sheet.error(1, "a table needs a header and at least one row")
    for line, cells in lines:
        if len(cells) != len(lines[0][1]):
            raise sheet.error(line, f"has {len(cells)} cells; the first row has {len(lines[0][1])}")
    if transposed:
        columns = list(zip(*(cells for _, cells in lines), strict=True))
        titles = [(line, cells[0]) for line, cells in lines]
        body = [(lines[0][0], list(column)) for column in columns[1:]]
    else:
        titles, body = [(lines[0][0], title) for title in lines[0][1]], lines[1:]
    for line, title in titles:
        header = _header(sheet, line, title)
        if sheet.headers.setdefault(header.name, header) is not header:
            raise sheet.error(line, f"the header {quoted(header.name)} appears twice")
    sheet.rows = [Row(line, dict(zip(sheet.headers, cells, strict=True))) for line, cells in body]
    if transposed:
        _check_in_place(sheet, [line for line, _ in titles])
    return sheet


def _check_in_place(sheet: TableSheet, lines: list[int]) -> None:
    """In a transposed table a cell's line is its header's, so read each with that line."""
    for column, line in list(zip(sheet.headers, lines, strict=True))[1:]:
        for row in sheet.rows:
            sheet.cell(Row(line, row.texts), column)


def _records(sheet: TableSheet, text: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), strict=True)
    try:
        for record in reader:
            cells = [cell.strip() for cell in record]
            if any(cells) and not cells[0].startswith("#"):
                yield reader.line_num, cells
    except csv.Error as error:
        raise sheet.error(reader.line_num, f"broken CSV: {error}") from None


def _header(sheet: TableSheet, line: int, title: str) -> Header:
    parts = _HEADER.fullmatch(title)
    if parts is None:
        raise sheet.error(line, f"the header {quoted(title)} is not `name` or `name [unit]`")
    unit = "" if parts[3] == "1" else parts[3]
    try:
        if unit and unit != "flag":
            scale_of(unit)
    except UnitError as error:
        raise sheet.error(line, error) from None
    return Header(parts[1], unit, parts[2] or "")


def _cell_value(header: Header, text: str) -> Value:
    if text == "-":
        return Unrated("has no figure")
    if text == "?":
        return Unknown()
    if not text:
        raise UnitError("is empty; write - for no figure or ? for an illegible one")
    if header.unit not in (None, "flag") and ".." in text:
        low, high = (exact(header.read(end)) for end in text.split("..", 1))
        if low >= high:
            raise UnitError(f"the interval {quoted(text)} must run from low to high")
        return Interval(low, high)
    value = header.read(text)
    if value == math.inf:
        raise UnitError("only the last band of a table can end at inf")
    return value
