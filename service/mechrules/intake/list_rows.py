"""Turns the rows under one header into designs."""

import math
import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from mechrules.engine.design import Design, id_or_nothing
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake import column_words as words
from mechrules.intake.counts import count_in
from mechrules.intake.decimal_marks import DecimalMarks
from mechrules.intake.entries import Entry
from mechrules.intake.family_columns import BLANKS, FamilyColumns, is_absent
from mechrules.intake.list_cells import (
    COVERED,
    ListCell,
    ListRow,
    ListTable,
    Remark,
    Unreadable,
    at_column,
)
from mechrules.intake.list_headers import HeaderReader, ListColumn
from mechrules.intake.outside_text import WAY_OUT, labelled
from mechrules.intake.quantities import Quantities
from mechrules.intake.stray_duties import FIGURE, duty_in, without_dates
from mechrules.intake.vocabulary import FamilyWords
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of

_SUMS_IN_A_TOTAL = 2
# A part number of any maker, as against a sentence or a figure with its unit.
_CODE = re.compile(r"[A-Za-z][\w./-]*\d[\w./-]*|\d[\d./-]{3,}", re.ASCII)
_NO_PART = phrase("is required on a row with figures; a condition for other rows needs a column")
_PART_LEFT_OUT = phrase("is empty on a row with a quantity; repeat the part above, or name its own")
_SECOND_PART = phrase("{value} is a second part; give it a row, or pass it with --carry")


class Uncovered(NamedTuple):
    """A row with no duty, whose part belongs to no family."""

    part: str


