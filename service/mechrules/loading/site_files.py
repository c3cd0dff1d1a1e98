"""Reads one of a site's chart files. What no chart could be is an error that names the file."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from mechrules.errors import nearest
from mechrules.formulas.arithmetic import equal
from mechrules.loading import capture_files as stored
from mechrules.loading import captures, site_checks
from mechrules.loading.captures import CaptureError
from mechrules.loading.curve_files import CurveColumn, CurveFile
from mechrules.phrases import phrase
from mechrules.rulebook.charts import GROSS_ERROR, READING_ERROR, Chart, contradicts
from mechrules.rulebook.curve_slots import Slot, kind_of, scopes_on, slots_of
from mechrules.rulebook.curves import Curve, Point
from mechrules.rulebook.family import Family
from mechrules.rulebook.plots import Plot
from mechrules.rulebook.site_figures import CapturedCurve, SitePoint

_AGAINST = {
    "rises": phrase(
        "the point ({typed}) goes against ({other_typed}): {name} rises with {axis_name}"
    ),
    "falls": phrase(
        "the point ({typed}) goes against ({other_typed}): {name} falls with {axis_name}"
    ),
}


class PlacedPoint(NamedTuple):
    plot: Plot
    point: SitePoint
    goes_against_presumption: bool


@dataclass(eq=False)
class SiteFile:
    # Within its chart folder.
    path: str
    # Where it was found, for messages.
    origin: str
    text: str
    family: Family
    # A typed curve has none.
    content: stored.CaptureFile | stored.TableFile | stored.PointsFile | None = None
    curves: list[tuple[Slot, CapturedCurve]] = field(default_factory=list)
    points: list[PlacedPoint] = field(default_factory=list)
    # Where it differs from the catalog's text.
    differences: list[str] = field(default_factory=list)
    # Why it must be a mistake, and does not count.
    refusal: str = ""
    review: stored.ReviewFile | None = None
    # The presumptions that its author has confirmed it goes against.
    confirmed: list[str] = field(default_factory=list)

    @property
    def authors(self) -> list[str]:
        if isinstance(self.content, stored.PointsFile):
            return list({point.by: None for point in self.content.points})
        if isinstance(self.content, stored.CaptureFile):
            return [self.content.by, *self.content.earlier_authors]
        return [self.content.by] if self.content else [self.curves[0][1].curve.read_by]

    @property
    def fingerprint(self) -> str:
        """A typed curve's name says what it is. Version control may change line endings."""
        text = self.text.replace("\r\n", "\n")
        return hashlib.sha256(f"{self.path}\n{text}".encode()).hexdigest()

    @property
    def code(self) -> str:
        """What a reviewer names it by."""
        return self.fingerprint[:8]

    @property
    def was_asked_to_confirm(self) -> bool:
        """Typed curves and older files were saved without that question."""
        return self.content is not None and self.content.format > 1


class UnusedFile(Exception):
    """A file is no mistake, but holds nothing. The message, if any, is worth telling the user."""


def read_site_file(path: str, origin: str, text: str, families: Mapping[str, Family]) -> SiteFile:
    id, _, name = path.partition("/")
    if not path.endswith(stored.SUFFIXES):
        return _typed_file(path, origin, text, families.get(id))
    if id not in families:
        raise CaptureError(phrase("it belongs in a family's folder") + nearest(id, families))
    file = SiteFile(path, origin, text, families[id])
    if path.endswith(stored.POINTS):
        file.content = stored.parsed(stored.PointsFile, text, origin)
        file.points = _points(file.family, name.removesuffix(stored.POINTS), file.content)
        return file
    slots = {slot.id: slot for slot in slots_of(file.family).values()}
    if path.endswith(stored.CAPTURE):
        file.content = stored.parsed(stored.CaptureFile, text, origin)
        file.curves = list(captures.captured_curves(file.content, path, slots))
    else:
        file.content = stored.parsed(stored.TableFile, text, origin)
        file.curves = list(captures.tabled_curves(file.content, path, slots))
    file.confirmed = file.content.confirmed
    for slot, curve in file.curves:
        site_checks.check_course(slot, curve)
        if mistake := _compare(file, slot, curve):
            raise CaptureError(mistake)
    return file


