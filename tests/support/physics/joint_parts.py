"""The ratings of NTN's joint shafts. The charts are those of the invented catalog."""

import json
import math
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from support import DATA
from support.invented_laws import LAWS
from support.physics.machines import RPM, row, table


class Part(NamedTuple):
    row: str
    # Its number, with a gap for the length in mm.
    code: str
    length: float
    centre: float
    steepest: float
    top_speed: float
    one_way: float
    reversing: float
    # Each of these is a function of a speed in rad/s, or of an angle in rad.
    rated_torque: Callable
    boot_speed: Callable
    # Inwards and outwards.
    travel: Callable
    # Of an angle and the hours a day, what the torque is multiplied by.
    wear_factor: Callable
    shaft_speed: float
    bore: float = 0.0


def _chart(family, name, size, most=math.inf):
    return lambda x: LAWS[family, name].figure(size, most, x)


def _between_rows(points, x):
    """As an engineer reads a table: along a straight line between its rows."""
    points = sorted(points.items())
    for (left, low), (right, high) in pairwise(points):
        if x <= right:
            return low + (high - low) * max(0, x - left) / (right - left)
    return points[-1][1] * (x <= points[-1][0] * 1.000001) + 1e-9


def tri_ball(chance):
    family = "ntn-tbj"
    part = chance.choice([each for each in table(family, "parts") if each["form"] == "shaft"])
    series, shaft = part["series"], row(family, "shaft_series", number=part["number"])
    steps = [round(shaft[end] * 200) for end in ("min_length", "max_length")]
    length = chance.randint(*steps) / 200
    capacity = {
        float(name.split()[0]) * RPM: torque
        for name, torque in row(family, "capacity", series=series).items()
        if name.endswith("rpm") and torque
    }
    factors = {math.radians(each["angle"]): each["K2"] for each in table(family, "angle_factors")}
    torques, slides = row(family, "max_torque", series=series), part["shaft"] == "spline"

    def travel(angle):
        left = 1 if slides else _chart(family, "extension_limit", series, 1)(math.degrees(angle))
        return shaft["compression"] * left, shaft["extension"] * left

    whirl = _chart(family, "shaft_speed_limit", series)(length * 1000) * RPM
    return Part(
        *(part["number"], part["ordered_as"], length, shaft["centre"]),
        steepest=math.radians(18 if series <= 35 else 16),
        top_speed=max(capacity),
        one_way=torques["one_way"],
        reversing=torques["reversing"],
        rated_torque=lambda speed: _between_rows(capacity, speed),
        boot_speed=lambda a: _chart(family, "boot_speed_limit", series)(math.degrees(a)) * RPM,
        travel=travel,
        wear_factor=lambda angle, _: 1 / _between_rows(factors, angle),
        shaft_speed=whirl / 2 if slides else whirl,
        bore=part["bore"] or 0,
    )


def industrial(chance):
    """A cup type, a disc type of the make H, or a long coupling; each with a solid shaft."""
    family = "ntn-cvj"
    form, kind, size = chance.choice(
        [
            *(("cup", "CLB", size) for size in (75, 95)),
            *(("disc", "DB", size) for size in (75, 125, 150, 200, 300)),
            *(("coupling", "PB", size) for size in (68, 75, 100, 150, 200)),
        ]
    )
    make = "yes" if form == "disc" else "no"
    part = row(family, "parts", type=kind, size=size, high_speed=make)
    sizes, torques = (
        row(family, form, size=size),
        row(family, "max_torque", body=part["body"], form=form),
    )
    longest = 0.8 if form == "disc" else sizes["max_solid"]
    length = chance.randint(math.ceil(sizes["min_solid"] * 100), math.floor(longest * 100)) / 100
    centre = sizes["G"] if form == "cup" else _outside_centres()[kind, size] / 2
    diameter = sizes["solid_high_speed" if form == "disc" else "solid"]
    whirl = 0.7 * 0.12e6 * diameter / (length - 2 * centre) ** 2

    def boot_speed(angle):
        if form == "coupling":
            return row(family, "coupling_speeds", size=size)["long"] * RPM
        return _chart(family, "boot_speed_limit", size)(math.degrees(angle)) * RPM

    def travel(angle):
        if form == "cup":
            return 0.005 if angle > math.radians(15) else 0.01, 0.01
        return (0, sizes["extension"]) if form == "coupling" else (0.006, 0.006)

    def wear_factor(angle, seconds):
        by_hours = _chart(family, "hours_factor", size)(seconds / 3600)
        return by_hours / _chart(family, "angle_factor", size)(math.degrees(angle))

    return Part(
        *(part["number"], part["ordered_as"], length, centre),
        steepest=math.radians(row(family, "angles", form=form, size=size)["dynamic"]),
        top_speed=3500 * RPM,
        one_way=torques["TD1"],
        reversing=torques["TD2"],
        rated_torque=lambda n: _chart(family, "rated_torque", size, torques["TD1"])(n / RPM),
        boot_speed=boot_speed,
        travel=travel,
        wear_factor=wear_factor,
        shaft_speed=min(whirl, _chart(family, "shaft_speed_limit", size)(length * 1000)) * RPM,
    )


@cache
def _outside_centres():
    path = DATA / "invented-charts" / "ntn-cvj" / "joint_centres.points.json"
    return {
        (each["at"]["type"], int(each["at"]["size"])): float(each["value"].split()[0]) / 1000
        for each in json.loads(path.read_text(encoding="utf-8"))["points"]
    }
