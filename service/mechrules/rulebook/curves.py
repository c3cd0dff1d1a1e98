"""A curve that a site digitised: its points, and the figure between them."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

from mechrules.formulas.arithmetic import TOLERANCE, at_most
from mechrules.phrases import phrase


class Point(NamedTuple):
    x: float
    y: float
    line: int
    text: str


@dataclass(frozen=True)
class Curve:
    path: str
    read_by: str
    points: list[Point]
    log_x: bool = False
    log_y: bool = False
    # Whether it was reviewed, and so on; it follows "read by".
    standing: str = ""

    def at(self, x: float) -> float | None:
        """Straight between neighbouring points as the chart is drawn; nothing beyond its ends."""
        around = self._around(x)
        if len(around) < 2:
            return around[0].y if around else None
        left, right = around
        if self.log_x:
            share = math.log(x / left.x) / math.log(right.x / left.x)
        else:
            share = (x - left.x) / (right.x - left.x)
        if self.log_y:
            return left.y * math.pow(right.y / left.y, share)
        return left.y + (right.y - left.y) * share

    def working(self, x: float) -> str:
        points = " and ".join(f"({point.text})" for point in self._around(x))
        axes = [name for name, is_log in (("x", self.log_x), ("y", self.log_y)) if is_log]
        template = (
            phrase("From {point_names}, on log {axis_names} in {name}, read by {reader_name}")
            if axes
            else phrase("From {point_names} in {name}, read by {reader_name}")
        )
        source = template.format(
            point_names=points,
            axis_names=" and ".join(axes),
            name=self.path,
            reader_name=self.read_by,
        )
        return f"{source}{self.standing}."

    def _around(self, x: float) -> list[Point]:
        index = bisect_left(self.points, x - abs(x) * TOLERANCE, key=lambda point: point.x)
        if index == len(self.points):
            return []
        if at_most(self.points[index].x, x):
            return [self.points[index]]
        return self.points[index - 1 : index + 1] if index else []
