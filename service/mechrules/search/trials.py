"""Tries a family's parts for a duty."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from mechrules.engine.decisions import CONSULT, FAIL, UNKNOWN, WARN, Decision
from mechrules.engine.design import ParsedDesign
from mechrules.errors import EngineError, InputError, Violation
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Interval, Value
from mechrules.formulas.scope import Given
from mechrules.loading.family_builder import ORDERED_AS
from mechrules.memo import Memo
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumber, option_code, template_fields
from mechrules.rulebook.part_types import as_selected, trials, words_to_try
from mechrules.search.alike_parts import AlikeParts
from mechrules.units.display import display_unit

_RANKS = {UNKNOWN: 1, CONSULT: 2, FAIL: 3}

Inputs = dict[Input, Given]


@dataclass(eq=False)
class Trial:
    """One part for a duty. One that fails as an earlier part did is decided only if it is shown."""

    number: PartNumber
    chosen: Inputs
    alike: AlikeParts
    # How the duty contradicts the part, once `parsed` has been asked for.
    violations: list[Violation] = field(default_factory=list)
    # Why the rulebook cannot decide the part, if it was found that it cannot.
    fault: str = ""

    def __post_init__(self) -> None:
        self.fits = False
        with self._noting_faults():
            is_out = self.alike.must_fail(self.number) or self.is_refused
            if not (is_out or self.alike.fails_like_others(self.parsed)):
                self.fits = self.verdict != FAIL

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except EngineError as error:
            self.fault = f"{self.number.spelling}: {error}"

    @cached_property
    def parsed(self) -> ParsedDesign:
        return self.alike.parse(self.number, self.violations)

    @property
    def is_refused(self) -> bool:
        return bool(self.parsed and self.violations)

    @property
    def can_be_shown(self) -> bool:
        """Whether it is neither refused nor at fault. Finding that out decides it."""
        with self._noting_faults():
            return not self.is_refused and bool(self.decisions)
        return False

    @cached_property
    def decisions(self) -> list[Decision]:
        return self.alike.decide(self.parsed)

    @property
    def verdict(self) -> int:
        return min(self.decisions).status

    @property
    def is_suited(self) -> bool:
        family, _, scope = self.parsed
        with self._noting_faults():
            return not any(each.run(scope) is True for each in family.choosing.unsuited)
        return False

    @cached_property
    def is_strength_proved(self) -> bool:
        strength = self.alike.family.choosing.strength
        return all(each.status >= WARN for each in self.decisions if each.rule in strength)

    @cached_property
    def size(self) -> tuple[Any, ...]:
        return size_of(self.parsed)

    @property
    def rank(self) -> tuple[Any, ...]:
        statuses = [each.status for each in self.decisions]
        verdict = _RANKS.get(min(statuses), 0)
        open_findings = statuses.count(UNKNOWN) + statuses.count(CONSULT)
        if not self.alike.family.choosing.strength:
            return verdict, open_findings, self.size
        # A part does not come first for having fewer checks that could be open.
        return not self.is_strength_proved, verdict, self.size[:1], open_findings, self.size


def size_of(parsed: ParsedDesign) -> tuple[Any, ...]:
    """Its first item is the part's rating."""
    family, _, scope = parsed
    return tuple([_sortable(scope.value(family.nodes[n])) for n in family.selection.order])


def _sortable(value: Value) -> tuple[int, Any]:
    if type(value) is Interval:
        return 0, value.high
    return (0, value) if type(value) in (float, bool) else (1, value if type(value) is str else "")


def best_first(tried: list[Trial]) -> list[Trial]:
    """Those that do not fail. The unsuited among them count only if there is no other."""
    fitting = [trial for trial in tried if trial.fits]
    return sorted([t for t in fitting if t.is_suited] or fitting, key=lambda trial: trial.rank)


