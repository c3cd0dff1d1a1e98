"""A rule's finding: its decision in figures and in words."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from mechrules.engine import messages
from mechrules.engine.decisions import Decision
from mechrules.engine.fragments import Field, double
from mechrules.engine.wanted_readings import wanted_reading
from mechrules.rulebook.arithmetic import Needs, Unrated
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import Family
from mechrules.rulebook.implications import Implied
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Check, Measure, Rule
from mechrules.rulebook.scope import Figure, Node, Scope, value_text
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
_FINDINGS = Field(pb.Result.FINDINGS_FIELD_NUMBER)
_VALUE, _LIMIT = Field(pb.Finding.VALUE_FIELD_NUMBER), Field(pb.Finding.LIMIT_FIELD_NUMBER)
_UTILIZATION, _MESSAGE = pb.Finding.UTILIZATION_FIELD_NUMBER, Field(pb.Finding.MESSAGE_FIELD_NUMBER)
_WANTED = Field(pb.Finding.WANTED_READINGS_FIELD_NUMBER)


def finding_fragment(
    family: Family, scope: Scope, figure: Figure, decision: Decision, system: UnitSystem
) -> bytes:
    """A serialized Result with this one finding."""
    status, _, _, rule, _, mask, _, check, measure, utilization, needs = decision
    uses = [used.node for used in figure.uses]
    fields = _fixed_fields(family, rule, check, status, mask & family.marks_mask, needs, *uses)
    if own_words := rule.wording(figure):
        return _FINDINGS.of(fields + _MESSAGE.text(own_words))
    if status == pb.STATUS_NOT_APPLICABLE:
        return _FINDINGS.of(fields)
    unit = display_unit(check.unit, system)
    fields += _VALUE.amount(measure.value, unit)
    fields += _LIMIT.amount(measure.limit, unit)
    if utilization is not None:
        fields += double(_UTILIZATION, utilization)
    if status == pb.STATUS_PASS:
        message = _comparison(check, measure, unit, True) or "Met."
    elif status == pb.STATUS_UNKNOWN:
        inputs, charts, message = _needed(family, needs)
        reasons = _reasons(scope, [family.inputs[name] for name in inputs], mask, system)
        message = " ".join(filter(None, (message, *reasons, check.if_unknown)))
        for chart in charts:
            wanted = wanted_reading(scope, chart, *_waiting(decision, chart.name), system)
            message = f"{message} Needs {chart.name}: {wanted.text(system)}.".lstrip()
            fields += _WANTED.of(wanted.fragment(system))
    else:
        sentences = _comparison(check, measure, unit, False), check.message.filled(scope, system)
        message = " ".join(filter(None, sentences)) or "Not met."
    if rule.note.text:
        message += f" {rule.note.filled(scope, system)}"
    return _FINDINGS.of(fields + _MESSAGE.text(message))


@lru_cache(maxsize=8192)
def _fixed_fields(
    family: Family,
    rule: Rule,
    check: Check,
    status: "pb.Status.ValueType",
    marks: int,
    needs: Needs,
    *uses: Node,
) -> bytes:
    finding = pb.Finding(
        rule=rule.name,
        title=rule.title,
        status=status,
        source=messages.source(rule.source),
        bases=messages.bases_of(marks),
        uses=messages.names(uses),
    )
    if status == pb.STATUS_NOT_APPLICABLE:
        finding.message = "Does not concern this part or duty."
        return finding.SerializeToString()
    finding.requirement = check.requirement.symbolic
    finding.errata.extend(id for id, entry in family.errata.items() if marks & entry.bit)
    if status == pb.STATUS_UNKNOWN:
        inputs, charts, _ = _needed(family, needs)
        finding.needs.extend(inputs + [chart.name for chart in charts])
    elif status != pb.STATUS_PASS:
        finding.advice = check.advice
    return finding.SerializeToString()


def _comparison(check: Check, measure: Measure, unit: DisplayUnit, holds: bool) -> str:
    for side in (measure.value, measure.limit):
        if type(side) is Unrated:
            return f"Not rated: {side.reason}."
    if not check.sides:
        return ""
    for digits in (4, 7, 12):
        value = value_text(measure.value, unit, digits)
        limit = value_text(measure.limit, unit, digits)
        if holds or value != limit:
            break
    if "unknown" in (value, limit):
        return "Holds for any figure of the chart."
    return f"{value} {_RELATIONS[check.op, holds]} {limit}."


@lru_cache(maxsize=1024)
def _needed(family: Family, needs: Needs) -> tuple[list[str], list[Chart], str]:
    """The inputs and the charts that are needed, and the sentence that asks for the inputs."""
    inputs = [name for name in family.inputs if name in needs]
    charts = [chart for name, chart in family.charts.items() if name in needs]
    if not inputs:
        hopeless = "The catalog's figure is too uncertain to settle this; ask the maker."
        return inputs, charts, "" if charts else hopeless
    # Inputs that exclude each other are alternatives: "power or torque, speed".
    text = inputs[0]
    for before, name in pairwise(inputs):
        text += f" or {name}" if name in family.inputs[before].spec.excludes else f", {name}"
    return inputs, charts, f"Needs {text}."


def _reasons(scope: Scope, needed: list[Input], mask: int, system: UnitSystem) -> Iterator[str]:
    """Why each input is asked for although it has a default, and what is known of it."""
    for node in needed:
        implied = scope.figure(node).detail if mask & node.bit else None
        if type(implied) is Implied:
            yield implied.text(node, system)


def _waiting(decision: Decision, name: str) -> tuple[Check, Measure]:
    if name in decision.measure.needs:
        return decision.check, decision.measure
    pairs = zip(decision.rule.checks, decision.measures, strict=True)
    return next((check, measure) for check, measure in pairs if name in measure.needs)
