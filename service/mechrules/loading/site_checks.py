"""Holds a site's curve against the catalog: where the two differ, and what must be a mistake."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mechrules.formulas.arithmetic import exact
from mechrules.loading.captures import CaptureError
from mechrules.phrases import phrase
from mechrules.rulebook.charts import GROSS_ERROR, READING_ERROR, LookUp
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.site_figures import CapturedCurve, Evidence
from mechrules.units.kinds import KINDS
from mechrules.units.registry import scale_of

# A figure this near to another curve's, or to the right one in another unit, is taken for it.
_ALIKE = 0.12
_SAMPLES = 8
_OTHER_WAY = {
    "rises": phrase(
        "wrong axis or curve: {curve} rises with the {axis}, but this goes the other way "
        "at {figure}"
    ),
    "falls": phrase(
        "wrong axis or curve: {curve} falls with the {axis}, but this goes the other way "
        "at {figure}"
    ),
}


class Difference(NamedTuple):
    slot: Slot
    printed: LookUp
    captured: Evidence

    @property
    def ratio(self) -> float:
        """The captured figure over the printed one, at their nearest."""
        if self.captured.low > self.printed.high:
            return self.captured.low / self.printed.high if self.printed.high else math.inf
        return min(1.0, self.captured.high / self.printed.low) if self.printed.low else 1.0

    @property
    def is_gross(self) -> bool:
        return not 1 / (1 + GROSS_ERROR) <= self.ratio <= 1 + GROSS_ERROR

    def __str__(self) -> str:
        chart, (low, high, *_) = self.slot.chart, self.captured
        return phrase(
            "{place} is {captured} as captured, and {printed} by the catalog's text",
            place=chart.place(self.printed, "si"),
            captured=chart.text((low + high) / 2, "si"),
            printed=chart.range_text(self.printed.low, self.printed.high),
        )


def figures_of(slot: Slot, curve: CapturedCurve, x: float) -> Evidence:
    """What a curve says of the chart's own figure at x."""
    convert = slot.plot.conversion(slot.scope_at(x)) if curve.needs_conversion else _as_drawn
    assert convert, "what a drawn quantity is subtracted from depends on the part alone"
    return curve.evidence(x, slot.rises, convert)


def _as_drawn(x: float, figure: float) -> float:
    return figure


def differences(slot: Slot, curve: CapturedCurve) -> Iterator[Difference]:
    """Wherever the text gives a figure, and at the curve's ends."""
    places = dict.fromkeys([*(exact(known.at[-1]) for known in slot.plot.known), 0.0, *curve.ends])
    for x in places:
        for scope in slot.scopes_at(x):
            convert = slot.plot.conversion(scope)
            captured = convert and curve.evidence(x, slot.rises, convert)
            if captured and captured.settles:
                found = Difference(slot, slot.proved_in(scope, x), captured)
                if abs(found.ratio - 1) > READING_ERROR:
                    yield found
                    break


def check_course(slot: Slot, curve: CapturedCurve) -> None:
    plot, axis, last = slot.plot, slot.axis, curve.ends[1]
    if kind_of(axis) == "angle" and last > math.pi / 2:
        raise CaptureError(
            phrase(
                "wrong axis: the {axis} of {curve} runs to {figure}; "
                "are the two axes the other way round?",
                axis=axis.title.lower(),
                curve=slot.name,
                figure=axis.text(last, "si"),
            )
        )
    places = [point.x for point in curve.curve.points]
    places = [*places[:: 1 if curve.is_table else len(places) // _SAMPLES + 1], last]
    least = math.inf
    for x in reversed(places) if slot.rises else places:
        here = figures_of(slot, curve, x)
        if here.low > least * (1 + (READING_ERROR if curve.is_table else _ALIKE)):
            raise CaptureError(
                _OTHER_WAY[plot.directions[-1]].format(
                    curve=slot.name, axis=axis.title.lower(), figure=axis.text(x, "si")
                )
            )
        if slot.chart.reading.spec.positive and here.low <= 0:
            raise CaptureError(
                phrase("wrong axis or curve: the factor of {curve} falls to zero", curve=slot.name)
            )
        least = min(least, here.high)


def mistake(found: Difference, siblings: Iterable[Slot]) -> str:
    """What must be wrong with a curve that is far from the catalog."""
    slot, x, figure = found.slot, exact(found.printed.at[-1]), found.captured.low
    for other in siblings:
        if other.plot.source == slot.plot.source and other is not slot:
            printed = other.proved_in(other.scope_at(x), x)
            is_known = printed.low > 0 and printed.high < math.inf
            if is_known and printed.low / (1 + _ALIKE) < figure < printed.high * (1 + _ALIKE):
                return phrase(
                    "wrong curve: {difference}; it fits {name} of {curve}",
                    difference=found,
                    name=other.chart.name,
                    curve=other.name,
                )
    kind = KINDS.get(slot.chart.spec.kind)
    factors = [scale_of(unit.pint).factor for unit in kind.units] if kind else [1, 0.01]
    if any(
        abs(found.ratio * a / b - 1) < _ALIKE for a in factors for b in factors if _is_far(a, b)
    ):
        return phrase(
            "wrong unit: {difference}, which is {ratio:.3g} times as much",
            difference=found,
            ratio=found.ratio,
        )
    return phrase(
        "wrong axis or curve: {difference}; check the axes' values, scales and units",
        difference=found,
    )


def _is_far(a: float, b: float) -> bool:
    return not 0.25 < a / b < 4
