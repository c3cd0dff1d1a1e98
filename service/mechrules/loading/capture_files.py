"""The files that the workbench writes: captures, pasted tables and known points.

docs/charts.md describes them. A capture holds points on the page and their calibration, so what
decides a design is what the screen showed.
"""

import math
from typing import Annotated, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from mechrules.errors import RulebookError, printable

CAPTURE, TABLE, POINTS = SUFFIXES = (".capture.json", ".table.json", ".points.json")
FORMAT = 1

Number = Annotated[float, Field(allow_inf_nan=False, ge=-1e12, le=1e12)]
Spot = tuple[Number, Number]
Words = Annotated[str, Field(min_length=1, max_length=200)]
Serves = Annotated[list[Words], Field(min_length=1, max_length=500)]


class Stored(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Origin(Stored):
    file: Words
    sha256: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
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

    def value(self, share: float) -> float:
        if self.scale == "log":
            return self.start * math.pow(self.end / self.start, max(-20, min(20, share)))
        return self.start + (self.end - self.start) * share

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


class DrawnCurve(Stored):
    serves: Serves
    how: Literal["path", "traced", "placed"]
    # How far on the page a point may be off.
    error: Annotated[Number, Field(gt=0)]
    # The flag says that the stretch up to this point is dashed.
    points: Annotated[list[tuple[Number, Number, bool]], Field(min_length=2, max_length=2000)]


class Signed(Stored):
    by: Words
    when: Words


class CaptureFile(Signed):
    format: Literal[1]
    figure: Words
    origin: Origin
    box: tuple[Number, Number, Number, Number]
    calibration: Calibration
    curves: Annotated[list[DrawnCurve], Field(min_length=1, max_length=200)]


class TableRow(Stored):
    serves: Serves
    points: Annotated[list[Spot], Field(min_length=1, max_length=200)]


class TableFile(Signed):
    format: Literal[1]
    figure: Words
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


F = TypeVar("F", bound=Stored)


def kind_of_file(path: str) -> type[Stored]:
    kinds: dict[str, type[Stored]] = {CAPTURE: CaptureFile, TABLE: TableFile, POINTS: PointsFile}
    return next(kind for suffix, kind in kinds.items() if path.endswith(suffix))


def parsed(kind: type[F], text: str | bytes, origin: str) -> F:
    try:
        return kind.model_validate_json(text)
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"]))
        problem = first["msg"]
        if any(each["loc"] == ("format",) for each in error.errors()):
            field, problem = "format", f"this mechrules reads format {FORMAT}; upgrade it"
        raise RulebookError(printable(f"{origin}:1: {field or 'the file'}: {problem}")) from None
