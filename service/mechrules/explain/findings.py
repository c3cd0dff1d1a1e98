"""A rule's finding: its decision in figures and in words."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from mechrules.engine.decisions import NOT_APPLICABLE, PASS, UNKNOWN, Decision
from mechrules.explain import messages
from mechrules.explain.wanted_readings import wanted_reading
from mechrules.formulas.arithmetic import Needs, Unrated
from mechrules.formulas.scope import Scope, Way
from mechrules.formulas.shown import ShownIn, shown_in, value_text
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.family import Family
from mechrules.rulebook.implications import Implied
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import HAS_OWN_WORDS, Check, Measure, Rule
from mechrules.units.display import DisplayUnit, UnitSystem
from mechrules.v1 import result_pb2 as pb

_COMPARISONS = {
    ("<=", True): phrase("{value} is within the limit of {limit}."),
    ("<=", False): phrase("{value} exceeds the limit of {limit}."),
    (">=", True): phrase("{value} is at least the required {limit}."),
    (">=", False): phrase("{value} is below the required {limit}."),
    ("==", True): phrase("{value} equals {limit}."),
    ("==", False): phrase("{value} differs from {limit}."),
}
MET = phrase("Met.")

_MOST_OTHER_ITEMS = 6

# Whole findings, by the identity of their measures, and their way and marks. The scopes that hold
# those measures must outlive this.
SharedFindings = dict[tuple[int, Way, int], bytes]

# A rule's way, the check that governs it, its status, what it needs, and its bases and errata.
_Shape = tuple[Way, Check, int, Needs, int]


@dataclass(slots=True)
class FindingForm:
    """The finding of one shape, with gaps for its figures and words."""

    # A serialized Result with this one finding.
    template: bytes
    is_whole: bool = False
    # For a comparison that holds: how its figures are shown, and the words between them.
    shown: ShownIn | None = None
    relation: str = ""


class Findings:
    """Writes one family's findings in one system of units."""

    def __init__(self, family: Family, system: UnitSystem) -> None:
        self._family, self._system = family, system
        self._forms = Memo(self._form_for, 4096)
        self._needed = Memo(self._needed_for, 512)

    def forms(self, scope: Scope, decisions: list[Decision]) -> list[FindingForm]:
        forms, marks, masks, ways = self._forms, self._family.marks_mask, scope.masks, scope.ways
        return [
            forms[ways[rule.slot], check, status, needs, masks[rule.slot] & marks]
            for status, _, _, rule, _, check, _, _, needs, _ in decisions
        ]

    def whole(self, scope: Scope, decisions: list[Decision], shared: SharedFindings) -> list[bytes]:
        """Finished findings, each of which is written once for all the parts that share it."""
        values, masks, ways, found = scope.values, scope.masks, scope.ways, []
        for decision in decisions:
            slot = decision.rule.slot
            key = id(values[slot]), ways[slot], masks[slot]
            if key not in shared or ways[slot].choice is HAS_OWN_WORDS:
                forms = self.forms(scope, [decision])
                result = pb.Result.FromString(forms[0].template)
                self.fill_in(result, scope, [decision], forms)
                shared[key] = result.SerializeToString()
            found.append(shared[key])
        return found

    def _form_for(self, shape: _Shape) -> FindingForm:
        way, check, status, needs, marks = shape
        family, rule, result = self._family, way.node, pb.Result()
        assert isinstance(rule, Rule)
        finding = result.findings.add(
            rule=rule.name,
            title=rule.title,
            status=messages.status(status),
            source=messages.source(rule.source),
            bases=messages.bases_of(marks),
            uses=family.names_in(way.reads),
            house_rules=rule.house.id if rule.house else "",
        )
        if status == NOT_APPLICABLE:
            finding.message = phrase("Does not concern this part or duty.")
            return FindingForm(result.SerializeToString(), way.choice is not HAS_OWN_WORDS)
        finding.requirement = check.requirement.symbolic
        finding.errata.extend(id for id, entry in family.errata.items() if marks & entry.bit)
        if status == UNKNOWN:
            inputs, charts, _ = self._needed[needs]
            finding.needs.extend([node.asked_as for node in inputs] + [c.name for c in charts])
            finding.needs.extend(_of_other_items(needs))
        elif status < PASS:
            finding.advice = check.advice
        elif not (check.sides or rule.note.nodes):
            finding.message = f"{MET} {rule.note.text}".rstrip()
            return FindingForm(result.SerializeToString(), is_whole=True)
        elif check.sides and not rule.note.text:
            unit = check.units[self._system]
            finding.value.unit = finding.limit.unit = unit.name
            relation = _COMPARISONS[check.op, True].format(value="", limit="").strip(" .")
            return FindingForm(result.SerializeToString(), False, shown_in(unit), relation)
        return FindingForm(result.SerializeToString())

    def fill_in(
        self,
        result: pb.Result,
        scope: Scope,
        decisions: list[Decision],
        forms: list[FindingForm],
        only: Decision | None = None,
    ) -> None:
        """Set the figures and words of each finding, or of only one."""
        findings = result.findings
        for index, form in enumerate(forms):
            if form.is_whole or (only and decisions[index] is not only):
                continue
            decision, shown = decisions[index], form.shown
            _, _, _, value, limit, _ = decision.measure
            if shown is None or type(value) is not float or type(limit) is not float:
                self._fill_in_any(findings[index], scope, decision)
                continue
            # Most findings are like this: two exact figures that pass.
            finding = findings[index]
            finding.value.value, value_words, _ = shown[value]
            finding.limit.value, limit_words, _ = shown[limit]
            finding.message = f"{value_words} {form.relation} {limit_words}."
            if decision.utilization is not None:
                finding.utilization = decision.utilization

    def _fill_in_any(self, finding: pb.Finding, scope: Scope, decision: Decision) -> None:
        status, _, _, rule, _, check, measure, utilization, _, _ = decision
        if scope.ways[rule.slot].choice is HAS_OWN_WORDS and (words := rule.wording(scope)):
            finding.message = words
            return
        if status == NOT_APPLICABLE:
            return
        system = self._system
        unit = check.units[system]
        if measure.value is not None:
            messages.set_amount(finding.value, measure.value, unit)
            messages.set_amount(finding.limit, measure.limit, unit)
        if utilization is not None:
            finding.utilization = utilization
        if status == PASS:
            message = _comparison(check, measure, unit, True) or MET
        elif status == UNKNOWN:
            message = self._request(finding, scope, decision)
        else:
            broken = _comparison(check, measure, unit, False), check.message.filled(scope, system)
            message = " ".join(filter(None, broken)) or phrase("Not met.")
        note = f" {rule.note.filled(scope, system)}" if rule.note.text else ""
        finding.message = message + note

    def _request(self, finding: pb.Finding, scope: Scope, decision: Decision) -> str:
        """What an UNKNOWN asks for."""
        (inputs, charts, message), system = self._needed[decision.needs], self._system
        reasons = _reasons(scope, inputs, scope.masks[decision.rule.slot], system)
        message = " ".join(filter(None, (message, *reasons, decision.check.if_unknown)))
        for chart in charts:
            check, measure = _waiting(scope, decision, chart.name)
            wanted = wanted_reading(self._family, scope, chart, check, measure, system)
            asked = phrase("Needs {name}: {what}.", name=chart.name, what=wanted.text(system))
            message = f"{message} {asked}".lstrip()
            wanted.add_to(finding, system)
        return message

    def _needed_for(self, needs: Needs) -> tuple[list[Input], list[Chart], str]:
        """The inputs and the charts that are needed, and the sentence that asks for the inputs."""
        inputs = [node for name, node in self._family.inputs.items() if name in needs]
        charts = [chart for name, chart in self._family.charts.items() if name in needs]
        elsewhere = " ".join(map(_asked_of_an_item, _of_other_items(needs)))
        if not inputs:
            hopeless = phrase(
                "The catalog's figure is too uncertain to settle this; ask the maker."
            )
            return inputs, charts, elsewhere or ("" if charts else hopeless)
        # Inputs that exclude each other are alternatives: "power or torque, speed".
        text = inputs[0].asked_as
        for before, node in pairwise(inputs):
            text += f"{' or' if node.asked_as in before.spec.excludes else ','} {node.asked_as}"
        asked = phrase("Needs {names}.", names=text)
        return inputs, charts, f"{asked} {elsewhere}".rstrip()


