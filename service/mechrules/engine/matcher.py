"""The matcher decides the status of each check from its measure. This one is plain Python."""

from collections.abc import Sequence
from typing import Literal, Protocol

from mechrules.errors import EngineError
from mechrules.formulas.arithmetic import TOLERANCE
from mechrules.rulebook.rules import DOES_NOT_APPLY, MAY_APPLY, Check, Measure

CheckStatus = Literal["fail", "consult", "unknown", "warn", "pass", "not_applicable"]


class Matcher(Protocol):
    """It may be called from any thread."""

    name: str

    def decide(self, checks: Sequence[Check], measures: Sequence[Measure]) -> list[CheckStatus]:
        """One outcome for each check, in order, or an EngineError."""


class PlainMatcher:
    name = "plain"

    def decide(self, checks: Sequence[Check], measures: Sequence[Measure]) -> list[CheckStatus]:
        return [_outcome(*pair) for pair in zip(checks, measures, strict=True)]


def _outcome(check: Check, measure: Measure) -> CheckStatus:
    require_sound(measure)
    if measure.gate == DOES_NOT_APPLY:
        return "not_applicable"
    if measure.gate == MAY_APPLY:
        return "unknown"
    if measure.worst <= TOLERANCE:
        return "pass"
    return check.otherwise if measure.best > TOLERANCE else "unknown"


def require_sound(measure: Measure) -> None:
    # NaN fails every comparison, so it is caught here too.
    if not -2.0 <= measure.best <= measure.worst <= 2.0:
        raise EngineError(f"a check has no sound measure: {measure.best} to {measure.worst}")
