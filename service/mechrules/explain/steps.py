"""The trace: a step for every figure that the findings rest on."""

from functools import lru_cache

from mechrules.explain import messages
from mechrules.formulas.expression import Substitution
from mechrules.formulas.scope import Basis, Node, Scope, Source, StepKind
from mechrules.rulebook.computed import Case, Computed
from mechrules.rulebook.family import Family
from mechrules.units.display import UnitSystem
from mechrules.v1 import result_pb2 as pb

_KINDS = {name.removeprefix("STEP_KIND_").lower(): kind for name, kind in pb.StepKind.items()}
_MOST_REMEMBERED = 8192

# A step that still lacks its figures: its position, its node, and its formula with numbers.
Unfinished = tuple[int, Node, str]


class Steps:
    """Writes one family's steps in one system of units, from templates as findings are."""

    def __init__(self, family: Family, system: UnitSystem) -> None:
        self._family, self._system = family, system
        self._template = lru_cache(maxsize=4096)(self._template_for)
        self._formula_template = lru_cache(maxsize=2048)(self._formula_template_for)
        # Whole steps, by all that they show.
        self._whole: dict[tuple[object, ...], bytes] = {}
        # And those of a part's own figures, by the part.
        self._own_steps = lru_cache(maxsize=1024)(lambda row, strict: dict[Node, bytes]())

    def templates(self, scope: Scope, traced: list[Node]) -> tuple[list[bytes], list[Unfinished]]:
        values, masks, ways, whole = scope.values, scope.masks, scope.ways, self._whole
        # A step that rests on a given number will hardly come again, so it is not remembered.
        fresh = sum([node.bit for node in scope.given if node.type.form in ("number", "list")])
        if self._family.header.format > 1:
            # A formula may peek at a given input that comes later in the family's order.
            first = [node for node in traced if not ways[node.slot][0]]
            traced = first + [node for node in traced if ways[node.slot][0]]
        templates: list[bytes] = []
        unfinished: list[Unfinished] = []
        own_figures = self._family.own_figures
        own_steps = self._own_steps(values[self._family.part.slot], scope.strict)
        for node in traced:
            if node in own_figures:
                if node not in own_steps:
                    own_steps[node] = self._finished(scope, node)
                templates.append(own_steps[node])
                continue
            slot, shows = node.slot, node.step_shows
            way = ways[slot]
            if shows == "its way":
                key: tuple[object, ...] = slot, way, values[slot]
            elif shows == "what it read" and not masks[slot] & fresh:
                key = slot, way, values[slot], *map(values.__getitem__, way[0])
            else:
                if type(node) is Computed:
                    template, substitution = self._formula_template(node, way)
                    substituted = substitution(values)
                else:
                    working = node.explain(scope, self._system)
                    template, substituted = (
                        self._template(node, way[0], *working[:4], working.note),
                        working.substituted,
                    )
                unfinished.append((len(templates), node, substituted))
                templates.append(template)
                continue
            templates.append(whole.get(key) or self._remembered(scope, node, key))
        return templates, unfinished

    def complete(self, result: pb.Result, scope: Scope, unfinished: list[Unfinished]) -> None:
        steps, values, system = result.steps, scope.values, self._system
        for index, node, substituted in unfinished:
            step, value = steps[index], values[node.slot]
            step.substituted = substituted
            if not messages.set_amount(step.result, value, node.units[system]):
                step.text = node.text(value, system)

    def _finished(self, scope: Scope, node: Node) -> bytes:
        working, reads = node.explain(scope, self._system), scope.ways[node.slot][0]
        result = pb.Result.FromString(self._template(node, reads, *working[:4], working.note))
        self.complete(result, scope, [(0, node, working.substituted)])
        return result.SerializeToString()

    def _remembered(self, scope: Scope, node: Node, shown: tuple[object, ...]) -> bytes:
        if len(self._whole) >= _MOST_REMEMBERED:
            self._whole.clear()
        return self._whole.setdefault(shown, self._finished(scope, node))

    def _formula_template_for(
        self, node: Computed, way: tuple[tuple[int, ...], Case | None]
    ) -> tuple[bytes, Substitution]:
        working, substitution = node.working_of(*way, self._system)
        return self._template(node, way[0], *working[:4], working.note), substitution

    def _template_for(
        self,
        node: Node,
        reads: tuple[int, ...],
        kind: StepKind,
        basis: Basis,
        source: Source | None,
        formula: str,
        note: str,
    ) -> bytes:
        """A serialized Result with this one step."""
        step = pb.Step(
            name=node.name,
            title=node.title,
            symbol=node.symbol,
            kind=_KINDS[kind],
            formula=formula,
            note=note,
            source=messages.source(source),
            basis=messages.BASES[basis],
            uses=self._family.names_in(reads),
        )
        return pb.Result(steps=[step]).SerializeToString()
