"""Reads a parts list: a design in each row. No row that holds a part goes unchecked in silence."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import chain, islice

from mechrules.errors import InputError, quoted, shortened
from mechrules.intake.column_choices import ColumnChoices
from mechrules.intake.column_words import CONDITION
from mechrules.intake.entries import Entry
from mechrules.intake.list_cells import ROWS_BEFORE_HEADER, ListRow, ListTable
from mechrules.intake.list_headers import HeaderReader, ListColumn
from mechrules.intake.list_rows import RowReader
from mechrules.intake.vocabulary import Vocabulary

_NO_HEADER = (
    f"has no header row with a column named part in its first {ROWS_BEFORE_HEADER} rows; "
    "name that column with --column 'HEADER=part'"
)
_MOST_NAMED = 50
_SAMPLE_ROWS = 20
_MOST_HEADER_ROWS = 3
_WORDS_OF_A_TITLE = 4

Readers = dict[tuple[ListColumn, ...], RowReader]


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

    def entries(self, tables: Sequence[ListTable]) -> Iterator[Entry]:
        tables = [table for table in tables if table.sheet_name not in self.choices.skipped_sheets]
        headers = [self._first_header(table) for table in tables]
        if not any(headers):
            raise InputError.at("", _NO_HEADER)
        covers = {
            index: next(filter(None, map(partial(self._loose_duty, table), table.rows())), None)
            for index, table in enumerate(tables)
            if not headers[index]
        }
        condition = next((stated.place for stated in covers.values() if stated), "")
        for index, (table, header) in enumerate(zip(tables, headers, strict=True)):
            if header:
                yield from self._table_entries(table, header, condition)
            elif row := next(filter(self._holds_a_part, table.rows()), None):
                way_out = f"or leave it out with --skip-sheet '{shortened(table.sheet_name)}'"
                problem = f"holds a part, but the sheet {_NO_HEADER}, {way_out}"
                yield Entry(f"{table.name}:{row.number}", InputError.at("", problem))
            elif stated := covers[index]:
                yield stated
            elif any(any(row.cells) for row in table.rows()):
                self.notice(f"{table.name} is not checked: it holds no part number")
        if unused := [h for k, h in self.choices.named.items() if k not in self._headers.matched]:
            self.notice(f"no column has these headers: {_some(list(map(quoted, unused)))}")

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

    def _loose_duty(self, table: ListTable, row: ListRow) -> Entry | None:
        """A condition that stands outside the list, and is perhaps meant for all of it."""
        text = " ".join(str(cell) for cell in row.cells if cell)
        field = self._headers.vocabulary.duty_in(text)
        if field is None and not CONDITION.search(text):
            return None
        what = field.name if field else "a condition"
        way_out = "give it a column of the list" + ", or use --skip-sheet" * bool(table.sheet_name)
        problem = f"gives {what} outside the list, where it is not read; {way_out}"
        return Entry(f"{table.name}:{row.number}", InputError.at("", problem))

    def _is_condition(self, table: ListTable, row: ListRow, reader: RowReader | None) -> bool:
        if reader:
            return reader.is_footnote(row)
        return bool(self._loose_duty(table, row)) and not self._holds_a_part(row)

    def _table_entries(self, table: ListTable, header: ListRow, condition: str) -> Iterator[Entry]:
        """`condition` is the place of one that another sheet states."""
        readers: Readers = {}
        for row, reader in self._headed_rows(table, header, readers):
            if reader:
                reader.survey(row)
            if not condition and self._is_condition(table, row, reader):
                condition = f"{table.name}:{row.number}"
        if table.is_hidden:
            self.notice(f"{table.name} is hidden, and is checked; --skip-sheet leaves it out")
        if carried := {title: None for each in readers.values() for title in each.carried.values()}:
            if misspelt := self._headers.misspelt_choice(carried):
                target, title = map(quoted, misspelt)
                problem = (
                    f"no column has the header that was chosen for {target}; did you mean "
                    f"{title}? If that is no input, say so with --carry"
                )
                yield Entry(table.name, InputError.at("", problem))
                return
            names = _some(list(map(quoted, carried)))
            self.notice(
                f"{table.name}: these columns are not inputs, and are carried through: {names}"
            )
        skipped = []
        for row, reader in self._headed_rows(table, header, readers):
            if reader and (entry := reader.entry(row)):
                yield _held(entry, condition) if condition else entry
            elif reader:
                skipped.append(str(row.number))
            elif self._holds_a_part(row):
                problem = (
                    f"stands above the header in row {header.number}; move it below, or delete it"
                )
                yield Entry(f"{table.name}:{row.number}", InputError.at("", row.problem or problem))
            elif stated := self._loose_duty(table, row):
                yield stated
        if skipped:
            self.notice(
                f"{table.name}: these rows have no part, and are not checked: {_some(skipped)}"
            )

    def _headed_rows(
        self, table: ListTable, first: ListRow, readers: Readers
    ) -> Iterator[tuple[ListRow, RowReader | None]]:
        """Each row with the reader for its header. A later header holds from there on."""
        rows = _Lookahead(row for row in table.rows() if row.problem or any(row.cells))
        reader, previous = None, None
        by_header: dict[tuple[object, ...], RowReader] = {}
        for row in rows:
            is_header = row.number == first.number or (
                reader and not reader.has_part(row) and self._headers.is_header(row)
            )
            if not (is_header or (reader and row.cells == first.cells)):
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
                        table, columns, self._headers, self.decimal_mark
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


def _held(entry: Entry, condition: str) -> Entry:
    """Whoever keeps only the rows that pass would never see the condition's own error."""
    if isinstance(entry.design, InputError):
        return entry
    problem = f"is not checked, since the condition at {condition} may hold for it; settle that"
    return replace(entry, design=InputError.at("", problem))


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")
