"""The trace: a step for every figure that the findings rest on."""

from functools import lru_cache

from mechrules.engine import messages
from mechrules.engine.fragments import Field
from mechrules.rulebook.scope import Basis, Figure, Node, Source, StepKind
from mechrules.units.display import UnitSystem, display_unit
from mechrules.v1 import result_pb2 as pb

_KINDS = {name.removeprefix("STEP_KIND_").lower(): kind for name, kind in pb.StepKind.items()}
_STEPS = Field(pb.Result.STEPS_FIELD_NUMBER)
_SUBSTITUTED, _RESULT = Field(pb.Step.SUBSTITUTED_FIELD_NUMBER), Field(pb.Step.RESULT_FIELD_NUMBER)
_TEXT = Field(pb.Step.TEXT_FIELD_NUMBER)


def step_fragment(figure: Figure, system: UnitSystem) -> bytes:
    """A serialized Result with this one step."""
    node, value = figure.node, figure.value
    kind, basis, source, formula, substituted, note = node.explain(figure, system)
    fixed = _fixed_fields(node, kind, basis, source, formula, note, *[u.node for u in figure.uses])
    result = _RESULT.amount(value, display_unit(node.unit, system))
    result = result or _TEXT.text(node.text(value, system))
    step = fixed + result + _SUBSTITUTED.text(substituted)
    fragment = figure.shown[system] = _STEPS.of(step)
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
