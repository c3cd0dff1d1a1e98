"""Draws a drive with a joint shaft, and works out its geometry and its torques. In SI units."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from support.physics.machines import RPM, spread


class Position(NamedTuple):
    span: float
    offset: float
    # The load's torque at the top speed.
    torque: float


@dataclass(frozen=True)
class Drive:
    # As the part is made, and from each of its ends to the joint centre.
    length: float
    centre: float
    positions: tuple
    speed: float
    min_speed: float
    hours_per_day: float
    constant_power: bool = False
    # Between the shafts, and the direction of that about the axis.
    shaft_angle: float = 0.0
    shaft_bearing: float = 0.0
    # Further out of each position, as by heat.
    extension: float = 0.0
    inertia: float = 0.0
    stop_time: float = 1.0
    start_time: float = 1.0
    frequent_starts: bool = False
    reverses: bool = False
    peak_factor: float = 1.0
    driven_machine: str = "smooth"
    cylinders: int = 0
    natural_frequency: float = 0.0

    def geometry(self, position):
        """The larger angle of the two joints, and the length between the joint's ends."""
        tilt, bearing = self.shaft_angle, self.shaft_bearing
        across = math.sin(tilt)
        driven = (math.cos(tilt), across * math.cos(bearing), across * math.sin(bearing))
        link = (position.span - 2 * self.centre, position.offset, 0)
        between = math.hypot(*link)
        cosines = (
            sum(map(math.prod, zip(link, axis, strict=True))) for axis in ((1, 0, 0), driven)
        )
        return math.acos(min(1, min(cosines) / between)), between + 2 * self.centre

    def speeds(self):
        return [self.min_speed + (self.speed - self.min_speed) * n / 6 for n in range(7)]

    def running_torque(self, position, speed):
        return position.torque * (self.speed / speed if self.constant_power else 1)

    def run_up_and_down(self, position, speed):
        """The joint's torque in a start against the load at this speed, and in a braked stop."""
        load = self.running_torque(position, speed)
        for time, start, end in ((self.start_time, 0, self.speed), (self.stop_time, self.speed, 0)):
            for before, after in pairwise(start + (end - start) * n / 4 for n in range(5)):
                gain = self.inertia * (after - before) / (time / 4)
                # The load may have been let go before the stop.
                yield abs(gain + load) if end else abs(gain)


def draw(chance, length, centre, rated_torque, top_speed, steepest, travel):
    """Of about the size that the part is made for, so that its limits are near."""
    speed = spread(chance, 50 * RPM, top_speed)
    torque = rated_torque(speed) * spread(chance, 0.08, 1.1)
    between = length - 2 * centre
    positions = []
    for _ in range(chance.choice([1, 1, 2, 3])):
        angle = chance.choice([0, spread(chance, 0.05, 1.1) * steepest])
        apart = between + chance.choice([1e-5, chance.uniform(*travel) * spread(chance, 0.2, 1.4)])
        span = apart * math.cos(angle) + 2 * centre
        positions.append(Position(span, apart * math.sin(angle), torque * chance.uniform(0.5, 1)))
    drive = Drive(length, centre, tuple(positions), speed, speed, chance.uniform(2, 24) * 3600)
    changes = (
        {"min_speed": speed * chance.uniform(0.3, 0.9), "constant_power": chance.random() < 0.5},
        {"shaft_angle": steepest * chance.random() / 3, "shaft_bearing": chance.uniform(0, 7)},
        {"extension": travel[1] * chance.random() / 2},
        {"peak_factor": chance.uniform(1.2, 6)},
        {"driven_machine": chance.choice(["minor_vibration", "severe_shock"])},
        _engine(chance, speed),
        _starts(chance, speed, torque),
    )
    for change in changes:
        drive = replace(drive, **change) if chance.random() < 0.25 else drive
    return drive


def _engine(chance, speed):
    cylinders = chance.choice([2, 3, 4, 6])
    firing = speed / math.tau * cylinders / 2
    return {"cylinders": cylinders, "natural_frequency": firing * spread(chance, 0.1, 4)}


def _starts(chance, speed, torque):
    stop_time = spread(chance, 0.2, 10)
    reverses = chance.random() < 0.3
    return {
        "inertia": torque * spread(chance, 0.3, 8) * stop_time / speed,
        "stop_time": stop_time,
        "start_time": stop_time * chance.choice([1, spread(chance, 1, 5)]),
        "frequent_starts": reverses or chance.random() < 0.5,
        "reverses": reverses,
    }
