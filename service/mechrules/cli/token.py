"""Make a bearer token."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.cli import common
from mechrules.server.access import EVALUATE, SCOPES, add_token


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "The token is printed once. To revoke it, delete its line and send SIGHUP."
    parser.add_argument("name", metavar="NAME", help="the caller, as the trail will name it")
    parser.add_argument(
        "--tokens", type=Path, required=True, metavar="FILE", help="add the token's hash here"
    )
    parser.add_argument("--scope", action="append", choices=SCOPES, help=f"default: {EVALUATE}")


def run(args: Namespace) -> int:
    print(add_token(args.tokens, args.name, args.scope or [EVALUATE]))
    print(f"Its hash is in {args.tokens}. A running server reads it on SIGHUP.", file=sys.stderr)
    return common.EXIT_OK