def _compare(file: SiteFile, slot: Slot, curve: CapturedCurve) -> str:
    """Note where a curve differs from the catalog. If it must be a mistake, say which."""
    for found in site_checks.differences(slot, curve):
        if found.is_gross:
            return site_checks.mistake(found, slots_of(file.family).values())
        file.differences.append(str(found))
    return ""


def _typed_file(path: str, origin: str, text: str, family: Family | None) -> SiteFile:
    typed, slots = CurveFile(origin, text), slots_of(family) if family else {}
    slot = next((slot for known, slot in slots.items() if known.lower() == path.lower()), None)
    if family is None or slot is None:
        problem = phrase("no curve goes in a file named {name}", name=path)
        way_out = phrase("`mechrules charts template` writes the right names")
        problem += nearest(path, slots) or f"; {way_out}"
        raise UnusedFile(problem) if typed.is_blank else typed.error(1, problem)
    if typed.is_blank:
        raise UnusedFile
    x, y = CurveColumn("x", kind_of(slot.axis)), CurveColumn("y", kind_of(slot.chart.reading))
    curve = _without_repeats(slot, typed.curve(slot.path, x, y), typed)
    _check_direction(slot, curve, typed)
    file = SiteFile(path, origin, text, family, curves=[(slot, CapturedCurve(curve, ""))])
    file.confirmed = typed.confirmed
    file.refusal = _compare(file, *file.curves[0])
    if file.refusal and not slot.plot.spec.sets_aside:
        raise typed.error(curve.points[0].line, file.refusal)
    return file


def _points(family: Family, name: str, file: stored.PointsFile) -> list[PlacedPoint]:
    if name not in family.charts:
        problem = phrase("no chart is named {name}", name=name)
        raise CaptureError(problem + nearest(name, family.charts))
    chart = family.charts[name]
    return [_placed(family, chart, *captures.site_point(kept, chart)) for kept in file.points]


def _placed(family: Family, chart: Chart, plot: Plot, point: SitePoint) -> PlacedPoint:
    goes_against = False
    for scope in scopes_on(family, plot, point.at):
        proved = chart.proved(plot, point.at, plot.within.run(scope) if plot.within else None)
        if plot.holds_drawn_points and (convert := plot.conversion(scope)):
            # Subtracting from the whole leads either way.
            proved = proved._replace(low=convert(0, proved.high), high=convert(0, proved.low))
        if contradicts(point.value, proved.low, proved.high, GROSS_ERROR):
            known = chart.range_text(proved.low, proved.high)
            raise CaptureError(
                phrase(
                    "{point} is far from what the catalog gives: {known}",
                    point=point.citation,
                    known=known,
                )
            )
        presumed = chart.as_presumed(scope, proved)
        goes_against |= contradicts(point.value, presumed.low, presumed.high)
    return PlacedPoint(plot, point, goes_against)


def _without_repeats(slot: Slot, curve: Curve, file: CurveFile) -> Curve:
    points: list[Point] = []
    for point in curve.points:
        if point.y < 0 or (point.y == 0 and slot.chart.reading.spec.positive):
            raise file.error(
                point.line, phrase("the point ({typed}) is not above 0", typed=point.text)
            )
        if not points or not equal(points[-1].x, point.x):
            points.append(point)
        elif contradicts(point.y, points[-1].y, points[-1].y):
            raise file.error(
                point.line,
                phrase(
                    "the point ({typed}) repeats the x of ({other_typed})",
                    typed=point.text,
                    other_typed=points[-1].text,
                ),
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
            problem = _AGAINST[direction].format(
                typed=point.text,
                other_typed=furthest.text,
                name=slot.chart.name,
                axis_name=slot.axis.name,
            )
            raise file.error(point.line, problem)
        furthest = max(furthest, point, key=lambda each: sign * each.y)
