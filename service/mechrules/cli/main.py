"""The entry point. It imports only the command that is run, which keeps start-up short."""

import gc
import importlib
import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import suppress

from mechrules.cli.exit_codes import EXIT_BAD_INPUT
from mechrules.engine.matchers import default_matcher_name
from mechrules.errors import MechrulesError
from mechrules.version import VERSION

COMMANDS = {
    "check": "check designs against the catalogs",
    "select": "find the parts that suit a duty",
    "order": "list the part numbers to order, and what the fitter must know",
    "enquiry": "write to the makers about what their catalogs leave open",
    "new": "write a commented design to fill in",
    "schema": "write a JSON Schema of design files, for editors",
    "describe": "show the families, a family's inputs, or a part's figures",
    "rules": "list, show and test the rules",
    "translate": "write the gettext catalogs of a language, for your own rules or for all texts",
    "workbench": "check designs in the browser, and capture charts from your catalog PDFs",
    "charts": "list the missing charts, or write files to type them into",
    "serve": "run the service",
    "token": "make a bearer token for the service",
    "audit": "read, export, verify and replay the audit trail",
}
_EXIT_INTERRUPTED, _EXIT_PIPE_CLOSED = 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    # It may stand anywhere, also before the command or after one of its actions.
    asked, arguments = _language_flag().parse_known_args(arguments)
    args = _parser(arguments[0] if arguments else "").parse_args(arguments)
    args.language = asked.language or os.environ.get("MECHRULES_LANGUAGE", "")
    try:
        return _run(args)
    except MechrulesError as error:
        print(f"mechrules: {error}", file=sys.stderr)
        return EXIT_BAD_INPUT
    except KeyboardInterrupt:
        return _EXIT_INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it exits; let that go nowhere.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _EXIT_PIPE_CLOSED


def _run(args: Namespace) -> int:
    if not args.language or args.command == "serve":
        return _run_command(args)
    from mechrules.languages.language import Languages
    from mechrules.languages.speaking import speaking
    from mechrules.loading.folders import gather

    language = Languages(gather(getattr(args, "rules", ()))).get(args.language)
    with speaking(language):
        return _run_command(args)


def _run_command(args: Namespace) -> int:
    try:
        code: int = args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise MechrulesError(f"{error.filename or 'output'}: {error.strerror}") from None
    return code


def _language_flag() -> ArgumentParser:
    parser = ArgumentParser(prog="mechrules", add_help=False, allow_abbrev=False)
    words = "of reports and errors: en or ja; or set MECHRULES_LANGUAGE"
    parser.add_argument("--language", default="", metavar="CODE", help=words)
    return parser


def run_as_program() -> int:
    # Loading makes many objects and no garbage; at the usual threshold, looking for it is slow.
    gc.set_threshold(50_000)
    command = "".join(sys.argv[1:2])
    # A server starts seldom, and writes only where it is told to.
    if command in COMMANDS and command != "serve":
        _cache_unit_definitions()
    try:
        return main()
    finally:
        # Otherwise Python would spend a twentieth of a short run on collecting the rulebook.
        gc.freeze()


def _cache_unit_definitions() -> None:
    from mechrules.units.registry import cache_definitions_in
    from mechrules.user_data import cache_folder

    # There may be no home folder.
    with suppress(RuntimeError):
        cache_definitions_in(cache_folder() / "pint")


def _parser(chosen: str) -> ArgumentParser:
    parser = ArgumentParser(
        prog="mechrules", description="Checks machine designs against manufacturers' catalogs."
    )
    version = f"mechrules {VERSION} (matcher: {default_matcher_name()})"
    parser.add_argument("--version", action="version", version=version)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        parents = [] if name == "serve" else [_language_flag()]
        command = commands.add_parser(
            name, help=summary, description=summary, allow_abbrev=False, parents=parents
        )
        if name == chosen:
            module = importlib.import_module(f"mechrules.cli.{name}")
            module.configure(command)
            command.set_defaults(run=module.run, command=name)
    return parser
