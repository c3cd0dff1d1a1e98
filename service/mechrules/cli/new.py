"""Write a commented design to fill in."""

import sys
from argparse import ArgumentParser, Namespace

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import InputError, MechrulesError, nearest
from mechrules.explain import knowledge
from mechrules.reports.design_files import blank_design


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "It goes to standard output: mechrules new NAME > design.yaml"
    parser.add_argument("name", nargs="+", metavar="NAME", help="a family or a part number")
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    rulebook, name = common.rulebook_for(args, with_own_charts=False), " ".join(args.name)
    id, part = name.lower(), ""
    if id not in rulebook.families:
        try:
            family, number = rulebook.find_part(name)
        except InputError as error:
            hint = (
                nearest(id, rulebook.families)
                or f"; the families are {', '.join(rulebook.families)}"
            )
            raise MechrulesError(f"{error.violations[0].description}{hint}") from None
        id, part = family.id, number.spelling
    sys.stdout.write(blank_design(knowledge.describe_family(rulebook, id), part))
    return EXIT_OK
