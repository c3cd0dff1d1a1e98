"""What an item does in a machine: what it takes from a drive, and what it passes on.

A role is written like a family, with inputs, values and rules, but has no parts. An element, such
as a motor, is a role alone. A catalog part in a drive is its own design beside its family's role.
"""

from dataclasses import dataclass
from typing import NamedTuple

from mechrules.formulas.scope import Node
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.schema import FlowSpec, RoleSpec

# Speed goes down from the motor, the loads then go up, and the motor's peak is shared among them.
STAGES = ("down", "up", "down_again")


class Flow(NamedTuple):
    """A figure that travels through a machine. Each role reads it as the input of its name."""

    input: Input
    spec: FlowSpec


@dataclass(eq=False)
class Role:
    """docs/assemblies.md describes each field. The dicts of dicts are by stage."""

    spec: RoleSpec
    # Those that it reads.
    flows: dict[str, list[Flow]]
    passes: dict[str, dict[Flow, Node]]
    # By the name of the part's input. Those of the last stage are all of them.
    gives: dict[str, dict[str, Node]]
    # Like those, for inputs that the item does not state.
    defaults: dict[str, Node]
    # The name of the part's figure that each of these inputs takes.
    reads: dict[Input, str]
    # The inputs that a design may state.
    own_inputs: dict[str, Input]
    shows: dict[str, Node]
    chooses: dict[Input, Node]
    remedies: list[Input]