def _of_other_items(needs: Needs) -> list[str]:
    """In an assembly they are written `item/input`, or `item/` for an item that is at fault."""
    return sorted(name for name in needs if "/" in name)[:_MOST_OTHER_ITEMS]


def _asked_of_an_item(need: str) -> str:
    item, _, name = need.partition("/")
    if name:
        return phrase("Needs {name} of {item_name}.", name=name, item_name=item)
    return phrase("Waits until {item_name} is mended.", item_name=item)


def _comparison(check: Check, measure: Measure, unit: DisplayUnit, holds: bool) -> str:
    for side in (measure.value, measure.limit):
        if type(side) is Unrated:
            return phrase("Not rated: {reason}.", reason=side.reason)
    if measure.value is None or measure.limit is None:
        return ""
    shown = shown_in(unit)
    value, limit = shown[measure.value][1], shown[measure.limit][1]
    # A figure that breaks its limit must not read the same as the limit.
    for digits in (7, 12):
        if not holds and value == limit:
            value = value_text(measure.value, unit, digits)
            limit = value_text(measure.limit, unit, digits)
    if "unknown" in (value, limit):
        return phrase("Holds for any figure of the chart.")
    return _COMPARISONS[check.op, holds].format(value=value, limit=limit)


def _reasons(scope: Scope, needed: list[Input], mask: int, system: UnitSystem) -> Iterator[str]:
    """Why each input is asked for although it has a default, and what is known of it."""
    for node in needed:
        implied = scope.detail(node) if mask & node.bit else None
        if type(implied) is Implied:
            yield implied.text(node, system)
        if node in scope.given and (fields := scope.given[node].defaulted):
            yield phrase("In strict mode, each item gives its {names}.", names=" and ".join(fields))


def _waiting(scope: Scope, decision: Decision, name: str) -> tuple[Check, Measure]:
    if name in decision.measure.needs:
        return decision.check, decision.measure
    pairs = zip(decision.rule.checks, decision.rule.measures(scope), strict=True)
    return next((check, measure) for check, measure in pairs if name in measure.needs)
