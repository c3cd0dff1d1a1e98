"""The parts that could take a failing one's place: sisters of its size, and other sizes."""

from collections.abc import Iterable
from typing import Any

from mechrules.engine.decisions import UNKNOWN, WARN, Decision
from mechrules.engine.design import ParsedDesign
from mechrules.errors import InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Value
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.part_types import alike_rows
from mechrules.search.trials import Inputs, Trial, size_of, try_parts


def other_parts(
    evaluator: Evaluator, parsed: ParsedDesign, inputs: Inputs, failed: list[Decision]
) -> tuple[list[str], list[str]]:
    """The rows of sisters and of other sizes, the nearest first. None of them fails."""
    family, number, scope = parsed
    sizes, own_type = _sizes(family), alike_rows(family, number.row)
    sisters = [row for row in sizes if sizes[row] and sizes[row] == sizes[number.row]]

    def distance(trial: Trial) -> tuple[bool, int]:
        return trial.number.row not in own_type, _differences(family, number.row, trial.number.row)

    def fitting(rows: Iterable[str]) -> list[Trial]:
        try:
            tried = try_parts(evaluator, family, list(dict.fromkeys(rows)), inputs, scope.strict)
        except InputError:
            return []
        plain = (trial for trial in tried if not trial.chosen and trial.number.row != number.row)
        return [t for t in plain if t.fits and t.is_suited and not _only_hides(t, failed)]

    found = fitting([*sisters, *own_type]) or (fitting(sizes) if sisters else [])
    own = size_of(parsed)[:1]
    near = [t for t in found if t.number.row in sisters and _may_do(t, own, failed)]
    near.sort(key=lambda trial: (distance(trial), trial.rank))
    others = [trial for trial in found if trial.number.row not in sisters]
    others.sort(key=lambda trial: (trial.size[:1], distance(trial), trial.size))
    by_size = _by_size(own, others, failed)
    return _first_and_first_to_pass(near), _first_and_first_to_pass(by_size)


def _only_hides(trial: Trial, failed: list[Decision]) -> bool:
    """A failure that turns unknown is not mended, though for strength a larger size may do."""
    unknown = {each.rule for each in trial.decisions if each.status == UNKNOWN}
    others = {each.rule for each in failed} - trial.alike.family.choosing.strength
    return not unknown.isdisjoint(others)


def _by_size(own: tuple[Any, ...], others: list[Trial], failed: list[Decision]) -> list[Trial]:
    """Larger ones, the proved first. A smaller one counts only if its strength is proved."""
    larger = [trial for trial in others if trial.size[:1] >= own]
    smaller = [t for t in reversed(others) if t not in larger and t.is_strength_proved]
    proved = [trial for trial in larger if trial.is_strength_proved]
    return proved + [t for t in larger if t not in proved and _may_do(t, own, failed)] + smaller


def _may_do(trial: Trial, own: tuple[Any, ...], failed: list[Decision]) -> bool:
    """A part that is not proved must have grown as much as the failing one fell short."""
    strength = trial.alike.family.choosing.strength
    unproved = {each.rule for each in trial.decisions if each.status == UNKNOWN} & strength
    shortfall = max((each.utilization or 1 for each in failed if each.rule in unproved), default=1)
    ratings = [rating for _, rating in (*own, *trial.size[:1]) if type(rating) is float]
    return len(ratings) < 2 or ratings[1] >= shortfall * ratings[0]


def _first_and_first_to_pass(trials: list[Trial]) -> list[str]:
    passing = [trial for trial in trials if trial.verdict >= WARN]
    return list(dict.fromkeys(trial.number.row for trial in (*trials[:1], *passing[:1])))


@owned_by_family
def _sizes(family: Family) -> dict[str, list[Value]]:
    nodes = family.choosing.same_size
    return {row: list(map(family.scope(row, {}).value, nodes)) for row in family.part_numbers.rows}


@owned_by_family
def _cells(family: Family) -> dict[str, list[str]]:
    return {row.texts["number"]: [*row.texts.values()] for row in family.tables["parts"].sheet.rows}


def _differences(family: Family, first: str, second: str) -> int:
    """In how many columns of the parts table two rows differ."""
    return sum(a != b for a, b in zip(_cells(family)[first], _cells(family)[second], strict=True))
