"""Who is calling and what they may do: bearer tokens, stored hashed, or client certificates."""

import hashlib
import os
import re
import secrets
from pathlib import Path
from typing import NamedTuple

from grpc import StatusCode

from mechrules.decoding import DecodingError, decode
from mechrules.errors import MechrulesError, shortened
from mechrules.server.failures import Failure
from mechrules.server.settings import Settings

EVALUATE, AUDIT = SCOPES = ("evaluate", "audit")

_NAME = r"[\w.@-]{1,64}"
_SCOPE = "|".join(SCOPES)
_TOKEN_LINE = re.compile(rf"({_NAME})\s+((?:{_SCOPE})(?:,(?:{_SCOPE}))*)\s+sha256:([0-9a-f]{{64}})")


class Caller(NamedTuple):
    name: str
    scopes: frozenset[str]


ANONYMOUS = Caller("anonymous", frozenset(SCOPES))


def _hashed(token: str) -> str:
    # A token is 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def read_tokens(path: Path) -> dict[str, Caller]:
    try:
        lines = decode(path.read_bytes()).splitlines()
    except (OSError, DecodingError) as error:
        raise MechrulesError(f"{path}: {getattr(error, 'strerror', error)}") from None
    callers = {}
    for number, line in enumerate(map(str.strip, lines), 1):
        if entry := _TOKEN_LINE.fullmatch(line):
            callers[entry[3]] = Caller(entry[1], frozenset(entry[2].split(",")))
        elif line and not line.startswith("#"):
            # The line is not repeated: it may hold a token pasted in by mistake.
            raise MechrulesError(f"{path}:{number}: expected 'NAME SCOPE[,SCOPE] sha256:HASH'")
    return callers


def add_token(path: Path, name: str, scopes: list[str]) -> str:
    """Make a token, add its hash to the file, and return it."""
    if not re.fullmatch(_NAME, name):
        raise MechrulesError("a caller's name is 1 to 64 letters, digits and . @ - _")
    token = f"mr_{secrets.token_urlsafe(32)}"
    existing = path.read_bytes() if path.exists() else b""
    start = "\n" if existing and not existing.endswith(b"\n") else ""
    descriptor = os.open(path, os.O_CREAT | os.O_APPEND | os.O_WRONLY, 0o600)
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(f"{start}{name} {','.join(dict.fromkeys(scopes))} sha256:{_hashed(token)}\n")
    return token


class Access:
    def __init__(self, settings: Settings) -> None:
        self._tokens = read_tokens(settings.tokens) if settings.tokens else None
        self._auditors = settings.auditor
        self.uses_certificates = settings.client_ca is not None
        self.is_open = self._tokens is None and not self.uses_certificates

    def identify(self, authorization: str, common_name: str) -> Caller:
        """TLS has already checked the certificate that `common_name` comes from."""
        if self._tokens is not None:
            scheme, _, token = authorization.partition(" ")
            caller = self._tokens.get(_hashed(token.strip()))
            if caller is None or scheme.lower() != "bearer":
                problem = "the bearer token is not known" if token else "a bearer token is needed"
                raise Failure(StatusCode.UNAUTHENTICATED, problem)
            return caller
        if not self.uses_certificates:
            return ANONYMOUS
        if not common_name:
            raise Failure(StatusCode.UNAUTHENTICATED, "the client certificate has no common name")
        scopes = SCOPES if common_name in self._auditors else [EVALUATE]
        return Caller(shortened(common_name), frozenset(scopes))
