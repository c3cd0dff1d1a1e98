"""Adds a site's curves, captures, tables and points to the charts, after checking each."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import permutations

from mechrules.errors import RulebookError, nearest
from mechrules.formulas.arithmetic import equal
from mechrules.loading import capture_files as stored
from mechrules.loading import captures, site_checks
from mechrules.loading.captures import CaptureError
from mechrules.loading.curve_files import Axis, CurveFile
from mechrules.loading.family_files import file_text
from mechrules.loading.folders import Bundle
from mechrules.rulebook.charts import GROSS_ERROR, READING_ERROR, Chart, contradicts
from mechrules.rulebook.curve_slots import Slot, kind_of, scopes_on, slots_of
from mechrules.rulebook.curves import Curve, Point
from mechrules.rulebook.family import Family
from mechrules.rulebook.plots import Plot, is_no_higher
from mechrules.rulebook.site_figures import CapturedCurve, SitePoint

CHARTS = "charts/"


class SiteCharts:
    def __init__(self, bundle: Bundle, families: Mapping[str, Family]) -> None:
        self._bundle, self._families = bundle, families
        # What is not used, and where a file differs from the catalog's text; both by file.
        self.unused: dict[str, str] = {}
        self.differences: dict[str, list[str]] = {}
        self._typed: list[tuple[Slot, Curve, CurveFile]] = []
        for name in (name for name in sorted(bundle.files) if name.startswith(CHARTS)):
            try:
                self._add(name, name.removeprefix(CHARTS), bundle.origin(name))
            except CaptureError as error:
                raise RulebookError(f"{bundle.origin(name)}:1: {error}") from None
        for (slot, curve, file), (other, other_curve, _) in permutations(self._typed, 2):
            if slot.plot is other.plot:
                _check_order(slot, curve, other, other_curve, file)

    def _add(self, name: str, path: str, origin: str) -> None:
        text = file_text(self._bundle, name)
        if not path.endswith(stored.SUFFIXES):
            self._add_typed_curve(path, CurveFile(origin, text))
            return
        id, _, rest = path.partition("/")
        if id not in self._families:
            raise CaptureError(f"it belongs in a family's folder{nearest(id, self._families)}")
        family = self._families[id]
        if path.endswith(stored.POINTS):
            self._add_points(family, rest, stored.parsed(stored.PointsFile, text, origin))
            return
        slots = {slot.id: slot for slot in slots_of(family).values()}
        curves = (
            captures.captured_curves(stored.parsed(stored.CaptureFile, text, origin), path, slots)
            if path.endswith(stored.CAPTURE)
            else captures.tabled_curves(stored.parsed(stored.TableFile, text, origin), path, slots)
        )
        for slot, curve in curves:
            site_checks.check_course(slot, curve)
            if mistake := self._compare(path, slot, curve, family):
                raise CaptureError(mistake)
            slot.plot.captures.setdefault(slot.key, []).append(curve)

    def _compare(self, path: str, slot: Slot, curve: CapturedCurve, family: Family) -> str:
        """Note where a curve differs from the catalog. If it must be a mistake, say which."""
        for found in site_checks.differences(slot, curve):
            if found.is_gross:
                return site_checks.mistake(found, slots_of(family).values())
            self.differences.setdefault(path, []).append(str(found))
        return ""

    def _add_typed_curve(self, path: str, file: CurveFile) -> None:
        family = self._families.get(path.split("/")[0])
        slots = slots_of(family) if family else {}
        slot = next((slot for known, slot in slots.items() if known.lower() == path.lower()), None)
        if family is None or slot is None:
            hint = nearest(path, slots) or "; `mechrules charts template` writes the right names"
            problem = f"no curve goes in a file named {path}{hint}"
            if not file.is_blank:
                raise file.error(1, problem)
            self.unused[file.origin] = problem
        elif not file.is_blank:
            x, y = Axis("x", kind_of(slot.axis)), Axis("y", kind_of(slot.chart.reading))
            curve = _without_repeats(slot, file.curve(slot.path, x, y), file)
            _check_direction(slot, curve, file)
            mistake = self._compare(path, slot, CapturedCurve(curve, ""), family)
            if mistake and not slot.plot.spec.sets_aside:
                raise file.error(curve.points[0].line, mistake)
            if mistake:
                self.unused[file.origin] = mistake
            else:
                slot.plot.curves[slot.key] = curve
                self._typed.append((slot, curve, file))

    def _add_points(self, family: Family, name: str, file: stored.PointsFile) -> None:
        name = name.removesuffix(stored.POINTS)
        if name not in family.charts:
            raise CaptureError(f"no chart is named {name}{nearest(name, family.charts)}")
        chart = family.charts[name]
        for kept in file.points:
            plot, point = captures.site_point(kept, chart)
            _check_point(family, chart, plot, point)
            plot.site_points.append(point)


def _check_point(family: Family, chart: Chart, plot: Plot, point: SitePoint) -> None:
    for scope in scopes_on(family, plot, point.at):
        proved = chart.proved(plot, point.at, plot.within.run(scope) if plot.within else None)
        if plot.holds_drawn_points and (convert := plot.conversion(scope)):
            # Subtracting from the whole leads either way.
            proved = proved._replace(low=convert(0, proved.high), high=convert(0, proved.low))
        if contradicts(point.value, proved.low, proved.high, GROSS_ERROR):
            known = chart.range_text(proved.low, proved.high)
            raise CaptureError(f"{point.citation} is far from what the catalog gives: {known}")
        presumed = chart.with_presumption(scope, proved)
        if contradicts(point.value, presumed.low, presumed.high):
            plot.refuted.add(plot.key_of(point.at))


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
