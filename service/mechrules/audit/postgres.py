"""The trail in PostgreSQL, which several replicas can share, also through a pooler."""

import logging
import selectors
import time
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict
from psycopg_pool import ConnectionPool, PoolTimeout

from mechrules.audit.database import (
    MOST_READERS,
    PATIENCE_SECONDS,
    Connection,
    Database,
    StoreError,
)
from mechrules.errors import MechrulesError

# Any number will do, so long as every replica and every version uses the same one.
_WRITER_LOCK = 0x6D656368
_PATIENCE_MS = PATIENCE_SECONDS * 1000
_NETWORK = {
    "connect_timeout": PATIENCE_SECONDS,
    "tcp_user_timeout": _PATIENCE_MS,
    "keepalives_idle": PATIENCE_SECONDS,
    "keepalives_interval": 1,
    "application_name": "mechrules",
}
# Behind a pooler, prepared statements collide, and a setting lasts only for its transaction.
_DRIVER = {"autocommit": True, "prepare_threshold": None, "client_encoding": "UTF8"}
# At a stricter level, the head would be read as it was before the lock was won. A replica that hung
# in its transaction would hold the lock against all the others.
_BEGIN_WRITING = f"""
    BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL lock_timeout = {_PATIENCE_MS};
    SET LOCAL idle_in_transaction_session_timeout = {2 * _PATIENCE_MS};
    SELECT set_config('synchronous_commit', 'on', true)
        WHERE current_setting('synchronous_commit') = 'off';
    SELECT pg_advisory_xact_lock({_WRITER_LOCK})
"""
_RETRY_SECONDS = 0.5
_MIGRATION_SECONDS = 86_400

# Its warnings would repeat, several times a second, what a StoreError says once.
logging.getLogger("psycopg.pool").setLevel(logging.ERROR)


class _Impatient(psycopg.Connection[Any]):
    """No timeout of the server's or of TCP's fires while a backend is stopped."""

    patience = PATIENCE_SECONDS + 1

    def wait(self, gen: Any, interval: float = 0.1, timeout: float | None = None) -> Any:
        timeout, started = timeout or self.patience, time.monotonic()
        try:
            return super().wait(gen, interval, timeout)
        # What psycopg raises at the timeout is private, so the time tells.
        except Exception:
            if time.monotonic() - started < timeout:
                raise
            self.pgconn.finish()
            raise psycopg.OperationalError("it does not answer") from None

    @property
    def has_ended(self) -> bool:
        """An idle connection has nothing to read, unless the server has ended it."""
        with selectors.DefaultSelector() as selector:
            selector.register(self.fileno(), selectors.EVENT_READ)
            return bool(selector.select(0))


class _Connection:
    def __init__(self, raw: _Impatient) -> None:
        self.raw = raw

    def execute(self, sql: str, parameters: Sequence[Any] = (), /) -> Any:
        return self.raw.execute(sql.replace("?", "%s"), parameters or None)


class Postgres(Database):
    blob_type = "BYTEA"
    sequence_type = "BIGINT"
    by_bytes = 'COLLATE "C"'
    errors = (psycopg.Error,)

    def __init__(self, address: str) -> None:
        super().__init__()
        try:
            self._settings: dict[str, Any] = _NETWORK | conninfo_to_dict(address) | _DRIVER
        except (psycopg.Error, UnicodeError):
            raise MechrulesError("the audit trail's postgresql:// address cannot be read") from None
        host, port, name = (self._settings.get(key) or "" for key in ("host", "port", "dbname"))
        if "@" in f"{host}{port}{name}":
            # Part of the password would be taken for the host, and end up in a log.
            raise MechrulesError("in a postgresql:// address, write @ as %40 and / as %2F")
        self.location = f"postgresql://{host}{f':{port}' if port else ''}/{name}"
        self._pool = ConnectionPool(
            connection_class=_Impatient,
            kwargs=self._settings,
            min_size=0,
            max_size=MOST_READERS + 2,
            reconnect_timeout=0,
            open=True,
        )
        self._close = weakref.finalize(self, self._pool.close, 1)

    @contextmanager
    def connection(self) -> Iterator[Connection]:
        raw = self._live_connection()
        try:
            yield _Connection(raw)
        except BaseException:
            raw.close()
            raise
        finally:
            raw.patience = _Impatient.patience
            self._pool.putconn(raw)

    def _live_connection(self) -> _Impatient:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while time.monotonic() < deadline:
            try:
                raw = self._pool.getconn(_RETRY_SECONDS)
            except PoolTimeout:
                # The pool does not tell why it cannot connect. This raises the cause.
                _Impatient.connect(**self._settings).close()
                continue
            if not raw.has_ended:
                return raw
            raw.close()
            self._pool.putconn(raw)
        raise psycopg.OperationalError("it gives no connection")

    def close(self) -> None:
        self._close()

    def begin_writing(self, connection: Connection) -> None:
        connection.execute(_BEGIN_WRITING)

    def require_column(self, connection: Connection, name: str) -> None:
        connection.execute(f"ALTER TABLE mechrules_records ALTER COLUMN {name} SET NOT NULL")

    def be_patient(self, connection: Connection) -> None:
        assert isinstance(connection, _Connection)
        connection.raw.patience = _MIGRATION_SECONDS

    def require_fit_to_write(self, connection: Connection) -> None:
        (encoding,) = connection.execute("SHOW server_encoding").fetchone()
        if encoding != "UTF8":
            raise StoreError(
                f"the database at {self.location} is in {encoding}, which cannot hold every name; "
                "make one with ENCODING 'UTF8', and move any trail there with pg_dump"
            )

    def require_right_to_append(self, connection: Connection) -> None:
        is_read_only, may_insert = connection.execute(
            "SELECT current_setting('transaction_read_only') = 'on', "
            "has_table_privilege('mechrules_records', 'INSERT') "
            "AND has_table_privilege('mechrules_rulebooks', 'INSERT')"
        ).fetchone()
        if is_read_only or not may_insert:
            problem = "is read-only" if is_read_only else "does not grant this role INSERT"
            raise StoreError(f"the audit trail at {self.location} {problem}")

    def insert(self, connection: Connection, into: str, rows: Sequence[Sequence[Any]]) -> None:
        assert isinstance(connection, _Connection)
        if not rows[1:]:
            connection.execute(
                f"INSERT INTO {into} VALUES ({', '.join('?' * len(rows[0]))})", rows[0]
            )
            return
        # COPY takes one more round trip, and far less time a row.
        with connection.raw.cursor().copy(f"COPY {into} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)

    def has_table(self, connection: Connection, name: str) -> bool:
        # Not to_regclass, whose cache can miss a table that another replica has just made.
        query = (
            "SELECT 1 FROM pg_tables "
            "WHERE tablename = ? AND schemaname = ANY(current_schemas(false))"
        )
        return connection.execute(query, [name]).fetchone() is not None

    def describe(self, error: Exception) -> str:
        text, password = super().describe(error), self._settings.get("password")
        return text.replace(password, "…") if password else text
