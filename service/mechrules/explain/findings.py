"""A rule's finding: its decision in figures and in words.

What does not change from design to design is serialized once, as a template. A result is parsed
from its templates, and then has its figures and words set.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise

from mechrules.engine.decisions import NOT_APPLICABLE, PASS, UNKNOWN, Decision
from mechrules.explain import messages
from mechrules.explain.wanted_readings import wanted_reading
from mechrules.formulas.arithmetic import Needs, Unrated
from mechrules.formulas.scope import Scope, value_text
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import Family
from mechrules.rulebook.implications import Implied
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Check, Measure, Rule
from mechrules.units.display import DisplayUnit, UnitSystem
from mechrules.v1 import result_pb2 as pb

_RELATIONS = {
    ("<=", True): "is within the limit of",
    ("<=", False): "exceeds the limit of",
    (">=", True): "is at least the required",
    (">=", False): "is below the required",
    ("==", True): "equals",
    ("==", False): "differs from",
}

# Whole findings, by the identity of the way in which their rule was measured. The scopes that hold
# those ways must outlive this.
Written = dict[int, bytes]


class Findings:
    """Writes one family's findings in one system of units."""

    def __init__(self, family: Family, system: UnitSystem) -> None:
        self._family, self._system = family, system
        self._template = lru_cache(maxsize=4096)(self._template_for)
        self._needed = lru_cache(maxsize=512)(self._needed_for)

    def templates(self, scope: Scope, decisions: list[Decision]) -> list[bytes]:
        template, marks = self._template, self._family.marks_mask
        masks, ways = scope.masks, scope.ways
        return [
            template(rule, check, status, needs, masks[rule.slot] & marks, ways[rule.slot][0])
            for status, _, _, rule, _, check, _, _, needs in decisions
        ]

    def whole(self, scope: Scope, decisions: list[Decision], written: Written) -> list[bytes]:
        """Finished findings, each of which is written once for all the parts that share it."""
        ways, found = scope.ways, []
        for decision in decisions:
            key = id(ways[decision.rule.slot])
            if key not in written:
                result = pb.Result.FromString(self.templates(scope, [decision])[0])
                self.complete(result, scope, [(0, decision)])
                written[key] = result.SerializeToString()
            found.append(written[key])
        return found

    def _template_for(
        self,
        rule: Rule,
        check: Check,
        status: int,
        needs: Needs,
        marks: int,
        reads: tuple[int, ...],
    ) -> bytes:
        """A serialized Result with this one finding."""
        family = self._family
        finding = pb.Finding(
            rule=rule.name,
            title=rule.title,
            status=messages.status(status),
            source=messages.source(rule.source),
            bases=messages.bases_of(marks),
            uses=family.names_in(reads),
        )
        if status == NOT_APPLICABLE:
            finding.message = "Does not concern this part or duty."
        else:
            finding.requirement = check.requirement.symbolic
            finding.errata.extend(id for id, entry in family.errata.items() if marks & entry.bit)
        if status == UNKNOWN:
            inputs, charts, _ = self._needed(needs)
            finding.needs.extend([node.asked_as for node in inputs] + [c.name for c in charts])
        elif status < PASS:
            finding.advice = check.advice
        return pb.Result(findings=[finding]).SerializeToString()

    def complete(
        self, result: pb.Result, scope: Scope, decisions: Iterable[tuple[int, Decision]]
    ) -> None:
        """Set the figures and words of these decisions, each at its place among the findings."""
        findings, system = result.findings, self._system
        for index, decision in decisions:
            if decision.rule.has_own_words and (words := decision.rule.wording(scope)):
                findings[index].message = words
                continue
            if decision.status == NOT_APPLICABLE:
                continue
            status, _, _, rule, _, check, measure, utilization, _ = decision
            finding, unit = findings[index], check.units[system]
            if measure.value is not None:
                messages.set_amount(finding.value, measure.value, unit)
                messages.set_amount(finding.limit, measure.limit, unit)
            if utilization is not None:
                finding.utilization = utilization
            if status == PASS:
                message = _comparison(check, measure, unit, True) or "Met."
            elif status == UNKNOWN:
                message = self._request(finding, scope, decision)
            else:
                sentences = (
                    _comparison(check, measure, unit, False),
                    check.message.filled(scope, system),
                )
                message = " ".join(filter(None, sentences)) or "Not met."
            finding.message = (
                f"{message} {rule.note.filled(scope, system)}" if rule.note.text else message
            )

    def _request(self, finding: pb.Finding, scope: Scope, decision: Decision) -> str:
        """What an UNKNOWN asks for."""
        (inputs, charts, message), system = self._needed(decision.needs), self._system
        reasons = _reasons(scope, inputs, scope.masks[decision.rule.slot], system)
        message = " ".join(filter(None, (message, *reasons, decision.check.if_unknown)))
        for chart in charts:
            check, measure = _waiting(scope, decision, chart.name)
            wanted = wanted_reading(self._family, scope, chart, check, measure, system)
            message = f"{message} Needs {chart.name}: {wanted.text(system)}.".lstrip()
            wanted.add_to(finding, system)
        return message

    def _needed_for(self, needs: Needs) -> tuple[list[Input], list[Chart], str]:
        """The inputs and the charts that are needed, and the sentence that asks for the inputs."""
        inputs = [node for name, node in self._family.inputs.items() if name in needs]
        charts = [chart for name, chart in self._family.charts.items() if name in needs]
        if not inputs:
            hopeless = "The catalog's figure is too uncertain to settle this; ask the maker."
            return inputs, charts, "" if charts else hopeless
        # Inputs that exclude each other are alternatives: "power or torque, speed".
        text = inputs[0].asked_as
        for before, node in pairwise(inputs):
            text += f"{' or' if node.asked_as in before.spec.excludes else ','} {node.asked_as}"
        return inputs, charts, f"Needs {text}."


def _comparison(check: Check, measure: Measure, unit: DisplayUnit, holds: bool) -> str:
    if holds and type(measure.value) is float and type(measure.limit) is float:
        return (
            f"{unit.text(measure.value)} {_RELATIONS[check.op, True]} {unit.text(measure.limit)}."
        )
    for side in (measure.value, measure.limit):
        if type(side) is Unrated:
            return f"Not rated: {side.reason}."
    if not check.sides:
        return ""
    # A figure that breaks its limit must not read the same as the limit.
    for digits in (4, 7, 12):
        value = value_text(measure.value, unit, digits)
        limit = value_text(measure.limit, unit, digits)
        if holds or value != limit:
            break
    if "unknown" in (value, limit):
        return "Holds for any figure of the chart."
    return f"{value} {_RELATIONS[check.op, holds]} {limit}."


def _reasons(scope: Scope, needed: list[Input], mask: int, system: UnitSystem) -> Iterator[str]:
    """Why each input is asked for although it has a default, and what is known of it."""
    for node in needed:
        implied = scope.detail(node) if mask & node.bit else None
        if type(implied) is Implied:
            yield implied.text(node, system)


def _waiting(scope: Scope, decision: Decision, name: str) -> tuple[Check, Measure]:
    if name in decision.measure.needs:
        return decision.check, decision.measure
    pairs = zip(decision.rule.checks, scope.value(decision.rule), strict=True)
    return next((check, measure) for check, measure in pairs if name in measure.needs)
