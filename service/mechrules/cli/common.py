"""What the commands share: flags, the rulebook, the terminal and exit codes."""

import os
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable

from mechrules.engine.design import Options
from mechrules.engine.evaluator import Evaluator
from mechrules.files.text_report import TextStyle
from mechrules.rulebook.book import load_rulebook
from mechrules.v1 import result_pb2 as pb

EXIT_OK, EXIT_FAIL, EXIT_BAD_INPUT, EXIT_OPEN = 0, 1, 2, 3


def add_rulebook_flags(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--rules", action="append", default=[], metavar="DIR", help="add your own families"
    )


def add_result_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="assume no defaults")
    parser.add_argument("--explain", action="store_true", help="show every step of the working")
    parser.add_argument("--units", choices=["si", "us", "kgf"], default="si", help="for results")
    parser.add_argument(
        "--decimal-mark", choices=[".", ","], default="", metavar="MARK", help="'.' or ','"
    )


def evaluator_for(args: Namespace) -> Evaluator:
    return Evaluator(load_rulebook(args.rules))


def options_for(args: Namespace, steps: bool) -> Options:
    return Options(args.strict, steps, args.units, args.decimal_mark)


def terminal_style() -> TextStyle:
    if not sys.stdout.isatty():
        return TextStyle()
    width = max(60, min(110, shutil.get_terminal_size().columns - 1))
    return TextStyle(width, colour=not os.environ.get("NO_COLOR"))


def exit_code(verdicts: Iterable["pb.Status.ValueType"]) -> int:
    worst = min(verdicts, default=pb.STATUS_PASS)
    if worst == pb.STATUS_FAIL:
        return EXIT_FAIL
    return EXIT_OPEN if worst in (pb.STATUS_CONSULT, pb.STATUS_UNKNOWN) else EXIT_OK
