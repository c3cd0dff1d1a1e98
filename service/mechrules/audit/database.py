"""What the store needs of a database."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, Protocol

from mechrules.errors import MechrulesError

# How long a statement may wait for a lock, a connection or an answer.
PATIENCE_SECONDS = 5
MOST_READERS = 8


class StoreError(MechrulesError):
    """The trail cannot be read or written just now."""


class RecordsLost(StoreError):
    """Trying again will not help until an operator has acted."""


class Connection(Protocol):
    """Takes SQL with ? for its parameters."""

    def execute(self, sql: str, parameters: Sequence[Any] = (), /) -> Any: ...


class Database(ABC):
    # Where it is, without any secret.
    location: str
    blob_type: str
    sequence_type: str
    # After a column of text, this has it compared byte by byte.
    by_bytes = ""
    errors: tuple[type[Exception], ...]

    def __init__(self) -> None:
        self._readers = threading.BoundedSemaphore(MOST_READERS)

    @abstractmethod
    def connection(self) -> AbstractContextManager[Connection]:
        """Lends one that works. If anything fails meanwhile, it is not used again."""

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def begin_writing(self, connection: Connection) -> None:
        """Start a transaction that excludes every other writer, of any process."""

    @abstractmethod
    def has_table(self, connection: Connection, name: str) -> bool: ...

    @abstractmethod
    def insert(self, connection: Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
        """`into` is a table with its columns in brackets."""

    @abstractmethod
    def require_column(self, connection: Connection, name: str) -> None:
        """From now on a record without it is refused, such as one from an older replica."""

    def be_patient(self, connection: Connection) -> None:
        """Let this transaction's statements take as long as a migration needs."""
        return

    def require_fit_to_write(self, connection: Connection) -> None:
        """Raise a StoreError if the database could never hold all records."""
        return

    def require_right_to_append(self, connection: Connection) -> None:
        """Raise a StoreError if it is read-only for us. This writes nothing."""
        return

    def structure_fault(self, connection: Connection) -> str:
        """What the database itself finds wrong, such as an index that hides a record."""
        return ""

    def commit(self, connection: Connection) -> None:
        connection.execute("COMMIT")

    def writers_turn(self) -> AbstractContextManager[None]:
        """Held around a whole transaction, its commit included."""
        return nullcontext()

    def describe(self, error: Exception) -> str:
        return str(error).strip().split("\n")[0]

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """Readers share a few connections; a writer never waits for them."""
        if not self._readers.acquire(timeout=PATIENCE_SECONDS):
            raise StoreError(f"the audit trail at {self.location} is busy")
        try:
            with self._as_store_errors(), self.connection() as connection:
                yield connection
        finally:
            self._readers.release()

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        refusal = None
        with self._as_store_errors(), self.writers_turn(), self.connection() as connection:
            self.begin_writing(connection)
            try:
                yield connection
            except StoreError:
                raise
            # The connection is sound. Closing it would cost a pooler one of its own.
            except MechrulesError as error:
                refusal = error
                connection.execute("ROLLBACK")
            else:
                self.commit(connection)
        if refusal:
            raise refusal

    @contextmanager
    def _as_store_errors(self) -> Iterator[None]:
        try:
            yield
        except self.errors as error:
            problem = f"the audit trail at {self.location}: {self.describe(error)}"
            raise StoreError(problem) from None
