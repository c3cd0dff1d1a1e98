"""Opens the database that an address names."""

from pathlib import Path

from mechrules.audit.database import Database
from mechrules.audit.sqlite import Sqlite
from mechrules.errors import MechrulesError
from mechrules.user_data import data_folder


def default_path() -> Path:
    return data_folder() / "audit.db"


def open_database(address: str, *, create: bool) -> Database:
    """`address` is sqlite:///PATH, postgresql://…, or empty for the default file."""
    if address.startswith(("postgresql://", "postgres://")):
        try:
            from mechrules.audit.postgres import Postgres
        except ImportError:
            raise MechrulesError(
                "PostgreSQL needs the extra: install mechrules[postgres]"
            ) from None
        return Postgres(address)
    if not address:
        if create:
            default_path().parent.mkdir(parents=True, exist_ok=True)
        return Sqlite(default_path(), create)
    path = address.removeprefix("sqlite:///")
    if path in (address, "", ":memory:"):
        # The address is not repeated: a mistyped one may hold a password.
        raise MechrulesError("the audit trail's address is sqlite:///PATH or postgresql://…")
    return Sqlite(Path(path), create)
