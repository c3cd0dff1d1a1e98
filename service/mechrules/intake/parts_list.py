"""Reads a parts list: a design in each row. No row that holds a part goes unchecked in silence."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice

from mechrules.errors import InputError, quoted
from mechrules.intake.column_choices import CARRY, ColumnChoices
from mechrules.intake.column_words import FOR_ALL
from mechrules.intake.entries import Entry
from mechrules.intake.list_cells import ROWS_BEFORE_HEADER, ListRow, ListTable, Remark
from mechrules.intake.list_headers import HeaderReader, ListColumn
from mechrules.intake.list_rows import RowReader, Uncovered
from mechrules.intake.outside_text import (
    OUTSIDE,
    WAY_OUT,
    WAY_OUT_OF_A_SHEET,
    Block,
    StrayDuty,
    stray_duty,
)
from mechrules.intake.vocabulary import FamilyWords, Vocabulary
from mechrules.phrases import phrase
from mechrules.rulebook.plain_words import key_of

_NO_HEADER = phrase(
    "has no header row with a column named part in its first {number} rows; "
    "name that column with --column 'HEADER=part'",
    number=ROWS_BEFORE_HEADER,
)
_A_NOTE, _A_BOX = phrase("{name}:{number}, a note"), phrase("{name}, a box")
_MOST_NAMED = 50
_SAMPLE_ROWS = 20
_MOST_HEADER_ROWS = 3
_WORDS_OF_A_TITLE = 4

Readers = dict[tuple[ListColumn, ...], RowReader]


@dataclass
class _Survey:
    readers: Readers = field(default_factory=dict)
    header_rows: set[int] = field(default_factory=set)
    families: set[FamilyWords] = field(default_factory=set)
    strays: list[StrayDuty] = field(default_factory=list)
    stray_rows: set[int] = field(default_factory=set)
    # Those on the rows of parts, by row.
    notes: dict[int, list[Remark]] = field(default_factory=dict)


@dataclass
class ListReader:
    # Asked for only once a list turns up, since it may have to come from a server.
    vocabulary: Callable[[], Vocabulary]
    notice: Callable[[str], None]
    choices: ColumnChoices = field(default_factory=ColumnChoices)
    decimal_mark: str = ""
    encoding: str | None = None

    @cached_property
    def _headers(self) -> HeaderReader:
        return HeaderReader(self.vocabulary(), self.choices)

    @property
    def words(self) -> Vocabulary:
        return self._headers.vocabulary

    def entries(self, tables: Sequence[ListTable]) -> Iterator[Entry]:
        return (row for row in self.rows(tables) if isinstance(row, Entry))

    def rows(self, tables: Sequence[ListTable]) -> Iterator[Entry | Uncovered]:
        tables = [table for table in tables if table.sheet_name not in self.choices.skipped_sheets]
        headers = [self._first_header(table) for table in tables]
        if not any(headers):
            raise InputError.at("", _NO_HEADER)
        surveys = [self._survey(*each) for each in zip(tables, headers, strict=True)]
        # What concerns no part of the file cannot matter.
        present = {family for survey in surveys for family in survey.families}
        for survey in surveys:
            survey.strays[:] = [each for each in survey.strays if present & each.stated.keys()]
        strays, uncovered = [each for survey in surveys for each in survey.strays], 0
        for table, header, survey in zip(tables, headers, surveys, strict=True):
            yield from (_stray_entry(each, table) for each in survey.strays[:_MOST_NAMED])
            if header:
                for row in self._table_rows(table, header, survey):
                    uncovered += isinstance(row, Uncovered)
                    yield self._held(row, strays) if strays and isinstance(row, Entry) else row
            elif first := next(filter(self._holds_a_part, table.rows()), None):
                problem = phrase(
                    "holds a part, but the sheet has no header row with a column named part "
                    "in its first {number} rows; name that column with --column 'HEADER=part', "
                    "or leave it out with --skip-sheet {value}",
                    number=ROWS_BEFORE_HEADER,
                    value=quoted(table.sheet_name),
                )
                yield Entry(f"{table.name}:{first.number}", InputError.at("", problem))
            elif not survey.strays and any(any(row.cells) for row in table.rows()):
                self.notice(
                    phrase("{name} is not checked: it holds no part number", name=table.name)
                )
        if uncovered:
            self.notice(f"{tables[0].name}: {_not_covered(uncovered)}")
        if unused := [h for k, h in self.choices.named.items() if k not in self._headers.matched]:
            titles = _some(list(map(quoted, unused)))
            self.notice(phrase("no column has these headers: {titles}", titles=titles))

    def _first_header(self, table: ListTable) -> ListRow | None:
        """A title block may also say "Part", so a row that names an input too comes first."""
        rows = islice(table.rows(), ROWS_BEFORE_HEADER)
        candidates = [row for row in rows if any(map(self.choices.names_the_part, row.cells))]
        return next(chain(filter(self._headers.is_header, candidates), candidates), None)

    def _holds_a_part(self, row: ListRow) -> bool:
        """A title may mention one."""
        texts = [str(cell) for cell in row.cells if cell]
        if len(texts) == 1 and len(words := texts[0].split()) >= _WORDS_OF_A_TITLE:
            texts = texts if sum(word[0].isdigit() for word in words) > 1 else []
        return bool(row.problem) or any(map(self._headers.vocabulary.family_in, texts))

    def _survey(self, table: ListTable, header: ListRow | None) -> _Survey:
        """A first pass, for what must be known before any row is read."""
        survey, vocabulary, block = _Survey(), self._headers.vocabulary, Block()
        is_carried = self.choices.targets.get(key_of(OUTSIDE)) == CARRY
        remarks = [] if is_carried else table.remarks()
        noted, part_rows = {each.row for each in remarks}, set()
        headed = header and self._headed_rows(table, header, survey.readers, survey.header_rows)
        outside = ((row, None) for row in table.rows())
        for row, reader in headed or outside:
            if reader and (family := reader.survey(row)):
                survey.families.add(family)
                part_rows.update(noted & {row.number})
            elif is_carried:
                continue
            elif reader.is_outside(row) if reader else not self._holds_a_part(row):
                place = f"{table.name}:{row.number}"
                if stray := stray_duty(place, list(block.statements(row)), vocabulary):
                    survey.strays.append(stray)
                    survey.stray_rows.add(row.number)
        sheet_name = table.sheet_name.replace("_", " ")
        if named := not is_carried and stray_duty(table.name, [sheet_name], vocabulary):
            survey.strays.append(named)
        for remark in remarks:
            if remark.row in part_rows and not FOR_ALL.search(remark.text):
                survey.notes.setdefault(remark.row, []).append(remark)
                continue
            place = (_A_NOTE if remark.row else _A_BOX).format(name=table.name, number=remark.row)
            survey.strays += filter(None, [stray_duty(place, [remark.text], vocabulary)])
        return survey

    def _held(self, entry: Entry, strays: list[StrayDuty]) -> Entry:
        """Whoever keeps only the rows that pass would never see the stray duty's own error."""
        family = self._headers.vocabulary.family_in(entry.part)
        place = next((each.place for each in strays if family in each.stated), "")
        if isinstance(entry.design, InputError) or (family and not place):
            return entry
        problem = phrase(
            "is not checked, since the condition at {place} may hold for it; settle that",
            place=place or strays[0].place,
        )
        return replace(entry, design=InputError.at("", problem))

    def _table_rows(
        self, table: ListTable, header: ListRow, survey: _Survey
    ) -> Iterator[Entry | Uncovered]:
        readers = survey.readers
        for title, name in {t: n for r in readers.values() for t, n in r.readings.items()}.items():
            taken = phrase("{value} is taken for a reading of the chart {name}")
            self.notice(f"{table.name}: {taken.format(value=quoted(title), name=name)}")
        if table.is_hidden:
            hidden = phrase("{name} is hidden, and is checked; --skip-sheet leaves it out")
            self.notice(hidden.format(name=table.name))
        if carried := {title: None for each in readers.values() for title in each.carried.values()}:
            if misspelt := self._headers.misspelt_choice(carried):
                target, title = map(quoted, misspelt)
                problem = phrase(
                    "no column has the header that was chosen for {value}; did you mean "
                    "{title}? If that is no input, say so with --carry",
                    value=target,
                    title=title,
                )
                yield Entry(table.name, InputError.at("", problem))
                return
            told = phrase(
                "these columns are not inputs, and are carried through: {titles}",
                titles=_some(list(map(quoted, carried))),
            )
            self.notice(f"{table.name}: {told}")
        skipped = []
        for row, reader in self._headed_rows(table, header, readers, survey.header_rows):
            if row.number in survey.stray_rows:
                continue
            if reader and (entry := reader.entry(row, survey.notes.get(row.number, ()))):
                yield entry
            elif reader:
                skipped.append(str(row.number))
            elif self._holds_a_part(row):
                problem = phrase(
                    "stands above the header in row {number}; move it below, or delete it",
                    number=header.number,
                )
                yield Entry(f"{table.name}:{row.number}", InputError.at("", row.problem or problem))
        if skipped:
            told = phrase(
                "these rows have no part, and are not checked: {rows}", rows=_some(skipped)
            )
            self.notice(f"{table.name}: {told}")

    def _is_a_later_header(self, row: ListRow, first: ListRow, reader: RowReader | None) -> bool:
        if reader is None:
            return False
        return row.cells == first.cells or (
            not reader.has_part(row) and self._headers.is_header(row)
        )

    def _headed_rows(
        self, table: ListTable, first: ListRow, readers: Readers, found: set[int]
    ) -> Iterator[tuple[ListRow, RowReader | None]]:
        """Each row with the reader for its header. A later header holds from there on.

        The first pass notes the headers' numbers in `found`, and the second goes by those.
        """
        is_known = bool(found)
        rows = _Lookahead(row for row in table.rows() if row.problem or any(row.cells))
        reader, previous = None, None
        by_header: dict[tuple[object, ...], RowReader] = {}
        for row in rows:
            if not is_known and (
                row.number == first.number or self._is_a_later_header(row, first, reader)
            ):
                found.add(row.number)
            if row.number not in found:
                yield row, reader
                previous = row
                continue
            beneath: list[ListRow] = []
            for ahead in rows.peek(_MOST_HEADER_ROWS - 1):
                if not self._headers.continues_a_header(ahead, row):
                    break
                beneath.append(next(rows))
            # At a page break the header comes again, with or without its row of units.
            if beneath or tuple(row.cells) not in by_header:
                is_next = (
                    previous
                    and previous.number == row.number - 1
                    and not self._holds_a_part(previous)
                )
                columns = self._headers.columns(
                    row, previous if is_next else None, beneath, rows.peek(_SAMPLE_ROWS)
                )
                if tuple(columns) not in readers:
                    readers[tuple(columns)] = RowReader(
                        table, columns, self._headers, self.decimal_mark, rows.peek(_SAMPLE_ROWS)
                    )
                by_header[tuple(row.cells)] = readers[tuple(columns)]
            reader = by_header[tuple(row.cells)]


class _Lookahead:
    def __init__(self, rows: Iterator[ListRow]) -> None:
        self._rows = rows
        self._ahead: list[ListRow] = []

    def __iter__(self) -> "_Lookahead":
        return self

    def __next__(self) -> ListRow:
        return self._ahead.pop(0) if self._ahead else next(self._rows)

    def peek(self, count: int) -> list[ListRow]:
        self._ahead += islice(self._rows, max(0, count - len(self._ahead)))
        return self._ahead[:count]


def _stray_entry(stray: StrayDuty, table: ListTable) -> Entry:
    problem = phrase("gives {typed} outside the list, where it is not read", typed=stray.what)
    way_out = WAY_OUT_OF_A_SHEET if table.sheet_name else WAY_OUT
    return Entry(stray.place, InputError.at("", f"{problem}; {way_out}"))


def _not_covered(rows: int) -> str:
    if rows == 1:
        return phrase("1 row is not covered: no duty, and a part of no family")
    return phrase("{number:,} rows are not covered: no duty, and a part of no family", number=rows)


def _some(names: list[str]) -> str:
    first, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return phrase("{items} and {number:,} more", items=first, number=more) if more > 0 else first
