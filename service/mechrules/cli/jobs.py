"""Reads files that may hold designs, parts lists or duties, for commands that take any of them."""

from argparse import Namespace
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.assemblies.remedies import design_of
from mechrules.assemblies.solving import solve
from mechrules.assemblies.stated import Assembly
from mechrules.cli import common
from mechrules.cli.list_flags import list_reader
from mechrules.engine.design import Design, Duty, Options, read_design
from mechrules.errors import InputError
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.intake.parts_list import ListReader
from mechrules.intake.sources import read_duties, read_entries
from mechrules.loading.book import Rulebook
from mechrules.search.chart_needs import Job
from mechrules.search.selection import read_duty


class Jobs(NamedTuple):
    jobs: list[Job]
    has_errors: bool


def read_jobs(paths: list[str], args: Namespace, rulebook: Rulebook) -> Jobs:
    """What cannot be read is reported, and left out."""
    families = map(knowledge.vocabulary_of, rulebook.families.values())
    lists = list_reader(args, lambda: families)
    jobs: list[Job] = []
    has_errors = False
    for place, asked, decimal_mark in (each for path in paths for each in _contents(path, lists)):
        options = Options(decimal_mark=decimal_mark or args.decimal_mark)
        try:
            if isinstance(asked, InputError):
                raise asked
            if isinstance(asked, Assembly):
                items = solve(Evaluator(rulebook), asked, options)
                jobs += [(design_of(item), options) for item in items if item.parsed]
                continue
            if isinstance(asked, Duty):
                read_duty(rulebook, asked, options)
            else:
                read_design(rulebook, asked, options)
            jobs.append((asked, options))
        except InputError as error:
            common.notice(f"{place}: {error}")
            has_errors = True
    return Jobs(jobs, has_errors)


def _contents(
    path: str, lists: ListReader
) -> Iterator[tuple[str, Design | Duty | Assembly | InputError, str]]:
    entries = list(read_entries(path, lists))
    is_bad = any(isinstance(entry.design, InputError) for entry in entries)
    duties = read_duties(path) if is_bad and path != "-" else []
    # Both readings of a YAML or JSON file give one item for each of its records.
    for index, entry in enumerate(entries):
        duty = duties[index][1] if len(duties) == len(entries) else None
        yield entry.place, duty if isinstance(duty, Duty) else entry.design, entry.decimal_mark
