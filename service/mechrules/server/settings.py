"""How a server is set up, and the rule that keeps an open one off the network."""

import ipaddress
import ssl
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from mechrules.errors import MechrulesError, quoted
from mechrules.phrases import phrase
from mechrules.units.numbers import is_whole

LARGEST_REQUEST = 2**20
LONGEST_HEADERS = 2**16


class Address(NamedTuple):
    host: str
    port: int

    @classmethod
    def parse(cls, text: str) -> "Address":
        host, _, port = text.rpartition(":")
        if not (is_whole(port, 5) and int(port) < 2**16):
            raise MechrulesError(
                phrase("{typed} is not an address such as 127.0.0.1:50051", typed=quoted(text))
            )
        return cls(host.strip("[]") or "127.0.0.1", int(port))

    @property
    def is_loopback(self) -> bool:
        try:
            return self.host == "localhost" or ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            return False

    def __str__(self) -> str:
        return f"[{self.host}]:{self.port}" if ":" in self.host else f"{self.host}:{self.port}"


def is_safe_to_fetch(url: str) -> bool:
    """Whether nobody on the network can answer in its place."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return False
    is_local = parts.scheme == "http" and Address(parts.hostname or "", 0).is_loopback
    return is_local or (parts.scheme == "https" and bool(parts.hostname))


@dataclass(frozen=True, repr=False)
class Settings:
    """It has no repr, because `audit` may hold a password."""

    listen: Address
    http: Address | None = None
    metrics: Address | None = None
    audit: str = ""
    rules: Sequence[str] = ()
    charts: Sequence[str] = ()
    require_reviewed_charts: bool = False
    tls_cert: Path | None = None
    tls_key: Path | None = None
    client_ca: Path | None = None
    auditor: Sequence[str] = ()
    approver: Sequence[str] = ()
    delegate: Sequence[str] = ()
    allow_self_approval: bool = False
    required_approvals: int = 0
    trust_readings: bool = False
    tokens: Path | None = None
    oidc_issuer: str = ""
    oidc_audience: str = ""
    oidc_name_claim: str = "sub"
    oidc_scope_claim: str = "scope"
    oidc_approve_claim: str = ""
    oidc_scope_prefix: str = ""
    oidc_header: str = ""
    cors_origin: Sequence[str] = ()
    insecure: bool = False
    checkpoint_key: Path | None = None
    workers: int = 1
    max_calls: int = 128
    drain_seconds: int = 10
    health_file: Path | None = None
    log_level: str = "info"

    def __post_init__(self) -> None:
        if bool(self.tls_cert) != bool(self.tls_key) or (self.client_ca and not self.tls_cert):
            raise MechrulesError("--tls-cert and --tls-key go together, and --client-ca needs both")
        if bool(self.oidc_issuer) != bool(self.oidc_audience):
            raise MechrulesError("--oidc-issuer and --oidc-audience go together")
        if self.oidc_issuer and not is_safe_to_fetch(self.oidc_issuer):
            raise MechrulesError("--oidc-issuer is an https address, unless it is on loopback")
        for role in ("auditor", "approver", "delegate"):
            if getattr(self, role) and (self.uses_bearers or not self.client_ca):
                raise MechrulesError(
                    f"--{role} is for --client-ca alone; tokens have their own scopes"
                )
        if self.required_approvals and not (self.uses_bearers or self.client_ca):
            raise MechrulesError("--required-approvals needs credentials, or nobody could approve")
        is_guarded = self.tls_cert and (self.client_ca or self.uses_bearers)
        for address in filter(None, (self.listen, self.http, self.metrics)):
            if not (address.is_loopback or is_guarded or self.insecure):
                raise MechrulesError(
                    f"{address} is not a loopback address, so it needs --tls-cert and --tls-key, "
                    "and --tokens, --oidc-issuer or --client-ca. "
                    "To do without them, say --insecure."
                )
        self.tls_context()

    @property
    def uses_bearers(self) -> bool:
        return bool(self.tokens or self.oidc_issuer)

    def tls_context(self, *, checks_clients: bool = True) -> ssl.SSLContext | None:
        if self.tls_cert is None:
            return None
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        try:
            context.load_cert_chain(self.tls_cert, self.tls_key, password="")
            if self.client_ca and checks_clients:
                context.load_verify_locations(self.client_ca)
                context.verify_mode = ssl.CERT_REQUIRED
        except OSError:
            raise MechrulesError(
                "--tls-cert and --client-ca must hold PEM certificates, "
                "and --tls-key the unencrypted key of the first"
            ) from None
        return context
