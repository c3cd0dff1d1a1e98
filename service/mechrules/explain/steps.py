"""The trace: a step for every figure that the findings rest on."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from operator import attrgetter

from mechrules.explain import messages
from mechrules.formulas.arithmetic import PerItem, Value
from mechrules.formulas.expression import Substitution
from mechrules.formulas.scope import AS_GIVEN, ForEachItem, Node, Scope, Way, Working
from mechrules.formulas.shown import ShownIn
from mechrules.rulebook.computed import Computed
from mechrules.rulebook.family import Family
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_KINDS = {name.removeprefix("STEP_KIND_").lower(): kind for name, kind in pb.StepKind.items()}
_MOST_FORMS = 16_384
_READS_OTHERS, _HAS_GAPS = attrgetter("reads_others"), attrgetter("has_gaps")


@dataclass(slots=True)
class StepForm:
    """The step of a figure that came about in one way, with gaps for what may differ."""

    # A serialized Result with this one step.
    template: bytes
    node: Node
    shown: ShownIn
    reads_others: bool
    # The gaps are for its value, and for the text that was typed, or the numbers in its formula, or
    # else all its working.
    has_gaps: bool
    is_given: bool = False
    substitution: Substitution | None = None


class Steps:
    """Writes one family's steps in one system of units."""

    def __init__(self, family: Family, system: UnitSystem) -> None:
        self._family, self._system = family, system
        self._forms: dict[Way, StepForm] = {}

    def forms(self, scope: Scope, slots: Sequence[int]) -> list[StepForm]:
        ways = list(map(scope.ways.__getitem__, slots))
        try:
            forms = list(map(self._forms.__getitem__, ways))
        except KeyError:
            forms = [self._forms.get(way) or self._new_form(scope, way) for way in ways]
        if self._family.header.format > 1:
            # A formula may peek at a given input that comes later in the family's order.
            forms.sort(key=_READS_OTHERS)
        return forms

    def fill_in(self, result: pb.Result, scope: Scope, forms: list[StepForm]) -> None:
        steps, values = result.steps, scope.values
        for index, form in compress(enumerate(forms), map(_HAS_GAPS, forms)):
            step, node = steps[index], form.node
            value = values[node.slot]
            if form.substitution:
                step.substituted = form.substitution(values)
            elif form.is_given:
                given = scope.given[node]
                step.substituted = given.typed
                if given.supplied_by:
                    step.uses.extend(given.supplied_by)
            else:
                _set_working(step, node.explain(scope, self._system))
            if type(value) is float:
                step.result.value = form.shown[value][0]
            elif type(value) is bool or type(value) is str:
                step.text = form.shown[value][1]
            elif value is not None:
                self._set_result(step, node, value)

    def _set_result(self, step: pb.Step, node: Node, value: Value) -> None:
        if node.type.category != "number":
            step.text = node.text(value, self._system)
            if isinstance(node, ForEachItem) and node.one.type.category == "number":
                for each in value.values if type(value) is PerItem else ():
                    messages.set_amount(step.item_results.add(), each, node.units[self._system])
        elif not messages.set_amount(step.result, value, node.units[self._system]):
            step.ClearField("result")
            step.text = node.text(value, self._system)

    def _new_form(self, scope: Scope, way: Way) -> StepForm:
        node, system, result = way.node, self._system, pb.Result()
        uses = self._family.names_in(way.reads)
        step = result.steps.add(name=node.name, title=node.title, symbol=node.symbol, uses=uses)
        form = StepForm(b"", node, node.shown[system], bool(uses), not way.is_fixed)
        if way.is_fixed:
            _set_working(step, node.explain(scope, system))
            self._set_result(step, node, scope.value(node))
        else:
            form.is_given = way.choice is AS_GIVEN
            if node.type.category == "number":
                step.result.unit = node.units[system].name
            if form.is_given:
                _set_working(step, Working("input", "supplied"))
            elif isinstance(node, Computed):
                working, form.substitution = node.working_of(way, system)
                _set_working(step, working)
        form.template = result.SerializeToString()
        if len(self._forms) >= _MOST_FORMS:
            self._forms.clear()
        self._forms[way] = form
        return form


def _set_working(step: pb.Step, working: Working) -> None:
    kind, basis, source, step.formula, step.substituted, step.note = working
    step.kind, step.basis = _KINDS[kind], messages.BASES[basis]
    if source:
        cited = step.source
        cited.document, cited.section = source