class RowReader:
    """It must `survey` all of its rows before the first `entry`."""

    def __init__(
        self,
        table: ListTable,
        columns: list[ListColumn],
        headers: HeaderReader,
        mark: str,
        sample: list[ListRow],
    ) -> None:
        self._quantities = Quantities(columns, [row.cells for row in sample])
        self._table, self._titled, self._headers = table, columns, headers
        self._vocabulary = vocabulary = headers.vocabulary
        self._part = next(n for n, column in enumerate(columns) if column.target == "part")
        self._id = next((n for n, column in enumerate(columns) if column.target == "id"), None)
        self._filed_under = [
            next((n for n, c in enumerate(columns) if key_of(c.title) in names), None)
            for names in (words.PROJECT, words.REVISION)
        ]
        self._other_parts = [
            n
            for n, c in enumerate(columns)
            if not c.target and headers.choices.names_the_part(c.title)
        ]
        inputs = [
            FamilyColumns(columns, family, vocabulary).inputs for family in vocabulary.families
        ]
        self._inputs = {n for each in inputs for n in each}
        # A cut length is no duty.
        self._duties = {
            n: m.fields[0]
            for each in inputs
            for n, m in each.items()
            if "length" not in m.fields[0].kinds
        }
        self.readings = {
            columns[n].title: m.fields[0].name
            for each in inputs
            for n, m in each.items()
            if m.fields[0].section == "readings"
        }
        self._numeric = {n for each in inputs for n, m in each.items() if m.fields[0].is_numeric}
        self._marks = DecimalMarks(mark, table.separator)
        self._filled: set[int] = set()
        self._widths: set[int] = set()
        self._part_above: ListCell = ""
        self._by_family: dict[FamilyWords, FamilyColumns] = {}

    def has_part(self, row: ListRow) -> bool:
        return self._part < len(row.cells) and bool(
            self._vocabulary.family_in(str(row.cells[self._part]))
        )

    def survey(self, row: ListRow) -> FamilyWords | None:
        """Note the row's decimal marks, its width and the columns it fills; give its family."""
        has_part = any(row.cells[self._part : self._part + 1])
        family = self._vocabulary.family_in(str(row.cells[self._part])) if has_part else None
        if has_part:
            self._widths.add(len(row.cells))
            self._quantities.survey(row.cells, row.group, family is not None)
        for index, cell in enumerate(row.cells):
            if cell:
                self._filled.add(index)
                if type(cell) is str:
                    self._marks.note(cell, has_part and index in self._numeric)
        return family

    @cached_property
    def _columns(self) -> list[ListColumn]:
        """A workbook's rows may be wider than its header."""
        width = 0 if self._table.separator else max(self._filled, default=0) + 1
        more = range(len(self._titled), width)
        return self._titled + [self._headers.as_chosen(index, ListColumn("")) for index in more]

    @cached_property
    def _width(self) -> int:
        # Every row may end in a separator that the header lacks.
        return max(len(self._columns), min(self._widths, default=0))

    @cached_property
    def carried(self) -> dict[int, str]:
        titles: dict[int, str] = {}
        for index, column in enumerate(self._columns):
            is_read = index in self._inputs or index in (self._part, self._id)
            if not is_read and (column.title or index in self._filled):
                title = column.title or f"column {index + 1}"
                titles[index] = f"{title} ({index + 1})" if title in titles.values() else title
        return titles

    def entry(self, row: ListRow, notes: Sequence[Remark] = ()) -> Entry | Uncovered | None:
        """Nothing for a subheading or a total, which have no part."""
        place = f"{self._table.name}:{row.number}"
        if row.problem:
            return Entry(place, InputError.at("", row.problem))
        cells = row.cells + [""] * (self._width - len(row.cells))
        if self._part_above and words.DITTO.fullmatch(str(cells[self._part])):
            cells[self._part] = self._part_above
        self._part_above = cells[self._part] or self._part_above
        part, id = str(cells[self._part]), "" if self._id is None else str(cells[self._id])
        family = self._vocabulary.family_in(part)
        quantity = self._quantities.of(cells, row.depth, row.group)
        doubt = self._quantities.doubt_about(cells, row.depth, family is not None)
        if family is None and self._is_uncovered(cells, part):
            return Uncovered(part)
        if not part and self._may_repeat_the_part_above(cells):
            return Entry(place, InputError.at("part", _PART_LEFT_OUT))
        if family is None and self._is_caption(cells, part):
            return None
        sections, violations = self._columns_for(family).read(cells, self._marks)
        violations += self._noted_duties(notes, family) if notes and family else []
        if family is None and not part:
            violations = self._misplaced_part(cells) or [Violation("part", _NO_PART), *violations]
        elif family is None and violations:
            problem = phrase("{value} is of no known family or size", value=quoted(part))
            violations.insert(0, Violation("part", problem))
        violations += self._part_violations(cells)
        if self._table.separator and (len(cells) > self._width or any(cells[len(self._columns) :])):
            problem = phrase(
                "has more cells than the header; quote any cell that holds {mark}",
                mark=quoted(self._table.separator),
            )
            violations = [Violation("", problem)]
        project, revision = ("" if n is None else str(cells[n]) for n in self._filed_under)
        design = Design(part, sections["inputs"], sections["readings"], id, project, {}, revision)
        return Entry(
            place,
            InputError(violations) if violations else design,
            id_or_nothing(id),
            shortened(part),
            {title: str(cells[n]) for n, title in self.carried.items()},
            self._marks.mark,
            quantity,
            id_or_nothing(project),
            id_or_nothing(revision),
            doubt,
        )

    def _columns_for(self, family: FamilyWords | None) -> FamilyColumns:
        family = family or self._vocabulary.families[0]
        if family not in self._by_family:
            self._by_family[family] = FamilyColumns(self._columns, family, self._vocabulary)
        return self._by_family[family]

    def _may_repeat_the_part_above(self, cells: list[ListCell]) -> bool:
        """Of a row with a quantity and no part, such as a merged cell leaves in a CSV file."""
        if not (self._is_counted(cells) and self._vocabulary.family_in(str(self._part_above))):
            return False
        filled = [
            (column, cell) for column, cell in zip(self._columns, cells, strict=False) if cell
        ]
        is_described = any(words.holds_word(each.title, words.DESCRIPTION) for each, _ in filled)
        is_total = any(self._is_total(str(cell), cells) for _, cell in filled)
        return len(filled) > 1 and not (is_described or is_total or self._has_duty(cells))

    def _is_caption(self, cells: list[ListCell], part: str) -> bool:
        """A total, a ruled line, a band across the inputs, or a row with no part and no input."""
        if self._misplaced_part(cells):
            return False
        first = str(next(filter(None, cells), ""))
        is_rule = all(str(cell).strip("-=_+|─━: ") == "" for cell in cells)
        if is_rule or ((part in BLANKS or part == first) and self._is_total(first, cells)):
            return True
        if part and not self._has_duty(cells) and words.PAGE_FOOTER.fullmatch(part):
            return True
        if sum(map(bool, cells)) == 1 and any(cells[n] is COVERED for n in self._inputs):
            return True
        if part or not all(cells[n] in BLANKS for n in self._inputs):
            return False
        # It may continue the row above, with a figure of its own.
        readings = (
            self._columns_for(each).read(cells, self._marks) for each in self._vocabulary.families
        )
        return not any(read.violations for read in readings)

    def is_outside(self, row: ListRow) -> bool:
        """Whether it is a note among or below the rows, and no item of the list."""
        cells = row.cells + [""] * (len(self._titled) - len(row.cells))
        part = str(cells[self._part])
        if self._is_counted(cells) or _CODE.fullmatch(part):
            # "Ambient temperature" may have its figure under "Qty".
            return not FIGURE.search(part) and self._headers.names_an_input(part)
        return not self._misplaced_part(cells)

    def _is_counted(self, cells: list[ListCell]) -> bool:
        column = self._quantities.column
        return column is not None and not math.isnan(count_in(cells[column]))

    def _has_duty(self, cells: list[ListCell]) -> bool:
        return not all(is_absent(cells[n], field) for n, field in self._duties.items())

    def _is_uncovered(self, cells: list[ListCell], part: str) -> bool:
        if part in BLANKS or self._has_duty(cells) or self._vocabulary.may_hold_a_part(part):
            return False
        is_caption = words.TOTAL_OF.fullmatch(part) or words.PAGE_FOOTER.fullmatch(part)
        if words.TOTAL.fullmatch(part) or (is_caption and not self._is_counted(cells)):
            return False
        # The maker's number may stand in another column, beside the site's own.
        return not self._vocabulary.may_hold_a_part(" | ".join(map(str, cells)))

    def _noted_duties(self, notes: Sequence[Remark], family: FamilyWords) -> list[Violation]:
        """A figure in a note on an input's cell may be meant for that input."""
        violations = []
        for text, _, column in notes:
            title = self._titled[column].title if column in self._inputs else ""
            figures = FIGURE.findall(without_dates(text)) if column in self._numeric else []
            texts = [text, *(labelled(title, each) for each in figures[:1])]
            if stated := next(filter(None, (duty_in(each, family) for each in texts)), ""):
                problem = phrase("a note on this row gives {typed}, and is not read", typed=stated)
                violations.append(Violation("", f"{problem}; {WAY_OUT}"))
        return violations

    def _is_total(self, label: str, cells: list[ListCell]) -> bool:
        is_like_a_design = sum(cells[n] not in BLANKS for n in self._inputs) > _SUMS_IN_A_TOTAL
        return bool(
            words.TOTAL.fullmatch(label)
            or (words.TOTAL_OF.fullmatch(label) and not is_like_a_design)
        )

    def _misplaced_part(self, cells: list[ListCell]) -> list[Violation]:
        found = next((str(cell) for cell in cells if self._vocabulary.family_in(str(cell))), "")
        if not found:
            return []
        problem = phrase("is empty, but {value} stands in another column", value=quoted(found))
        return [Violation("part", problem)]

    def _part_violations(self, cells: list[ListCell]) -> list[Violation]:
        cell = cells[self._part]
        if isinstance(cell, Unreadable):
            return [Violation("part", cell.sentence)]
        own = key_of(str(cell))
        return [
            at_column(self._columns[n].title, _SECOND_PART.format(value=quoted(str(cells[n]))))
            for n in self._other_parts
            if self._vocabulary.family_in(str(cells[n])) and own not in key_of(str(cells[n]))
        ]
