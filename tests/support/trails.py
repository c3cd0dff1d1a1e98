"""A trail in either store, with the access that its keeper, or a forger, has."""

import sqlite3
from contextlib import closing, contextmanager

import psycopg


class SqliteTrail:
    def __init__(self, path):
        self.path, self.url = path, f"sqlite:///{path}"

    def sql(self, statement, *parameters):
        with closing(sqlite3.connect(self.path, isolation_level=None)) as connection:
            return connection.execute(statement, parameters).fetchall()

    @contextmanager
    def away(self):
        moved = self.path.rename(self.path.with_name("elsewhere"))
        yield
        moved.rename(self.path)

    @contextmanager
    def refusing_writes(self):
        self.sql(
            "CREATE TRIGGER refuse BEFORE INSERT ON mechrules_records "
            "BEGIN SELECT RAISE(FAIL, 'the disk is full'); END"
        )
        yield
        self.sql("DROP TRIGGER refuse")


class PostgresTrail:
    def __init__(self, postgres):
        self._postgres, self.url = postgres, postgres.new_database()

    def sql(self, statement, *parameters):
        with psycopg.connect(self.url, autocommit=True) as connection:
            cursor = connection.execute(statement.replace("?", "%s"), parameters or None)
            return cursor.fetchall() if cursor.description else []

    @contextmanager
    def away(self):
        self._postgres.stop()
        try:
            yield
        finally:
            self._postgres.start()

    @contextmanager
    def refusing_writes(self):
        self.sql("ALTER TABLE mechrules_records ADD CONSTRAINT refuse CHECK (false) NOT VALID")
        yield
        self.sql("ALTER TABLE mechrules_records DROP CONSTRAINT refuse")


def record_ids(trail):
    return [id for (id,) in trail.sql("SELECT id FROM mechrules_records ORDER BY sequence")]
