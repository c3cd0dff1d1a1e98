"""Finds the parts of a family that suit a duty, best first."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from mechrules.engine.decisions import FAIL
from mechrules.engine.design import Duty, Options, id_violations, read_inputs
from mechrules.errors import EngineError, InputError, Violation
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.findings import SharedFindings
from mechrules.formulas.scope import GIVEN_FIELDS, Given
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input, name_key, not_one_of
from mechrules.rulebook.part_types import alike_rows, types_of
from mechrules.search.comparison import add_groups
from mechrules.search.trials import Trial, best_first, try_parts
from mechrules.units.numbers import LONGEST_TEXT
from mechrules.v1 import result_pb2 as pb

NEAREST_REJECTED = 3


def select(
    evaluator: Evaluator, duty: Duty, options: Options, *, trace_leaders: bool = False
) -> pb.Selection:
    """With `trace_leaders`, the best part and the rejected ones have steps whatever the options."""
    tried = tried_parts(evaluator, duty, options)
    family, fitting = tried[0].alike.family, best_first(tried)
    rejected = _next_smaller(family, fitting[0], tried) if fitting else nearest_failing(tried)
    faults = [trial.fault for trial in tried if trial.fault]
    if faults and not (fitting or rejected):
        raise EngineError(faults[0])
    selection = pb.Selection(
        undecided=faults,
        id=duty.id,
        family=family.id,
        candidate_count=len(fitting),
        rulebook_digest=evaluator.rulebook.digest,
    )
    shared: SharedFindings = {}
    shown = fitting[: duty.limit or None]
    for results, chosen in ((selection.candidates, shown), (selection.rejected, rejected)):
        for trial in chosen:
            is_leader = trace_leaders and (chosen is rejected or trial is shown[0])
            own_options = replace(options, steps=True) if is_leader else options
            result = evaluator.result(
                trial.parsed, trial.decisions, own_options, results.add(), shared
            )
            result.id = duty.id
            for node, value in trial.chosen.items():
                result.chosen_inputs.add(input=node.name, value=node.word_for(value.value))
    add_groups(selection, fitting, options.units)
    return selection


def read_duty(
    rulebook: Rulebook, duty: Duty, options: Options
) -> tuple[Family, Iterable[str], dict[Input, Given]]:
    """The family, the rows to try, and the inputs."""
    family = rulebook.family(duty.family)
    violations = id_violations(duty.id)
    rows = rows_of_types(family, duty.types, violations)
    given = read_inputs(family, duty.inputs, options.decimal_mark, violations)
    violations += _readings_in_points(family, given)
    if violations:
        raise InputError(violations)
    return family, rows, given


def _readings_in_points(family: Family, given: dict[Input, Given]) -> list[Violation]:
    listed = family.points.listed if family.points else None
    items = given[listed].value if listed and listed in given else []
    assert type(items) is list
    return [
        Violation(
            f"inputs.{listed.asked_as}[{index}].{name}",
            phrase("is a reading, which holds for one part"),
        )
        for index, item in enumerate(items)
        for name in item[GIVEN_FIELDS]
        if listed and name in family.charts
    ]


def tried_parts(evaluator: Evaluator, duty: Duty, options: Options) -> list[Trial]:
    family, rows, given = read_duty(evaluator.rulebook, duty, options)
    return try_parts(evaluator, family, rows, given, options.strict)


def rows_of_types(family: Family, types: object, violations: list[Violation]) -> list[str]:
    if not isinstance(types, list | tuple) or len(types) > 100:
        violations.append(Violation("types", phrase("is a list of at most 100 types")))
        return []
    known = {name_key(name): rows for name, rows in types_of(family).items()}
    chosen: set[str] = set()
    for name in types:
        is_text = isinstance(name, str) and len(name) <= LONGEST_TEXT
        if is_text and name_key(name) in known:
            chosen.update(known[name_key(name)])
        else:
            problem = not_one_of(name, types_of(family))
            violations.append(Violation("types", problem))
    return [row for row in family.part_numbers.rows if row in chosen or not types]


def _next_smaller(family: Family, best: Trial, tried: list[Trial]) -> list[Trial]:
    alike = set(alike_rows(family, best.number.row))
    # A part that fails as it comes may fit with another option.
    alike -= {trial.number.row for trial in tried if trial.fits and family.choosing.options}
    failing = (t for t in tried if t.number.row in alike and not t.fits and not t.fault)
    smaller = [t for t in failing if not t.is_refused and t.size[:1] < best.size[:1]]
    rating = max((trial.size[:1] for trial in smaller), default=None)
    nearest = (trial for trial in smaller if trial.size[:1] == rating and trial.can_be_shown)
    return sorted(nearest, key=_shortfall)[:1]


def nearest_failing(tried: list[Trial]) -> list[Trial]:
    """The parts that fail by least, one of each rating."""
    by_rating: dict[tuple[Any, ...], Trial] = {}
    for trial in sorted((trial for trial in tried if trial.can_be_shown), key=_shortfall):
        by_rating.setdefault(trial.size[:1], trial)
    return list(by_rating.values())[:NEAREST_REJECTED]


def _shortfall(trial: Trial) -> tuple[Any, ...]:
    failed = [each for each in trial.decisions if each.status == FAIL]
    return len(failed), max(each.utilization or math.inf for each in failed), trial.size, trial.rank
