"""Write to the makers about what their catalogs leave open."""

import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from mechrules.cli import common, output
from mechrules.cli.exit_codes import EXIT_BAD_INPUT, EXIT_OK
from mechrules.cli.list_flags import add_list_flags, list_reader
from mechrules.engine.design import Options
from mechrules.enquiries.letters import Topic, enquiry_about, topics_of
from mechrules.enquiries.writing import enquiry_html, enquiry_text
from mechrules.errors import EngineError, InputError, MechrulesError, as_input_error
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.bills import count_to_order
from mechrules.intake.entries import Checked, Entry, options_for_entry
from mechrules.intake.sources import read_entries
from mechrules.phrases import phrase
from mechrules.reports.checked_text import checked_text
from mechrules.reports.text_style import TextStyle

_FORMATS = ("text", "html")


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 2 if a design is bad, which the letter then leaves out."
    parser.add_argument("files", nargs="+", metavar="FILE", help="designs, assemblies or a list")
    parser.add_argument("--format", choices=_FORMATS, help="default: by --output, or text")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the letter here")
    parser.add_argument("--strict", action="store_true", help="assume no defaults")
    common.add_units_flag(parser)
    add_list_flags(parser)
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    format = output.format_of(args, args.files)
    if format not in _FORMATS:
        raise MechrulesError(phrase("a letter is text or html"))
    evaluator = common.evaluator_for(args)
    families = evaluator.rulebook.families.values()
    lists = list_reader(args, partial(map, knowledge.vocabulary_of, families))
    options, topics, code = common.options_for(args, steps=True), list[Topic](), EXIT_OK
    for entry in (each for path in args.files for each in read_entries(path, lists)):
        try:
            topics += _topics(evaluator, entry, options, count_to_order(entry, lists))
        except (InputError, EngineError) as error:
            sys.stderr.write(checked_text(Checked(entry, as_input_error(error)), TextStyle()))
            code = EXIT_BAD_INPUT
    enquiry = enquiry_about(topics)
    text = (
        enquiry_text(enquiry, TextStyle()) if format == "text" else "".join(enquiry_html(enquiry))
    )
    with output.destination(args.output) as file:
        file.write(text.encode(errors="backslashreplace"))
        file.flush()
    for note in enquiry.notes:
        common.notice(note)
    return code


def _topics(
    evaluator: Evaluator, entry: Entry, options: Options, count: float | None
) -> list[Topic]:
    if isinstance(entry.design, InputError):
        raise entry.design
    return topics_of(evaluator, entry.design, options_for_entry(entry, options), count)
