"""An OpenID Connect issuer's public keys, which are fetched from it and may rotate."""

import json
import math
import threading
import time
from http.client import HTTPException
from typing import Any
from urllib.request import Request, urlopen

import jwt

from mechrules.server.settings import is_safe_to_fetch
from mechrules.server.telemetry import log
from mechrules.version import VERSION

_FETCH_SECONDS, _LARGEST_DOCUMENT = 5, 2**20
# Keys are fetched again after the first of these, and trusted through an outage up to the second.
FRESH_SECONDS, _TRUSTED_SECONDS = 60, 3600
# An unknown key is asked for at once, but tokens cannot make us ask more often than this.
_PAUSE_SECONDS = 1
# Some hosts turn Python's own name away.
_HEADERS = {"User-Agent": f"mechrules/{VERSION}", "Accept": "application/json"}


def _fetched(url: object) -> Any:
    if not (isinstance(url, str) and is_safe_to_fetch(url)):
        raise ValueError("its keys are not at an https address")
    with urlopen(Request(url, headers=_HEADERS), timeout=_FETCH_SECONDS) as response:
        if not is_safe_to_fetch(response.url):
            raise ValueError("it redirects to an address that is not https")
        return json.loads(response.read(_LARGEST_DOCUMENT))


class IssuerKeys:
    def __init__(self, issuer: str) -> None:
        self._issuer = issuer
        self._keys: list[jwt.PyJWK] = []
        self._fetched_at = self._asked_for_at = -math.inf
        self._fetching = threading.Lock()
        # Why the last fetch failed, if it did.
        self.error = ""

    def __reduce__(self) -> tuple[type["IssuerKeys"], tuple[str]]:
        """Each worker fetches for itself."""
        return IssuerKeys, (self._issuer,)

    @property
    def fault(self) -> str:
        """Why no token of the issuer's can be checked."""
        if self.error and self._age > _TRUSTED_SECONDS:
            return f"the keys of {self._issuer} cannot be fetched: {self.error}"
        return ""

    def named(self, id: str | None) -> list[jwt.PyJWK]:
        """Those that are at hand. It never waits."""
        keys = self._keys if self._age <= _TRUSTED_SECONDS else []
        return [key for key in keys if key.key_id == id or not (id or keys[1:])]

    def refresh(self) -> None:
        with self._fetching:
            if self._age > FRESH_SECONDS:
                self._fetch()

    def ask_again(self) -> None:
        """For a token that no key at hand has signed."""
        asked_at = time.monotonic()
        if not self._fetching.acquire(timeout=2 * _FETCH_SECONDS):
            return
        try:
            if asked_at > max(self._fetched_at, self._asked_for_at + _PAUSE_SECONDS):
                is_first = not self._keys
                self._fetch()
                self._asked_for_at = -math.inf if is_first and self._keys else time.monotonic()
        finally:
            self._fetching.release()

    @property
    def _age(self) -> float:
        return time.monotonic() - self._fetched_at

    def _fetch(self) -> None:
        try:
            self._keys, self._fetched_at, self.error = self._published(), time.monotonic(), ""
        except (OSError, HTTPException, ValueError, TypeError, KeyError, AttributeError) as error:
            if self.error != (text := str(error)[:300] or type(error).__name__):
                log("error", "issuer unreachable", issuer=self._issuer, error=text)
            self.error = text

    def _published(self) -> list[jwt.PyJWK]:
        described = _fetched(f"{self._issuer.rstrip('/')}/.well-known/openid-configuration")
        if described["issuer"] != self._issuer:
            raise ValueError(f"it calls itself {described['issuer']!r}; give --oidc-issuer so")
        listed = _fetched(described["jwks_uri"])["keys"]
        if not isinstance(listed, list):
            raise ValueError("its keys are no list")
        try:
            keys = jwt.PyJWKSet(listed).keys
        # A set with no usable key withdraws them all.
        except jwt.PyJWTError:
            return []
        return [key for key in keys if key.public_key_use in (None, "sig")]
