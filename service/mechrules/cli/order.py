"""List what to order for designs and assemblies, and how to fit it."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.assemblies.order_lists import OrderList
from mechrules.cli import common, output
from mechrules.cli.exit_codes import EXIT_BAD_INPUT
from mechrules.cli.list_flags import add_list_flags, list_reader
from mechrules.errors import InputError, MechrulesError
from mechrules.explain import knowledge
from mechrules.intake.bills import count_to_order
from mechrules.intake.entries import options_for_entry
from mechrules.intake.sources import read_entries
from mechrules.languages.speaking import _, joined
from mechrules.phrases import phrase
from mechrules.reports import order_table, order_wording
from mechrules.reports.order_text import order_text
from mechrules.reports.places import file_and_line
from mechrules.reports.text_style import TextStyle

_FORMATS = ("text", *output.TABLE_FORMATS)


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 2 on bad input, else 1 on a FAIL, else 3 on CONSULT or UNKNOWN, else 0."
    files = "designs, parts lists or assemblies; - is standard input"
    parser.add_argument("files", nargs="*", metavar="FILE", help=files)
    parser.add_argument("--format", choices=_FORMATS, help="default: by --output, or text")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the list here")
    parser.add_argument("--strict", action="store_true", help="assume no defaults")
    parser.set_defaults(units="si")
    add_list_flags(parser)
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    if not args.files and sys.stdin.isatty():
        raise MechrulesError(phrase("name a design file, or pipe one in"))
    format = output.format_of(args, args.files)
    if format not in _FORMATS:
        raise MechrulesError(phrase("an order list is written as text, csv or xlsx"))
    order = _order_of(args)
    if format in output.TABLE_FORMATS:
        output.write_table(order_table.order_rows(order), format, args.output)
    else:
        text = order_text(order, TextStyle() if args.output else common.terminal_style())
        with output.destination(args.output) as binary:
            binary.write(text.encode("utf-8", "backslashreplace"))
    if args.output:
        written = _("The list is written to {file}.", file=str(args.output))
        common.notice(joined(" ", (written, order_wording.warning(order))))
    return EXIT_BAD_INPUT if order.bad else common.exit_code(order.verdicts)


def _order_of(args: Namespace) -> OrderList:
    evaluator, options = common.evaluator_for(args), common.options_for(args, steps=False)
    families = evaluator.rulebook.families
    lists = list_reader(args, lambda: map(knowledge.vocabulary_of, families.values()))
    order = OrderList(evaluator)
    for path in args.files or ["-"]:
        for entry in read_entries(path, lists):
            # The list goes to a supplier, who has no business with the user's folders.
            name = entry.id or file_and_line(entry.place)
            if isinstance(entry.design, InputError):
                order.add_bad(name, entry.part, entry.design.violations)
            else:
                own = options_for_entry(entry, options)
                order.add(entry.design, own, name, count_to_order(entry, lists))
    return order
