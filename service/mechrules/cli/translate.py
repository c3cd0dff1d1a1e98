"""Write or update the gettext catalogs of a language, and list what is left to translate."""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.cli.exit_codes import EXIT_OK, EXIT_OPEN
from mechrules.errors import MechrulesError, quoted, shortened
from mechrules.languages import catalogs, updating

_CODE = re.compile(r"[a-z]{2,3}(?:_[A-Za-z0-9]{2,8})*", re.ASCII)


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 3 while a text is left to translate."
    parser.add_argument("code", metavar="LANGUAGE", help="such as ja, de or zh_TW")
    which = parser.add_mutually_exclusive_group(required=True)
    own = "your own family or house rules, or a folder of them"
    which.add_argument("--rules", dest="own", type=Path, metavar="DIR", help=own)
    site = "all of mechrules' own texts, into this folder; name it in MECHRULES_LOCALE"
    which.add_argument("--site", type=Path, metavar="DIR", help=site)


def run(args: Namespace) -> int:
    if not _CODE.fullmatch(args.code):
        raise MechrulesError(f"{quoted(args.code)} is no language code such as ja, de or zh_TW")
    if args.own:
        wanted = updating.rule_catalogs(args.own, args.code)
    else:
        wanted = updating.site_catalogs(args.site, args.code)
    left = 0
    for path, texts in wanted:
        updating.update(path, texts, args.code)
        faults = list(updating.faults(path, texts))
        for english, fault in (each for each in faults if each[1] != catalogs.UNTRANSLATED):
            print(f"{path}: '{shortened(english)}' {fault}")
        print(f"{path}: {len(texts) - len(faults):,} of {len(texts):,} texts are translated")
        left += len(faults)
    return EXIT_OPEN if left else EXIT_OK
