"""The trail's tables, and the migrations that bring an older trail up to them."""

from mechrules.audit.database import Connection, Database, StoreError
from mechrules.audit.records import COLUMNS_OF_SCHEMA_1, Columns, completed

_FIRST_TABLES = """
    CREATE TABLE mechrules_schema (version INTEGER NOT NULL);
    INSERT INTO mechrules_schema VALUES (0);
    CREATE TABLE mechrules_rulebooks (digest TEXT PRIMARY KEY, archive {blob} NOT NULL);
    CREATE TABLE mechrules_records (
        sequence {sequence} PRIMARY KEY,
        id TEXT NOT NULL UNIQUE,
        time_us BIGINT NOT NULL,
        caller TEXT NOT NULL,
        reference TEXT NOT NULL,
        part TEXT NOT NULL,
        verdict INTEGER NOT NULL,
        is_selection INTEGER NOT NULL,
        request_id TEXT NOT NULL,
        rulebook_digest TEXT NOT NULL,
        hash {blob} NOT NULL,
        body {blob} NOT NULL
    );
    CREATE UNIQUE INDEX mechrules_by_request ON mechrules_records (caller, request_id)
        WHERE request_id <> '';
    CREATE INDEX mechrules_by_part ON mechrules_records (part, sequence);
    CREATE INDEX mechrules_by_reference ON mechrules_records (reference, sequence);
    CREATE INDEX mechrules_by_caller ON mechrules_records (caller, sequence);
    CREATE INDEX mechrules_by_verdict ON mechrules_records (verdict, sequence);
    CREATE INDEX mechrules_by_time ON mechrules_records (time_us, sequence)
"""
_BATCH = 500


def _create(database: Database, connection: Connection) -> None:
    script = _FIRST_TABLES.format(blob=database.blob_type, sequence=database.sequence_type)
    for statement in script.split(";"):
        connection.execute(statement)


def _add_labels_and_designs(database: Database, connection: Connection) -> None:
    """No record's bytes change, so every hash and checkpoint holds."""
    added = ("label", "project", "revision", "kind", "about")
    # Many records share a verdict or a caller, so a search by one reads the trail in order.
    for name in ("reference", "verdict", "caller"):
        connection.execute(f"DROP INDEX mechrules_by_{name}")
    for name in added:
        connection.execute(f"ALTER TABLE mechrules_records ADD COLUMN {name} TEXT")
    query = "SELECT sequence, body FROM mechrules_records WHERE sequence > ? ORDER BY sequence"
    update = f"UPDATE mechrules_records SET {' = ?, '.join(added)} = ? WHERE sequence = ?"
    blank, last = Columns("", 0, "", "", "", 0, 0, "", ""), -(2**63)
    while rows := connection.execute(f"{query} LIMIT {_BATCH}", [last]).fetchall():
        for last, body in rows:
            connection.execute(update, [*completed(blank, body)[COLUMNS_OF_SCHEMA_1:], last])
    database.require_column(connection, "kind")
    connection.execute("CREATE INDEX mechrules_by_label ON mechrules_records (label, sequence)")
    connection.execute(
        "CREATE INDEX mechrules_by_design ON mechrules_records (about, kind, sequence)"
    )
    connection.execute(
        "CREATE INDEX mechrules_rejections ON mechrules_records (part, sequence) "
        "WHERE kind = 'rejection'"
    )


# Migration n turns version n - 1 into version n. A released one is never edited.
MIGRATIONS = [_create, _add_labels_and_designs]


def prepare(database: Database, *, create: bool) -> bool:
    """Whether the trail is up to date. A reader changes nothing: older servers may still run."""
    with database.reading() as connection:
        version = _version(database, connection)
        if create:
            database.require_fit_to_write(connection)
    if version == 0 and not create:
        raise StoreError(f"there is no audit trail at {database.location}")
    if version < len(MIGRATIONS) and create:
        try:
            _migrate(database)
        except StoreError as error:
            advice = "a role that may not make tables needs their owner to run `audit prepare`"
            raise StoreError(f"{error}; {advice}") from None
    return create or version == len(MIGRATIONS)


def _migrate(database: Database) -> None:
    with database.writing() as connection:
        database.be_patient(connection)
        # Another replica may have got there first.
        for migration in MIGRATIONS[_version(database, connection) :]:
            migration(database, connection)
        connection.execute("UPDATE mechrules_schema SET version = ?", [len(MIGRATIONS)])


def _version(database: Database, connection: Connection) -> int:
    if not database.has_table(connection, "mechrules_schema"):
        return 0
    (version,) = connection.execute("SELECT max(version) FROM mechrules_schema").fetchone()
    if not isinstance(version, int) or version > len(MIGRATIONS):
        raise StoreError(
            f"the audit trail at {database.location} has schema version {version}; "
            f"this mechrules knows up to {len(MIGRATIONS)}. Use a newer one."
        )
    return version
