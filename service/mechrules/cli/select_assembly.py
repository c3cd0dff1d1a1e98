"""`mechrules select` for an assembly: chooses its parts, and writes the completed file."""

import io
import json
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import yaml

from mechrules.assemblies.choosing import Chosen, chosen_in, completed
from mechrules.assemblies.deciding import evaluate_assembly
from mechrules.assemblies.stated import Assembly
from mechrules.cli import common, output
from mechrules.cli.exit_codes import EXIT_BAD_INPUT
from mechrules.errors import InputError, MechrulesError
from mechrules.intake.assembly_files import assembly_of, is_assembly
from mechrules.intake.completed_files import completed_text
from mechrules.intake.sources import records_of
from mechrules.languages.speaking import in_language
from mechrules.phrases import phrase
from mechrules.proto_json import as_json, json_line
from mechrules.reports.assembly_text import assembly_text
from mechrules.reports.text_style import TextStyle


def assembly_in(text: str, path: str) -> Assembly | None:
    """Its parts list is left out, since that cannot yet have the parts that are to be chosen."""
    records = list(records_of(io.StringIO(text), Path(path).suffix.lower()))
    if not any(is_assembly(record.data) for record in records):
        return None
    if len(records) > 1:
        raise MechrulesError(
            phrase(
                "{name}: to have its parts chosen, an assembly needs a file of its own", name=path
            )
        )
    found = assembly_of(records[0].data, lambda name: [])
    if isinstance(found, InputError):
        raise InputError(found.violations, path)
    return replace(found, parts_list=())


def run(args: Namespace, text: str, assembly: Assembly) -> int:
    """The report goes to standard error if the completed file takes standard output."""
    if args.format not in (None, "text", "jsonl"):
        raise MechrulesError(phrase("an assembly's selection is a file like itself, or jsonl"))
    options = common.options_for(args, args.explain)
    if args.server:
        whole = common.client_for(args).evaluate_assembly(assembly, options, chooses=True)
    else:
        whole = evaluate_assembly(common.evaluator_for(args), assembly, options, chooses=True)
    chosen = chosen_in(assembly, whole)
    is_printed = not args.output and args.format != "jsonl"
    if args.format == "jsonl":
        sys.stdout.write(json_line(as_json(in_language(whole))))
    else:
        style = TextStyle() if is_printed else common.terminal_style()
        (sys.stderr if is_printed else sys.stdout).write(assembly_text(whole, style))
    if args.output or is_printed:
        content = _completed_file(text, args.file, assembly, chosen).encode()
        with output.destination(args.output) as file:
            file.write(content)
    return EXIT_BAD_INPUT if whole.errors else common.exit_code([whole.verdict])


def _completed_file(text: str, path: str, assembly: Assembly, chosen: dict[str, Chosen]) -> str:
    wanted = completed(assembly, chosen)
    try:
        if assembly_in(edited := completed_text(text, chosen), path) == wanted:
            return edited
    except (yaml.YAMLError, MechrulesError):
        pass
    common.notice(
        phrase("its items share their fields, so it is written out afresh, without comments")
    )
    (record,) = records_of(io.StringIO(text), Path(path).suffix.lower())
    plain = json.dumps(record.data, indent=1, ensure_ascii=False)
    return completed_text(plain, chosen) + "\n"
