"""A figure between two rows of a table."""

import math
from typing import NamedTuple

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.arithmetic import Value
from mechrules.phrases import phrase


class Interpolation(NamedTuple):
    """A straight line, on paper whose scales may be logarithmic."""

    note: str
    has_log_axis: bool = False
    has_log_figures: bool = False

    def share(self, low: float, high: float, position: float) -> float:
        """How far the position is from the lower stop to the upper."""
        if self.has_log_axis:
            return math.log(position / low) / math.log(high / low)
        return (position - low) / (high - low)

    def figure(self, first: Value, second: Value, share: float) -> Value:
        if missing := ops.gap(first, second):
            return missing
        ends = zip(ops.bounds(first), ops.bounds(second), strict=True)
        low, high = (
            a * (b / a) ** share if self.has_log_figures else a + (b - a) * share for a, b in ends
        )
        return ops.interval(low, high, ops.NO_NEEDS)

    def text(self, first: str, second: str, share: float) -> str:
        if self.has_log_figures:
            return f"{first} × ({second} / {first})^{share:.4g}"
        return f"{first} + ({second} − {first}) × {share:.4g}"


INTERPOLATIONS = {
    "linear": Interpolation(phrase("Interpolated linearly at {figure}.")),
    "log": Interpolation(
        phrase("Interpolated on a logarithmic axis at {figure}."), has_log_axis=True
    ),
    "log_log": Interpolation(
        phrase("Interpolated on logarithmic scales at {figure}."),
        has_log_axis=True,
        has_log_figures=True,
    ),
}
