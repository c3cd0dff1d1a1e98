"""The trail in an SQLite file."""

import os
import sqlite3
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from mechrules.audit.database import PATIENCE_SECONDS, Connection, Database, StoreError


class _Connection(sqlite3.Connection):
    inode: int


class Sqlite(Database):
    blob_type = "BLOB"
    sequence_type = "INTEGER"
    errors = (sqlite3.Error, OSError)

    def __init__(self, path: Path, create: bool) -> None:
        super().__init__()
        self._path = path.absolute()
        self.location = str(self._path)
        if not self._path.exists():
            if not create:
                raise StoreError(f"there is no audit trail at {self.location}")
            try:
                os.close(os.open(self._path, os.O_CREAT | os.O_WRONLY, 0o600))
            except OSError as error:
                raise StoreError(f"cannot create {self.location}: {error.strerror}") from None
        self._is_writer = create

    def connect(self) -> Connection:
        # Never "rwc": a trail that has gone missing must not start again from nothing.
        is_archived = not os.access(self._path.parent, os.W_OK) and not self._is_writer
        is_sealed = is_archived and not Path(f"{self._path}-wal").exists()
        inode = self._path.stat().st_ino
        connection = sqlite3.connect(
            f"{self._path.as_uri()}?{'immutable=1' if is_sealed else 'mode=rw'}",
            timeout=PATIENCE_SECONDS,
            isolation_level=None,
            check_same_thread=False,
            factory=_Connection,
            uri=True,
        )
        connection.inode = inode
        if self._is_writer:
            connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = FULL")
        return connection

    def check_usable(self, connection: Connection) -> None:
        # SQLite would go on writing to a file that has been deleted.
        if self._path.stat().st_ino != getattr(connection, "inode", None):
            raise OSError("the file has been replaced")

    def begin_writing(self, connection: Connection) -> None:
        connection.execute("BEGIN IMMEDIATE")

    def insert(self, connection: Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
        assert isinstance(connection, _Connection)
        connection.executemany(f"INSERT INTO {into} VALUES ({', '.join('?' * len(rows[0]))})", rows)

    def structure_fault(self, connection: Connection) -> str:
        (found,) = connection.execute("PRAGMA integrity_check(1)").fetchone()
        return "" if found == "ok" else str(found)

    def commit(self, connection: Connection) -> None:
        connection.execute("COMMIT")
        self.check_usable(connection)

    def has_table(self, connection: Connection, name: str) -> bool:
        query = "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?"
        return connection.execute(query, [name]).fetchone() is not None
