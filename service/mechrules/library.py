"""The operations that `import mechrules` offers. None of them is recorded in an audit trail."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from mechrules.engine.design import Design, Duty, Options
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.loading.book import Rulebook, load_rulebook
from mechrules.search import selection
from mechrules.search.advice import evaluate_with_advice
from mechrules.units.display import UnitSystem
from mechrules.v1.knowledge_pb2 import FamilyDescription, FamilySummary, PartDescription
from mechrules.v1.result_pb2 import Result, Selection


@cache
def _built_in() -> Rulebook:
    return load_rulebook()


def _evaluator(rulebook: Rulebook | None) -> Evaluator:
    """It is kept in its rulebook, so that the two go together."""
    return (rulebook or _built_in()).derived.of(Evaluator)


def evaluate(
    part: str,
    inputs: Mapping[str, Any] | None = None,
    readings: Mapping[str, Any] | None = None,
    *,
    id: str = "",
    strict: bool = False,
    steps: bool = True,
    remedies: bool = False,
    test_assumptions: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    rulebook: Rulebook | None = None,
) -> Result:
    """Check a part against a duty. Quantities are text, `{value, unit}` or Pint quantities.

    Raises InputError, which names every bad field.
    """
    design = Design(part, inputs or {}, readings or {}, id)
    options = Options(strict, steps, units, decimal_mark, remedies, test_assumptions)
    return evaluate_with_advice(_evaluator(rulebook), design, options)


def select(
    family: str,
    inputs: Mapping[str, Any] | None = None,
    *,
    types: Sequence[str] = (),
    id: str = "",
    strict: bool = False,
    steps: bool = False,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    rulebook: Rulebook | None = None,
) -> Selection:
    """Every part of a family that does not fail this duty, best first."""
    duty = Duty(family, inputs or {}, types, id)
    return selection.select(_evaluator(rulebook), duty, Options(strict, steps, units, decimal_mark))


def list_families(*, rulebook: Rulebook | None = None) -> list[FamilySummary]:
    return [knowledge.family_summary(f) for f in (rulebook or _built_in()).families.values()]


def describe_family(family: str, *, rulebook: Rulebook | None = None) -> FamilyDescription:
    """A family's inputs, rules, charts and errata."""
    return knowledge.describe_family(rulebook or _built_in(), family)


def describe_part(
    part: str, *, units: UnitSystem = "si", rulebook: Rulebook | None = None
) -> PartDescription:
    """A part's decoded number, ratings, dimensions, mass and spare parts."""
    return knowledge.describe_part(rulebook or _built_in(), part, Options(units=units).units)
