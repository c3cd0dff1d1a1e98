"""Reads the cells of a row for one family: each is an input, harmless, or the row's error."""

import re
from typing import Any, NamedTuple

from mechrules.errors import Violation, quoted, shortened
from mechrules.intake import column_words as words
from mechrules.intake.cell_values import cell_value
from mechrules.intake.decimal_marks import DecimalMarks
from mechrules.intake.list_cells import COVERED, ListCell, at_column
from mechrules.intake.list_headers import ListColumn, Meaning, meaning_of
from mechrules.intake.unread_columns import UnreadColumn, is_unnamed, unit_of_figure
from mechrules.intake.vocabulary import FamilyWords, Field, Vocabulary
from mechrules.phrases import either, phrase
from mechrules.rulebook.plain_words import key_of
from mechrules.units.kinds import KINDS, is_unit
from mechrules.units.registry import UnitError

BLANKS = frozenset(("", "-", "–", "—", "－", "―", "ー", "／", "k.A.", "k. A.", "<NA>")).union(
    spelling for word in ("n/a", "n.a.", "n.a", "null") for spelling in (word, word.upper())
)
# Odoo exports an empty field of any kind so.
_FALSE = ("false", "False", "FALSE")


class Read(NamedTuple):
    sections: dict[str, dict[str, Any]]
    violations: list[Violation]


