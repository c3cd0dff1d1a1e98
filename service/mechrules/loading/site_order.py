"""Holds the curves of a figure against the order that the rulebook declares, or presumes."""

from collections.abc import Iterable, Iterator
from itertools import chain, permutations
from typing import NamedTuple

from mechrules.formulas.arithmetic import exact
from mechrules.loading.site_checks import figures_of
from mechrules.loading.site_files import SiteFile
from mechrules.phrases import phrase
from mechrules.rulebook.charts import GROSS_ERROR, READING_ERROR
from mechrules.rulebook.curve_slots import Slot
from mechrules.rulebook.plots import Place, Plot, is_no_higher
from mechrules.rulebook.site_figures import CapturedCurve, Evidence

_SAMPLES = 6
# A presumed figure is an estimate, so a curve may stray further from it than from its neighbour.
_PRESUMED_SLACK = 0.1


class Conflict(NamedTuple):
    # One file, or two that disagree.
    files: tuple[SiteFile, ...]
    text: str
    # The id of the presumption that it goes against. Without one, it goes against the catalog.
    presumes: str = ""
    # Whether it favours a design by far more than a chart and its presumption can differ.
    is_gross: bool = False


class _Member(NamedTuple):
    file: SiteFile
    slot: Slot
    curve: CapturedCurve
    # Whether it is the quantity that is drawn that is compared, and not the chart's own.
    as_drawn: bool = False

    def at(self, x: float) -> Evidence:
        if not self.as_drawn:
            return figures_of(self.slot, self.curve, x)
        # What is subtracted runs the other way.
        return self.curve.evidence(x, not self.slot.rises, lambda _, drawn: drawn)


def conflicts(files: Iterable[SiteFile]) -> Iterator[Conflict]:
    by_plot: dict[Plot, list[_Member]] = {}
    for file in files:
        for slot, curve in file.curves:
            by_plot.setdefault(slot.plot, []).append(_Member(file, slot, curve))
    for plot, members in by_plot.items():
        yield from _out_of_order(members, plot.directions[:-1])
        if plot.presumed and (spec := plot.spec.presumed):
            drawn = [
                each._replace(as_drawn=True) for each in members if each.curve.needs_conversion
            ]
            drawn_order = [spec.drawn_curves.get(key, "unrelated") for key in plot.spec.curves]
            found = chain(
                _out_of_order(members, plot.presumed.directions[:-1]),
                _out_of_order(drawn, tuple(drawn_order)),
                _off_the_presumed(members),
            )
            yield from (conflict._replace(presumes=spec.presumes) for conflict in found)


def _out_of_order(members: list[_Member], directions: tuple[str, ...]) -> Iterator[Conflict]:
    by_key: dict[Place, list[_Member]] = {}
    for member in members:
        by_key.setdefault(member.slot.key, []).append(member)
    for lower_key, upper_key in _neighbours(list(by_key), directions):
        for lower in by_key[lower_key]:
            for upper in by_key[upper_key]:
                if text := _where_above(lower, upper):
                    yield Conflict(tuple({lower.file: None, upper.file: None}), text)


def _neighbours(keys: list[Place], directions: tuple[str, ...]) -> Iterator[tuple[Place, Place]]:
    """Each key with those whose curves lie next above its own."""
    if set(directions) <= {"unrelated"}:
        return
    above: dict[Place, set[Place]] = {key: set() for key in keys}
    for lower, upper in permutations(keys, 2):
        if is_no_higher(lower, upper, directions):
            above[lower].add(upper)
    for lower in keys:
        further = set().union(*(above[upper] for upper in above[lower]))
        yield from ((lower, upper) for upper in keys if upper in above[lower] - further)


def _where_above(lower: _Member, upper: _Member) -> str:
    """Where the one lies above the other, beyond their reading errors."""
    ends = (*lower.curve.ends, *upper.curve.ends)
    for x in (*_between(max(ends[::2]), min(ends[1::2])), *_corners(lower, upper), *ends):
        least, most = lower.at(x).low, upper.at(x).high
        if least > most * (1 + READING_ERROR):
            return phrase(
                "{curve} lies above {other} at {figure}: {higher} against {lower}",
                curve=lower.slot.name,
                other=", ".join(upper.slot.plot.key_texts(upper.slot.key, "si")),
                figure=lower.slot.axis.text(x, "si"),
                higher=lower.slot.chart.text(least, "si"),
                lower=lower.slot.chart.text(most, "si"),
            )
    return ""


def _corners(*members: _Member) -> list[float]:
    """Every point that a person typed. A drawn curve has too many, and is smooth."""
    typed = (each.curve for each in members if each.curve.is_table or each.file.content is None)
    return [point.x for curve in typed for point in curve.curve.points]


def _between(first: float, last: float) -> list[float]:
    steps = range(1, _SAMPLES) if first < last else ()
    return [first + (last - first) * (step / _SAMPLES) ** 2 for step in steps]


def _off_the_presumed(members: list[_Member]) -> Iterator[Conflict]:
    """A curve alone can go against a presumption, through a printed point of another curve."""
    for file, slot, curve, _ in members:
        plot = slot.plot
        if not (plot.known or (plot.presumed and plot.presumed.within)):
            continue
        for x in (*(exact(known.at[-1]) for known in plot.known), *_between(*curve.ends)):
            scope = slot.scope_at(x)
            proved = slot.proved_in(scope, x)
            presumed, here = slot.chart.as_presumed(scope, proved), figures_of(slot, curve, x)
            is_over = presumed.high < proved.high and here.low > presumed.high * (
                1 + _PRESUMED_SLACK
            )
            is_under = presumed.low > proved.low and here.high < presumed.low / (
                1 + _PRESUMED_SLACK
            )
            if is_over or is_under:
                found = slot.chart.text(here.low if is_over else here.high, "si")
                expected = slot.chart.range_text(presumed.low, presumed.high)
                ratio = (
                    here.low / max(presumed.high, 1e-12)
                    if is_over
                    else presumed.low / max(here.high, 1e-12)
                )
                favours = slot.chart.spec.favourable != ("low" if is_over else "high")
                text = phrase(
                    "{place} is {figure}, not {expected}",
                    place=slot.chart.place(proved, "si"),
                    figure=found,
                    expected=expected,
                )
                yield Conflict((file,), text, is_gross=favours and ratio > 1 + GROSS_ERROR)
