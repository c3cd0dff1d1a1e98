"""The trace: a step for every figure that the findings rest on."""

from functools import lru_cache

from mechrules.engine import fragments, messages
from mechrules.rulebook.scope import Basis, Figure, Node, Source, StepKind
from mechrules.units.display import UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_KINDS = {name.removeprefix("STEP_KIND_").lower(): kind for name, kind in pb.StepKind.items()}
_STEPS = pb.Result.STEPS_FIELD_NUMBER
_SUBSTITUTED, _RESULT = pb.Step.SUBSTITUTED_FIELD_NUMBER, pb.Step.RESULT_FIELD_NUMBER
_TEXT = pb.Step.TEXT_FIELD_NUMBER


def step_fragment(figure: Figure, system: UnitSystem) -> bytes:
    """A serialized Result with this one step."""
    node, value = figure.node, figure.value
    kind, basis, source, formula, substituted, note = node.explain(figure, system)
    fixed = _fixed_fields(node, kind, basis, source, formula, note, *[u.node for u in figure.uses])
    result = fragments.amount(_RESULT, value, display_unit(node.unit, system))
    result = result or fragments.nested(_TEXT, node.text(value, system).encode())
    step = fixed + result + fragments.nested(_SUBSTITUTED, substituted.encode())
    fragment = figure.shown[system] = fragments.nested(_STEPS, step)
    return fragment


@lru_cache(maxsize=8192)
def _fixed_fields(
    node: Node,
    kind: StepKind,
    basis: Basis,
    source: Source | None,
    formula: str,
    note: str,
    *uses: Node,
) -> bytes:
    return pb.Step(
        name=node.name,
        title=node.title,
        symbol=node.symbol,
        kind=_KINDS[kind],
        formula=formula,
        note=note,
        source=messages.source(source),
        basis=messages.BASES[basis],
        uses=messages.names(uses),
    ).SerializeToString()
