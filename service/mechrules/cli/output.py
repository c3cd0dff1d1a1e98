"""Where results are written, in which format, and the progress that is shown meanwhile."""

import io
import os
import sys
import time
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import IO

from mechrules.assemblies.stated import Assembly
from mechrules.cli import common
from mechrules.engine.design import Design, Options
from mechrules.errors import InputError, MechrulesError
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.entries import Checked, Entry
from mechrules.languages.speaking import _
from mechrules.phrases import phrase
from mechrules.proto_json import json_line
from mechrules.reports import table_files, table_report
from mechrules.reports.checked_text import checked_text, summary_lines
from mechrules.reports.json_report import checked_json
from mechrules.reports.text_style import TextStyle

FORMATS = ("text", "jsonl", "csv", "xlsx", "html")
TABLE_FORMATS = ("csv", "xlsx")
FEW_DESIGNS = 5

_SUFFIXES = {f".{name}": name for name in FORMATS} | {".txt": "text", ".htm": "html"}
_PROGRESS_SECONDS = 0.5

JobOf = Callable[[Entry], tuple[Design | Assembly, Options] | InputError]


def format_of(args: Namespace, files: list[str]) -> str:
    format: str | None = args.format
    if args.output:
        format = format or _SUFFIXES.get(args.output.suffix.lower())
        if format is None:
            raise MechrulesError(
                phrase("{name}: its name does not tell a format; add --format", name=args.output)
            )
        inputs = (path for path in map(Path, files) if path.exists())
        if args.output.exists() and any(map(args.output.samefile, inputs)):
            raise MechrulesError(
                phrase("{name}: is an input; write the results to another file", name=args.output)
            )
    elif format == "xlsx" and sys.stdout.isatty():
        raise MechrulesError(phrase("a workbook cannot be shown on a terminal; add --output FILE"))
    return format or "text"


def write(
    checked: Iterable[Checked],
    format: str,
    args: Namespace,
    job_of: JobOf,
    evaluator: Callable[[], Evaluator],
) -> None:
    if sys.stderr.isatty() and (args.output or not sys.stdout.isatty()):
        checked = _with_progress(checked)
    if format in TABLE_FORMATS:
        write_table(table_report.rows(checked), format, args.output)
        return
    with destination(args.output) as binary:
        stream = io.TextIOWrapper(binary, "utf-8", "backslashreplace", "", binary.isatty())
        try:
            stream.writelines(_pieces(checked, format, args, job_of, evaluator))
        finally:
            stream.detach()


def write_table(rows: Iterator[table_files.OutputRow], format: str, path: Path | None) -> None:
    with destination(path) as binary:
        if format == "xlsx":
            table_files.write_workbook(rows, binary)
        else:
            table_files.write_csv(rows, binary, is_file=path is not None)


def _pieces(
    checked: Iterable[Checked],
    format: str,
    args: Namespace,
    job_of: JobOf,
    evaluator: Callable[[], Evaluator],
) -> Iterator[str]:
    if format == "jsonl":
        return (json_line(checked_json(each)) for each in checked)
    if format == "html":
        from mechrules.reports import sheet

        # A server's result is plotted only if it was decided by the rules that are here.
        write = partial(sheet.checked_sheet, with_trace=args.explain, with_ordering=args.ordering)
        return sheet.document(write(each, job_of(each.entry), evaluator()) for each in checked)
    style = TextStyle() if args.output else common.terminal_style()
    rest = iter(checked)
    wants_details = args.details or args.explain or args.remedies or args.assumptions
    first = [] if wants_details else list(islice(rest, FEW_DESIGNS + 1))
    if len(first) > FEW_DESIGNS:
        return summary_lines(chain(first, rest), style)
    return ("\n" * (n > 0) + checked_text(each, style) for n, each in enumerate(chain(first, rest)))


@contextmanager
def destination(path: Path | None) -> Iterator[IO[bytes]]:
    """An earlier file is replaced only by a whole new one."""
    if path is None:
        yield sys.stdout.buffer
    elif path.exists() and not path.is_file():
        with path.open("wb") as device:
            yield device
    else:
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            with draft.open("wb") as file:
                yield file
            draft.replace(target)
        except OSError as error:
            raise MechrulesError(
                phrase("{name}: cannot be written: {reason}", name=path, reason=error.strerror)
            ) from None
        finally:
            draft.unlink(missing_ok=True)


def _with_progress(checked: Iterable[Checked]) -> Iterator[Checked]:
    shown_at = started = time.monotonic()
    try:
        for count, each in enumerate(checked, 1):
            yield each
            if (now := time.monotonic()) - shown_at > _PROGRESS_SECONDS:
                shown_at = now
                print(
                    _("{count:,} designs checked", count=count),
                    end="\r",
                    file=sys.stderr,
                    flush=True,
                )
    finally:
        if shown_at != started:
            print("\x1b[K", end="", file=sys.stderr, flush=True)
