"""Find the parts that suit a duty, or choose those of an assembly."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

from mechrules.cli import common, output, select_assembly
from mechrules.cli.exit_codes import EXIT_BAD_INPUT
from mechrules.engine.design import Duty, Options
from mechrules.errors import InputError, MechrulesError
from mechrules.intake.entries import Checked, Entry
from mechrules.intake.sources import read_duties, read_text
from mechrules.languages.speaking import _, in_language
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports import candidate_table
from mechrules.reports.checked_text import checked_text
from mechrules.reports.json_report import checked_json
from mechrules.reports.text_report import rejection_lines, selection_text
from mechrules.reports.text_style import TextStyle
from mechrules.search.selection import select
from mechrules.v1 import result_pb2 as pb

_SHOWN_AS_TEXT = 10


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 2 on bad input, 1 if nothing fits, 3 if the best part is open, else 0."
    file = "an assembly, or duties: family, inputs, and optional types and length; - is stdin"
    parser.add_argument("file", metavar="FILE", help=file)
    formats = ["text", "jsonl", *output.TABLE_FORMATS]
    parser.add_argument("--format", choices=formats, help="default: by --output, or text")
    parser.add_argument(
        "--output", type=Path, metavar="FILE", help="write a table, or the completed assembly, here"
    )
    limit = f"the most lines to show, 0 for all (default: {_SHOWN_AS_TEXT} as text, else all)"
    parser.add_argument("--limit", type=int, metavar="N", help=limit)
    common.add_result_flags(parser)
    common.add_decimal_mark_flag(parser)
    common.add_rulebook_flags(parser)
    common.add_server_flags(parser)


def run(args: Namespace) -> int:
    try:
        text: str | None = read_text(args.file)
        assembly = select_assembly.assembly_in(text or "", args.file)
    except InputError as error:
        if error.place:
            raise
        # It is reported below, as for any file of duties.
        text, assembly = None, None
    if text and assembly:
        return select_assembly.run(args, text, assembly)
    args.format = output.format_of(args, [args.file])
    is_table = args.format in output.TABLE_FORMATS
    if args.output and not is_table:
        raise MechrulesError(phrase("--output takes a table: csv or xlsx"))
    limit = _SHOWN_AS_TEXT * (args.format == "text") if args.limit is None else args.limit
    if not 0 <= limit < 2**31:
        raise MechrulesError(phrase("--limit is 0 or a count of parts"))
    choose: Callable[[Duty, Options], pb.Selection] = (
        common.client_for(args).select
        if args.server
        else partial(select, common.evaluator_for(args))
    )
    options, style = common.options_for(args, args.explain), common.terminal_style()
    verdicts, has_errors, duties = [], False, read_duties(args.file, text)
    if is_table and duties[1:]:
        raise MechrulesError(
            phrase(
                "{name}: holds {number} duties; a table is for one",
                name=args.file,
                number=len(duties),
            )
        )
    for number, (place, duty) in enumerate(duties):
        sys.stdout.write("\n" * (number > 0 and args.format == "text"))
        try:
            if isinstance(duty, InputError):
                raise duty
            selection = in_language(choose(replace(duty, limit=limit), options))
        except InputError as error:
            has_errors = True
            bad = Checked(Entry(place, error, duty.id if isinstance(duty, Duty) else ""), error)
            is_json, stream = args.format == "jsonl", sys.stderr if is_table else sys.stdout
            stream.write(json_line(checked_json(bad)) if is_json else checked_text(bad, style))
            continue
        verdicts.append(selection.candidates[0].verdict if selection.candidates else pb.STATUS_FAIL)
        if args.format == "text":
            sys.stdout.write(selection_text(selection, style, limit))
            continue
        if is_table:
            rows = islice(candidate_table.rows(selection), limit + 1 if limit else None)
            output.write_table(rows, args.format, args.output)
        else:
            _write_lines(selection)
        _note_rejections(selection)
    return EXIT_BAD_INPUT if has_errors else common.exit_code(verdicts)


def _write_lines(selection: pb.Selection) -> None:
    """Standard output holds candidates only, so that no reader takes a rejected part for one."""
    for result in selection.candidates:
        result.record_id = selection.record_id
        sys.stdout.write(json_line(as_json(result)))


def _note_rejections(selection: pb.Selection) -> None:
    lines = (
        []
        if selection.candidates
        else [_("No part of {family} can do this duty.", family=selection.family)]
    )
    lines += filter(None, rejection_lines(selection, TextStyle()))
    sys.stderr.writelines(f"{line}\n" for line in lines)
