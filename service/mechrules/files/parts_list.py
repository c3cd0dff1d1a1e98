"""Reads a parts list: a design in each row, under a header that names the inputs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from mechrules.errors import InputError, quoted
from mechrules.files.entries import Entry
from mechrules.files.list_cells import Row, Table
from mechrules.files.list_columns import (
    ROWS_BEFORE_HEADER,
    Column,
    Vocabulary,
    is_unit_of,
    names_the_part,
    with_unit,
)
from mechrules.files.list_rows import RowReader

_NO_HEADER = f"has no header row with a column named part in its first {ROWS_BEFORE_HEADER} rows"
_ROWS_NAMED = 10


@dataclass
class ListReader:
    # Asked for only once a list turns up, since it may have to come from a server.
    vocabulary: Callable[[], Vocabulary]
    carry: Sequence[str]
    decimal_mark: str
    notice: Callable[[str], None]

    def entries(self, tables: Sequence[Table]) -> Iterator[Entry]:
        headers = [self._header(table) for table in tables]
        if not any(headers):
            raise InputError.at("", _NO_HEADER)
        for table, header in zip(tables, headers, strict=True):
            if header is None:
                if any(any(row.cells) for row in table.rows()):
                    self.notice(f"{table.name} is not checked: it {_NO_HEADER}")
                continue
            try:
                columns = self.vocabulary().columns(header.cells, self.carry)
            except InputError as error:
                yield Entry(f"{table.name}:{header.number}", error)
            else:
                yield from self._table_entries(table, header, columns)

    def _header(self, table: Table) -> Row | None:
        """A title block may also say "Part", so the row that names the most inputs wins."""
        rows = islice(table.rows(), ROWS_BEFORE_HEADER)
        candidates = (row for row in rows if any(map(names_the_part, row.cells)))
        return max(
            candidates, key=lambda row: self.vocabulary().count_known(row.cells), default=None
        )

    def _table_entries(self, table: Table, header: Row, columns: list[Column]) -> Iterator[Entry]:
        def body(after: int) -> Iterator[Row]:
            rows = (row for row in table.rows() if row.number > after)
            return (r for r in rows if r.problem or (any(r.cells) and r.cells != header.cells))

        start, first = header.number, next(body(header.number), None)
        if first and (with_units := _with_units(columns, first)):
            start, columns = first.number, with_units
        reader = RowReader(table, columns, self.decimal_mark, body(start))
        if reader.carried:
            names = _some(map(quoted, reader.carried.values()), len(reader.carried))
            self.notice(
                f"{table.name}: these columns are not inputs, and are carried through: {names}"
            )
        skipped: list[int] = []
        for row in body(start):
            if entry := reader.entry(row):
                yield entry
            else:
                skipped.append(row.number)
        if skipped:
            rows = _some(map(str, islice(skipped, _ROWS_NAMED)), len(skipped))
            self.notice(f"{table.name}: these rows have no part, and are not checked: {rows}")


def _some(names: Iterable[str], total: int) -> str:
    shown = list(islice(names, 50))
    return ", ".join(shown) + (f" and {total - len(shown):,} more" if total > len(shown) else "")


def _with_units(columns: list[Column], row: Row) -> list[Column] | None:
    """The columns with the units of the row beneath the header, if that is all the row holds."""
    changed = list(columns)
    for index, (column, cell) in enumerate(zip(columns, row.cells, strict=False)):
        unit = str(cell).strip("[]() ")
        if column.role == "part" and unit not in ("", "-", column.title):
            return None
        if column.kinds and unit not in ("", "-", column.title):
            if column.unit not in ("", unit) or not is_unit_of(unit, column.kinds):
                return None
            changed[index] = with_unit(column, unit)
    return changed if changed != columns else None
