"""Make a bearer token."""

import sys
from argparse import ArgumentParser, Namespace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import MechrulesError
from mechrules.server.callers import EVALUATE, SCOPES
from mechrules.server.tokens import add_token
from mechrules.units.numbers import is_whole


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "The token is printed once. To revoke it, delete its line and send SIGHUP."
    parser.add_argument("name", metavar="NAME", help="the caller, as the trail will name it")
    parser.add_argument(
        "--tokens", type=Path, required=True, metavar="FILE", help="add the token's hash here"
    )
    parser.add_argument("--scope", action="append", choices=SCOPES, help=f"default: {EVALUATE}")
    expires = "after so many days, as 90d, or at a time, as 2027-06-30; default: never"
    parser.add_argument("--expires", type=_expiry, metavar="WHEN", help=expires)


def _expiry(text: str) -> datetime:
    if text.endswith("d") and is_whole(text[:-1], 5):
        return datetime.now(UTC) + timedelta(days=int(text[:-1]))
    return common.time_argument(text)


def run(args: Namespace) -> int:
    if args.expires and args.expires <= datetime.now(UTC):
        raise MechrulesError("--expires: that time has passed")
    print(add_token(args.tokens, args.name, args.scope or [EVALUATE], args.expires))
    print(f"Its hash is in {args.tokens}. A running server reads it on SIGHUP.", file=sys.stderr)
    return EXIT_OK
