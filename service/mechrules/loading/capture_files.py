"""The files that the workbench writes: captures, pasted tables, known points and reviews.

docs/charts.md describes them.
"""

import json
import math
from pathlib import PureWindowsPath
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from mechrules.errors import RulebookError, printable
from mechrules.phrases import phrase

CAPTURE, TABLE, POINTS = SUFFIXES = (".capture.json", ".table.json", ".points.json")
# A review's name is that of its file with this added, and a crop's is its capture's with this.
REVIEW, CROP = ".review.json", ".crop.png"
_LONGEST_LINE = 110

Number = Annotated[float, Field(allow_inf_nan=False, ge=-1e12, le=1e12)]
Spot = tuple[Number, Number]
Words = Annotated[str, Field(min_length=1, max_length=200)]
Serves = Annotated[list[Words], Field(min_length=1, max_length=500)]
Sha256 = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
# The ids of presumptions that the author has seen the printed chart go against.
Confirmed = Annotated[list[Words], Field(max_length=20)]


# Pydantic words these itself. They are the ones that a broken file or a slip on the page gives.
_OF_PYDANTIC = (
    phrase("Field required"),
    phrase("Extra inputs are not permitted"),
    phrase("Invalid JSON: {typed}"),
    phrase("Input should be a valid number"),
    phrase("Input should be less than or equal to {number}"),
    phrase("Input should be greater than or equal to {number}"),
    phrase("String should have at most {number} characters"),
    phrase("List should have at most {number} items after validation, not {count}"),
    phrase("List should have at least {number} items after validation, not {count}"),
    phrase("Value error, {problem}"),
)


def without_folder(name: str) -> str:
    """A sheet leaves the user's machine, so it names no folder of that, on any system."""
    return PureWindowsPath(name).name or name


class Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Origin(Stored):
    file: Words
    sha256: Sha256
    page: Annotated[int, Field(ge=1)]
    size: Spot


class AxisScale(Stored):
    # "axis" is what the figure runs along, "figure" what it gives, "drawn" its `drawn_as`.
    quantity: Literal["axis", "figure", "drawn"]
    unit: Annotated[str, Field(max_length=40)]
    scale: Literal["linear", "log"]
    # At the calibration's corner, and at this axis's end.
    start: Number
    end: Number
    # The printed labels in between, each as its share of the way and its value. They prove `scale`.
    labels: Annotated[list[Spot], Field(max_length=40)] = []
    # Where labels stand that were not read, for a reviewer to hold the scale against.
    ticks: Annotated[list[Number], Field(max_length=80)] = []

    def value(self, share: float) -> float:
        if self.scale == "log":
            return self.start * math.pow(self.end / self.start, max(-20, min(20, share)))
        return self.start + (self.end - self.start) * share

    def share(self, value: float) -> float:
        if self.scale == "log":
            return math.log(value / self.start) / math.log(self.end / self.start)
        return (value - self.start) / (self.end - self.start)

    def spread(self) -> float:
        return abs(
            math.log(self.end / self.start) if self.scale == "log" else self.end - self.start
        )


class Calibration(Stored):
    """Three points on the page. They need not make a right angle, which allows for skew."""

    corner: Spot
    x_end: Spot
    y_end: Spot
    x: AxisScale
    y: AxisScale

    def sides(self) -> tuple[Spot, Spot]:
        x, y = self.corner
        return (self.x_end[0] - x, self.x_end[1] - y), (self.y_end[0] - x, self.y_end[1] - y)

    def area(self) -> float:
        (ax, ay), (bx, by) = self.sides()
        return ax * by - ay * bx

    def values(self, x: float, y: float) -> Spot:
        (ax, ay), (bx, by) = self.sides()
        x, y, area = x - self.corner[0], y - self.corner[1], self.area()
        return self.x.value((x * by - y * bx) / area), self.y.value((ax * y - ay * x) / area)

    def place(self, across: float, up: float) -> Spot:
        """The point of the page that has these values."""
        (ax, ay), (bx, by) = self.sides()
        u, v = self.x.share(across), self.y.share(up)
        return self.corner[0] + ax * u + bx * v, self.corner[1] + ay * u + by * v


