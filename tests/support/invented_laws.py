"""The curves of the invented catalog. Every law here is made up, and none is a maker's."""

from collections.abc import Callable
from typing import NamedTuple

from mechrules.units.registry import scale_of


class Scale(NamedTuple):
    title: str
    unit: str
    low: float
    high: float
    is_log: bool = False


class Law(NamedTuple):
    x: Scale
    y: Scale
    # From a curve's size, the most that the catalog's text allows, and x, to y.
    figure: Callable[[float, float, float], float]
    dashed_from: float | None = None


ANGLE = Scale("Angle", "deg", 0, 25)
LENGTH = Scale("Length", "mm", 100, 10_000, True)
SPEED = Scale("Speed", "rpm", 0, 6000)
LOG_SPEED = Scale("Speed", "rpm", 10, 10_000, True)

BOOT = Law(ANGLE, SPEED, lambda size, _, a: 5500 * (75 / size) ** 0.4 * (1 - a / 30))
SHAFT = Law(LENGTH, LOG_SPEED, lambda size, _, mm: min(9000, 4e7 * size / mm**2))
TORQUE = Law(
    LOG_SPEED,
    Scale("Torque", "N*m", 10, 1e6, True),
    lambda size, most, n: min(most, 598 * (size / 125) ** 3 * (585 / n) ** (1 / 3)),
    dashed_from=4000,
)
EXPANSION = Law(ANGLE, Scale("Expansion", "mm", -80, 80), lambda _, most, a: most * (1 - a / 40))

LAWS = {
    ("ntn-tbj", "boot_speed_limit"): BOOT._replace(
        figure=lambda series, _, a: 4000 * (16 / series) ** 0.35 * (1 - a / 30)
    ),
    ("ntn-tbj", "shaft_speed_limit"): SHAFT._replace(
        figure=lambda series, _, mm: min(9000, 2e8 * series / mm**2)
    ),
    ("ntn-tbj", "extension_limit"): EXPANSION,
    ("ntn-tbj", "compression_limit"): EXPANSION,
    ("ntn-cvj", "hours_factor"): Law(
        Scale("Use a day", "h", 0, 24),
        Scale("Factor", "", 0, 2),
        lambda _, __, h: max(0.5, (h / 8) ** (1 / 3)),
    ),
    ("ntn-cvj", "angle_factor"): Law(
        ANGLE, Scale("Factor", "", 0, 1.2), lambda _, __, a: 1 - a / 50
    ),
    ("ntn-cvj", "rated_torque"): TORQUE,
    ("ntn-cvj", "boot_speed_limit"): BOOT,
    ("ntn-cvj", "shaft_speed_limit"): SHAFT,
    ("ntn-cvj", "extension_limit"): EXPANSION._replace(
        y=Scale("Expansion", "mm", 0, 160), figure=lambda _, most, a: most * (1 - a / 80)
    ),
    ("screw-jack", "load_limit"): Law(
        Scale("Speed", "rpm", 0, 1800),
        Scale("Load", "kN", 0, 10_000),
        lambda _, most, n: most * min(1, (300 / n) ** 0.5),
    ),
    ("screw-jack", "travel_life"): Law(
        Scale("Load", "kN", 0.1, 1000, True),
        Scale("Life", "km", 0.1, 100_000, True),
        lambda size, _, kn: min(90_000, 5 * (size / kn) ** 3),
    ),
    ("tbi-spline", "temperature_factor"): Law(
        Scale("Temperature", "degC", 0, 200),
        Scale("Factor", "", 0, 1.2),
        lambda _, __, t: min(1, 1 - (t - 100) / 300),
    ),
}
LAWS["ntn-cvj", "compression_limit"] = LAWS["ntn-cvj", "extension_limit"]


def law_of(family, slot):
    return LAWS[family.id, slot.chart.name]


def curve_of(family, slot):
    """The slot's figure as a function of x, both in the units of its law."""
    law = law_of(family, slot)
    keys = dict(zip(slot.plot.spec.curves, slot.key, strict=True))
    size = keys.get("size") or keys.get("series")

    def most_at(x):
        x = scale_of(law.x.unit).to_base(x)
        highs = (slot.proved_in(scope, x).high for scope in slot.scopes_at(x))
        return min(highs) / scale_of(law.y.unit).factor

    most = most_at(law.x.low)
    return lambda x: min(most_at(x), law.figure(size, most, x))
