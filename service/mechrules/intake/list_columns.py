"""What each column of a parts list is: the part, the reference, an input, or something else."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake.list_cells import COVERED, Cell
from mechrules.units.kinds import KINDS
from mechrules.units.numbers import LONGEST_TEXT, normalised
from mechrules.units.reader import unit_spelled
from mechrules.units.registry import UnitError
from mechrules.v1.knowledge_pb2 import FamilyDescription

ROWS_BEFORE_HEADER = 100

# In order of preference, should a list have several.
_PART_NAMES = ("part", "partnumber", "partno", "partnum", "pn", "呼び番号", "型番", "形番", "品番")
# Every cell of a list is tried, so most must be ruled out quickly.
_MAY_NAME_THE_PART = re.compile(r"[^A-OQ-Za-oq-z\d]")
_ID_NAMES = ("id", "reference", "ref", "tag")
_NO_UNIT = ("", "-", "1")
_BRACKETED = re.compile(r"(.*?)\s*[\[(〔【]\s*(.*?)\s*[\])〕】]\s*\*?")
_BEFORE_UNIT = re.compile(r"(?:[\s_]+in)?[\s_,/]+")
_LIKENESS = 0.8

Role = Literal["part", "id", "inputs", "readings", "carried"]


class Column(NamedTuple):
    title: str
    role: Role
    name: str = ""
    kinds: tuple[str, ...] = ()
    unit: str = ""
    # The input whose header is merged over this column too.
    under: str = ""


def _key(text: str) -> str:
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text[:LONGEST_TEXT])).casefold()


def names_the_part(cell: Cell) -> bool:
    return type(cell) is str and bool(_MAY_NAME_THE_PART.match(cell)) and _key(cell) in _PART_NAMES


def is_unit_of(unit: str, kinds: tuple[str, ...]) -> bool:
    if kinds[0] not in KINDS:
        return unit in _NO_UNIT or (unit == "%" and kinds == ("number",))
    try:
        unit_spelled(normalised(unit), kinds)
    except UnitError:
        return False
    return True


def with_unit(column: Column, unit: str) -> Column:
    return column._replace(unit="" if unit in _NO_UNIT else unit)


class Vocabulary:
    """The inputs and readings of every family, by their names and titles."""

    def __init__(self, families: Iterable[FamilyDescription]) -> None:
        self._names: dict[str, Column] = {}
        titles: dict[str, set[str]] = {}
        for family in families:
            for chart in family.charts:
                self._add(Column("", "readings", chart.name, (chart.kind,)))
            for input in family.inputs:
                self._add(Column("", "inputs", input.name, tuple(input.kinds)))
                titles.setdefault(_key(input.title), set()).add(_key(input.name))
        self._known = {
            t: self._names[min(n)] for t, n in titles.items() if len(n) == 1
        } | self._names

    def _add(self, column: Column) -> None:
        """An input takes the bare name from a reading, which is then `readings.name`."""
        for key in (_key(column.name), _key(column.role + column.name)):
            earlier = self._names.get(key)
            if earlier and earlier.role == column.role:
                self._names[key] = column._replace(
                    kinds=tuple(dict.fromkeys(earlier.kinds + column.kinds))
                )
            elif earlier is None or column.role == "inputs":
                self._names[key] = column

    def count_known(self, cells: list[Cell]) -> int:
        return sum(self._input_column(str(cell)) is not None for cell in cells if cell)

    def columns(self, cells: list[Cell], carry: Iterable[str]) -> list[Column]:
        """Raises an InputError that names every bad header."""
        titles, forced = [" ".join(str(cell).split()) for cell in cells], set(map(_key, carry))
        keys = ["" if _key(title) in forced else _key(title) for title in titles]
        part, id = (
            next((n for n in names if n in keys), None) for names in (_PART_NAMES, _ID_NAMES)
        )
        columns: list[Column] = []
        violations = []
        for cell, title, key in zip(cells, titles, keys, strict=True):
            if cell is COVERED:
                left = columns[-1]
                columns.append(Column("", "carried", under=left.name if left.kinds else left.under))
                continue
            column = self._input_column(title) if key else None
            if key in (part, id):
                column = Column(title, "part" if key == part else "id", key)
            if problem := key and self._problem(title, column, columns):
                violations.append(Violation(f"column {quoted(title)}", problem))
            columns.append(column or Column(title, "carried"))
        if violations:
            raise InputError(violations[:20])
        return columns

    def _problem(self, title: str, column: Column | None, earlier: list[Column]) -> str:
        way_out = "correct it, or pass it through with --carry"
        if column is None:
            meant = self._meant(title)
            return meant and f"looks like a misspelling of {meant}; {way_out}"
        for other in earlier:
            if (other.role, other.name) == (column.role, column.name):
                return f"gives the same as the column {quoted(other.title)}; {way_out}"
        if (
            column.unit
            and column.kinds[0] in (*KINDS, "number")
            and not is_unit_of(column.unit, column.kinds)
        ):
            return f"'{shortened(column.unit)}' is not a unit that {column.name} takes; {way_out}"
        return ""

    def _input_column(self, title: str) -> Column | None:
        if len(title) > LONGEST_TEXT:
            return None
        for name, unit, is_bracketed in _splits(title):
            column = self._known.get(_key(name))
            if column and (is_bracketed or not unit or is_unit_of(unit, column.kinds)):
                return with_unit(column._replace(title=title), unit)
        return None

    def _meant(self, title: str) -> str:
        """The input that this header is nearly the name of."""
        for name, unit, _ in _splits(title[:LONGEST_TEXT]):
            key, words = _key(name), sorted(re.findall(r"[^\W_]+", name.casefold()))
            for known in difflib.get_close_matches(key, self._names, 1, _LIKENESS):
                column = self._names[known]
                # A list has no unit, and "Mass" is no slip for "masses".
                if column.kinds == ("list",):
                    continue
                if not unit or (column.kinds[0] in KINDS and is_unit_of(unit, column.kinds)):
                    return column.name
            for known, column in self._names.items():
                is_cut_short = len(key) > 3 and known.startswith(key) and unit
                if words == sorted(column.name.split("_")) and words[1:] and not unit:
                    return column.name
                if is_cut_short and column.kinds[0] in KINDS and is_unit_of(unit, column.kinds):
                    return column.name
        return ""


def _splits(title: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to read a header as a name and a unit, and whether the unit is in brackets."""
    title = " ".join(
        title.replace("（", "(").replace("）", ")").replace("［", "[").replace("］", "]").split()
    )
    if bracketed := _BRACKETED.fullmatch(title):
        yield bracketed[1], bracketed[2], True
        yield bracketed[1], "", True
        return
    for gap in _BEFORE_UNIT.finditer(title):
        yield title[: gap.start()], title[gap.end() :], False
    if title.endswith(("°", "%")):
        yield title[:-1], title[-1], False
    yield title, "", False
