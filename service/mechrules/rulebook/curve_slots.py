"""The curves and cells that a site could supply for a family, and the parts that each serves."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.scope import Given, Node, Scope
from mechrules.rulebook.charts import Chart, LookUp
from mechrules.rulebook.family import Family, owned_by_family
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.plots import Place, Plot
from mechrules.units.kinds import KINDS, RESULT_KINDS

# In base units. What is known of a part of a length does not depend on that length.
_ANY_LENGTH = 10.0


@dataclass(eq=False)
class Slot:
    """One curve of a figure."""

    path: str
    chart: Chart
    plot: Plot
    axis: Node
    key: Place
    parts: list[Scope] = field(default_factory=list)

    @property
    def id(self) -> str:
        """Its name within its family."""
        return f"{self.chart.name}/{self.plot.file_stem(self.key)}"

    @property
    def is_supplied(self) -> bool:
        return self.key in self.plot.curves or self.key in self.plot.captures

    @property
    def name(self) -> str:
        return self.plot.curve_name(self.key, "si")

    @property
    def rises(self) -> bool:
        return self.plot.directions[-1] == "rises"

    def scope_at(self, x: float) -> Scope:
        """That of its first part."""
        return _scope_with(self.parts[0], {self.axis: x})

    def scopes_at(self, x: float) -> list[Scope]:
        parts = self.parts if self.plot.within else self.parts[:1]
        return [_scope_with(given, {self.axis: x}) for given in parts]

    def proved_in(self, scope: Scope, x: float) -> LookUp:
        within = self.plot.within.run(scope) if self.plot.within else None
        return self.chart.proved(self.plot, (*self.key, x), within)


def _scope_with(part: Scope, figures: dict[Node, ops.Value]) -> Scope:
    """A part's scope in which these figures are as stated, even if they are worked out."""
    return part.with_given({node: Given(value, "") for node, value in figures.items()})


def kind_of(node: Node) -> str:
    if isinstance(node, Input):
        return node.kind if node.kind in KINDS else "number"
    return next((kind.name for kind in RESULT_KINDS if kind.unit == node.unit), "number")


Served = dict[Plot, list[tuple[Place, Scope]]]


@owned_by_family
def parts_served(family: Family) -> Served:
    """For each figure, its parts with their keys. A key that depends on the duty is unknown."""
    served: Served = {plot: [] for chart in family.charts.values() for plot in chart.plots}
    # Most charts have the same choices among their keys, which is none, and so share their parts.
    parts_with = cache(lambda chosen: list(_part_scopes(family, chosen)))
    for chart in family.charts.values():
        keys = {node: None for plot in chart.plots for node in plot.arguments}
        for part in parts_with(tuple(n for n in keys if isinstance(n, Input) and n.spec.choices)):
            # A copy, since the part's own scope must hold nothing that rests on the duty.
            scope = part.with_given({})
            if plot := chart.plot_for(scope):
                nodes = plot.arguments[: len(plot.spec.curves)]
                served[plot].append((tuple(map(scope.value, nodes)), part))
    return served


def _part_scopes(family: Family, chosen: tuple[Input, ...]) -> Iterator[Scope]:
    choices = (node.spec.choices for node in chosen)
    for row, *words in itertools.product(family.part_numbers.rows, *choices):
        given = {node: Given(word, word) for node, word in zip(chosen, words, strict=True)}
        yield family.part_scopes.bare(row).with_given(given)


@owned_by_family
def slots_of(family: Family) -> dict[str, Slot]:
    """By the path of the file into which the curve can be typed."""
    slots: dict[str, Slot] = {}
    for chart in family.charts.values():
        for plot in chart.plots:
            for key, part in parts_served(family)[plot] if plot.axis else ():
                path = f"{family.id}/{chart.name}/{plot.file_stem(key)}.csv"
                slot = Slot(path, chart, plot, plot.arguments[-1], key)
                slots.setdefault(path, slot).parts.append(part)
    return slots


def scope_at(plot: Plot, at: Place, part: Scope) -> Scope:
    lengths = (
        plot.subtracted_from.nodes.values()
        if plot.holds_drawn_points and plot.subtracted_from
        else ()
    )
    stated: dict[Node, ops.Value] = dict.fromkeys(lengths, _ANY_LENGTH)
    return _scope_with(part, stated | dict(zip(plot.arguments, at, strict=True)))


def scopes_on(family: Family, plot: Plot, at: Place) -> Iterator[Scope]:
    """The scope of each part that has this place on a figure."""
    for key, given in parts_served(family)[plot]:
        if all(ops.equal(own, other) is not False for own, other in zip(key, at, strict=False)):
            yield scope_at(plot, at, given)
