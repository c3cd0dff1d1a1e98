"""A rule's status and utilization, from the outcomes of its checks."""

import math
from typing import NamedTuple

from mechrules.engine.matcher import Outcome
from mechrules.engine.messages import STATUSES
from mechrules.rulebook.arithmetic import NO_NEEDS, Interval, Needs, bounds
from mechrules.rulebook.rules import Check, Measure, Rule
from mechrules.rulebook.scope import Figure
from mechrules.v1 import result_pb2 as pb


class Decision(NamedTuple):
    """A rule's status, and the check that gave it. The least of them governs the design."""

    status: "pb.Status.ValueType"
    # The utilization negated, so that the highest sorts first.
    slack: float
    order: int
    rule: Rule
    # What the rule's checks measured, and all that they rest on.
    measures: list[Measure]
    mask: int
    outcomes: list[Outcome]
    check: Check
    measure: Measure
    utilization: float | None
    needs: Needs


def decide(rule: Rule, figure: Figure, outcomes: list[Outcome]) -> Decision:
    """The worst of a rule's checks counts; of equally bad ones, the nearest to its limit."""
    measures: list[Measure] = figure.value
    check, measure, outcome = rule.checks[0], measures[0], outcomes[0]
    needs = measure.needs if outcome == "unknown" else NO_NEEDS
    if len(outcomes) > 1:
        checked = list(zip(rule.checks, measures, outcomes, strict=True))
        check, measure, outcome = min(checked, key=lambda c: (STATUSES[c[2]], -c[1].worst))
        needs = NO_NEEDS.union(*[m.needs for _, m, o in checked if o == outcome == "unknown"])
    is_rated = check.has_utilization and outcome not in ("unknown", "not_applicable")
    share = _utilization(check, measure, outcome == "pass") if is_rated else None
    slack = math.inf if share is None else -share
    return Decision(
        STATUSES[outcome],
        slack,
        check.index,
        rule,
        measures,
        figure.mask,
        outcomes,
        check,
        measure,
        share,
        needs,
    )


def _utilization(check: Check, measure: Measure, holds: bool) -> float | None:
    demand, limit = measure.value, measure.limit
    if check.op == ">=":
        demand, limit = limit, demand
    if type(demand) is not float or type(limit) is not float:
        if not {type(demand), type(limit)} <= {float, Interval}:
            return None
        # Of an interval, the end that is proved: at most this when it holds, at least when not.
        demand, limit = bounds(demand)[holds], bounds(limit)[not holds]
    if demand <= 0 or limit <= 0:
        return 0.0 if demand == 0 else None
    return float(f"{demand / limit:.9g}")
