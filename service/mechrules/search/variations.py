"""What follows from changing one input of a design."""

from mechrules.formulas.scope import Scope
from mechrules.rulebook.family import Family
from mechrules.rulebook.implications import Implied


def contradicts_itself(family: Family, before: Scope, changed: Scope) -> bool:
    """Whether the changed design is refused, or has an input set aside that stood before."""

    def set_aside(scope: Scope) -> set[object]:
        doubtful = (node for node in scope.given if node.may_be_asked_again)
        return {node for node in doubtful if type(scope.detail(node)) is Implied}

    return bool(family.refusals_of(changed) or set_aside(changed) - set_aside(before))
