"""Appends to the trail and reads it, in SQL that both databases take."""

import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from mechrules.audit import schema
from mechrules.audit.addresses import open_database
from mechrules.audit.database import Connection, Database, StoreError
from mechrules.audit.labels import folded
from mechrules.audit.records import (
    COLUMNS_OF_SCHEMA_1,
    GENESIS,
    Columns,
    Draft,
    StoredRecord,
    archive_of,
    chain_hash,
    completed,
    summary_of,
)
from mechrules.engine.design import id_violations
from mechrules.errors import InputError
from mechrules.loading.folders import Bundle
from mechrules.phrases import phrase
from mechrules.rulebook.part_numbers import packed
from mechrules.units.numbers import is_whole
from mechrules.v1 import audit_service_pb2 as pb

DEFAULT_PAGE, LARGEST_PAGE = 50, 1000
_SCAN_PAGE = 200
_TRIAL_BYTES = 8192

_COLUMNS = ", ".join(Columns._fields)
_OLDER_COLUMNS = ", ".join(Columns._fields[:COLUMNS_OF_SCHEMA_1])
_SELECT = f"SELECT sequence, {_COLUMNS}, body, hash FROM mechrules_records"
_EVENT_BODY = "CASE WHEN verdict = 0 THEN body END"
_INTO = f"mechrules_records (sequence, {_COLUMNS}, body, hash)"


def _stored(row: Sequence[Any]) -> StoredRecord:
    columns, body = Columns(*row[1:-2]), row[-2]
    is_older = len(row) - 3 == COLUMNS_OF_SCHEMA_1
    return StoredRecord(row[0], completed(columns, body) if is_older else columns, body, row[-1])


class Records:
    """Finds records by a condition on their columns."""

    _select = _SELECT

    def _rows(self, query: str, parameters: Sequence[Any]) -> Sequence[Sequence[Any]]:
        raise NotImplementedError

    def where(self, condition: str, parameters: Sequence[Any] = ()) -> list[StoredRecord]:
        query = f"{self._select} WHERE {condition} ORDER BY sequence"
        return list(map(_stored, self._rows(query, parameters)))

    def last(self, condition: str, parameters: Sequence[Any]) -> StoredRecord | None:
        query = f"{self._select} WHERE {condition} ORDER BY sequence DESC LIMIT 1"
        return next(map(_stored, self._rows(query, parameters)), None)

    def distinct(self, column: str, condition: str, parameters: Sequence[Any]) -> list[Any]:
        query = f"SELECT DISTINCT {column} FROM mechrules_records WHERE {condition}"
        return sorted(value for (value,) in self._rows(query, parameters))

    def get(self, id: str) -> StoredRecord | None:
        _require_storable(id, "id")
        return self.last("id = ?", [id])

    def for_request(self, caller: str, request_id: str) -> StoredRecord | None:
        return self.last("caller = ? AND request_id = ? AND request_id <> ''", [caller, request_id])

    def holds(self, sequence: int, hash: bytes) -> bool:
        """A hash stands for its record and for all before it."""
        return bool(self.where("sequence = ? AND hash = ?", [sequence, hash]))


