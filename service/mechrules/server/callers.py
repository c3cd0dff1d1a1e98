"""Who is calling, and what they have shown to prove it."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from mechrules.audit.people import ANONYMOUS_NAME, Person, is_account_of, made
from mechrules.v1.audit_service_pb2 import Record

EVALUATE, AUDIT, APPROVE, DELEGATE = SCOPES = ("evaluate", "audit", "approve", "delegate")
# An approver must be able to read what the inputs of a design mean.
DESCRIBE = f"{EVALUATE} or {APPROVE}"
ON_BEHALF_OF = "x-on-behalf-of"
# Not Accept-Language, which a browser sends unasked: English stays the default.
LANGUAGE = "x-mechrules-language"


class Caller(NamedTuple):
    person: Person
    scopes: frozenset[str]
    # When the credential ends, in seconds since 1970.
    expires: float = math.inf

    def has(self, scope: str) -> bool:
        return not self.scopes.isdisjoint(scope.split(" or "))


# A signature needs a name.
ANONYMOUS = Caller(Person(ANONYMOUS_NAME), frozenset((EVALUATE, AUDIT)))


def may_read(caller: Caller, decision: Record) -> bool:
    is_own = is_account_of(caller.person, decision) or made(caller.person, decision)
    return is_own or not caller.scopes.isdisjoint((AUDIT, APPROVE))


class Certificate(NamedTuple):
    """A client's. TLS has already checked it."""

    common_name: str
    expires: float


@lru_cache(maxsize=256)
def read_certificate(pem: bytes) -> Certificate:
    # A client imports this module too, and would start more slowly.
    from cryptography import x509

    certificate = x509.load_pem_x509_certificate(pem)
    names = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    name = str(names[0].value) if names else ""
    return Certificate(name, certificate.not_valid_after_utc.timestamp())


class RequestContext(NamedTuple):
    """What a front knows of a call before it is let in."""

    headers: Mapping[str, str]
    certificate: Certificate | None
    is_active: Callable[[], bool]
