"""Show the families, a family's inputs and rules, or a part's figures."""

import sys
from argparse import ArgumentParser, Namespace

from google.protobuf.message import Message

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import InputError, MechrulesError, nearest
from mechrules.explain import knowledge
from mechrules.languages.speaking import in_language
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports import knowledge_text


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="*", metavar="NAME", help="a family, an element or a part number"
    )
    parser.add_argument("--format", choices=["text", "jsonl"], default="text")
    common.add_units_flag(parser)
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    rulebook, style = common.rulebook_for(args), common.terminal_style()
    name = " ".join(args.name)
    messages: list[Message]
    if not name:
        summaries = [
            in_language(knowledge.family_summary(family)) for family in rulebook.families.values()
        ]
        messages, text = [*summaries], knowledge_text.families_text(summaries)
    elif name.lower() in (*rulebook.families, *rulebook.roles.elements):
        family = in_language(knowledge.describe_family(rulebook, name.lower()))
        messages, text = [family], knowledge_text.family_text(family, style)
    else:
        try:
            part = in_language(knowledge.describe_part(rulebook, name, args.units))
        except InputError as error:
            if hint := nearest(name.lower(), rulebook.families):
                raise MechrulesError(phrase("there is no such family or part") + hint) from None
            raise error
        messages, text = [part], knowledge_text.part_text(part, style)
    sys.stdout.writelines(
        [text] if args.format == "text" else map(json_line, map(as_json, messages))
    )
    return EXIT_OK
