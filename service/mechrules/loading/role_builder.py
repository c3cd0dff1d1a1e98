"""Builds a role, and checks that each figure is worked out only from what has reached it."""

from mechrules.errors import nearest
from mechrules.formulas.dimensions import require_type
from mechrules.formulas.scope import Node
from mechrules.loading.family_files import Location
from mechrules.loading.layer import Layer
from mechrules.rulebook.dependencies import Uses, reachable
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.roles import STAGES, Flow, Role
from mechrules.rulebook.schema import RoleSpec

# The engine counts these for any role that has such an input.
COUNTED = ("branches", "drives", "in_line")
_BEFORE_THE_PART = ((0, False), (1, False))


def build_role(spec: RoleSpec, place: Location, layers: list[Layer], uses: Uses) -> Role:
    """The first layer is the role's own, and the others are house rules."""
    layer = layers[0]
    if sum(map(bool, (spec.element, spec.of, spec.checks))) != 1:
        raise place.error("a role has one of `element`, `of` and `checks`")

    def input_named(name: str, at: Location) -> Input:
        if name not in layer.inputs:
            raise at.error(f"there is no input '{name}'{nearest(name, layer.inputs)}")
        return layer.inputs[name]

    def figures(section: str) -> dict[str, Node]:
        named: dict[str, str] = getattr(spec, section)
        nodes = layer.nodes_named(list(named.values()), place / section)
        return dict(zip(named, nodes, strict=True))

    flows = {name: Flow(input_named(name, at), each) for name, each, at in layer.entries("flows")}
    reads = {input_named(name, place / "reads"): figure for name, figure in spec.reads.items()}
    arrives = {flow.input: STAGES.index(flow.spec.goes) for flow in flows.values()}

    def stage_of(node: Node) -> tuple[int, bool]:
        """The last stage that it waits for, and whether it waits for the part too."""
        under = reachable([node], lambda each: uses.get(each.name, ()))
        stages = (arrives.get(each, 0) for each in under if isinstance(each, Input))
        return max(stages, default=0), any(each in reads for each in under)

    passes: dict[str, dict[Flow, Node]] = {stage: {} for stage in STAGES}
    for name, node in figures("passes").items():
        at = place / "passes" / name
        if name not in flows:
            raise at.error(f"there is no flow '{name}'{nearest(name, flows)}")
        flow, (stage, needs_part) = flows[name], stage_of(node)
        with at.blamed():
            require_type(node.type, flow.input.type)
        if max(stage, needs_part) > arrives[flow.input]:
            raise at.error(f"'{node.name}' rests on what is not yet known when this is passed on")
        passes[flow.spec.goes][flow] = node

    gives = figures("gives")
    used = {node for each in uses.values() for node in each}
    used.update(node for each in layers for rule in each.rules for node in rule.nodes)
    for section in ("gives", "defaults", "shows", "passes"):
        used.update(figures(section).values())
    used.update(node for each in layers for refusal in each.refusals for node in refusal.nodes)
    hidden = {*flows, *spec.reads, *COUNTED}
    return Role(
        spec,
        flows={
            stage: [f for f in flows.values() if f.spec.goes == stage and f.input in used]
            for stage in STAGES
        },
        passes=passes,
        gives={
            "up": {n: node for n, node in gives.items() if stage_of(node) in _BEFORE_THE_PART},
            "down_again": gives,
        },
        defaults=figures("defaults"),
        reads=reads,
        own_inputs={n: v for each in layers for n, v in each.inputs.items() if n not in hidden},
        shows=figures("shows"),
        chooses={input_named(n, place / "chooses"): v for n, v in figures("chooses").items()},
        remedies=[input_named(name, place / "remedies") for name in spec.remedies],
    )
