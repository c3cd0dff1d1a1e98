"""Reads a parts list: a design in each row, under a header that names the inputs."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from mechrules.errors import InputError, quoted
from mechrules.intake.entries import Entry
from mechrules.intake.list_cells import Row, Table
from mechrules.intake.list_columns import (
    ROWS_BEFORE_HEADER,
    Column,
    Vocabulary,
    is_unit_of,
    names_the_part,
    with_unit,
)
from mechrules.intake.list_rows import RowReader

_NO_HEADER = f"has no header row with a column named part in its first {ROWS_BEFORE_HEADER} rows"
_MOST_NAMED = 50

# A row, with the reader for the header that it stands under, or the reason that header is bad.
_Headed = tuple[Row, RowReader | InputError]


@dataclass
class ListReader:
    # Asked for only once a list turns up, since it may have to come from a server.
    vocabulary: Callable[[], Vocabulary]
    carry: Sequence[str]
    decimal_mark: str
    notice: Callable[[str], None]

    def entries(self, tables: Sequence[Table]) -> Iterator[Entry]:
        headers = [None if table.is_hidden else self._first_header(table) for table in tables]
        if not any(headers):
            raise InputError.at("", _NO_HEADER)
        for table, header in zip(tables, headers, strict=True):
            if table.is_hidden:
                self.notice(f"{table.name} is not checked: it is hidden")
            elif header:
                yield from self._table_entries(table, header)
            elif any(any(row.cells) for row in table.rows()):
                self.notice(f"{table.name} is not checked: it {_NO_HEADER}")

    def _is_header(self, row: Row) -> bool:
        return any(map(names_the_part, row.cells)) and self.vocabulary().count_known(row.cells) > 0

    def _first_header(self, table: Table) -> Row | None:
        """A title block may also say "Part", so a row that names an input too comes first."""
        rows = islice(table.rows(), ROWS_BEFORE_HEADER)
        candidates = [row for row in rows if any(map(names_the_part, row.cells))]
        return next(chain(filter(self._is_header, candidates), candidates), None)

    def _table_entries(self, table: Table, header: Row) -> Iterator[Entry]:
        readers: dict[tuple[Column, ...], RowReader] = {}
        for row, reader in self._headed_rows(table, header, readers):
            if isinstance(reader, RowReader):
                reader.survey(row)
        if carried := [
            *{title: None for each in readers.values() for title in each.carried.values()}
        ]:
            names = _some(list(map(quoted, carried)))
            self.notice(
                f"{table.name}: these columns are not inputs, and are carried through: {names}"
            )
        skipped = []
        for row, reader in self._headed_rows(table, header, readers):
            if isinstance(reader, InputError):
                yield Entry(f"{table.name}:{row.number}", reader)
            elif entry := reader.entry(row):
                yield entry
            else:
                skipped.append(str(row.number))
        if skipped:
            self.notice(
                f"{table.name}: these rows have no part, and are not checked: {_some(skipped)}"
            )

    def _headed_rows(
        self, table: Table, header: Row, readers: dict[tuple[Column, ...], RowReader]
    ) -> Iterator[_Headed]:
        """A later header, such as that of a second list on the sheet, holds from there on."""
        titled: list[Column] = []
        columns = titled
        reader = None
        for row in table.rows():
            if row.number < header.number or not (row.problem or any(row.cells)):
                continue
            if row.cells == header.cells and row.number > header.number:
                # A repeat at a page break; its row of units may or may not come again.
                reader = None
            elif row.number == header.number or self._is_header(row):
                header, titled, columns, reader = row, [], [], None
                try:
                    columns = titled = self.vocabulary().columns(row.cells, self.carry)
                except InputError as error:
                    yield row, error
            elif reader is None and (with_units := _with_units(titled, row)):
                columns = with_units
            elif columns:
                if reader is None:
                    fresh = RowReader(table, columns, self.decimal_mark)
                    reader = readers.setdefault(tuple(columns), fresh)
                yield row, reader


def _some(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def _with_units(columns: list[Column], row: Row) -> list[Column] | None:
    """The columns with the units of the row beneath the header, if that is all the row holds."""
    changed, has_units = list(columns), False
    for index, (column, cell) in enumerate(zip(columns, row.cells, strict=False)):
        unit = str(cell).strip("[]() ")
        if unit in ("", "-", column.title):
            continue
        if column.role == "part":
            return None
        if column.kinds:
            if column.unit not in ("", unit) or not is_unit_of(unit, column.kinds):
                return None
            changed[index], has_units = with_unit(column, unit), True
    return changed if has_units else None
