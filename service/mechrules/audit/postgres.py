"""The trail in PostgreSQL, which several replicas can share."""

import selectors
from collections.abc import Sequence
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict

from mechrules.audit.database import PATIENCE_SECONDS, Connection, Database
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
# A replica that hangs in a transaction would hold the writer's lock for all the others.
_SESSION = f"""
    SET lock_timeout = {_PATIENCE_MS};
    SET idle_in_transaction_session_timeout = {2 * _PATIENCE_MS};
    SELECT set_config('synchronous_commit', 'on', false)
        WHERE current_setting('synchronous_commit') = 'off'
"""


class _Connection:
    def __init__(self, raw: psycopg.Connection[Any]) -> None:
        self.raw = raw

    def execute(self, sql: str, parameters: Sequence[Any] = (), /) -> Any:
        return self.raw.execute(sql.replace("?", "%s"), parameters or None)

    def close(self) -> None:
        self.raw.close()


class Postgres(Database):
    blob_type = "BYTEA"
    sequence_type = "BIGINT"
    errors = (psycopg.Error,)

    def __init__(self, address: str) -> None:
        super().__init__()
        try:
            self._settings: dict[str, Any] = _NETWORK | conninfo_to_dict(address)
        except (psycopg.Error, UnicodeError):
            raise MechrulesError("the audit trail's postgresql:// address cannot be read") from None
        host, port, name = (self._settings.get(key) or "" for key in ("host", "port", "dbname"))
        if "@" in f"{host}{port}{name}":
            # Part of the password would be taken for the host, and end up in a log.
            raise MechrulesError("in a postgresql:// address, write @ as %40 and / as %2F")
        self.location = f"postgresql://{host}{f':{port}' if port else ''}/{name}"

    def connect(self) -> Connection:
        connection = _Connection(psycopg.connect(**self._settings, autocommit=True))
        connection.execute(_SESSION)
        return connection

    def check_usable(self, connection: Connection) -> None:
        assert isinstance(connection, _Connection)
        # An idle connection has nothing to read, unless the server has ended it.
        with selectors.DefaultSelector() as selector:
            selector.register(connection.raw.fileno(), selectors.EVENT_READ)
            if selector.select(0):
                raise psycopg.OperationalError("the server has closed the connection")

    def begin_writing(self, connection: Connection) -> None:
        # At a stricter level the head would be read as it was before the lock was won.
        connection.execute(
            f"BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock({_WRITER_LOCK})"
        )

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
