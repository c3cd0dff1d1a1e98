"""What a family says about choosing among its parts, and about mending a design."""

from dataclasses import dataclass, field

from mechrules.formulas.arithmetic import Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.rules import Rule


@dataclass(frozen=True)
class Choosing:
    """docs/writing-a-family.md describes each field."""

    strength: frozenset[Rule] = frozenset()
    unsuited: list[Expression] = field(default_factory=list)
    grouped_by: list[Node] = field(default_factory=list)
    compared: dict[str, list[Node]] = field(default_factory=dict)
    same_size: list[Node] = field(default_factory=list)
    options: list[Input] = field(default_factory=list)
    alternatives: list[Input] = field(default_factory=list)
    judgements: frozenset[Node] = frozenset()
    impractical: list[Expression] = field(default_factory=list)
    described: list[Input] = field(default_factory=list)
    plausible: dict[Input, list[Value]] = field(default_factory=dict)
