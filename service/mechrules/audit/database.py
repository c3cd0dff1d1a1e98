"""What the store needs of a database, and how an address names one."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, Protocol

from mechrules.errors import MechrulesError

# How long a statement may wait for a lock, a connection or an answer.
PATIENCE_SECONDS = 5


class StoreError(MechrulesError):
    """The trail cannot be read or written just now."""


class Connection(Protocol):
    """Takes SQL with ? for its parameters."""

    def execute(self, sql: str, parameters: Sequence[Any] = (), /) -> Any: ...

    def close(self) -> None: ...


class Database(ABC):
    """Keeps idle connections, and drops one as soon as it has failed."""

    # Where it is, without any secret.
    location: str
    blob_type: str
    sequence_type: str
    errors: tuple[type[Exception], ...]

    def __init__(self) -> None:
        self._idle: list[Connection] = []
        self._slots = threading.BoundedSemaphore(8)

    @abstractmethod
    def connect(self) -> Connection: ...

    @abstractmethod
    def begin_writing(self, connection: Connection) -> None:
        """Start a transaction that excludes every other writer, of any process."""

    @abstractmethod
    def has_table(self, connection: Connection, name: str) -> bool: ...

    @abstractmethod
    def check_usable(self, connection: Connection) -> None:
        """Raise one of `errors` if this connection no longer reaches the trail."""

    @abstractmethod
    def insert(self, connection: Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
        """`into` is a table with its columns in brackets."""

    def structure_fault(self, connection: Connection) -> str:
        """What the database itself finds wrong, such as an index that hides a record."""
        return ""

    def commit(self, connection: Connection) -> None:
        connection.execute("COMMIT")

    def describe(self, error: Exception) -> str:
        return str(error).strip().split("\n")[0]

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Readers share a few connections; a writer never waits for them."""
        if not self._slots.acquire(timeout=PATIENCE_SECONDS):
            raise StoreError(f"the audit trail at {self.location} is busy")
        try:
            with self._connection() as connection:
                yield connection
        finally:
            self._slots.release()

    @contextmanager
    def writing(self, *, keep: bool = True) -> Iterator[Connection]:
        with self._connection() as connection:
            self.begin_writing(connection)
            yield connection
            if keep:
                self.commit(connection)
            else:
                connection.execute("ROLLBACK")

    @contextmanager
    def _connection(self) -> Iterator[Connection]:
        connection = None
        try:
            connection = self._idle_connection() or self.connect()
            yield connection
        except BaseException as error:
            self._drop(connection)
            if isinstance(error, self.errors):
                problem = f"the audit trail at {self.location}: {self.describe(error)}"
                raise StoreError(problem) from None
            raise
        self._idle.append(connection)

    def _idle_connection(self) -> Connection | None:
        """One that still works: the database may have been restarted since it was used."""
        while True:
            try:
                connection = self._idle.pop()
            except IndexError:
                return None
            try:
                self.check_usable(connection)
            except self.errors:
                self._drop(connection)
            else:
                return connection

    def _drop(self, connection: Connection | None) -> None:
        if connection is not None:
            with suppress(*self.errors):
                connection.close()

    def close(self) -> None:
        while self._idle:
            self._drop(self._idle.pop())
