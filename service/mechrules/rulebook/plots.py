"""One printed figure of a chart: what the catalog proves of it, and what a site has added."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Interval, Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Node, Presumption, Scope, Source
from mechrules.memo import Memo
from mechrules.phrases import phrase
from mechrules.rulebook.curves import Curve
from mechrules.rulebook.schema import FigureSpec
from mechrules.rulebook.site_figures import CapturedCurve, Conversion, Evidence, SitePoint
from mechrules.units.display import UnitSystem

Place = tuple[Value, ...]

_TRENDS = {"rises": phrase("rises with {name}"), "falls": phrase("falls with {name}")}


class KnownPoint(NamedTuple):
    at: Place
    low: float
    high: float
    marks: int
    text: str


class Presumed(NamedTuple):
    """What is believed of a figure, beyond what the catalog proves."""

    presumption: Presumption
    directions: tuple[str, ...]
    within: Expression | None


@dataclass(eq=False)
class Plot:
    """Its arguments are its curves' keys, then its axis."""

    spec: FigureSpec
    source: Source
    when: Expression | None
    arguments: list[Node]
    within: Expression | None
    marks: int
    presumed: Presumed | None = None
    subtracted_from: Expression | None = None
    known: list[KnownPoint] = field(default_factory=list)
    # The rest is the site's. Curves are by their keys.
    curves: dict[Place, Curve] = field(default_factory=dict)
    captures: dict[Place, list[CapturedCurve]] = field(default_factory=dict)
    site_points: list[SitePoint] = field(default_factory=list)
    # The keys of curves on which a site's point goes against what is presumed.
    refuted: set[Place] = field(default_factory=set)

    @cached_property
    def axis(self) -> Node | None:
        return self.arguments[-1] if self.spec.along else None

    @cached_property
    def size_key(self) -> str | None:
        """The first key that is a number. A fan has a curve for each, and a table a row."""
        keys = zip(self.spec.curves, self.arguments, strict=False)
        return next((name for name, node in keys if node.type.category == "number"), None)

    @cached_property
    def directions(self) -> tuple[str, ...]:
        return *self.spec.curves.values(), *self.spec.along.values()

    @cached_property
    def trends(self) -> str:
        pairs = zip(self.arguments, self.directions, strict=True)
        return " and ".join(_TRENDS[way].format(name=n.name) for n, way in pairs if way in _TRENDS)

    def __post_init__(self) -> None:
        self._curve_name = lru_cache(maxsize=256)(self._curve_name_for)
        self._file_stem = lru_cache(maxsize=256)(self._file_stem_for)
        self.points_bearing_on = Memo(self._points_bearing_on, 256)

    def _points_bearing_on(
        self, curve: tuple[Place, tuple[str, ...]]
    ) -> list[tuple[KnownPoint, bool, bool]]:
        """By all arguments but the last: each point, and whether it may be a floor or a ceiling."""
        at, directions = curve
        sides = (
            (p, is_no_higher(p.at[:-1], at, directions), is_no_higher(at, p.at[:-1], directions))
            for p in self.known
        )
        return [each for each in sides if any(each[1:])]

    def is_overridden_at(self, at: Place) -> bool:
        """Whether the site's figures take the place of what is presumed of this curve."""
        if not (self.refuted or self.captures):
            return False
        key = () if ops.needs_of(*self.key_of(at)) else self.key_of(at)
        return key in self.refuted or key in self.captures

    def key_of(self, at: Place) -> Place:
        return at[: len(self.spec.curves)]

    def curve_name(self, at: Place, system: UnitSystem) -> str:
        """Such as "Fig. 5 for series 25"."""
        return self._curve_name(self.key_of(at), system)

    def _curve_name_for(self, key: Place, system: UnitSystem) -> str:
        keys, section = ", ".join(self.key_texts(key, system)), self.source.section
        return phrase("{key} for {curve}", key=section, curve=keys) if keys else section

    def key_words(self, at: Place, system: UnitSystem = "si") -> dict[str, str]:
        triples = zip(self.spec.curves, self.arguments, at, strict=False)
        return {name: node.text(value, system) for name, node, value in triples}

    def key_texts(self, at: Place, system: UnitSystem) -> list[str]:
        return [f"{name} {word}" for name, word in self.key_words(at, system).items()]

    def file_stem(self, at: Place) -> str:
        return self._file_stem(self.key_of(at))

    def _file_stem_for(self, key: Place) -> str:
        pairs = zip(self.arguments, key, strict=False)
        words = [f"{node.name}-{node.text(value, 'si')}" for node, value in pairs]
        return re.sub(r"[^\w.-]", "", "_".join([self.spec.id or "", *words]), flags=re.ASCII)

    def conversion(self, scope: Scope) -> Conversion | None:
        """From the `drawn_as` quantity to the figure, unless that needs what is not known."""
        if self.subtracted_from is None:
            return lambda x, drawn: drawn / x if x > 0 else math.inf
        whole = self.subtracted_from.run(scope)
        return (lambda x, drawn: whole - drawn) if type(whole) is float else None

    def site_evidence(self, scope: Scope, at: Place) -> list[Evidence]:
        """What the site's captures and points say of this place; what settles it comes first."""
        if ops.gap(*at):
            return []
        convert = self.conversion(scope)
        if convert is None or any(
            type(value) is Interval for value in self.key_of(at) if self.axis
        ):
            return []
        captures = self.captures.get(self.key_of(at), ())
        found = [
            each.evidence(at[-1], self.directions[-1] == "rises", convert) for each in captures
        ]
        for point in self.site_points:
            is_above = is_no_higher(point.at, at, self.directions)
            is_below = is_no_higher(at, point.at, self.directions)
            if is_above or is_below:
                value = convert(0, point.value) if self.holds_drawn_points else point.value
                ends = (value if is_above else 0.0, value if is_below else math.inf)
                found.append(Evidence(*ends, is_above and is_below, False, point))
        return sorted(found, key=lambda evidence: not evidence.settles)

    @cached_property
    def holds_drawn_points(self) -> bool:
        """A cell is kept as what the drawing shows, so that it serves every length."""
        return self.subtracted_from is not None and self.axis is None


def is_no_higher(here: Place, there: Place, directions: Sequence[str]) -> bool:
    """Whether it follows from these directions that a chart is no higher `here` than `there`."""
    for a, b, direction in zip(here, there, directions, strict=True):
        if direction == "unrelated":
            holds = ops.equal(a, b)
        else:
            holds = ops.at_most(a, b) if direction == "rises" else ops.at_most(b, a)
        if holds is not True:
            return False
    return True
