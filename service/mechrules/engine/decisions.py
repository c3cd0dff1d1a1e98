"""A rule's status and utilization, from what its checks measured."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple, cast

from mechrules.engine.matcher import CheckStatus, Matcher
from mechrules.errors import InputError
from mechrules.formulas.arithmetic import NO_NEEDS, Interval, Needs, bounds
from mechrules.formulas.scope import Scope
from mechrules.memo import maker
from mechrules.rulebook.family import Family
from mechrules.rulebook.operating_points import OperatingPoint
from mechrules.rulebook.rules import Check, Measure, Rule

# In the verdict's order: the lowest of any rule is the verdict. The proto numbers them alike.
FAIL, CONSULT, UNKNOWN, WARN, PASS, NOT_APPLICABLE = range(1, 7)
STATUSES: dict[CheckStatus, int] = {"fail": FAIL, "consult": CONSULT, "unknown": UNKNOWN}
STATUSES |= {"warn": WARN, "pass": PASS, "not_applicable": NOT_APPLICABLE}

# The excesses of a condition, and of a demand of nothing.
_RECURRING = frozenset((-1.0, 0.0, 1.0))


class Decision(NamedTuple):
    """A rule's status, and the check that gave it. The least of them governs the design."""

    status: int
    # The utilization negated, so that the highest sorts first.
    slack: float
    order: int
    rule: Rule
    check_statuses: Sequence[CheckStatus]
    check: Check
    measure: Measure
    utilization: float | None
    needs: Needs
    # Of a duty with several operating points, the one at which the rule fares worst.
    point: OperatingPoint | None = None


_decided = maker(Decision)


def severity(decision: Decision) -> tuple[int, float, float]:
    """Of one rule's decisions, the worst sorts first."""
    return decision.status, decision.slack, -decision.measure.worst


class Decider:
    """Decides one family's rules. It is safe to share between threads."""

    def __init__(self, family: Family, matcher: type[Matcher]) -> None:
        self._rules = family.rules
        self._matcher = matcher()
        # What the matcher has answered for the few measures that recur in every design.
        self._answers: dict[tuple[Check, int, float, float], CheckStatus] = {}
        self._inapplicable = {rule: self._without_measures(rule) for rule in family.rules}

    def _without_measures(self, rule: Rule) -> Decision:
        check_statuses = self._check_statuses(rule.checks, rule.not_measured)
        return _decision(rule, rule.not_measured, check_statuses)

    def decide(self, scope: Scope, rules: Sequence[Rule] = ()) -> list[Decision]:
        values, masks, rules = scope.values, scope.masks, rules or self._rules
        decisions = list(map(self._inapplicable.__getitem__, rules))
        measured: list[tuple[int, Rule, Sequence[Measure]]] = []
        checks: list[Check] = []
        measures: list[Measure] = []
        for index, rule in enumerate(rules):
            # As `rule.measures(scope)`, without the two calls.
            own: Any = values[rule.slot] or rule.fill(scope, values, masks)
            if own is not rule.not_measured:
                measured.append((index, rule, own))
                checks += rule.checks
                measures += own
        if scope.violations:
            raise InputError(scope.violations)
        check_statuses, end = self._check_statuses(checks, measures), 0
        for index, rule, own in measured:
            start, end = end, end + len(own)
            decisions[index] = _decision(rule, own, check_statuses[start:end])
        return decisions

    def _check_statuses(
        self, checks: Sequence[Check], measures: Sequence[Measure]
    ) -> list[CheckStatus]:
        """For each check in turn. The matcher is asked only what it has not answered before."""
        check_statuses: list[CheckStatus | None] = []
        new, answered = [], self._answers.get
        for check, (gate, best, worst, _, _, _) in zip(checks, measures, strict=True):
            check_status = answered((check, gate, best, worst)) if worst in _RECURRING else None
            if check_status is None:
                new.append(len(check_statuses))
            check_statuses.append(check_status)
        answers = self._matcher.decide([checks[n] for n in new], [measures[n] for n in new])
        for n, answer in zip(new, answers, strict=True):
            check_statuses[n] = answer
            gate, best, worst, _, _, _ = measures[n]
            if worst in _RECURRING and best in _RECURRING:
                self._answers[checks[n], gate, best, worst] = answer
        return cast("list[CheckStatus]", check_statuses)


def _decision(
    rule: Rule, measures: Sequence[Measure], check_statuses: list[CheckStatus]
) -> Decision:
    """The worst of a rule's checks counts; of equally bad ones, the nearest to its limit."""
    check, measure, status = rule.checks[0], measures[0], STATUSES[check_statuses[0]]
    needs = measure.needs if status == UNKNOWN else NO_NEEDS
    if len(check_statuses) > 1:
        for index in range(1, len(check_statuses)):
            other, other_status = measures[index], STATUSES[check_statuses[index]]
            if other_status == UNKNOWN:
                needs |= other.needs
            if other_status < status or (other_status == status and other.worst > measure.worst):
                check, measure, status = rule.checks[index], other, other_status
        needs = needs if status == UNKNOWN else NO_NEEDS
    is_rated = check.has_utilization and status != UNKNOWN and status != NOT_APPLICABLE
    share = _utilization(check, measure, status == PASS) if is_rated else None
    slack = math.inf if share is None else -share
    return _decided(
        (status, slack, check.index, rule, check_statuses, check, measure, share, needs, None)
    )


def _utilization(check: Check, measure: Measure, holds: bool) -> float | None:
    demand, limit = measure.value, measure.limit
    if check.op == ">=":
        demand, limit = limit, demand
    if type(demand) is not float or type(limit) is not float:
        if not isinstance(demand, float | Interval) or not isinstance(limit, float | Interval):
            return None
        # Of an interval, the end that is proved: at most this when it holds, at least when not.
        demand, limit = bounds(demand)[holds], bounds(limit)[not holds]
    if demand <= 0 or limit <= 0:
        return 0.0 if demand == 0 else None
    return float(f"{demand / limit:.9g}")
