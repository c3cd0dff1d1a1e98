"""The engine's values as fields of the result messages."""

import math
from typing import Any

from mechrules.engine import decisions
from mechrules.formulas.arithmetic import Interval, Value, needs_of
from mechrules.formulas.scope import BASIS_BITS, Node, Source
from mechrules.rulebook.family import Erratum
from mechrules.units.display import DisplayUnit, UnitSystem
from mechrules.v1 import result_pb2 as pb

STATUSES = {outcome: pb.Status.ValueType(number) for outcome, number in decisions.STATUSES.items()}
BASES = {basis: pb.Basis.Value(f"BASIS_{basis.upper()}") for basis in BASIS_BITS}
_BASES_BY_MASK = [
    [BASES[basis] for basis, bit in BASIS_BITS.items() if mask & bit]
    for mask in range(1 << len(BASIS_BITS))
]


status = pb.Status.ValueType


def status_name(number: int) -> str:
    return pb.Status.Name(status(number)).removeprefix("STATUS_")


def bases_of(mask: int) -> list["pb.Basis.ValueType"]:
    return _BASES_BY_MASK[mask & (len(_BASES_BY_MASK) - 1)]


def set_amount(amount: pb.Amount, value: Value, unit: DisplayUnit) -> bool:
    """If the value is no number or interval, the amount stays absent, and this says so."""
    if type(value) is float:
        amount.value = unit.magnitude(value)
    elif type(value) is Interval:
        if value.low > -math.inf:
            amount.low = unit.magnitude(value.low)
        if value.high < math.inf:
            amount.high = unit.magnitude(value.high)
    else:
        return False
    amount.unit = unit.name
    return True


def add_key_figure(result: pb.Result, node: Node, value: Value, system: UnitSystem) -> None:
    figure = result.key_figures.add(name=node.name, title=node.title, needs=sorted(needs_of(value)))
    set_amount(figure.amount, value, node.units[system])


def source(cited: Source | None) -> Any:
    return cited and {"document": cited.document, "section": cited.section}


def erratum(entry: Erratum) -> pb.Erratum:
    spec = entry.spec
    return pb.Erratum(
        id=entry.id, problem=spec.problem, resolution=spec.resolution, source=source(entry.source)
    )
