"""Tells who is calling: by a token of our own or of an issuer, or by a client certificate."""

import time
from urllib.parse import unquote

from grpc import StatusCode

from mechrules.audit.people import Person
from mechrules.engine.design import LONGEST_ID
from mechrules.errors import InputError, shortened
from mechrules.phrases import phrase
from mechrules.server.callers import (
    ANONYMOUS,
    APPROVE,
    AUDIT,
    DELEGATE,
    EVALUATE,
    ON_BEHALF_OF,
    Caller,
    Certificate,
    RequestContext,
)
from mechrules.server.failures import Failure
from mechrules.server.oidc import Issuer
from mechrules.server.settings import Settings
from mechrules.server.tokens import hashed, read_tokens


def _refusal(problem: str) -> Failure:
    return Failure(StatusCode.UNAUTHENTICATED, problem)


class Access:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._tokens = read_tokens(settings.tokens) if settings.tokens else {}
        self._issuer = Issuer(settings) if settings.oidc_issuer else None
        self.uses_certificates = settings.client_ca is not None
        self.is_open = not (settings.uses_bearers or self.uses_certificates)

    @property
    def fault(self) -> str:
        return self._issuer.keys.fault if self._issuer else ""

    def refresh(self) -> None:
        """It may wait for the issuer, so no call runs it."""
        if self._issuer:
            self._issuer.keys.refresh()

    def identify(self, request_context: RequestContext) -> Caller:
        caller = self._account(request_context)
        if (written := request_context.headers.get(ON_BEHALF_OF)) is None:
            return caller
        if DELEGATE not in caller.scopes:
            problem = phrase(
                "{header_name} needs the scope '{name}'", header_name=ON_BEHALF_OF, name=DELEGATE
            )
            raise Failure(StatusCode.PERMISSION_DENIED, problem)
        name = unquote(written).strip()
        is_sound = written.isascii() and name.isprintable() and "\ufffd" not in name
        if not (is_sound and 0 < len(name) <= LONGEST_ID):
            problem = phrase(
                "is a name of 1 to {number} characters, in percent-encoded UTF-8", number=LONGEST_ID
            )
            raise InputError.at(ON_BEHALF_OF, problem)
        return caller._replace(person=caller.person._replace(on_behalf_of=name))

    def _account(self, request_context: RequestContext) -> Caller:
        if self.is_open:
            return ANONYMOUS
        if self._settings.uses_bearers:
            caller = self._bearer(request_context)
            if caller.expires <= time.time():
                raise _refusal(phrase("the bearer token has expired"))
        else:
            caller = self._holder(request_context.certificate)
        if request_context.certificate:
            if request_context.certificate.expires <= time.time():
                raise _refusal(phrase("the client certificate has expired"))
            caller = caller._replace(
                expires=min(caller.expires, request_context.certificate.expires)
            )
        return caller

    def _bearer(self, request_context: RequestContext) -> Caller:
        scheme, _, token = request_context.headers.get("authorization", "").partition(" ")
        token = token.strip() if scheme.lower() == "bearer" else ""
        if own := self._tokens.get(hashed(token)):
            return own
        forwarded = request_context.headers.get(self._settings.oidc_header.lower(), "")
        token = forwarded.rpartition(" ")[2] or token
        if not (token and self._issuer):
            raise _refusal(
                phrase("the bearer token is not known")
                if token
                else phrase("a bearer token is needed")
            )
        caller = self._issuer.caller(token)
        # Their records and request ids would be one another's.
        if any(caller.person.name == own.person.name for own in self._tokens.values()):
            raise _refusal(
                phrase("the bearer token's name is also that of one of the server's own tokens")
            )
        return caller

    def _holder(self, certificate: Certificate | None) -> Caller:
        if not (certificate and certificate.common_name):
            raise _refusal(phrase("the client certificate has no common name"))
        name = certificate.common_name
        scopes = [EVALUATE, *[AUDIT] * (name in self._settings.auditor)]
        scopes += [APPROVE] * (name in self._settings.approver)
        scopes += [DELEGATE] * (name in self._settings.delegate)
        return Caller(Person(shortened(name)), frozenset(scopes))
