"""An assembly as its designer states it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from mechrules.errors import Violation

MOST_ITEMS = 500
MOST_OF_ONE_ITEM = 10_000


@dataclass(frozen=True, slots=True)
class AssemblyItem:
    """It has one of `part`, `family` and `element`."""

    name: str
    part: str = ""
    family: str = ""
    types: Sequence[str] = ()
    element: str = ""
    inputs: Mapping[str, Any] = field(default_factory=dict)
    readings: Mapping[str, Any] = field(default_factory=dict)
    quantity: int | None = None
    driven_by: str = ""
    carried_by: Sequence[str] = ()


class ListedPart(NamedTuple):
    part: str
    quantity: float


@dataclass(frozen=True, slots=True)
class Assembly:
    items: Sequence[AssemblyItem]
    conditions: Mapping[str, Any] = field(default_factory=dict)
    id: str = ""
    revision: str = ""
    project: str = ""
    parts_list: Sequence[ListedPart] = ()

    def with_items(self, changed: Mapping[str, AssemblyItem]) -> "Assembly":
        return replace(self, items=[changed.get(item.name, item) for item in self.items])


def at_item(name: str, field: str, description: str) -> Violation:
    return Violation(".".join(filter(None, ("items", name, field))), description)
