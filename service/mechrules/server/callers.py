"""Who is calling, and what they have shown to prove it."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from cryptography import x509

EVALUATE, AUDIT, APPROVE = SCOPES = ("evaluate", "audit", "approve")


class Caller(NamedTuple):
    name: str
    scopes: frozenset[str]
    # When the credential ends, in seconds since 1970.
    expires: float = math.inf


# A signature needs a name.
ANONYMOUS = Caller("anonymous", frozenset((EVALUATE, AUDIT)))


def may_read(caller: Caller, owner: str) -> bool:
    """Whether the caller may see a decision that `owner` asked for."""
    return caller.name == owner or not caller.scopes.isdisjoint((AUDIT, APPROVE))


class Certificate(NamedTuple):
    """A client's. TLS has already checked it."""

    common_name: str
    expires: float


@lru_cache(maxsize=256)
def read_certificate(pem: bytes) -> Certificate:
    certificate = x509.load_pem_x509_certificate(pem)
    names = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    name = str(names[0].value) if names else ""
    return Certificate(name, certificate.not_valid_after_utc.timestamp())


class RequestContext(NamedTuple):
    """What a front knows of a call before it is let in."""

    headers: Mapping[str, str]
    certificate: Certificate | None
    is_active: Callable[[], bool]
