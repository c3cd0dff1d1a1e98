"""The figures that people size by, such as a life. A result gives them even if no rule asks."""

from mechrules.errors import InputError
from mechrules.explain import messages
from mechrules.formulas.arithmetic import Unrated, needs_of
from mechrules.formulas.scope import Node, Scope
from mechrules.memo import Memo
from mechrules.rulebook.family import Family
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb


class KeyFigures:
    def __init__(self, family: Family, system: UnitSystem) -> None:
        self._family, self._system = family, system
        self.templates = Memo(self._template, 512)

    def work_out(self, scope: Scope) -> tuple[list[Node], int]:
        """Those that are shown, and the mask of what they rest on."""
        shown, mask = [], 0
        for node in self._family.always_worked_out:
            is_rated = type(scope.value(node)) is not Unrated
            if is_rated and node.type.category == "number":
                shown.append(node)
            if is_rated or self._family.header.format == 1:
                mask |= scope.masks[node.slot]
        if scope.violations:
            raise InputError(scope.violations)
        return shown, mask

    def _template(self, node: Node) -> bytes:
        result = pb.Result()
        figure = result.key_figures.add(name=node.name, title=node.title)
        figure.amount.unit = node.units[self._system].name
        return result.SerializeToString()

    def fill_in(self, result: pb.Result, scope: Scope, shown: list[Node]) -> None:
        for index, node in enumerate(shown):
            figure, value = result.key_figures[index], scope.value(node)
            if type(value) is float:
                figure.amount.value = node.shown[self._system][value][0]
                continue
            figure.needs.extend(sorted(needs_of(value)))
            if not messages.set_amount(figure.amount, value, node.units[self._system]):
                figure.ClearField("amount")