class Tail(Records):
    """The end of the trail, within a transaction that no other writer shares."""

    def __init__(self, database: Database, connection: Connection) -> None:
        self._database, self._connection = database, connection
        self.sequence, self.hash = _head(connection)
        # For each record that is added, by its sequence.
        self.hashes_before: dict[int, bytes] = {}

    def _rows(self, query: str, parameters: Sequence[Any]) -> Sequence[Sequence[Any]]:
        rows: Sequence[Sequence[Any]] = self._connection.execute(query, parameters).fetchall()
        return rows

    def holds(self, sequence: int, hash: bytes) -> bool:
        if sequence >= self.sequence:
            return (sequence, hash) == (self.sequence, self.hash)
        return super().holds(sequence, hash)

    def keep_rulebook(self, bundle: Bundle, digest: str) -> None:
        query = "SELECT 1 FROM mechrules_rulebooks WHERE digest = ?"
        if not self._connection.execute(query, [digest]).fetchone():
            statement = "INSERT INTO mechrules_rulebooks VALUES (?, ?)"
            self._connection.execute(statement, [digest, archive_of(bundle)])

    def add(self, drafts: Sequence[Draft]) -> list[StoredRecord]:
        """For a request id that is taken, it gives the earlier record instead."""
        taken = _by_request(self._connection, [draft.columns for draft in drafts])
        placed, rows = [], []
        for columns, body in drafts:
            stored = taken.get((columns.caller, columns.request_id))
            if stored is None:
                self.sequence += 1
                self.hashes_before[self.sequence] = self.hash
                self.hash = chain_hash(self.hash, self.sequence, body)
                stored = StoredRecord(self.sequence, columns, body, self.hash)
                rows.append((self.sequence, *columns, body, self.hash))
                if columns.request_id:
                    taken[columns.caller, columns.request_id] = stored
            placed.append(stored)
        if rows:
            self._database.insert(self._connection, _INTO, rows)
        return placed

    def require_right_to_append(self) -> None:
        self._database.require_right_to_append(self._connection)

    def try_a_record(self) -> None:
        """It is taken back, but the commit still goes to the disk, and so finds a full one."""
        self._connection.execute("SAVEPOINT trial")
        blank = Columns("trial", 0, "", "", "", 0, 0, "", "")
        row = (self.sequence + 1, *blank, os.urandom(_TRIAL_BYTES), b"")
        self._database.insert(self._connection, _INTO, [row])
        self._connection.execute("ROLLBACK TO trial")


class Store(Records):
    def __init__(self, address: str, *, create: bool = False) -> None:
        self.database: Database = open_database(address, create=create)
        self.is_up_to_date = schema.prepare(self.database, create=create)
        self._columns = _COLUMNS if self.is_up_to_date else _OLDER_COLUMNS
        self._select = f"SELECT sequence, {self._columns}, body, hash FROM mechrules_records"

    def close(self) -> None:
        self.database.close()

    @contextmanager
    def extending(self) -> Iterator[Tail]:
        """What is added is durable when this ends without a StoreError."""
        if not self.is_up_to_date:
            raise StoreError("the audit trail has an older schema; run `audit prepare` first")
        with self.database.writing() as connection:
            yield Tail(self.database, connection)

    def head(self) -> tuple[int, bytes]:
        with self.database.reading() as connection:
            return _head(connection)

    def at(self, sequence: int) -> StoredRecord | None:
        return self.last("sequence = ?", [sequence])

    def _rows(self, query: str, parameters: Sequence[Any]) -> Sequence[Sequence[Any]]:
        with self.database.reading() as connection:
            rows: Sequence[Sequence[Any]] = connection.execute(query, parameters).fetchall()
        return rows

    def rulebook_archive(self, digest: str) -> bytes | None:
        query = "SELECT archive FROM mechrules_rulebooks WHERE digest = ?"
        with self.database.reading() as connection:
            row = connection.execute(query, [digest]).fetchone()
        return row[0] if row else None

    def page(self, request: pb.ListRecordsRequest) -> pb.ListRecordsResponse:
        size, token = min(request.page_size or DEFAULT_PAGE, LARGEST_PAGE), request.page_token
        conditions = self._conditions(request.filter)
        if not request.filter.with_events:
            conditions["verdict <> ?"] = 0
        if token:
            if not is_whole(token, 18):
                raise InputError.at("page_token", phrase("is not one that a page gave"))
            conditions["sequence < ?"] = int(token)
        columns = f"sequence, {self._columns}, {_EVENT_BODY}"
        query = f"SELECT {columns} FROM mechrules_records{_where(conditions)}"
        with self.database.reading() as connection:
            parameters = [*conditions.values(), size + 1]
            rows = connection.execute(
                f"{query} ORDER BY sequence DESC LIMIT ?", parameters
            ).fetchall()
        return pb.ListRecordsResponse(
            records=[summary_of(row[0], Columns(*row[1:-1]), row[-1]) for row in rows[:size]],
            next_page_token=str(rows[size - 1][0]) if rows[size:] else "",
        )

    def scan(self, chosen: pb.RecordFilter | None = None) -> Iterator[StoredRecord]:
        """Oldest first, up to the present head, a page at a time so that memory stays flat."""
        conditions = self._conditions(chosen or pb.RecordFilter())
        conditions["sequence <= ?"] = self.head()[0]
        while True:
            query = f"{self._select}{_where(conditions)} ORDER BY sequence LIMIT {_SCAN_PAGE}"
            with self.database.reading() as connection:
                rows = connection.execute(query, list(conditions.values())).fetchall()
            yield from map(_stored, rows)
            if len(rows) < _SCAN_PAGE:
                return
            conditions["sequence > ?"] = rows[-1][0]

    def starting_at(self, sequence: int) -> list[StoredRecord]:
        """One page, with no bodies but those of events."""
        columns = f"sequence, {_COLUMNS}, {_EVENT_BODY}, hash"
        query = f"SELECT {columns} FROM mechrules_records WHERE sequence >= ? ORDER BY sequence"
        return list(map(_stored, self._rows(f"{query} LIMIT {_SCAN_PAGE}", [sequence])))

    def _conditions(self, chosen: pb.RecordFilter) -> dict[str, Any]:
        conditions = _conditions(chosen, self.database)
        # The index is on the folded reference, which starts alike wherever the reference does.
        if self.is_up_to_date and chosen.reference:
            label = folded(chosen.reference)
            by_start = _starting("label", label, self.database)
            conditions |= by_start if chosen.by_start else {"label = ?": label}
        return conditions


