"""What a result says of its inputs: the defaults that it took, and what was given but not used."""

from mechrules.engine.design import ParsedDesign
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Scope, Way
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.rulebook.inputs import Input
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_AS_WEIGHT = phrase("A mass was taken as its weight under standard gravity, 9.80665 m/s².")


class Defaults:
    """Writes an assumption for each input that took its default."""

    def __init__(self, system: UnitSystem) -> None:
        self._system = system
        self.templates = Memo(self._template, 1024)

    @staticmethod
    def taken(scope: Scope, slots: list[int]) -> list[Way]:
        """An input's way has its default's formula as its choice, if it took that."""
        ways = scope.ways
        return [ways[slot] for slot in slots if type(ways[slot].choice) is Expression]

    def _template(self, way: Way) -> bytes:
        """A default that is a constant has its text. One that is a formula has a gap for it."""
        default: Expression = way.choice
        text = "" if default.nodes else way.node.text(default.run(Scope(0)), self._system)
        assumption = pb.Assumption(input=way.node.asked_as, text=text)
        return pb.Result(assumptions=[assumption]).SerializeToString()

    def fill_in(self, result: pb.Result, scope: Scope, taken: list[Way]) -> None:
        for index, way in enumerate(taken):
            if way.choice.nodes:
                figure = way.node.text(scope.value(way.node), self._system)
                result.assumptions[index].text = f"{figure} ({way.choice.in_names})"


def remark_on_given(result: pb.Result, parsed: ParsedDesign, mask: int, system: UnitSystem) -> None:
    """List the given inputs that are not in the mask, and what was assumed of the others."""
    scope = parsed.scope
    remarkable = [
        (node.bit, node, given)
        for node, given in scope.given.items()
        if given.is_weight or given.defaulted or not mask & node.bit
    ]
    for bit, node, given in sorted(remarkable):
        if not mask & bit:
            if node.asked_as and not (node.name in parsed.number.options or given.supplied_by):
                result.unused_inputs.append(node.asked_as)
            continue
        if given.is_weight:
            result.assumptions.add(input=node.name, text=_AS_WEIGHT)
        if given.defaulted and isinstance(node, Input) and not scope.strict:
            result.assumptions.add(input=node.name, text=node.defaults_text(given, system))
