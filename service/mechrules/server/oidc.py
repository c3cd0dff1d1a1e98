"""Bearer tokens of an OpenID Connect issuer, whose keys are fetched from it and may rotate."""

import json
import math
import threading
import time
from http.client import HTTPException
from typing import Any
from urllib.request import urlopen

import jwt
from grpc import StatusCode

from mechrules.engine.design import LONGEST_ID
from mechrules.server.callers import SCOPES, Caller
from mechrules.server.failures import Failure
from mechrules.server.settings import Settings, is_safe_to_fetch
from mechrules.server.telemetry import log

# With a shared secret, anyone who knew a public key could sign.
_ALGORITHMS = [
    "EdDSA",
    *(f"{kind}{bits}" for kind in ("RS", "PS", "ES") for bits in (256, 384, 512)),
]
_FETCH_SECONDS, _LARGEST_DOCUMENT = 5, 2**20
# Keys are fetched again after the first of these, and trusted through an outage up to the second.
_FRESH_SECONDS, _TRUSTED_SECONDS = 300, 3600
# An unknown key is asked for at once, but tokens cannot make us ask more often than this.
_PAUSE_SECONDS = 1
# The issuer's clock may be ahead of ours.
_SKEW_SECONDS = 60


def _refusal(problem: str) -> Failure:
    return Failure(StatusCode.UNAUTHENTICATED, f"the bearer token {problem}")


def _fetched(url: object) -> Any:
    if not (isinstance(url, str) and is_safe_to_fetch(url)):
        raise ValueError("its keys are not at an https address")
    with urlopen(url, timeout=_FETCH_SECONDS) as response:
        if not is_safe_to_fetch(response.url):
            raise ValueError("it redirects to an address that is not https")
        return json.loads(response.read(_LARGEST_DOCUMENT))


class _Keys:
    def __init__(self, issuer: str) -> None:
        self._issuer = issuer
        self._keys: list[jwt.PyJWK] = []
        self._fetched_at = self._next_fetch = -math.inf
        self._fetching, self._is_unreachable = threading.Lock(), False

    def __reduce__(self) -> tuple[type["_Keys"], tuple[str]]:
        """Each worker fetches for itself."""
        return _Keys, (self._issuer,)

    def named(self, id: str | None) -> jwt.PyJWK:
        if self._known(id) is None:
            self._fetch(patience=2 * _FETCH_SECONDS)
        elif self._age > _FRESH_SECONDS:
            self._fetch(patience=0)
        if key := self._known(id):
            return key
        if self._is_unreachable or not self._keys:
            raise Failure(StatusCode.UNAVAILABLE, "the issuer's keys cannot be fetched; try again")
        raise _refusal("is signed with a key that the issuer does not publish")

    @property
    def _age(self) -> float:
        return time.monotonic() - self._fetched_at

    def _known(self, id: str | None) -> jwt.PyJWK | None:
        keys = self._keys if self._age <= _TRUSTED_SECONDS else []
        return next((key for key in keys if key.key_id == id or not (id or keys[1:])), None)

    def _fetch(self, patience: float) -> None:
        """`patience` is how long to wait for a fetch that another call has begun."""
        asked_at = time.monotonic()
        if not self._fetching.acquire(timeout=patience):
            return
        try:
            if asked_at >= self._next_fetch and asked_at > self._fetched_at:
                is_first, self._is_unreachable = not self._keys, True
                self._keys, self._fetched_at = self._published(), time.monotonic()
                self._next_fetch = self._fetched_at + (0 if is_first else _PAUSE_SECONDS)
                self._is_unreachable = False
        except (OSError, HTTPException, ValueError, TypeError, KeyError, jwt.PyJWTError) as error:
            log("error", "issuer unreachable", issuer=self._issuer, error=str(error)[:300])
            self._next_fetch = time.monotonic() + _PAUSE_SECONDS
        finally:
            self._fetching.release()

    def _published(self) -> list[jwt.PyJWK]:
        described = _fetched(f"{self._issuer.rstrip('/')}/.well-known/openid-configuration")
        if described["issuer"] != self._issuer:
            raise ValueError(f"it calls itself {described['issuer']!r}; give --oidc-issuer so")
        keys = jwt.PyJWKSet(_fetched(described["jwks_uri"])["keys"]).keys
        return [key for key in keys if key.public_key_use in (None, "sig")]


class Issuer:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._keys = settings, _Keys(settings.oidc_issuer)

    def caller(self, token: str) -> Caller:
        settings, claims = self._settings, self._claims(token)
        name = _claim(claims, settings.oidc_name_claim)
        if not (isinstance(name, str) and name.isprintable() and 0 < len(name) <= LONGEST_ID):
            raise _refusal(f"has no name in its claim '{settings.oidc_name_claim}'")
        granted = _claim(claims, settings.oidc_scope_claim)
        words = granted.split() if isinstance(granted, str) else granted
        prefix = settings.oidc_scope_prefix
        scopes = [s for s in SCOPES if isinstance(words, list) and prefix + s in words]
        return Caller(name, frozenset(scopes), float(claims["exp"]))

    def _claims(self, token: str) -> dict[str, Any]:
        try:
            header = jwt.get_unverified_header(token)
            if header.get("alg") not in _ALGORITHMS:
                raise _refusal("is not signed with a public key")
            return jwt.decode(
                token,
                self._keys.named(header.get("kid")).key,
                _ALGORITHMS,
                {"require": ["exp", "iss", "aud"]},
                audience=self._settings.oidc_audience,
                issuer=self._settings.oidc_issuer,
                leeway=_SKEW_SECONDS,
            )
        except jwt.ExpiredSignatureError:
            raise _refusal("has expired") from None
        except jwt.InvalidAudienceError:
            raise _refusal("is meant for another audience") from None
        except jwt.InvalidIssuerError:
            raise _refusal("is of another issuer") from None
        except jwt.MissingRequiredClaimError as error:
            raise _refusal(f"lacks the claim '{error.claim}'") from None
        except jwt.ImmatureSignatureError:
            raise _refusal("is not valid yet") from None
        # A key of the wrong kind for the token's algorithm is a TypeError.
        except (jwt.PyJWTError, TypeError, ValueError):
            raise _refusal("is not known, or its signature does not hold") from None


def _claim(claims: dict[str, Any], name: str) -> Any:
    """A name with dots, if no claim has it, is a path: realm_access.roles."""
    found: Any = claims
    for key in [name] if name in claims else name.split("."):
        found = found.get(key) if isinstance(found, dict) else None
    return found
