"""Finds the parts of a family that suit a duty, best first."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from mechrules.engine.decisions import CONSULT, FAIL, UNKNOWN, Decision
from mechrules.engine.design import Duty, Options, Reading, id_violations, read_inputs
from mechrules.errors import EngineError, InputError, Violation, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.findings import Written
from mechrules.formulas.arithmetic import Interval, Value
from mechrules.formulas.scope import Given
from mechrules.loading.assembly import ORDERED_AS
from mechrules.loading.book import Rulebook
from mechrules.memo import Memo
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input, name_key
from mechrules.rulebook.part_numbers import PartNumber, option_code, template_fields
from mechrules.rulebook.part_types import trials, types_of
from mechrules.search.alike_parts import AlikeParts
from mechrules.units.display import display_unit
from mechrules.units.numbers import LONGEST_TEXT
from mechrules.v1 import result_pb2 as pb

NEAREST_REJECTED = 3

_RANKS = {UNKNOWN: 1, CONSULT: 2, FAIL: 3}


@dataclass(eq=False)
class Trial:
    """One part for a duty. One that fails as an earlier part did is decided only if it is shown."""

    number: PartNumber
    chosen: dict[Input, Given]
    alike: AlikeParts
    # How the duty contradicts the part, once `reading` has been asked for.
    violations: list[Violation] = field(default_factory=list)

    # Why the rulebook cannot decide the part, if it was found that it cannot.
    fault: str = ""

    def __post_init__(self) -> None:
        self.fits = False
        with self._noting_faults():
            is_out = self.alike.must_fail(self.number) or self.violations_found
            if not (is_out or self.alike.fails_like_others(self.reading)):
                self.fits = min(self.decisions).status != FAIL

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except EngineError as error:
            self.fault = f"{self.number.spelling}: {error}"

    @cached_property
    def reading(self) -> Reading:
        return self.alike.read(self.number, self.violations)

    @property
    def violations_found(self) -> bool:
        return bool(self.reading and self.violations)

    @property
    def can_be_shown(self) -> bool:
        """Whether it is neither refused nor at fault. Finding that out decides it."""
        with self._noting_faults():
            return not self.violations_found and bool(self.decisions)
        return False

    @cached_property
    def decisions(self) -> list[Decision]:
        return self.alike.decide(self.reading)

    @cached_property
    def size(self) -> tuple[Any, ...]:
        family, _, scope = self.reading
        return tuple([_sortable(scope.value(family.nodes[n])) for n in family.selection.order])

    @property
    def rank(self) -> tuple[Any, ...]:
        statuses = [each.status for each in self.decisions]
        open_findings = statuses.count(UNKNOWN) + statuses.count(CONSULT)
        return _RANKS.get(min(statuses), 0), open_findings, self.size


def select(
    evaluator: Evaluator, duty: Duty, options: Options, *, trace_leaders: bool = False
) -> pb.Selection:
    """With `trace_leaders`, the best part and the rejected ones have steps whatever the options."""
    tried = tried_parts(evaluator, duty, options)
    family, fitting = tried[0].alike.family, best_first(tried)
    rejected = _next_smaller(family, fitting[0], tried) if fitting else _nearest(tried)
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
    written: Written = {}
    shown = fitting[: duty.limit or None]
    for results, chosen in ((selection.candidates, shown), (selection.rejected, rejected)):
        for trial in chosen:
            is_leader = trace_leaders and (chosen is rejected or trial is shown[0])
            own_options = replace(options, steps=True) if is_leader else options
            result = evaluator.result(
                trial.reading, trial.decisions, own_options, results.add(), written
            )
            result.id = duty.id
            for node, value in trial.chosen.items():
                result.chosen_inputs.add(input=node.name, value=value.value)
    return selection


def read_duty(
    rulebook: Rulebook, duty: Duty, options: Options
) -> tuple[Family, Iterable[str], dict[Input, Given]]:
    """The family, the rows to try, and the inputs."""
    family = rulebook.family(duty.family)
    violations = id_violations(duty.id)
    rows = _rows_of_types(family, duty.types, violations)
    given = read_inputs(family, duty.inputs, options.decimal_mark, violations)
    if violations:
        raise InputError(violations)
    return family, rows, given


def tried_parts(evaluator: Evaluator, duty: Duty, options: Options) -> list[Trial]:
    family, rows, given = read_duty(evaluator.rulebook, duty, options)
    return try_parts(evaluator, family, rows, given, options.strict)


def best_first(tried: list[Trial]) -> list[Trial]:
    """Those that neither fail nor are refused."""
    return sorted((trial for trial in tried if trial.fits), key=lambda trial: trial.rank)


def try_parts(
    evaluator: Evaluator,
    family: Family,
    rows: Iterable[str],
    given: dict[Input, Given],
    strict: bool,
) -> list[Trial]:
    """Decide each part that can be ordered for this duty. If none can, say why."""
    tried: list[Trial] = []
    first_refusal: tuple[Violation, ...] = ()
    for chosen in trials(family, given):
        inputs = given | chosen
        # By the inputs that a part's number adds.
        groups: dict[object, AlikeParts] = defaultdict(
            partial(AlikeParts, evaluator, family, inputs, strict)
        )
        for row in rows:
            try:
                number = _numbers(family)[orderable_number(family, row, inputs)]
            except InputError as error:
                first_refusal = first_refusal or error.violations
                continue
            trial = Trial(number, chosen, groups[tuple(number.options.items())])
            if trial.violations:
                first_refusal = first_refusal or tuple(trial.violations)
            else:
                tried.append(trial)
    if not tried:
        raise InputError(first_refusal)
    return tried


def orderable_number(family: Family, row: str, given: dict[Input, Given]) -> str:
    """The row's number with its options, or the row alone if one of them is not known."""
    template, names = _templates(family)[row]
    codes = {}
    for name in names:
        node, option = family.inputs[name], family.part_numbers.spec.options[name]
        value = (
            given[node].value
            if node in given and not node.may_be_asked_again
            else family.scope(row, given).value(node)
        )
        if type(value) is float:
            value = f"{display_unit(option.unit).magnitude(value):.9f}".rstrip("0").rstrip(".")
        elif type(value) is not str:
            if option.usual is None:
                return row
            value = option.usual
        codes[name] = option_code(option, value)
    return template.format_map(codes)


