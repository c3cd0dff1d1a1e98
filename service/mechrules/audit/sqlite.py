"""The trail in an SQLite file."""

import os
import sqlite3
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import IO, Any

from mechrules.audit.database import PATIENCE_SECONDS, Connection, Database, StoreError
from mechrules.phrases import phrase

_LOCK_RETRY_SECONDS = 0.0005


def _try_to_lock(file: IO[bytes]) -> bool:
    """Closing the file, or the end of the process, unlocks it."""
    # No server runs on Windows, so there is one writer.
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            return False
    return True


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
                raise StoreError(phrase("there is no audit trail at {name}", name=self.location))
            try:
                os.close(os.open(self._path, os.O_CREAT | os.O_WRONLY, 0o600))
            except OSError as error:
                raise StoreError(f"cannot create {self.location}: {error.strerror}") from None
        self._is_writer = create
        self._idle: list[_Connection] = []
        self._size = 0

    @contextmanager
    def connection(self) -> Iterator[Connection]:
        self._require_not_overwritten()
        try:
            connection = self._idle.pop()
        except IndexError:
            connection = self._connect()
        try:
            if self._is_replaced(connection):
                connection.close()
                connection = self._connect()
            yield connection
        except BaseException:
            connection.close()
            raise
        self._idle.append(connection)

    def _require_not_overwritten(self) -> None:
        """A trail only grows. Under a backup that was copied over it, SQLite would write on."""
        size = self._path.stat().st_size
        if size < self._size:
            self.close()
            with closing(self._connect()) as connection:
                if self.structure_fault(connection):
                    raise OSError("it has been overwritten; stop the servers before a restore")
        self._size = size

    def close(self) -> None:
        with suppress(IndexError):
            while True:
                self._idle.pop().close()

    @contextmanager
    def writers_turn(self) -> Iterator[None]:
        """Before SQLite 3.51.3, a write during another connection's checkpoint can lose records.

        A checkpoint runs at the end of a commit, after SQLite's own lock has been given up.
        """
        with open(f"{self._path}-lock", "ab", opener=partial(os.open, mode=0o600)) as file:
            deadline = time.monotonic() + PATIENCE_SECONDS
            while not _try_to_lock(file):
                if time.monotonic() > deadline:
                    raise OSError("another writer does not finish")
                time.sleep(_LOCK_RETRY_SECONDS)
            yield

    def _connect(self) -> _Connection:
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

    def _is_replaced(self, connection: Connection) -> bool:
        """SQLite would go on writing to a file that has been deleted."""
        return self._path.stat().st_ino != getattr(connection, "inode", None)

    def begin_writing(self, connection: Connection) -> None:
        connection.execute("BEGIN IMMEDIATE")

    def insert(self, connection: Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
        assert isinstance(connection, _Connection)
        connection.executemany(f"INSERT INTO {into} VALUES ({', '.join('?' * len(rows[0]))})", rows)

    def require_column(self, connection: Connection, name: str) -> None:
        connection.execute(
            f"CREATE TRIGGER mechrules_require_{name} BEFORE INSERT ON mechrules_records "
            f"WHEN new.{name} IS NULL BEGIN SELECT RAISE(ABORT, 'use a newer mechrules'); END"
        )

    def structure_fault(self, connection: Connection) -> str:
        (found,) = connection.execute("PRAGMA integrity_check(1)").fetchone()
        return "" if found == "ok" else str(found)

    def commit(self, connection: Connection) -> None:
        connection.execute("COMMIT")
        if self._is_replaced(connection):
            raise OSError("the file has been replaced")

    def has_table(self, connection: Connection, name: str) -> bool:
        query = "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?"
        return connection.execute(query, [name]).fetchone() is not None