class FamilyColumns:
    def __init__(
        self, columns: list[ListColumn], family: FamilyWords, vocabulary: Vocabulary
    ) -> None:
        self._columns, self._family = columns, family
        meanings = {
            n: meaning_of(column, family, vocabulary)
            for n, column in enumerate(columns)
            if column.target not in ("part", "id", "carry")
        }
        self.inputs = {n: meaning for n, meaning in meanings.items() if meaning.fields}
        read = {field.name for meaning in self.inputs.values() for field in meaning.fields}
        # One stray cell far to the right makes thousands of columns with no title.
        untitled = UnreadColumn(ListColumn(""), Meaning([], "", ""), family, read, False)
        self._unread = {
            n: UnreadColumn(columns[n], meaning, family, read, n == 0)
            if n == 0 or columns[n] != ListColumn("")
            else untitled
            for n, meaning in meanings.items()
            if not meaning.fields
        }
        self._bad_headers = {n: _header_problem(meaning) for n, meaning in self.inputs.items()}

    def read(self, cells: list[ListCell], marks: DecimalMarks) -> Read:
        read = Read({"inputs": {}, "readings": {}}, [])
        units = {n: meaning.unit for n, meaning in self.inputs.items()}
        for index, unread in self._unread.items():
            if (cell := cells[index]) in BLANKS:
                continue
            if self._columns[index].under in self.inputs:
                self._hold(index, phrase("its header is merged over two filled columns"), read)
            elif type(cell) is str and is_unit(cell):
                self._use_unit(index, cells, units, read)
            elif (doubt := unread.doubt(cell)) and not self._repeats(doubt, index, cells):
                problem = phrase("{value} is not read, and {doubt}")
                self._hold(index, problem.format(value=quoted(str(cell)), doubt=doubt), read)
        filled: dict[Field, int] = {}
        for index, meaning in self.inputs.items():
            cell, field = cells[index], meaning.fields[0]
            if is_absent(cell, field):
                continue
            if problem := self._bad_headers[index]:
                self._hold(index, problem, read)
            elif (first := filled.setdefault(field, index)) != index:
                problem = phrase("gives the same as the column {title}")
                self._hold(index, problem.format(title=quoted(self._title(first))), read)
            else:
                try:
                    value = cell_value(cell, field, units[index], marks)
                    read.sections[field.section][field.name] = value
                except UnitError as error:
                    read.violations.append(Violation(f"{field.section}.{field.name}", str(error)))
        return read

    def _repeats(self, doubt: str, index: int, cells: list[ListCell]) -> bool:
        """Whether a text only repeats its row's figures, as "Roll drive, 3.7 kW" may."""
        text = str(cells[index])
        if not is_unnamed(doubt) or unit_of_figure(text) is not None:
            return False
        for n, meaning in self.inputs.items():
            if cells[n] and meaning.unit:
                digits = "[.,]".join(map(re.escape, re.split("[.,]", str(cells[n]))))
                figure = rf"(?<![\d.,-]){digits} ?{re.escape(meaning.unit)}(?!\w)"
                text = re.sub(figure, "", text)
        return not self._unread[index].doubt(text)

    def _title(self, index: int) -> str:
        return self._columns[index].title or f"column {index + 1}"

    def _hold(self, index: int, problem: str, read: Read) -> None:
        title = self._title(index)
        way_out = phrase(
            "say what it is with --column '{name}=INPUT', or pass it with --carry '{name}'",
            name=shortened(title),
        )
        read.violations.append(at_column(title, f"{problem}; {way_out}"))

    def _use_unit(
        self, index: int, cells: list[ListCell], units: dict[int, str], read: Read
    ) -> None:
        """A cell that is only a unit belongs to the figure that its title names, or beside it."""
        unit, title = str(cells[index]), key_of(self._columns[index].title)
        is_for_units = not title or words.holds_word(self._columns[index].title, words.UNIT)
        if not is_for_units and (len(unit) == 1 or self._unread[index].is_harmless):
            return
        named = [n for n, m in self.inputs.items() if key_of(m.name) in title and cells[n]]
        beside = [
            n
            for n in (index - 1, index + 1)
            if 0 <= n < len(cells) and unit_of_figure(cells[n]) is not None
        ]
        owner = next(
            iter(named + [n for n in beside if n in self.inputs or n in self._unread]), None
        )
        if owner in self._unread:
            fits = any(KINDS[kind].may_be(unit) for kind in self._family.kinds)
            if fits and not self._unread[owner].is_harmless:
                problem = phrase("{value} is not read, and stands beside a unit")
                self._hold(owner, problem.format(value=quoted(str(cells[owner]))), read)
            return
        takers = [n for n, m in self.inputs.items() if cells[n] and _may_take(m.fields[0], unit)]
        if owner in takers and not (units[owner] or unit_of_figure(cells[owner])):
            units[owner] = unit
            return
        for taker in [owner] if owner in takers else takers if is_for_units else []:
            if not _is_same_unit(
                self.inputs[taker].fields[0], unit, unit_of_figure(cells[taker]) or units[taker]
            ):
                problem = phrase(
                    "{value} is not the unit of the column {title}",
                    value=quoted(unit),
                    title=quoted(self._title(taker)),
                )
                self._hold(index, problem, read)


def is_absent(cell: ListCell, field: Field) -> bool:
    return cell is not COVERED and (cell in BLANKS or (cell in _FALSE and field.kinds != ("flag",)))


def _may_take(field: Field, unit: str) -> bool:
    return any(KINDS[kind].may_be(unit) for kind in field.kinds if kind in KINDS) or field.takes(
        unit
    )


def _is_same_unit(field: Field, first: str, second: str) -> bool:
    if first == second or not (field.takes(first) and field.takes(second)):
        return first == second
    kinds = (KINDS[kind] for kind in field.kinds if kind in KINDS)
    return all(kind.spelled(first) == kind.spelled(second) for kind in kinds)


def _header_problem(meaning: Meaning) -> str:
    field, *others = meaning.fields
    if others:
        return phrase("may be {names}", names=either(each.name for each in meaning.fields))
    is_figure = field.kinds[0] in KINDS or field.kinds[0] == "number"
    if meaning.unit and is_figure and not field.takes(meaning.unit):
        return phrase(
            "{value} is not a unit that {name} takes", value=quoted(meaning.unit), name=field.name
        )
    return ""
