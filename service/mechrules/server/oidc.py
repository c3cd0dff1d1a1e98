"""Bearer tokens of an OpenID Connect issuer: who holds one, and with which scopes."""

from contextlib import suppress
from typing import Any

import jwt
from grpc import StatusCode

from mechrules.audit.people import Person
from mechrules.engine.design import LONGEST_ID
from mechrules.phrases import phrase
from mechrules.server.callers import APPROVE, AUDIT, DELEGATE, EVALUATE, Caller
from mechrules.server.failures import Failure
from mechrules.server.issuer_keys import IssuerKeys
from mechrules.server.settings import Settings

# With a shared secret, anyone who knew a public key could sign.
_ALGORITHMS = [
    "EdDSA",
    *(f"{kind}{bits}" for kind in ("RS", "PS", "ES") for bits in (256, 384, 512)),
]
# The issuer's clock may be ahead of ours.
_SKEW_SECONDS = 60
# These hold what the client asked for, and some issuers grant that to anyone.
_ASKED_BY_THE_CLIENT = ("scope", "scp")
_OF_ID_TOKENS = ("nonce", "at_hash", "c_hash", "s_hash", "events")


def _refusal(problem: str) -> Failure:
    return Failure(StatusCode.UNAUTHENTICATED, f"the bearer token {problem}")


class Issuer:
    def __init__(self, settings: Settings) -> None:
        self._settings, self.keys = settings, IssuerKeys(settings.oidc_issuer)
        self._name_claims = _listed(settings.oidc_name_claim)
        claims = _listed(settings.oidc_scope_claim)
        of_roles = [name for name in claims if name not in _ASKED_BY_THE_CLIENT]
        for_signing = _listed(settings.oidc_approve_claim) or of_roles
        self._claims_for = dict.fromkeys((EVALUATE, AUDIT), claims)
        self._claims_for |= dict.fromkeys((APPROVE, DELEGATE), for_signing)

    def caller(self, token: str) -> Caller:
        claims = self._claims(token)
        named = (claim for claim in self._name_claims if _is_a_name(_claim(claims, claim)))
        if (name_claim := next(named, None)) is None:
            raise _refusal(f"has no name in its claim '{self._settings.oidc_name_claim}'")
        if not _is_a_name(claims.get("sub")):
            raise _refusal("lacks the claim 'sub'")
        name = _claim(claims, name_claim)
        is_unverified = str(claims.get("email_verified")).lower() == "false"
        is_proved = not (is_unverified and name_claim != "sub" and name == claims.get("email"))
        person = Person(name, claims["iss"], claims["sub"], is_name_proved=is_proved)
        scopes = [
            scope
            for scope, names in self._claims_for.items()
            if any(self._settings.oidc_scope_prefix + scope in _words(claims, n) for n in names)
        ]
        return Caller(person, frozenset(scopes), float(claims["exp"]))

    def _claims(self, token: str) -> dict[str, Any]:
        try:
            header = jwt.get_unverified_header(token)
            if header.get("alg") not in _ALGORITHMS:
                raise _refusal("is not signed with a public key")
            claims = self._decoded(token, header.get("kid"))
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
        except (jwt.PyJWTError, TypeError, ValueError):
            raise _refusal("is not known, or its signature does not hold") from None
        if "cnf" in claims:
            raise _refusal("is bound to a key, whose proof this server does not take")
        if _is_an_id_token(header, claims):
            raise _refusal("is an ID token; send an access token")
        return claims

    def _decoded(self, token: str, key_id: str | None) -> dict[str, Any]:
        """An issuer may also publish a new key under an old id."""
        for is_first_try in (True, False):
            for key in self.keys.named(key_id):
                # A key of the wrong kind for the token's algorithm is a TypeError.
                with suppress(jwt.InvalidSignatureError, jwt.InvalidKeyError, TypeError):
                    return jwt.decode(
                        token,
                        key.key,
                        _ALGORITHMS,
                        {"require": ["exp", "iss", "aud"]},
                        audience=self._settings.oidc_audience,
                        issuer=self._settings.oidc_issuer,
                        leeway=_SKEW_SECONDS,
                    )
            if is_first_try:
                self.keys.ask_again()
        if self.keys.named(key_id):
            raise jwt.InvalidSignatureError
        if self.keys.error:
            raise Failure(
                StatusCode.UNAVAILABLE, phrase("the issuer's keys cannot be fetched; try again")
            )
        raise _refusal("is signed with a key that the issuer does not publish")


def _is_an_id_token(header: dict[str, Any], claims: dict[str, Any]) -> bool:
    """Some issuers say which it is. Of the rest, only ID tokens have certain claims."""
    said = {
        str(each).lower() for each in (header.get("typ"), *map(claims.get, ("typ", "token_use")))
    }
    if said & {"id", "id_token+jwt", "logout+jwt", "logout", "refresh"}:
        return True
    is_for_access = said & {"at+jwt", "application/at+jwt", "bearer", "access"}
    return not is_for_access and any(name in claims for name in _OF_ID_TOKENS)


def _listed(names: str) -> list[str]:
    return [name.strip() for name in names.split(",") if name.strip()]


def _is_a_name(value: object) -> bool:
    return isinstance(value, str) and value.isprintable() and 0 < len(value) <= LONGEST_ID


def _words(claims: dict[str, Any], name: str) -> list[Any]:
    granted = _claim(claims, name)
    return granted.split() if isinstance(granted, str) else granted if type(granted) is list else []


def _claim(claims: dict[str, Any], name: str) -> Any:
    """A name with dots, if no claim has it, is a path: realm_access.roles."""
    found: Any = claims
    for key in [name] if name in claims else name.split("."):
        found = found.get(key) if isinstance(found, dict) else None
    return found