class DrawnCurve(Stored):
    serves: Serves
    how: Literal["path", "traced", "placed"]
    # How far on the page a point may be off.
    error: Annotated[Number, Field(gt=0)]
    # Across, up, and whether the stretch up to this point is dashed. Format 1 has them in the
    # page's coordinates, and format 2 in the chart's own values.
    points: Annotated[list[tuple[Number, Number, bool]], Field(min_length=2, max_length=2000)]


class Signed(Stored):
    by: Words
    when: Words


class CaptureFile(Signed):
    format: Literal[1, 2]
    # Who saved it before, since it may still hold their curves.
    earlier_authors: Annotated[list[Words], Field(max_length=100)] = []
    figure: Words
    origin: Origin
    # What the crop shows of the page.
    box: tuple[Number, Number, Number, Number]
    crop_sha256: Sha256 | None = None
    confirmed: Confirmed = []
    calibration: Calibration
    curves: Annotated[list[DrawnCurve], Field(min_length=1, max_length=200)]

    @model_validator(mode="after")
    def _has_its_crop(self) -> Self:
        if self.format > 1 and not self.crop_sha256:
            raise ValueError(phrase("a capture of format 2 has a crop_sha256"))
        return self

    def values_of(self, curve: DrawnCurve) -> list[Spot]:
        points = [(x, y) for x, y, _ in curve.points]
        return points if self.format > 1 else [self.calibration.values(*p) for p in points]

    def places_of(self, curve: DrawnCurve) -> list[Spot]:
        points = [(x, y) for x, y, _ in curve.points]
        return [self.calibration.place(*p) for p in points] if self.format > 1 else points


class TableRow(Stored):
    serves: Serves
    points: Annotated[list[Spot], Field(min_length=1, max_length=200)]


class TableFile(Signed):
    format: Literal[1, 2]
    figure: Words
    confirmed: Confirmed = []
    axis_unit: Annotated[str, Field(max_length=40)]
    figure_unit: Annotated[str, Field(max_length=40)]
    rows: Annotated[list[TableRow], Field(min_length=1, max_length=500)]


class KeptPoint(Signed):
    figure: Words
    at: dict[str, bool | Words]
    value: Words


class PointsFile(Stored):
    format: Literal[1]
    points: Annotated[list[KeptPoint], Field(max_length=5000)]


class ReviewFile(Signed):
    format: Literal[1]
    # Of the reviewed file's name and text, so that any change undoes the review.
    fingerprint: Sha256


F = TypeVar("F", bound=Stored)


def written(file: Stored) -> bytes:
    """With a line for each point, so that a diff shows what changed."""
    fields = file.model_dump(mode="json", exclude_defaults=True)
    return (_indented({"format": fields["format"]} | fields, "") + "\n").encode()


def _indented(value: Any, margin: str) -> str:
    one_line = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, dict | list):
        return one_line
    items = value.values() if isinstance(value, dict) else value
    is_flat = not any(isinstance(item, dict | list) for item in items)
    if is_flat and len(margin + one_line) < _LONGEST_LINE:
        return one_line
    inner = margin + "  "
    if isinstance(value, dict):
        lines = [f"{inner}{json.dumps(key)}: {_indented(v, inner)}" for key, v in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{margin}}}"
    return "[\n" + ",\n".join(inner + _indented(item, inner) for item in value) + f"\n{margin}]"


def parsed(kind: type[F], text: str | bytes, origin: str) -> F:
    try:
        return kind.model_validate_json(text)
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"]))
        problem = first["msg"]
        if any(each["loc"] == ("format",) for each in error.errors()):
            field = "format"
            problem = phrase("this mechrules does not read that format; upgrade it")
        field = field or phrase("the file")
        raise RulebookError(printable(f"{origin}:1: {field}: {problem}")) from None
