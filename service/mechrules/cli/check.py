"""Check designs against the catalogs."""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from dataclasses import replace

from mechrules.cli import common
from mechrules.engine.design import Design, Options
from mechrules.errors import InputError, MechrulesError
from mechrules.files.entries import Checked, Entry
from mechrules.files.json_report import checked_json, json_line
from mechrules.files.sources import read_entries
from mechrules.files.text_report import checked_text
from mechrules.files.wording import status_text
from mechrules.v1 import result_pb2 as pb


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 2 on bad input, else 1 on a FAIL, else 3 on CONSULT or UNKNOWN, else 0."
    parser.add_argument("files", nargs="*", metavar="FILE", help="designs; - is standard input")
    parser.add_argument("--format", choices=["text", "jsonl"], default="text")
    parser.add_argument("--no-steps", action="store_true", help="leave the steps out of jsonl")
    parser.add_argument("--server", metavar="ADDR", help="have this server decide")
    common.add_result_flags(parser)
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    if not args.files and sys.stdin.isatty():
        raise MechrulesError("name a design file, or pipe one in")
    if args.server and args.rules:
        raise MechrulesError("a server decides by its own rules; leave out --rules or --server")
    options = common.options_for(
        args, args.explain or (args.format != "text" and not args.no_steps)
    )
    entries = (entry for path in args.files or ["-"] for entry in read_entries(path))
    check = _check_remotely if args.server else _check_locally
    verdicts: Counter[pb.Status.ValueType] = Counter()
    errors, style = 0, common.terminal_style()
    for checked in check(args, entries, options):
        if args.format == "text":
            print("\n" * bool(errors or verdicts) + checked_text(checked, style), end="")
        else:
            sys.stdout.write(json_line(checked_json(checked)))
        if isinstance(checked.outcome, InputError):
            errors += 1
        else:
            verdicts[checked.outcome.verdict] += 1
    if args.format == "text" and errors + verdicts.total() > 1:
        counts = [f"{errors} ERROR"] * bool(errors)
        counts += [f"{count} {status_text(status)}" for status, count in sorted(verdicts.items())]
        print(f"\n{errors + verdicts.total()} designs: {', '.join(counts)}")
    return common.EXIT_BAD_INPUT if errors else common.exit_code(verdicts)


def _job(entry: Entry, options: Options) -> tuple[Design, Options] | InputError:
    if isinstance(entry.design, InputError):
        return entry.design
    if entry.decimal_mark and not options.decimal_mark:
        options = replace(options, decimal_mark=entry.decimal_mark)
    return entry.design, options


def _check_locally(
    args: Namespace, entries: Iterable[Entry], options: Options
) -> Iterator[Checked]:
    evaluator = common.evaluator_for(args)
    for entry in entries:
        job = _job(entry, options)
        try:
            yield Checked(entry, job if isinstance(job, InputError) else evaluator.evaluate(*job))
        except InputError as error:
            yield Checked(entry, error)


def _check_remotely(
    args: Namespace, entries: Iterable[Entry], options: Options
) -> Iterator[Checked]:
    from mechrules.api.client import Client

    sent: deque[Entry] = deque()

    def jobs() -> Iterator[tuple[Design, Options] | InputError]:
        for entry in entries:
            sent.append(entry)
            yield _job(entry, options)

    for outcome in Client(args.server).evaluate_all(jobs()):
        yield Checked(sent.popleft(), outcome)
