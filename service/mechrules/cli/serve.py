"""Run the service. Each flag has an environment variable: --tls-cert is MECHRULES_TLS_CERT."""

import os
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import MechrulesError, quoted
from mechrules.server.serving import serve
from mechrules.server.settings import Address, Settings
from mechrules.server.telemetry import LEVELS
from mechrules.units.numbers import is_whole
from mechrules.web.http_front import open_fronts

_SWITCHES = {"1": True, "true": True, "yes": True, "0": False, "false": False, "no": False}


def _whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (is_whole(text, 8) and least <= int(text) <= most):
            raise MechrulesError(f"{quoted(text)} is not a whole number from {least} to {most}")
        return int(text)

    return read


def _one_of(words: dict[str, Any]) -> Callable[[str], Any]:
    def read(text: str) -> Any:
        if text.lower() not in words:
            raise MechrulesError(f"{quoted(text)} is not one of {', '.join(words)}")
        return words[text.lower()]

    return read


def _file(text: str) -> Path:
    if not (Path(text).is_file() and os.access(text, os.R_OK)):
        # The text is not repeated: it may be the key itself, given in place of its file.
        raise MechrulesError("does not name a file that can be read")
    return Path(text)


def _origin(text: str) -> str:
    """As a browser writes it, since they are compared as text."""
    origin = text.strip().lower().removesuffix("/")
    if not re.fullmatch(r"https?://(?:[a-z0-9_.-]+|\[[0-9a-f:]+\])(?::\d{1,5})?", origin):
        raise MechrulesError(f"{quoted(text)} is not an origin such as https://plm.example.com")
    return origin.removesuffix(":443" if origin.startswith("https") else ":80")


class _Flag(NamedTuple):
    name: str
    # Empty for a switch.
    metavar: str
    help: str
    read: Callable[[str], Any] = str
    default: Any = None
    # What parts the values of a flag that can be repeated, in its variable.
    separator: str = ""

    @property
    def field(self) -> str:
        return self.name.replace("-", "_")

    def value(self, args: Namespace) -> Any:
        given, origin = getattr(args, self.field), f"--{self.name}"
        if given is None:
            origin = f"MECHRULES_{self.field.upper()}"
            if not (given := os.environ.get(origin)):
                return self.default
            given = list(filter(None, given.split(self.separator))) if self.separator else given
        try:
            return list(map(self.read, given)) if self.separator else self.read(given)
        except MechrulesError as error:
            raise MechrulesError(f"{origin}: {error}") from None


_FLAGS = (
    _Flag("listen", "ADDR", "serve gRPC here", Address.parse, Address("127.0.0.1", 50051)),
    _Flag("http", "ADDR", "serve the web page and JSON here", Address.parse),
    _Flag("metrics", "ADDR", "serve /metrics and the probes alone here", Address.parse),
    _Flag("audit", "URL", "the trail: sqlite:///PATH or postgresql://…", default=""),
    _Flag("rules", "DIR", "add your own families or house rules", str, [], os.pathsep),
    _Flag("charts", "DIR", "add your site's charts", str, [], os.pathsep),
    _Flag("require-reviewed-charts", "", common.REVIEWED_HELP, _one_of(_SWITCHES), False),
    _Flag("tls-cert", "FILE", "the server's certificate chain, in PEM", _file),
    _Flag("tls-key", "FILE", "its private key", _file),
    _Flag("client-ca", "FILE", "require client certificates from this authority", _file),
    _Flag("auditor", "NAME", "a certificate's common name that may read the trail", str, [], ","),
    _Flag("approver", "NAME", "a certificate's common name that may sign off", str, [], ","),
    _Flag(
        "allow-self-approval",
        "",
        "let callers approve their own decisions",
        _one_of(_SWITCHES),
        False,
    ),
    _Flag("delegate", "NAME", "a certificate's common name that may act for others", str, [], ","),
    _Flag("required-approvals", "N", "people who must approve each release", _whole(0, 2), 0),
    _Flag("trust-readings", "", "release on typed readings unaccepted", _one_of(_SWITCHES), False),
    _Flag("tokens", "FILE", "require a bearer token that `mechrules token` put here", _file),
    _Flag("oidc-issuer", "URL", "accept the bearer tokens of this OpenID Connect issuer", str, ""),
    _Flag("oidc-audience", "NAME", "whom those tokens must be meant for", str, ""),
    _Flag("oidc-name-claim", "CLAIMS", "the first names the caller", str, Settings.oidc_name_claim),
    _Flag("oidc-scope-claim", "CLAIMS", "list the scopes", str, Settings.oidc_scope_claim),
    _Flag("oidc-approve-claim", "CLAIMS", "alone grant approve and delegate", str, ""),
    _Flag("oidc-scope-prefix", "TEXT", "what the issuer puts before each scope", str, ""),
    _Flag("oidc-header", "NAME", "another header in which a proxy passes the token", str, ""),
    _Flag("cors-origin", "ORIGIN", "let pages of this origin call over HTTP", _origin, [], ","),
    _Flag("insecure", "", "leave loopback without TLS or credentials", _one_of(_SWITCHES), False),
    _Flag("checkpoint-key", "FILE", "the key that CreateCheckpoint signs with", _file),
    _Flag("workers", "N", "processes", _whole(1, 256), Settings.workers),
    _Flag("max-calls", "N", "calls in flight in each worker", _whole(1, 4096), Settings.max_calls),
    _Flag(
        "drain-seconds",
        "N",
        "time for calls to end after SIGTERM",
        _whole(0, 3600),
        Settings.drain_seconds,
    ),
    _Flag("health-file", "FILE", "touched every few seconds while healthy", Path),
    _Flag(
        "log-level", "LEVEL", ", ".join(LEVELS), _one_of({name: name for name in LEVELS}), "info"
    ),
)


def configure(parser: ArgumentParser) -> None:
    parser.description = __doc__
    for flag in _FLAGS:
        help = flag.help + (f" (default: {flag.default})" if flag.default else "")
        if flag.metavar:
            action = "append" if flag.separator else "store"
            parser.add_argument(f"--{flag.name}", action=action, metavar=flag.metavar, help=help)
        else:
            parser.add_argument(f"--{flag.name}", action="store_const", const="true", help=help)


def run(args: Namespace) -> int:
    serve(Settings(**{flag.field: flag.value(args) for flag in _FLAGS}), open_fronts)
    return EXIT_OK
