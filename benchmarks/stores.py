"""A fresh trail in each store."""

import tempfile
from collections.abc import Iterator

from support.postgres import running_postgres


def fresh_trails() -> Iterator[tuple[str, str]]:
    """Each store's name and address. A trail is deleted when the next is asked for."""
    with tempfile.TemporaryDirectory() as folder:
        yield "SQLite", f"sqlite:///{folder}/audit.db"
    with running_postgres() as postgres:
        yield "PostgreSQL", postgres.new_database()
