"""The server's own bearer tokens, in a file that holds only their hashes."""

import hashlib
import math
import os
import re
import secrets
from datetime import UTC, datetime
from pathlib import Path

from mechrules.audit.people import Person
from mechrules.decoding import DecodingError, decode
from mechrules.errors import MechrulesError
from mechrules.server.callers import SCOPES, Caller

_NAME = r"[\w.@-]{1,64}"
_SCOPE = "|".join(SCOPES)
_LINE = re.compile(
    rf"({_NAME})\s+((?:{_SCOPE})(?:,(?:{_SCOPE}))*)\s+sha256:([0-9a-f]{{64}})(?:\s+expires:(\S+))?"
)


def hashed(token: str) -> str:
    # A token is 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def read_tokens(path: Path) -> dict[str, Caller]:
    """By their hashes."""
    try:
        lines = decode(path.read_bytes()).splitlines()
    except (OSError, DecodingError) as error:
        raise MechrulesError(f"{path}: {getattr(error, 'strerror', error)}") from None
    callers = {}
    for number, line in enumerate(map(str.strip, lines), 1):
        entry = _LINE.fullmatch(line)
        if entry and (expires := _expiry(entry[4])) is not None:
            callers[entry[3]] = Caller(Person(entry[1]), frozenset(entry[2].split(",")), expires)
        elif line and not line.startswith("#"):
            # The line is not repeated: it may hold a token pasted in by mistake.
            expected = "NAME SCOPE[,SCOPE] sha256:HASH [expires:TIME]"
            raise MechrulesError(f"{path}:{number}: expected '{expected}'")
    return callers


def _expiry(text: str | None) -> float | None:
    try:
        time = datetime.fromisoformat(text) if text else None
    except ValueError:
        return None
    return time.replace(tzinfo=time.tzinfo or UTC).timestamp() if time else math.inf


def add_token(path: Path, name: str, scopes: list[str], expires: datetime | None = None) -> str:
    """Make a token, add its hash to the file, and return it."""
    if not re.fullmatch(_NAME, name):
        raise MechrulesError("a caller's name is 1 to 64 letters, digits and . @ - _")
    token = f"mr_{secrets.token_urlsafe(32)}"
    existing = path.read_bytes() if path.exists() else b""
    start = "\n" if existing and not existing.endswith(b"\n") else ""
    end = f" expires:{expires.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}" if expires else ""
    descriptor = os.open(path, os.O_CREAT | os.O_APPEND | os.O_WRONLY, 0o600)
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(f"{start}{name} {','.join(dict.fromkeys(scopes))} sha256:{hashed(token)}{end}\n")
    return token
