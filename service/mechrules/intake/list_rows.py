"""Turns the rows under one header into designs."""

from functools import cached_property

from mechrules.engine.design import Design, id_violations
from mechrules.errors import InputError, Violation, quoted, shortened
from mechrules.intake import column_words as words
from mechrules.intake.decimal_marks import DecimalMarks
from mechrules.intake.entries import Entry
from mechrules.intake.family_columns import BLANKS, FamilyColumns
from mechrules.intake.list_cells import COVERED, ListCell, ListRow, ListTable, Unreadable
from mechrules.intake.list_headers import HeaderReader, ListColumn
from mechrules.intake.vocabulary import FamilyWords
from mechrules.rulebook.plain_words import key_of

_SUMS_IN_A_TOTAL = 2
_LONGEST_NOTE = 500
# A label, a figure and a unit.
_CELLS_OF_A_NOTE = 3
_NO_PART = "is required on a row with figures; a condition for other rows needs a column"


class RowReader:
    """It must `survey` all of its rows before the first `entry`."""

    def __init__(
        self, table: ListTable, columns: list[ListColumn], headers: HeaderReader, mark: str
    ) -> None:
        self._table, self._titled, self._headers = table, columns, headers
        self._vocabulary = vocabulary = headers.vocabulary
        self._part = next(n for n, column in enumerate(columns) if column.target == "part")
        self._id = next((n for n, column in enumerate(columns) if column.target == "id"), None)
        self._other_parts = [
            n
            for n, c in enumerate(columns)
            if not c.target and headers.choices.names_the_part(c.title)
        ]
        inputs = [
            FamilyColumns(columns, family, vocabulary).inputs for family in vocabulary.families
        ]
        self._inputs = {n for each in inputs for n in each}
        self._numeric = {n for each in inputs for n, m in each.items() if m.fields[0].is_numeric}
        self._marks = DecimalMarks(mark, table.separator)
        self._filled: set[int] = set()
        self._widths: set[int] = set()
        self._by_family: dict[FamilyWords, FamilyColumns] = {}

    def has_part(self, row: ListRow) -> bool:
        return self._part < len(row.cells) and bool(
            self._vocabulary.family_in(str(row.cells[self._part]))
        )

    def survey(self, row: ListRow) -> None:
        """Note the decimal marks that the row shows, its width, and which columns it fills."""
        has_part = any(row.cells[self._part : self._part + 1])
        if has_part:
            self._widths.add(len(row.cells))
        for index, cell in enumerate(row.cells):
            if cell:
                self._filled.add(index)
                if type(cell) is str:
                    self._marks.note(cell, has_part and index in self._numeric)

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

    def entry(self, row: ListRow) -> Entry | None:
        """Nothing for a subheading or a total, which have no part."""
        place = f"{self._table.name}:{row.number}"
        if row.problem:
            return Entry(place, InputError.at("", row.problem))
        cells = row.cells + [""] * (self._width - len(row.cells))
        part, id = str(cells[self._part]), "" if self._id is None else str(cells[self._id])
        family = self._vocabulary.family_in(part)
        if family is None and self._is_caption(cells, part):
            return None
        sections, violations = self._columns_for(family).read(cells, self._marks)
        if family is None and not part:
            violations = self._misplaced_part(cells) or [Violation("part", _NO_PART), *violations]
        elif family is None and violations:
            violations.insert(0, Violation("part", f"{quoted(part)} is of no known family or size"))
        violations += self._part_violations(cells)
        if self._table.separator and (len(cells) > self._width or any(cells[len(self._columns) :])):
            mark = quoted(self._table.separator)
            problem = f"has more cells than the header; quote any cell that holds {mark}"
            violations = [Violation("", problem)]
        return Entry(
            place,
            InputError(violations)
            if violations
            else Design(part, sections["inputs"], sections["readings"], id),
            "" if id_violations(id) else id,
            shortened(part),
            {title: str(cells[n]) for n, title in self.carried.items()},
            self._marks.mark,
        )

    def _columns_for(self, family: FamilyWords | None) -> FamilyColumns:
        family = family or self._vocabulary.families[0]
        if family not in self._by_family:
            self._by_family[family] = FamilyColumns(self._columns, family, self._vocabulary)
        return self._by_family[family]

    def _is_caption(self, cells: list[ListCell], part: str) -> bool:
        """A total, a ruled line, a band across the inputs, or a row with no part and no input."""
        if self._misplaced_part(cells):
            return False
        first = str(next(filter(None, cells), ""))
        is_rule = all(str(cell).strip("-=_+|─━: ") == "" for cell in cells)
        if is_rule or ((part in BLANKS or part == first) and self._is_total(first, cells)):
            return True
        if self._states_a_duty(cells):
            return False
        if sum(map(bool, cells)) == 1 and any(cells[n] is COVERED for n in self._inputs):
            return True
        if part or not all(cells[n] in BLANKS for n in self._inputs):
            return False
        # It may continue the row above, with a figure of its own.
        readings = (
            self._columns_for(each).read(cells, self._marks) for each in self._vocabulary.families
        )
        return not any(read.violations for read in readings)

    def is_footnote(self, row: ListRow) -> bool:
        """A condition among or below the rows, such as "Note: all at 150 °C"."""
        if self.has_part(row) or self._misplaced_part(row.cells):
            return False
        return self._states_a_duty(row.cells) and sum(map(bool, row.cells)) <= _CELLS_OF_A_NOTE

    def _states_a_duty(self, cells: list[ListCell]) -> bool:
        text = " ".join(str(cell) for cell in cells if cell)[:_LONGEST_NOTE]
        is_note = words.NOTE_WITH_A_FIGURE.match(text) or words.CONDITION.search(text)
        return bool(is_note or self._vocabulary.duty_in(text))

    def _is_total(self, label: str, cells: list[ListCell]) -> bool:
        is_like_a_design = sum(cells[n] not in BLANKS for n in self._inputs) > _SUMS_IN_A_TOTAL
        return bool(
            words.TOTAL.fullmatch(label)
            or (words.TOTAL_OF.fullmatch(label) and not is_like_a_design)
        )

    def _misplaced_part(self, cells: list[ListCell]) -> list[Violation]:
        found = next((str(cell) for cell in cells if self._vocabulary.family_in(str(cell))), "")
        return (
            [Violation("part", f"is empty, but {quoted(found)} stands in another column")]
            if found
            else []
        )

    def _part_violations(self, cells: list[ListCell]) -> list[Violation]:
        cell = cells[self._part]
        if isinstance(cell, Unreadable):
            return [Violation("part", f"{quoted(cell.text)} {cell.problem}")]
        own = key_of(str(cell))
        return [
            Violation(
                f"column {quoted(self._columns[n].title)}",
                f"{quoted(str(cells[n]))} is a second part; give it a row, or pass it with --carry",
            )
            for n in self._other_parts
            if self._vocabulary.family_in(str(cells[n])) and own not in key_of(str(cells[n]))
        ]
