"""Tells who is calling: by a token of our own or of an issuer, or by a client certificate."""

import time

from grpc import StatusCode

from mechrules.errors import shortened
from mechrules.server.callers import (
    ANONYMOUS,
    APPROVE,
    AUDIT,
    EVALUATE,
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

    def identify(self, request_context: RequestContext) -> Caller:
        if self.is_open:
            return ANONYMOUS
        if self._settings.uses_bearers:
            caller = self._bearer(request_context)
            if caller.expires <= time.time():
                raise _refusal("the bearer token has expired")
        else:
            caller = self._holder(request_context.certificate)
        if request_context.certificate:
            if request_context.certificate.expires <= time.time():
                raise _refusal("the client certificate has expired")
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
            raise _refusal("the bearer token is not known" if token else "a bearer token is needed")
        caller = self._issuer.caller(token)
        # Their records and request ids would be one another's.
        if any(caller.name == own.name for own in self._tokens.values()):
            raise _refusal("the bearer token's name is also that of one of the server's own tokens")
        return caller

    def _holder(self, certificate: Certificate | None) -> Caller:
        if not (certificate and certificate.common_name):
            raise _refusal("the client certificate has no common name")
        name = certificate.common_name
        scopes = [EVALUATE, *[AUDIT] * (name in self._settings.auditor)]
        scopes += [APPROVE] * (name in self._settings.approver)
        return Caller(shortened(name), frozenset(scopes))
