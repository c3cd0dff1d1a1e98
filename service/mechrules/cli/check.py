"""Check designs and assemblies against the catalogs."""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from mechrules.assemblies.deciding import evaluate_either
from mechrules.assemblies.stated import Assembly
from mechrules.audit.labels import LabelledError, Labels
from mechrules.cli import common, output
from mechrules.cli.exit_codes import EXIT_BAD_INPUT
from mechrules.cli.list_flags import add_list_flags, list_reader
from mechrules.cores import in_order
from mechrules.engine.design import Design, Options
from mechrules.errors import EngineError, InputError, MechrulesError, as_input_error
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.entries import Checked, Entry, options_for_entry
from mechrules.intake.sources import read_entries
from mechrules.languages.speaking import _, joined
from mechrules.phrases import phrase
from mechrules.reports.wording import status_text
from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.knowledge_pb2 import FamilyDescription

_Job = tuple[Design | Assembly, Options] | InputError
_Outcome = pb.Result | AssemblyResult | InputError


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Exits 2 on bad input, else 1 on a FAIL, else 3 on CONSULT or UNKNOWN, else 0."
    files = "YAML, JSON, JSON Lines, CSV, TSV or a workbook; - is standard input"
    parser.add_argument("files", nargs="*", metavar="FILE", help=files)
    parser.add_argument("--format", choices=output.FORMATS, help="default: by --output, or text")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the results here")
    parser.add_argument("--remedies", action="store_true", help="say what would mend a failure")
    assumptions = "say which assumptions carry the verdict"
    parser.add_argument("--assumptions", action="store_true", help=assumptions)
    ordering = "on a sheet, add what to order and how to fit it"
    parser.add_argument("--ordering", action="store_true", help=ordering)
    parser.add_argument("--no-steps", action="store_true", help="leave the steps out of jsonl")
    details = f"as text, report each design in full even if there are over {output.FEW_DESIGNS}"
    parser.add_argument("--details", action="store_true", help=details)
    trial = "on a server, record it without taking its reference"
    parser.add_argument("--trial", action="store_true", help=trial)
    add_list_flags(parser)
    common.add_result_flags(parser)
    common.add_rulebook_flags(parser)
    common.add_server_flags(parser)


def run(args: Namespace) -> int:
    if not args.files and sys.stdin.isatty():
        raise MechrulesError(phrase("name a design file, or pipe one in"))
    format = output.format_of(args, args.files)
    if args.ordering and format != "html":
        raise MechrulesError(phrase("--ordering is for a sheet; `mechrules order` writes a list"))
    steps = {"text": args.explain, "jsonl": not args.no_steps, "html": True}.get(format, False)
    options = replace(
        common.options_for(args, steps),
        remedies=args.remedies,
        trial=args.trial,
        test_assumptions=args.assumptions or format == "html",
    )
    if format in output.TABLE_FORMATS and not args.remedies:
        options = replace(options, is_brief=True)
    evaluator = cache(partial(common.evaluator_for, args))
    checker = common.client_for(args) if args.server else _Local(evaluator())
    lists = list_reader(args, checker.families)
    entries = (entry for path in args.files or ["-"] for entry in read_entries(path, lists))
    tally = _Tally()
    checked = tally.counting(_checked(entries, options, checker.evaluate_all))
    output.write(checked, format, args, partial(_job, options=options), evaluator)
    if args.output:
        common.notice(_("{tally}; written to {file}", tally=str(tally), file=str(args.output)))
    elif format == "text" and tally.total > 1:
        print(f"\n{tally}")
    return EXIT_BAD_INPUT if tally.errors else common.exit_code(tally.verdicts)


class _Tally:
    def __init__(self) -> None:
        self.verdicts: Counter[pb.Status.ValueType] = Counter()
        self.errors = 0

    @property
    def total(self) -> int:
        return self.errors + self.verdicts.total()

    def counting(self, checked: Iterable[Checked]) -> Iterator[Checked]:
        for each in checked:
            if isinstance(each.outcome, InputError) or getattr(each.outcome, "errors", None):
                self.errors += 1
            else:
                self.verdicts[each.outcome.verdict] += 1
            yield each

    def __str__(self) -> str:
        counts = {"ERROR": self.errors} if self.errors else {}
        counts |= {status_text(status): n for status, n in sorted(self.verdicts.items())}
        each = (_("{count:,} {status}", count=n, status=word) for word, n in counts.items())
        total = _("1 design") if self.total == 1 else _("{count:,} designs", count=self.total)
        return joined(": ", (total, joined(", ", each)))


def _checked(
    entries: Iterable[Entry],
    options: Options,
    evaluate_all: Callable[[Iterator[_Job]], Iterator[_Outcome]],
) -> Iterator[Checked]:
    sent: deque[Entry] = deque()

    def jobs() -> Iterator[_Job]:
        for entry in entries:
            sent.append(entry)
            job = _job(entry, options)
            if isinstance(job, InputError) and not options.trial:
                job = LabelledError(job, Labels(entry.id, entry.project, entry.revision))
            yield job

    for outcome in evaluate_all(jobs()):
        yield Checked(sent.popleft(), outcome)


def _job(entry: Entry, options: Options) -> _Job:
    if isinstance(entry.design, InputError):
        return entry.design
    return entry.design, options_for_entry(entry, options)


class _Local:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def families(self) -> list[FamilyDescription]:
        return list(map(knowledge.vocabulary_of, self._evaluator.rulebook.families.values()))

    def evaluate_all(self, jobs: Iterable[_Job]) -> Iterator[_Outcome]:
        for job, outcome in in_order(partial(_evaluated, self._evaluator), jobs):
            is_machine = isinstance(job, tuple) and isinstance(job[0], Assembly)
            message = AssemblyResult if is_machine else pb.Result
            yield message.FromString(outcome) if isinstance(outcome, bytes) else outcome


def _evaluated(evaluator: Evaluator, job: _Job) -> bytes | InputError:
    """It may run in another process."""
    if isinstance(job, InputError):
        return job
    try:
        return evaluate_either(evaluator, *job).SerializeToString()
    except (InputError, EngineError) as error:
        return as_input_error(error)
