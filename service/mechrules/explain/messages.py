"""The engine's values as fields of the result messages."""

import math
from typing import Any

from mechrules.engine import decisions
from mechrules.formulas.arithmetic import Interval, Value
from mechrules.formulas.scope import BASIS_BITS, Source
from mechrules.formulas.shown import shown_in
from mechrules.rulebook.family import Erratum
from mechrules.units.display import DisplayUnit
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


def set_amount(amount: pb.Amount, value: Value | None, unit: DisplayUnit) -> bool:
    """If the value is no number or interval, the amount stays absent, and this says so."""
    if type(value) is float:
        amount.value = shown_in(unit)[value][0]
    elif type(value) is Interval:
        shown = shown_in(unit)
        if value.low > -math.inf:
            amount.low = shown[value.low][0]
        if value.high < math.inf:
            amount.high = shown[value.high][0]
    else:
        return False
    amount.unit = unit.name
    return True


def source(cited: Source | None) -> Any:
    return cited and {"document": cited.document, "section": cited.section}


def erratum(entry: Erratum) -> pb.Erratum:
    spec = entry.spec
    return pb.Erratum(
        id=entry.id, problem=spec.problem, resolution=spec.resolution, source=source(entry.source)
    )
