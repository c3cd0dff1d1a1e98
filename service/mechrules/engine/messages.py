"""The engine's values as fields of the result messages."""

import math
from collections.abc import Iterable
from typing import Any

from mechrules.engine.matcher import Outcome
from mechrules.rulebook.arithmetic import Interval, Value, needs_of
from mechrules.rulebook.family import Erratum
from mechrules.rulebook.scope import BASIS_BITS, Figure, Node, Source
from mechrules.units.display import DisplayUnit, UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

# In the verdict's order: the lowest number of any finding is the verdict.
STATUSES: dict[Outcome, "pb.Status.ValueType"] = {
    "fail": pb.STATUS_FAIL,
    "consult": pb.STATUS_CONSULT,
    "unknown": pb.STATUS_UNKNOWN,
    "warn": pb.STATUS_WARN,
    "pass": pb.STATUS_PASS,
    "not_applicable": pb.STATUS_NOT_APPLICABLE,
}
BASES = {basis: pb.Basis.Value(f"BASIS_{basis.upper()}") for basis in BASIS_BITS}
_BASES_BY_MASK = [
    [BASES[basis] for basis, bit in BASIS_BITS.items() if mask & bit]
    for mask in range(1 << len(BASIS_BITS))
]


def status_name(status: "pb.Status.ValueType") -> str:
    return pb.Status.Name(status).removeprefix("STATUS_")


def bases_of(mask: int) -> list["pb.Basis.ValueType"]:
    return _BASES_BY_MASK[mask & (len(_BASES_BY_MASK) - 1)]


def amount(value: Value, unit: DisplayUnit) -> Any:
    """The fields of an Amount, or None if the value is no number or interval."""
    if type(value) is float:
        return {"value": unit.magnitude(value), "unit": unit.name}
    if type(value) is not Interval:
        return None
    ends = {"low": value.low, "high": value.high}
    return {n: unit.magnitude(e) for n, e in ends.items() if math.isfinite(e)} | {"unit": unit.name}


def key_figure(figure: Figure, system: UnitSystem) -> pb.KeyFigure:
    node, value = figure.node, figure.value
    known = amount(value, display_unit(node.unit, system))
    return pb.KeyFigure(
        name=node.name, title=node.title, amount=known, needs=sorted(needs_of(value))
    )


def names(nodes: Iterable[Node]) -> list[str]:
    return list({node.name: None for node in nodes})


def source(cited: Source | None) -> Any:
    return cited and {"document": cited.document, "section": cited.section}


def erratum(entry: Erratum) -> pb.Erratum:
    spec = entry.spec
    return pb.Erratum(
        id=entry.id, problem=spec.problem, resolution=spec.resolution, source=source(entry.source)
    )
