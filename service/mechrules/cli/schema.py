"""Write a JSON Schema of design files, for editors."""

import sys
from argparse import ArgumentParser, Namespace

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.explain import knowledge
from mechrules.reports.assembly_templates import assembly_schema
from mechrules.reports.design_files import by_family_schema, json_schema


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
    ids = [family.summary.id for family, _ in families]
    in_a_drive = {id: knowledge.inputs_in_a_drive(rulebook, rulebook.family(id)) for id in ids}
    elements = {
        word: knowledge.describe_element(rulebook, word) for word in rulebook.roles.elements
    }
    assembly = assembly_schema(elements, by_family_schema(families, in_a_drive), ids)
    sys.stdout.write(json_schema(families, assembly))
    return EXIT_OK
