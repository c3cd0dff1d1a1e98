"""Searches a trail of schema 1 as if it were up to date, without changing it."""

import sqlite3
from collections.abc import Sequence
from typing import Any

from mechrules.audit.records import Columns, StoredRecord
from mechrules.audit.store import Records, Store


def searchable(store: Store) -> Records:
    return store if store.is_up_to_date else _Indexed(store)


class _Indexed(Records):
    """It reads the whole trail once, and keeps the columns in a temporary database."""

    def __init__(self, store: Store) -> None:
        self._store, self._index = store, sqlite3.connect("")
        names = ["sequence", *Columns._fields]
        self._index.execute(f"CREATE TABLE mechrules_records ({', '.join(names)})")
        self._index.executemany(
            f"INSERT INTO mechrules_records VALUES ({', '.join('?' * len(names))})",
            ((stored.sequence, *stored.columns) for stored in store.scan()),
        )
        for name in ("id", "label", "about", "kind"):
            self._index.execute(f"CREATE INDEX by_{name} ON mechrules_records ({name})")

    def _rows(self, query: str, parameters: Sequence[Any]) -> Sequence[Sequence[Any]]:
        return self._index.execute(query, parameters).fetchall()

    def where(self, condition: str, parameters: Sequence[Any] = ()) -> list[StoredRecord]:
        found = map(self._store.at, self.distinct("sequence", condition, parameters))
        return list(filter(None, found))

    def last(self, condition: str, parameters: Sequence[Any]) -> StoredRecord | None:
        sequences = self.distinct("sequence", condition, parameters)
        return self._store.at(sequences[-1]) if sequences else None
