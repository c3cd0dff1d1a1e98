"""A rule's finding, from the outcomes of its checks."""

import math
from itertools import pairwise
from typing import Any, NamedTuple

from mechrules.engine import messages
from mechrules.engine.matcher import Outcome
from mechrules.engine.steps import used_names
from mechrules.engine.wanted_readings import Wanted, wanted_reading
from mechrules.rulebook.arithmetic import Interval, Unrated, bounds
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import Check, Measure, Rule
from mechrules.rulebook.scope import Figure, Scope, value_text
from mechrules.units.display import DisplayUnit, UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_RELATIONS = {
    ("<=", True): "is within the limit of",
    ("<=", False): "exceeds the limit of",
    (">=", True): "is at least the required",
    (">=", False): "is below the required",
    ("==", True): "equals",
    ("==", False): "differs from",
}


class Decision(NamedTuple):
    """A rule's status, and the check that gave it. The least of them governs the design."""

    status: "pb.Status.ValueType"
    # The utilization negated, so that the highest sorts first.
    slack: float
    order: int
    check: Check
    measure: Measure
    utilization: float | None
    needs: frozenset[str]
    outcomes: list[Outcome]


def decide(rule: Rule, measures: list[Measure], outcomes: list[Outcome]) -> Decision:
    """The worst of a rule's checks counts; of equally bad ones, the nearest to its limit."""
    check, measure, outcome = rule.checks[0], measures[0], outcomes[0]
    needs = measure.needs if outcome == "unknown" else frozenset()
    if len(outcomes) > 1:
        checked = list(zip(rule.checks, measures, outcomes, strict=True))
        check, measure, outcome = min(checked, key=lambda c: (messages.STATUSES[c[2]], -c[1].worst))
        open_needs = [m.needs for _, m, o in checked if o == outcome == "unknown"]
        needs = frozenset[str]().union(*open_needs)
    utilization = _utilization(check, measure, outcome) if check.has_utilization else None
    slack = math.inf if utilization is None else -utilization
    status = messages.STATUSES[outcome]
    return Decision(status, slack, check.index, check, measure, utilization, needs, outcomes)


def _utilization(check: Check, measure: Measure, outcome: Outcome) -> float | None:
    demand, limit = measure.value, measure.limit
    if check.op == ">=":
        demand, limit = limit, demand
    if outcome in ("unknown", "not_applicable") or not {type(demand), type(limit)} <= {
        float,
        Interval,
    }:
        return None
    # Of an interval, the end that is proved: at most this when it holds, at least when not.
    top, bottom = bounds(demand)[outcome == "pass"], bounds(limit)[outcome != "pass"]
    if top == 0 or bottom <= 0 or top < 0:
        return 0.0 if top == 0 else None
    return float(f"{top / bottom:.9g}")


def finding_fragment(
    family: Family, scope: Scope, figure: Figure, decision: Decision, system: UnitSystem
) -> bytes:
    """A serialized Result with this one finding."""
    rule = figure.node
    assert isinstance(rule, Rule)
    check, measure, status = decision.check, decision.measure, decision.status
    fields: dict[str, Any] = {
        "rule": rule.name,
        "title": rule.title,
        "status": status,
        "source": messages.source(rule.source),
        "bases": messages.bases_of(figure.mask),
        "uses": used_names(figure),
    }
    if status == pb.STATUS_NOT_APPLICABLE:
        fields["message"] = "Does not concern this part or duty."
        return pb.Result(findings=[pb.Finding(**fields)]).SerializeToString()
    unit = display_unit(check.unit, system)
    fields["value"] = messages.amount(measure.value, unit)
    fields["limit"] = messages.amount(measure.limit, unit)
    fields["utilization"] = decision.utilization
    fields["requirement"] = check.requirement.symbolic
    if figure.mask & family.errata_mask:
        fields["errata"] = [id for id, entry in family.errata.items() if figure.mask & entry.bit]
    if status == pb.STATUS_UNKNOWN:
        sentences = _explain_open(family, scope, figure, decision, system, fields)
    elif status == pb.STATUS_PASS:
        sentences = [_comparison(check, measure, unit, True) or "Met."]
    else:
        sentences = [_comparison(check, measure, unit, False), check.message.filled(scope, system)]
        sentences = sentences if any(sentences) else ["Not met."]
        fields["advice"] = check.advice
    sentences.append(rule.note.filled(scope, system))
    fields["message"] = " ".join(filter(None, sentences))
    return pb.Result(findings=[pb.Finding(**fields)]).SerializeToString()


def _comparison(check: Check, measure: Measure, unit: DisplayUnit, holds: bool) -> str:
    for side in (measure.value, measure.limit):
        if type(side) is Unrated:
            return f"Not rated: {side.reason}."
    if not check.sides:
        return ""
    for digits in (4, 7, 12):
        value, limit = (
            value_text(measure.value, unit, digits),
            value_text(measure.limit, unit, digits),
        )
        if holds or value != limit:
            break
    if "unknown" in (value, limit):
        return "Holds for any figure of the chart."
    return f"{value} {_RELATIONS[check.op, holds]} {limit}."


def _explain_open(
    family: Family,
    scope: Scope,
    figure: Figure,
    decision: Decision,
    system: UnitSystem,
    fields: dict[str, Any],
) -> list[str]:
    inputs = [name for name in family.inputs if name in decision.needs]
    wanted: list[Wanted] = [
        wanted_reading(scope, chart, *_waiting(figure, decision, name), system)
        for name, chart in family.charts.items()
        if name in decision.needs
    ]
    fields["needs"] = inputs + [each.chart.name for each in wanted]
    fields["wanted_readings"] = [
        {
            "name": each.chart.name,
            "instruction": each.instruction,
            "passes": messages.amount(each.passes, display_unit(each.chart.unit, system)),
        }
        for each in wanted
    ]
    sentences = [f"Needs {_listed(family, inputs)}."] if inputs else []
    sentences += [f"Needs {each.chart.name}: {each.text(system)}." for each in wanted]
    return sentences or ["The catalog's figure is too uncertain to settle this; ask the maker."]


def _waiting(figure: Figure, decision: Decision, name: str) -> tuple[Check, Measure]:
    if name in decision.measure.needs:
        return decision.check, decision.measure
    assert isinstance(figure.node, Rule)
    pairs = zip(figure.node.checks, figure.value, strict=True)
    return next((check, measure) for check, measure in pairs if name in measure.needs)


def _listed(family: Family, names: list[str]) -> str:
    """Such as "power or torque, speed": inputs that exclude each other are alternatives."""
    text = names[0]
    for before, name in pairwise(names):
        is_alternative = name in family.inputs[before].spec.excludes
        text += f" or {name}" if is_alternative else f", {name}"
    return text
