"""The parts that could take a failing one's place: sisters of its size, and other sizes."""

from mechrules.engine.decisions import WARN
from mechrules.engine.design import Reading
from mechrules.errors import InputError
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Value
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.part_types import alike_rows
from mechrules.search.trials import Inputs, Trial, try_parts


def other_parts(
    evaluator: Evaluator, reading: Reading, inputs: Inputs
) -> tuple[list[str], list[str]]:
    """The rows of sisters and of other sizes, the nearest first. None of them fails."""
    family, number, scope = reading
    sizes, own_type = _sizes(family), alike_rows(family, number.row)
    sisters = [row for row in sizes if sizes[row] and sizes[row] == sizes[number.row]]
    rows = list(dict.fromkeys([*sisters, *own_type]))
    try:
        tried = try_parts(evaluator, family, rows, inputs, scope.strict)
    except InputError:
        return [], []
    by_row = {trial.number.row: trial for trial in tried if not trial.chosen}
    own = by_row.pop(number.row, None)
    fitting = [by_row[row] for row in sizes if row in by_row and by_row[row].fits]
    fitting = [trial for trial in fitting if trial.is_suited]
    near = [trial for trial in fitting if trial.number.row in sisters]
    near.sort(key=lambda trial: (_differences(family, number.row, trial.number.row), trial.rank))
    others = [trial for trial in fitting if trial not in near]
    return _first_and_first_to_pass(near), _first_and_first_to_pass(_by_size(own, others))


def _by_size(own: Trial | None, others: list[Trial]) -> list[Trial]:
    """Larger ones, the proved first. A smaller one counts only if its strength is proved."""
    others = sorted(others, key=lambda trial: trial.size)
    larger = [trial for trial in others if own is None or trial.size[:1] >= own.size[:1]]
    smaller = [t for t in reversed(others) if t not in larger and t.is_strength_proved]
    return sorted(larger, key=lambda trial: not trial.is_strength_proved) + smaller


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
