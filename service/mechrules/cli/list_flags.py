"""The flags that say how a parts list is read."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from mechrules.cli import common
from mechrules.intake.column_choices import ColumnChoices
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import text_encoding
from mechrules.intake.vocabulary import Vocabulary
from mechrules.v1.knowledge_pb2 import FamilyDescription


def add_list_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("parts lists")
    for name, metavar, help in (
        ("--column", "HEADER=INPUT", "read this column as that input, or as part or id"),
        ("--carry", "COLUMN", "a column that is no input, whatever it looks like"),
        ("--skip-sheet", "NAME", "a sheet that is not to be checked"),
    ):
        group.add_argument(name, action="append", default=[], metavar=metavar, help=help)
    group.add_argument("--columns", type=Path, metavar="FILE", help="a file of such choices")
    group.add_argument("--encoding", metavar="NAME", help="such as big5, gbk, cp949 or cp1251")
    common.add_decimal_mark_flag(group)


def list_reader(args: Namespace, families: Callable[[], Iterable[FamilyDescription]]) -> ListReader:
    choices = ColumnChoices()
    if args.columns:
        choices.add_file(args.columns)
    choices.add_flags(args.column, args.carry, args.skip_sheet)
    encoding = args.encoding and text_encoding(args.encoding)
    return ListReader(
        lambda: Vocabulary(families()), common.notice, choices, args.decimal_mark, encoding
    )
