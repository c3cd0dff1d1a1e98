"""Adds a site's digitised curves to the charts, after holding each against the catalog."""

from dataclasses import replace
from itertools import permutations

from mechrules.errors import RulebookError, nearest
from mechrules.rulebook.arithmetic import NO_NEEDS, equal, interval
from mechrules.rulebook.charts import READING_ERROR, contradicts, is_no_higher
from mechrules.rulebook.curve_files import Axis, CurveFile
from mechrules.rulebook.curve_slots import Slot, kind_of, slots_of
from mechrules.rulebook.curves import Curve, Point
from mechrules.rulebook.family import Family
from mechrules.rulebook.family_files import file_text
from mechrules.rulebook.folders import Bundle

_FOLDER = "charts/"


def add_site_charts(bundle: Bundle, families: dict[str, Family]) -> None:
    added: list[tuple[Slot, Curve, CurveFile]] = []
    for name in (name for name in sorted(bundle.files) if name.startswith(_FOLDER)):
        file = CurveFile(bundle.origin(name), file_text(bundle, name))
        if file.is_blank:
            continue
        slot = _slot_for(name.removeprefix(_FOLDER), families, file.origin)
        x, y = Axis("x", kind_of(slot.axis)), Axis("y", kind_of(slot.chart.reading))
        curve = _without_repeats(slot, file.curve(slot.path, x, y), file)
        _check_direction(slot, curve, file)
        _check_against_catalog(slot, curve, file)
        slot.plot.curves[slot.key] = curve
        added.append((slot, curve, file))
    for (slot, curve, file), (other, other_curve, _) in permutations(added, 2):
        if slot.plot is other.plot:
            _check_order(slot, curve, other, other_curve, file)


def _slot_for(path: str, families: dict[str, Family], origin: str) -> Slot:
    family = families.get(path.split("/")[0])
    slots = slots_of(family) if family else {}
    for known, slot in slots.items():
        if known.lower() == path.lower():
            return slot
    hint = nearest(path, slots) or "; `mechrules charts template` writes the right names"
    raise RulebookError(f"{origin}:1: no curve goes in a file named {path}{hint}")


def _without_repeats(slot: Slot, curve: Curve, file: CurveFile) -> Curve:
    points: list[Point] = []
    for point in curve.points:
        if point.y < 0 or (point.y == 0 and slot.chart.reading.spec.positive):
            raise file.error(point.line, f"the point ({point.text}) is not above 0")
        if not points or not equal(points[-1].x, point.x):
            points.append(point)
        elif contradicts(point.y, points[-1].y, points[-1].y):
            raise file.error(
                point.line, f"the point ({point.text}) repeats the x of ({points[-1].text})"
            )
        elif slot.chart.spec.favourable == "low":
            # Points are in rising order, so the one kept is the less favourable.
            points[-1] = point
    return replace(curve, points=points)


def _check_direction(slot: Slot, curve: Curve, file: CurveFile) -> None:
    direction = slot.plot.directions[-1]
    sign = 1 if direction == "rises" else -1
    furthest = curve.points[0]
    for point in curve.points:
        if sign * (furthest.y - point.y) > READING_ERROR * furthest.y:
            raise file.error(
                point.line,
                f"the point ({point.text}) goes against ({furthest.text}): "
                f"{slot.chart.name} {direction} with {slot.axis.name}",
            )
        furthest = max(furthest, point, key=lambda each: sign * each.y)


def _check_against_catalog(slot: Slot, curve: Curve, file: CurveFile) -> None:
    places = [(point.x, point, f"the point ({point.text})") for point in curve.points]
    for x in (0.0, *(known.at[-1] for known in slot.plot.known)):
        near = min(curve.points, key=lambda point: abs(point.x - x))
        places.append((x, near, f"the line through ({near.text})"))
    for x, point, subject in places:
        y = curve.at(x)
        for found in slot.proved_at(x):
            if y is not None and contradicts(y, found.low, found.high):
                known = slot.chart.text(interval(found.low, found.high, NO_NEEDS), "si")
                raise file.error(
                    point.line,
                    f"{subject} is more than {READING_ERROR:.0%} outside what the catalog "
                    f"gives for {slot.chart.place(found, 'si')}: {known}",
                )


def _check_order(
    slot: Slot, curve: Curve, other: Slot, other_curve: Curve, file: CurveFile
) -> None:
    is_below = is_no_higher((*slot.key, 0.0), (*other.key, 0.0), slot.plot.directions)
    is_above = is_no_higher((*other.key, 0.0), (*slot.key, 0.0), slot.plot.directions)
    for point in curve.points:
        y = other_curve.at(point.x)
        if y is not None and (is_below if point.y > y else is_above) and contradicts(point.y, y, y):
            side = "above" if point.y > y else "below"
            raise file.error(point.line, f"the point ({point.text}) cannot lie {side} {other.path}")
