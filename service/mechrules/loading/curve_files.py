"""Reads a digitised curve: two columns as WebPlotDigitizer saves them, under a few # lines."""

import csv
import re
from typing import NamedTuple

from mechrules.errors import RulebookError, quoted, shortened
from mechrules.phrases import phrase
from mechrules.rulebook.curves import Curve, Point
from mechrules.units.numbers import decimal_mark_shown, normalised
from mechrules.units.reader import read_number, unit_spelled
from mechrules.units.registry import UnitError, scale_of

MOST_POINTS = 2000

_SETTING = re.compile(r"#+\s*(read|[xy])[ _-]*(by|unit|scale)s?\s*[:=](.*)", re.IGNORECASE)
_CONFIRMED = re.compile(r"#+\s*confirmed\s*[:=](.*)", re.IGNORECASE)
# A misspelt scale would leave a log axis linear, and the curve too high.
_NEARLY_A_SCALE = re.compile(r"#+.{0,12}\blog(arithmic)?\b.{0,12}", re.IGNORECASE)
# A spreadsheet's #N/A or #DIV/0! is a broken point, not a comment.
_COMMENT = re.compile(r"#(?!N/A|[A-Z/0]+[!?])|[Ss]ep=")
_HEADER_UNIT = re.compile(r".*[\[(](.+)[\])]")
_STARTS_WITH_NUMBER = re.compile(r"[-+−]?[.,]?\d")


class CurveColumn(NamedTuple):
    letter: str
    # A kind of quantity, or "number".
    kind: str


class CurveFile:
    def __init__(self, origin: str, text: str) -> None:
        self.origin = origin
        # The ids of presumptions.
        self.confirmed: list[str] = []
        self._settings: dict[str, tuple[int, str]] = {}
        self._rows: list[tuple[int, list[str]]] = []
        self._header: tuple[int, list[str]] | None = None
        for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
            self._take(number, line.strip())

    @property
    def is_blank(self) -> bool:
        """A template that has not been filled in."""
        return not self._rows

    def error(self, line: int, problem: object) -> RulebookError:
        return RulebookError(f"{self.origin}:{line}: {problem}")

    def _take(self, number: int, line: str) -> None:
        # A spreadsheet quotes a comment and pads it with separators.
        bare = line.strip(',;\t" ')
        if setting := _SETTING.match(bare):
            name = f"{setting[1]} {setting[2]}".lower()
            value = setting[3].strip(',;\t" ')
            if value and self._settings.setdefault(name, (number, value))[1] != value:
                raise self.error(
                    number, phrase("'# {name}' is stated twice, and differently", name=name)
                )
        elif confirmed := _CONFIRMED.match(bare):
            self.confirmed += re.findall(r"[\w-]+", confirmed[1])
        elif _NEARLY_A_SCALE.fullmatch(bare):
            raise self.error(
                number, phrase("state a scale as '# x scale: log' or '# y scale: log'")
            )
        elif bare and not _COMMENT.match(bare):
            if len(line) > 500 or len(self._rows) == MOST_POINTS:
                raise self.error(
                    number, phrase("a curve is at most {number:,} short lines", number=MOST_POINTS)
                )
            cells = _cells(line)
            if self._rows or any(map(_STARTS_WITH_NUMBER.match, cells)):
                self._rows.append((number, cells))
            else:
                self._header = (number, cells)

    def curve(self, path: str, x: CurveColumn, y: CurveColumn) -> Curve:
        if "read by" not in self._settings:
            raise self.error(1, phrase("say who read the chart, in a line '# read by: …'"))
        marks = {decimal_mark_shown(cell) for _, cells in self._rows for cell in cells} - {""}
        mark = marks.pop() if len(marks) == 1 else ""
        units = [self._unit(axis, column) for column, axis in enumerate((x, y))]
        points = sorted(self._point(line, cells, units, mark) for line, cells in self._rows)
        logs = [self._is_log(axis) for axis in (x, y)]
        for point in points:
            if (logs[0] and point.x <= 0) or (logs[1] and point.y <= 0):
                raise self.error(
                    point.line,
                    phrase("the point ({typed}) is not above 0, on a log axis", typed=point.text),
                )
        return Curve(path, shortened(self._settings["read by"][1]), points, logs[0], logs[1])

    def _point(self, line: int, cells: list[str], units: list[tuple[str, str]], mark: str) -> Point:
        if len(cells) != 2:
            raise self.error(
                line, phrase("expected two numbers, got {typed}", typed=quoted(", ".join(cells)))
            )
        pairs = list(zip(cells, units, strict=True))
        try:
            x, y = (
                scale_of(unit).to_base(read_number(cell, mark, is_rpm=unit == "rpm"))
                for cell, (unit, _) in pairs
            )
        except UnitError as error:
            raise self.error(line, error) from None
        return Point(x, y, line, "; ".join(f"{cell} {name}".strip() for cell, (_, name) in pairs))

    def _unit(self, axis: CurveColumn, column: int) -> tuple[str, str]:
        """The axis's Pint unit and its spelling, from a # line or from the header."""
        stated = [self._settings[name]] if (name := f"{axis.letter} unit") in self._settings else []
        if self._header and len(self._header[1]) == 2:
            in_header = _HEADER_UNIT.fullmatch(self._header[1][column])
            stated += [(self._header[0], in_header[1])] if in_header else []
        if axis.kind == "number":
            if any(text not in ("1", "-") for _, text in stated):
                raise self.error(
                    stated[0][0],
                    phrase("{name} is a pure number; give it no unit", name=axis.letter),
                )
            return "", ""
        if not stated:
            raise self.error(
                1,
                phrase("state the unit of {name}, in a line '# {name} unit: …'", name=axis.letter),
            )
        units = set()
        for line, text in stated:
            try:
                units.add(unit_spelled(normalised(text), (axis.kind,))[1].pint)
            except UnitError as error:
                raise self.error(line, error) from None
            if len(units) > 1:
                raise self.error(
                    line, phrase("the header and '# {name}' give different units", name=name)
                )
        return units.pop(), stated[0][1]

    def _is_log(self, axis: CurveColumn) -> bool:
        line, scale = self._settings.get(f"{axis.letter} scale", (1, "linear"))
        if scale.lower() not in ("linear", "log", "logarithmic"):
            raise self.error(
                line, phrase("a scale is linear or log, not {typed}", typed=quoted(scale))
            )
        return scale.lower() != "linear"


def _cells(line: str) -> list[str]:
    """With decimal commas, the separator is a semicolon, a tab, or a comma and a space."""
    separator = next((s for s in ";\t" if s in line), ",")
    if separator == "," and '"' not in line and (", " in line or "," not in line):
        cells = line.split(", ") if ", " in line else line.split()
    else:
        cells = next(
            csv.reader([line.replace("\0", "")], delimiter=separator, skipinitialspace=True)
        )
    return [cell.strip() for cell in cells if cell.strip()] or [""]
