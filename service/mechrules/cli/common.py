"""What the commands share: flags, the rulebook, the terminal and exit codes."""

import os
import shutil
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, _ArgumentGroup
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from mechrules.cli.exit_codes import EXIT_FAIL, EXIT_OK, EXIT_OPEN
from mechrules.decoding import DecodingError, decode
from mechrules.engine.design import Options
from mechrules.errors import MechrulesError, has_half_a_pair, printable
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import said
from mechrules.loading.book import Rulebook
from mechrules.loading.folders import gather
from mechrules.phrases import phrase
from mechrules.reports.text_style import TextStyle
from mechrules.user_data import data_folder
from mechrules.v1 import result_pb2 as pb

if TYPE_CHECKING:
    from mechrules.server.client import ServerConnection

REVIEWED_HELP = "leave out site charts that no second person has reviewed"


def add_actions(parser: ArgumentParser, **actions: Callable[..., int]) -> list[ArgumentParser]:
    """A subcommand for each function, with its docstring as the help."""
    group = parser.add_subparsers(required=True, metavar="ACTION")
    parsers = []
    for name, action in actions.items():
        text = action.__doc__
        parsers.append(group.add_parser(name, help=text, description=text, allow_abbrev=False))
        parsers[-1].set_defaults(action=action)
    return parsers


def time_argument(text: str) -> datetime:
    try:
        time = datetime.fromisoformat(text)
        return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        raise ArgumentTypeError(
            "is a date or time such as 2026-03-01 or 2026-03-01T08:00Z"
        ) from None


def text_argument(text: str) -> str:
    if has_half_a_pair(text):
        raise ArgumentTypeError("is not valid Unicode")
    return text


def add_rulebook_flags(parser: ArgumentParser) -> None:
    for name, help in (
        ("--rules", "add your own families or house rules"),
        ("--charts", "your site's charts (default: those that the workbench saved)"),
    ):
        parser.add_argument(name, action="append", default=[], metavar="DIR", help=help)
    parser.add_argument("--require-reviewed-charts", action="store_true", help=REVIEWED_HELP)


def add_units_flag(parser: ArgumentParser) -> None:
    parser.add_argument("--units", choices=["si", "us", "kgf"], default="si", help="for results")


def add_result_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="assume no defaults")
    parser.add_argument(
        "--explain", action="store_true", help="show the working; on a sheet, the whole trace"
    )
    add_units_flag(parser)


def add_decimal_mark_flag(parser: "ArgumentParser | _ArgumentGroup") -> None:
    parser.add_argument(
        "--decimal-mark", choices=[".", ","], default="", metavar="MARK", help="'.' or ','"
    )


def add_server_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("deciding on a server")
    group.add_argument("--server", metavar="ADDR", help="have this server decide and record")
    group.add_argument("--tls", action="store_true", help="use TLS, trusting public authorities")
    for name, help in (
        ("--server-ca", "use TLS, trusting this authority"),
        ("--client-cert", "a client certificate, in PEM"),
        ("--client-key", "its private key"),
        ("--token-file", "holds a bearer token; or set MECHRULES_TOKEN"),
    ):
        group.add_argument(name, type=Path, metavar="FILE", help=help)


def client_for(args: Namespace) -> "ServerConnection":
    # Importing gRPC would slow the start of every local check.
    from mechrules.server.client import Credentials, ServerConnection

    if args.rules or args.charts:
        raise MechrulesError(
            phrase("a server decides by its own rules; leave out --rules and --charts")
        )
    if args.require_reviewed_charts:
        raise MechrulesError(phrase("give --require-reviewed-charts to the server, which decides"))
    token = os.environ.get("MECHRULES_TOKEN", "")
    try:
        token = decode(args.token_file.read_bytes()) if args.token_file else token
    except DecodingError as error:
        raise MechrulesError(f"{args.token_file}: {error}") from None
    files = (args.server_ca, args.client_cert, args.client_key)
    return ServerConnection(args.server, Credentials(token.strip(), args.tls, *files))


def own_charts() -> Path:
    return data_folder() / "charts"


def rulebook_for(args: Namespace, *, with_own_charts: bool = True) -> Rulebook:
    """Without --charts, the user's own folder counts, and is named."""
    charts, own = args.charts, own_charts()
    if not charts and with_own_charts and any(own.glob("[!.]*")):
        notice(phrase("using the charts in {name}", name=own))
        charts = [own]
    bundle = gather(args.rules, charts, require_reviewed=args.require_reviewed_charts)
    rulebook = Rulebook(bundle, is_known_sound=not args.rules)
    for text in rulebook.notices:
        notice(text)
    return rulebook


def evaluator_for(args: Namespace) -> Evaluator:
    return Evaluator(rulebook_for(args))


def options_for(args: Namespace, steps: bool) -> Options:
    return Options(args.strict, steps, args.units, args.decimal_mark, language=args.language)


def terminal_style() -> TextStyle:
    if not sys.stdout.isatty():
        return TextStyle()
    width = max(60, min(110, shutil.get_terminal_size().columns - 1))
    return TextStyle(width, colour=not os.environ.get("NO_COLOR"))


def notice(text: str) -> None:
    print(f"mechrules: {printable(said(text))}", file=sys.stderr)


def exit_code(verdicts: Iterable["pb.Status.ValueType"]) -> int:
    worst = min(verdicts, default=pb.STATUS_PASS)
    if worst == pb.STATUS_FAIL:
        return EXIT_FAIL
    return EXIT_OPEN if worst in (pb.STATUS_CONSULT, pb.STATUS_UNKNOWN) else EXIT_OK
