"""The operations that `import mechrules` offers."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from mechrules.engine.design import Design, Options
from mechrules.engine.evaluator import Evaluator
from mechrules.rulebook.book import Rulebook, load_rulebook
from mechrules.units.display import UnitSystem
from mechrules.v1.result_pb2 import Result


@cache
def _built_in() -> Rulebook:
    return load_rulebook()


@lru_cache(maxsize=8)
def _evaluator(rulebook: Rulebook | None) -> Evaluator:
    return Evaluator(rulebook or _built_in())


def evaluate(
    part: str,
    inputs: Mapping[str, Any] | None = None,
    readings: Mapping[str, Any] | None = None,
    *,
    id: str = "",
    strict: bool = False,
    steps: bool = True,
    units: UnitSystem = "si",
    decimal_mark: str = "",
    rulebook: Rulebook | None = None,
) -> Result:
    """Check a part against a duty. Quantities are text, `{value, unit}` or Pint quantities.

    Raises InputError, which names every bad field. Nothing is recorded.
    """
    design = Design(part, inputs or {}, readings or {}, id)
    return _evaluator(rulebook).evaluate(design, Options(strict, steps, units, decimal_mark))