def try_parts(
    evaluator: Evaluator, family: Family, rows: Iterable[str], given: Inputs, strict: bool
) -> list[Trial]:
    """Decide each part that can be ordered for this duty. If none can, say why."""
    attempts = _Attempts(evaluator, family, given, strict)
    for chosen in trials(family, given):
        failing = attempts.make(rows, chosen)
        for options in _other_options(family, given, attempts.inputs_of_failed_rules()):
            failing = attempts.make(failing, chosen | options)
    if not attempts.tried:
        raise InputError(attempts.first_refusal)
    return attempts.tried


class _Attempts:
    def __init__(self, evaluator: Evaluator, family: Family, given: Inputs, strict: bool) -> None:
        self._evaluator, self._family, self._given, self._strict = evaluator, family, given, strict
        self.tried: list[Trial] = []
        self.first_refusal: tuple[Violation, ...] = ()

    def make(self, rows: Iterable[str], chosen: Inputs) -> list[str]:
        """Try these rows with these choices. Returns the rows that do not fit."""
        family, inputs, failing = self._family, self._given | chosen, []
        # By the inputs that a part's number adds.
        groups: dict[object, AlikeParts] = defaultdict(
            partial(AlikeParts, self._evaluator, family, inputs, self._strict)
        )
        for row in rows:
            try:
                number = _numbers(family)[orderable_number(family, row, inputs)]
            except InputError as error:
                self.first_refusal = self.first_refusal or error.violations
                continue
            trial = Trial(number, chosen, groups[tuple(number.options.items())])
            if trial.violations:
                self.first_refusal = self.first_refusal or tuple(trial.violations)
            else:
                self.tried.append(trial)
            if not trial.fits:
                failing.append(row)
        return failing

    def inputs_of_failed_rules(self) -> set[Input]:
        options = self._family.choosing.options
        groups = {trial.alike for trial in self.tried} if options else ()
        failed = {rule for group in groups for rule in group.failed_rules}
        return {node for rule in failed for node in _options_read(self._family)[rule.name]}


@owned_by_family
def _options_read(family: Family) -> dict[str, list[Input]]:
    options = family.choosing.options
    return {r.name: [node for node in options if node in family.reach(r)] for r in family.rules}


def _other_options(family: Family, given: Inputs, of_use: set[Input]) -> list[Inputs]:
    """Each departure from the defaults of options that the duty leaves open, the least first."""
    nodes = [node for node in family.choosing.options if node in of_use and node not in given]
    words = [[None, *(word for word in words_to_try(n) if word != n.spec.default)] for n in nodes]
    ways = (zip(nodes, each, strict=True) for each in itertools.product(*words))
    departures = ({node: as_selected(node, word) for node, word in way if word} for way in ways)
    return sorted(filter(None, departures), key=len)


def orderable_number(family: Family, row: str, given: dict[Input, Given]) -> str:
    """The row's number with its options, or the row alone if one of them is not known."""
    template, names = _templates(family)[row]
    codes, given = {}, _without_what_is_not_made(family, row, given) if names else given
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


def _without_what_is_not_made(family: Family, row: str, given: Inputs) -> Inputs:
    """A length that is not made counts as the span, from which the nearest length follows."""
    for node, (mounted_as, made_if) in family.mounted_options.items():
        is_open = node in given and mounted_as not in given
        if is_open and made_if.run(family.scope(row, given)) is False:
            given = {mounted_as if each is node else each: value for each, value in given.items()}
            given = family.points.with_shared_inputs(given) if family.points else given
    return given


@owned_by_family
def _numbers(family: Family) -> Mapping[str, PartNumber]:
    return Memo(family.part_numbers.read, 4096)


@owned_by_family
def _templates(family: Family) -> dict[str, tuple[str, list[str]]]:
    rows = (row.texts for row in family.tables["parts"].sheet.rows)
    templates = {row["number"]: row.get(ORDERED_AS, row["number"]) for row in rows}
    return {row: (template, template_fields(template)) for row, template in templates.items()}