def _head(connection: Connection) -> tuple[int, bytes]:
    query = "SELECT sequence, hash FROM mechrules_records ORDER BY sequence DESC LIMIT 1"
    return connection.execute(query).fetchone() or (0, GENESIS)


def _by_request(
    connection: Connection, drafts: list[Columns]
) -> dict[tuple[str, str], StoredRecord]:
    asked: dict[str, list[str]] = {}
    for columns in drafts:
        if columns.request_id:
            asked.setdefault(columns.caller, []).append(columns.request_id)
    found = {}
    for caller, ids in asked.items():
        condition = (
            f"caller = ? AND request_id <> '' AND request_id IN ({', '.join('?' * len(ids))})"
        )
        for row in connection.execute(f"{_SELECT} WHERE {condition}", [caller, *ids]).fetchall():
            stored = _stored(row)
            found[caller, stored.columns.request_id] = stored
    return found


def _require_storable(text: str, field: str) -> None:
    if violations := id_violations(text, field):
        raise InputError(violations)


def _conditions(chosen: pb.RecordFilter, database: Database) -> dict[str, Any]:
    conditions: dict[str, Any] = {}
    for name in ("part", "reference", "caller"):
        if text := getattr(chosen, name):
            _require_storable(text, f"filter.{name}")
            text = packed(text) if name == "part" else text
            if chosen.by_start and name != "caller":
                conditions |= _starting(name, text, database)
            else:
                conditions[f"{name} = ?"] = text
    if chosen.verdict:
        conditions["verdict = ?"] = chosen.verdict
    for name, comparison in (("since", ">="), ("until", "<")):
        if chosen.HasField("since" if name == "since" else "until"):
            try:
                conditions[f"time_us {comparison} ?"] = getattr(chosen, name).ToMicroseconds()
            except ValueError:
                raise InputError.at(f"filter.{name}", phrase("is not a valid time")) from None
    return conditions


def _starting(column: str, text: str, database: Database) -> dict[str, str]:
    compared = f"{column} {database.by_bytes}"
    return {f"{compared} >= ?": text, f"{compared} < ?": text + chr(sys.maxunicode)}


def _where(conditions: Mapping[str, Any]) -> str:
    return f" WHERE {' AND '.join(conditions)}" if conditions else ""
