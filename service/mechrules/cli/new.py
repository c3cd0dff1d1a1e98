"""Write a commented design or assembly to fill in."""

import math
import sys
from argparse import ArgumentParser, Namespace

from mechrules.assemblies.parts_lists import covered_parts
from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.cli.list_flags import add_list_flags, list_reader
from mechrules.errors import InputError, MechrulesError, Violation, nearest
from mechrules.explain import knowledge
from mechrules.intake.sources import display_name, listed_parts, opened
from mechrules.languages.speaking import in_language
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.reports.assembly_templates import assembly_from_list, blank_assembly
from mechrules.reports.design_files import blank_design


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "It goes to standard output: mechrules new NAME > design.yaml"
    parser.add_argument(
        "name", nargs="+", metavar="NAME", help="a family, a part number, or assembly"
    )
    start = "for an assembly: start from the covered parts of this bill of materials"
    parser.add_argument("--from", dest="list", metavar="LIST", help=start)
    add_list_flags(parser)
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    rulebook, name = common.rulebook_for(args, with_own_charts=False), " ".join(args.name)
    id, part = name.lower(), ""
    if id == "assembly" and (args.list or id not in rulebook.families):
        sys.stdout.write(_from_list(args, rulebook) if args.list else _blank_assembly(rulebook))
        return EXIT_OK
    if args.list:
        raise MechrulesError(
            phrase("--from starts an assembly: mechrules new assembly --from LIST")
        )
    if id not in rulebook.families:
        try:
            family, number = rulebook.find_part(name)
        except InputError as error:
            families = phrase("the families are {names}", names=", ".join(rulebook.families))
            hint = nearest(id, rulebook.families) or f"; {families}"
            raise MechrulesError(f"{error.violations[0].description}{hint}") from None
        id, part = family.id, number.spelling
    sys.stdout.write(blank_design(in_language(knowledge.describe_family(rulebook, id)), part))
    return EXIT_OK


def _blank_assembly(rulebook: Rulebook) -> str:
    ids = rulebook.roles.elements
    elements = {word: in_language(knowledge.describe_element(rulebook, word)) for word in ids}
    return blank_assembly(elements, {w: rulebook.roles.specs[id].place for w, id in ids.items()})


def _from_list(args: Namespace, rulebook: Rulebook) -> str:
    lists = list_reader(args, lambda: map(knowledge.vocabulary_of, rulebook.families.values()))
    with opened(args.list) as source:
        covered = covered_parts(rulebook, listed_parts(source, display_name(args.list), lists))
    if covered.errors or not covered.quantities:
        raise InputError(
            covered.errors or [Violation("", phrase("holds no covered part"))], args.list
        )
    parts = {}
    for part, quantity in covered.quantities.items():
        family = in_language(knowledge.vocabulary_of(rulebook.find_part(part)[0]))
        parts[part] = math.ceil(quantity), family
    return assembly_from_list(args.list, {p: each for p, each in parts.items() if each[0]})
