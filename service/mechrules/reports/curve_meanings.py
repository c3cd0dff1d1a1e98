"""Says in words what a site's curves allow, so that a person can hold that against the page."""

import math
from collections.abc import Iterable

from mechrules.languages.speaking import _, joined, said
from mechrules.loading.capture_files import CaptureFile, TableFile
from mechrules.loading.site_checks import figures_of
from mechrules.loading.site_files import SiteFile
from mechrules.reports.curve_words import curves_text
from mechrules.reports.wording import with_aside
from mechrules.rulebook.curve_slots import Slot, kind_of
from mechrules.rulebook.family import Family
from mechrules.rulebook.plain_words import in_a_sentence
from mechrules.rulebook.rated_ranges import rated_range
from mechrules.rulebook.site_figures import CapturedCurve
from mechrules.units.display import DisplayUnit, number_text
from mechrules.units.numbers import normalised
from mechrules.units.reader import unit_spelled

_SHARES = (0.15, 0.5, 0.85)
_DIGITS = 3


def meanings(file: SiteFile) -> list[str]:
    """A line for each part, or for those that agree: its figures at a few places."""
    has_sides = len({slot.chart for slot, _ in file.curves}) > 1
    family = file.family
    # By the chart, where a line must name it, and by what its curve gives.
    alike: dict[tuple[str, tuple[tuple[str, str], ...]], list[Slot]] = {}
    for slot, curve in file.curves:
        x_unit, y_unit = _printed_units(file, slot)
        places = _places(family, slot, curve, x_unit)
        figures = tuple((x_unit.text(x), _figure(slot, curve, x, y_unit)) for x in places)
        side = slot.chart.title if has_sides and slot.key else ""
        alike.setdefault((side, figures), []).append(slot)
    return [_line(family, slots, *told) for told, slots in alike.items()]


def _line(family: Family, slots: list[Slot], side: str, figures: Iterable[tuple[str, str]]) -> str:
    parts = _names(family, slots)
    text = joined("; ", (_("at {place}: {figure}", place=x, figure=y) for x, y in figures))
    if not side:
        return _("{parts} {figures}", parts=parts, figures=text)
    title = in_a_sentence(said(side, family.id))
    return _("{parts}, {title}, {figures}", parts=parts, title=title, figures=text)


def _printed_units(file: SiteFile, slot: Slot) -> list[DisplayUnit]:
    """Those of the page, so that no figure has to be converted to be checked."""
    content = file.content
    printed: dict[str, str] = {}
    if isinstance(content, CaptureFile):
        printed = {a.quantity: a.unit for a in (content.calibration.x, content.calibration.y)}
    elif isinstance(content, TableFile):
        printed = {"axis": content.axis_unit, "figure": content.figure_unit}
    units = []
    for quantity, node in (("axis", slot.axis), ("figure", slot.chart.reading)):
        kind = kind_of(node)
        is_printed = kind != "number" and quantity in printed
        spelled = unit_spelled(normalised(printed[quantity]), (kind,))[1] if is_printed else None
        units.append(DisplayUnit(spelled.pint if spelled else node.unit))
        if spelled and spelled.pint != node.unit:
            units[-1].suffix = f" {printed[quantity]}"
    return units


def _names(family: Family, slots: list[Slot]) -> str:
    first = slots[0]
    if not first.key:
        return said(first.chart.title, family.id)
    return with_aside(_example_part(family, first), curves_text(family, slots))


def _example_part(family: Family, slot: Slot) -> str:
    """Of the parts that a curve serves, one whose number shows the curve's own size."""
    numbers = [str(part.value(family.part)) for part in slot.parts]
    words = slot.plot.key_words(slot.key).values()
    return max(numbers, key=lambda number: sum(word in number for word in words))


def _places(family: Family, slot: Slot, curve: CapturedCurve, unit: DisplayUnit) -> list[float]:
    """Round figures on the stretch of the curve where the part may work, or a table's own."""
    if curve.is_table:
        xs = [point.x for point in curve.curve.points]
        return list(dict.fromkeys((xs[0], xs[len(xs) // 2], xs[-1])))
    (first, last), rated = curve.ends, rated_range(family, slot.parts[0], slot.axis)
    if max(first, rated.low) < min(last, rated.high):
        first, last = max(first, rated.low), min(last, rated.high)
    low, high = unit.magnitude(first), unit.magnitude(last)
    is_log = curve.curve.log_x and low > 0
    places = []
    for share in _SHARES:
        x = low * (high / low) ** share if is_log else low + (high - low) * share
        slack = min(0.3 * x if is_log else math.inf, 0.08 * (high - low))
        rounded = (float(f"{x:.{digits}g}") for digits in range(1, 7))
        places.append(next((r for r in rounded if low <= r <= high and abs(r - x) <= slack), x))
    return [unit.to_base(x) for x in dict.fromkeys(places)]


def _figure(slot: Slot, curve: CapturedCurve, x: float, unit: DisplayUnit) -> str:
    """The figure as it is drawn: the middle of its reading error."""
    found = figures_of(slot, curve, x)
    middle = (found.low + found.high) / 2 if found.high < math.inf else found.low
    figure = unit.magnitude(middle)
    rounded = figure if curve.is_table else float(f"{figure:.{_DIGITS}g}")
    text = number_text(rounded) + unit.suffix
    return _("{figure}, dashed", figure=text) if found.is_dashed else text
