"""Each check with its own few formulas, as an engineer would write them out."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mechrules.v1 import result_pb2 as pb

_WORKED_OUT = (pb.STEP_KIND_FORMULA, pb.STEP_KIND_CELL, pb.STEP_KIND_CHART)


class WorkedCheck(NamedTuple):
    finding: pb.Finding
    # What it rests on comes first. A figure stands under the first check that uses it.
    steps: list[pb.Step]


def worked_checks(result: pb.Result) -> list[WorkedCheck]:
    """The findings that apply: the governing one, then the worst, then the most utilized."""
    applied = [f for f in result.findings if f.status != pb.STATUS_NOT_APPLICABLE]
    applied.sort(key=lambda f: (f.rule != result.governing_rule, f.status, -f.utilization))
    walk = _Walk(result)
    return [WorkedCheck(f, list(walk.operands(f.requirement, f.uses))) for f in applied]


def _label(step: pb.Step) -> str:
    return step.symbol or step.name


def _holds(formula: str, label: str) -> bool:
    return bool(re.search(rf"(?<![\w.]){re.escape(label)}(?![A-Za-z0-9_.])", formula))


class _Walk:
    """Follows the figures that a formula shows. What only chose a case or a row is left out."""

    def __init__(self, result: pb.Result) -> None:
        self._unseen = {step.name: step for step in result.steps}

    def operands(self, formula: str, uses: Iterable[str]) -> Iterator[pb.Step]:
        for name in uses:
            if name in self._unseen and _holds(formula, _label(self._unseen[name])):
                yield from self._with_operands(self._unseen.pop(name))

    def _with_operands(self, step: pb.Step) -> Iterator[pb.Step]:
        if step.kind not in _WORKED_OUT:
            return
        other = next(
            (
                self._unseen[n]
                for n in step.uses
                if n in self._unseen and _label(self._unseen[n]) == step.formula
            ),
            None,
        )
        below = list(self.operands(step.formula, step.uses))
        # Two names for one figure take two lines only if each has a symbol of its own.
        if other and other in below and step.symbol and not other.symbol:
            renamed = pb.Step()
            renamed.CopyFrom(other)
            renamed.symbol = step.symbol
            below[-1] = renamed
        elif (step.HasField("result") or step.item_results) and not (
            other and step.symbol in ("", other.symbol)
        ):
            below.append(step)
        yield from below
