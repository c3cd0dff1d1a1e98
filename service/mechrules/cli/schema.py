"""Write a JSON Schema of design files, for editors."""

import sys
from argparse import ArgumentParser, Namespace

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.explain import knowledge
from mechrules.reports.design_files import json_schema


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Name it in a design's first line: # yaml-language-server: $schema=schema.json"
    parser.add_argument("families", nargs="*", metavar="FAMILY", help="default: all")
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    rulebook = common.rulebook_for(args, with_own_charts=False)
    families = [
        (knowledge.describe_family(rulebook, id), rulebook.family(id).part_numbers.spec.prefixes)
        for id in args.families or rulebook.families
    ]
    sys.stdout.write(json_schema(families))
    return EXIT_OK
