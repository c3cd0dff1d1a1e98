"""A rule's status and utilization, from what its checks measured."""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

from mechrules.engine.matcher import Matcher, Outcome
from mechrules.errors import InputError
from mechrules.formulas.arithmetic import NO_NEEDS, Interval, Needs, bounds
from mechrules.formulas.scope import Scope
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import Check, Measure, Rule

# In the verdict's order: the lowest of any rule is the verdict. The proto numbers them alike.
FAIL, CONSULT, UNKNOWN, WARN, PASS, NOT_APPLICABLE = range(1, 7)
STATUSES: dict[Outcome, int] = {"fail": FAIL, "consult": CONSULT, "unknown": UNKNOWN}
STATUSES |= {"warn": WARN, "pass": PASS, "not_applicable": NOT_APPLICABLE}

# The excesses of a condition, and of a demand of nothing.
_RECURRING = (-1.0, 0.0, 1.0)


class Decision(NamedTuple):
    """A rule's status, and the check that gave it. The least of them governs the design."""

    status: int
    # The utilization negated, so that the highest sorts first.
    slack: float
    order: int
    rule: Rule
    outcomes: Sequence[Outcome]
    check: Check
    measure: Measure
    utilization: float | None
    needs: Needs


class Decider:
    """Decides one family's rules. It is safe to share between threads."""

    def __init__(self, family: Family, matcher: type[Matcher]) -> None:
        self._rules = family.rules
        self._matcher = matcher([check for rule in family.rules for check in rule.checks])
        # What the matcher has answered for the few measures that recur in every design.
        self._answers: dict[tuple[Check, tuple[int, float, float]], Outcome] = {}
        self._inapplicable: dict[Rule, Decision] = {}

    def decide(self, scope: Scope, rules: Sequence[Rule] = ()) -> list[Decision]:
        values, masks, inapplicable = scope.values, scope.masks, self._inapplicable
        measured = [
            (r, values[r.slot] or r.fill(scope, values, masks)) for r in rules or self._rules
        ]
        if scope.violations:
            raise InputError(scope.violations)
        decisions = [inapplicable.get(r) if own is r.not_measured else None for r, own in measured]
        waiting = [n for n, decision in enumerate(decisions) if decision is None]
        outcomes, end = self._outcomes([measured[n] for n in waiting]), 0
        for n in waiting:
            rule, own = measured[n]
            start, end = end, end + len(own)
            decision = decisions[n] = _decision(rule, own, outcomes[start:end])
            if own is rule.not_measured:
                inapplicable[rule] = decision
        return cast("list[Decision]", decisions)

    def _outcomes(self, measured: list[tuple[Rule, Sequence[Measure]]]) -> list[Outcome]:
        """For each check in turn. The matcher is asked only what it has not answered before."""
        checks = [check for rule, _ in measured for check in rule.checks]
        measures = [measure for _, own in measured for measure in own]
        outcomes = [
            self._answers.get((check, measure[:3])) if measure.worst in _RECURRING else None
            for check, measure in zip(checks, measures, strict=True)
        ]
        new = [n for n, outcome in enumerate(outcomes) if outcome is None]
        answers = self._matcher.decide([checks[n] for n in new], [measures[n] for n in new])
        for n, outcome in zip(new, answers, strict=True):
            outcomes[n] = outcome
            if measures[n].worst in _RECURRING and measures[n].best in _RECURRING:
                self._answers[checks[n], measures[n][:3]] = outcome
        return cast("list[Outcome]", outcomes)


def _decision(rule: Rule, measures: Sequence[Measure], outcomes: list[Outcome]) -> Decision:
    """The worst of a rule's checks counts; of equally bad ones, the nearest to its limit."""
    check, measure, outcome = rule.checks[0], measures[0], outcomes[0]
    status, needs = STATUSES[outcome], measure.needs if outcome == "unknown" else NO_NEEDS
    for index in range(1, len(outcomes)):
        other, other_status = measures[index], STATUSES[outcomes[index]]
        if other_status == UNKNOWN:
            needs |= other.needs
        if other_status < status or (other_status == status and other.worst > measure.worst):
            check, measure, status = rule.checks[index], other, other_status
    is_rated = check.has_utilization and status != UNKNOWN and status != NOT_APPLICABLE
    share = _utilization(check, measure, status == PASS) if is_rated else None
    slack = math.inf if share is None else -share
    needs = needs if status == UNKNOWN else NO_NEEDS
    return Decision(status, slack, check.index, rule, outcomes, check, measure, share, needs)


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
