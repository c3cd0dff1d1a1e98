"""The trace: a step for every figure that the findings rest on."""

from mechrules.engine import messages
from mechrules.rulebook.scope import Figure
from mechrules.units.display import UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_KINDS = {name.removeprefix("STEP_KIND_").lower(): kind for name, kind in pb.StepKind.items()}


def used_names(figure: Figure) -> list[str]:
    return list({used.node.name: None for used in figure.uses})


def step_of(figure: Figure, system: UnitSystem) -> pb.Step:
    node = figure.node
    working = node.explain(figure, system)
    result = messages.amount(figure.value, display_unit(node.unit, system))
    return pb.Step(
        name=node.name,
        title=node.title,
        symbol=node.symbol,
        kind=_KINDS[working.kind],
        formula=working.formula,
        substituted=working.substituted,
        result=result,
        text="" if result else node.text(figure.value, system),
        note=working.note,
        source=messages.source(working.source),
        basis=messages.BASES[working.basis],
        uses=used_names(figure),
    )


def step_fragment(figure: Figure, system: UnitSystem) -> bytes:
    """A serialized Result with this one step. Protobuf merges such pieces by joining them."""
    fragment: bytes | None = figure.shown.get(system)
    if fragment is None:
        fragment = pb.Result(steps=[step_of(figure, system)]).SerializeToString()
        figure.shown[system] = fragment
    return fragment