@owned_by_family
def _numbers(family: Family) -> Mapping[str, PartNumber]:
    return Memo(family.part_numbers.read, 4096)


@owned_by_family
def _templates(family: Family) -> dict[str, tuple[str, list[str]]]:
    rows = (row.texts for row in family.tables["parts"].sheet.rows)
    templates = {row["number"]: row.get(ORDERED_AS, row["number"]) for row in rows}
    return {row: (template, template_fields(template)) for row, template in templates.items()}


def _sortable(value: Value) -> tuple[int, Any]:
    if type(value) is Interval:
        return 0, value.high
    return (0, value) if type(value) in (float, bool) else (1, value if type(value) is str else "")


def _rows_of_types(family: Family, types: object, violations: list[Violation]) -> list[str]:
    if not isinstance(types, list | tuple) or len(types) > 100:
        violations.append(Violation("types", "is a list of at most 100 types"))
        return []
    known = {name_key(name): rows for name, rows in types_of(family).items()}
    chosen: set[str] = set()
    for name in types:
        is_text = isinstance(name, str) and len(name) <= LONGEST_TEXT
        if is_text and name_key(name) in known:
            chosen.update(known[name_key(name)])
        else:
            problem = f"{quoted(name)} is not one of {', '.join(types_of(family))}"
            violations.append(Violation("types", problem))
    return [row for row in family.part_numbers.rows if row in chosen or not types]


def alike_rows(family: Family, row: str) -> list[str]:
    """The parts of the same type as this one."""
    traits = _traits(family)
    return [other for other in traits if traits[other] == traits[row]]


@owned_by_family
def _traits(family: Family) -> dict[str, list[Value]]:
    nodes = [family.nodes[n] for n in family.selection.alike or family.selection.types[:1]]
    return {row: list(map(family.scope(row, {}).value, nodes)) for row in family.part_numbers.rows}


def _next_smaller(family: Family, best: Trial, tried: list[Trial]) -> list[Trial]:
    alike = set(alike_rows(family, best.number.row))
    failing = (t for t in tried if t.number.row in alike and not t.fits and not t.fault)
    smaller = [t for t in failing if not t.violations_found and t.size[:1] < best.size[:1]]
    rating = max((trial.size[:1] for trial in smaller), default=None)
    nearest = (trial for trial in smaller if trial.size[:1] == rating and trial.can_be_shown)
    return sorted(nearest, key=_shortfall)[:1]


def _nearest(tried: list[Trial]) -> list[Trial]:
    """The parts that fail by least, one of each rating."""
    by_rating: dict[tuple[Any, ...], Trial] = {}
    for trial in sorted((trial for trial in tried if trial.can_be_shown), key=_shortfall):
        by_rating.setdefault(trial.size[:1], trial)
    return list(by_rating.values())[:NEAREST_REJECTED]


def _shortfall(trial: Trial) -> tuple[Any, ...]:
    failed = [each for each in trial.decisions if each.status == FAIL]
    return len(failed), max(each.utilization or math.inf for each in failed), trial.size, trial.rank
