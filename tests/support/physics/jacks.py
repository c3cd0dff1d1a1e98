"""Draws a lifting machine with a screw jack, and follows it through a return trip. In SI units."""

import math
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from support.invented_laws import LAWS
from support.physics.machines import (
    RPM,
    Impossible,
    Machine,
    Statement,
    leaving_out,
    mm,
    row,
    spread,
    table,
    text,
)

FAMILY = "screw-jack"
_UNASKED_WITHOUT = {
    "static_load": ["static", "buckling", "direction", "brake"],
    "reverse_load": ["moving", "buckling", "direction", "brake", "power", "life", "start"],
    "motor_power": ["power"],
    "motor_starting_torque": ["start"],
    "brake_torque": ["brake"],
    "required_life": ["life"],
}


@dataclass(frozen=True)
class Lift:
    number: str
    ratio: str
    jack_type: str
    load_direction: str
    load: float
    static_load: float
    reverse_load: float
    input_speed: float
    lift_height: float
    support_length: float
    support: str
    # Return trips a second.
    cycle_rate: float
    motor_power: float = math.inf
    motor_starting_torque: float = math.inf
    brake_torque: float = math.inf
    hours: float = 0.0

    @property
    def has_balls(self):
        return self.number.startswith("JTB")

    def spec(self, name):
        return float(_specs()[name][self.number].split(" (")[0])

    def cells(self, name):
        return row(FAMILY, name, number=self.number, ratio=self.ratio)

    @property
    def lift_speed(self):
        return (
            self.input_speed
            / math.tau
            / self.cells("gears")["reduction"]
            * self.spec("pitch")
            / 1e3
        )

    def at_speed(self, name):
        """Along a straight line between the table's columns."""
        cells = self.cells(name).items()
        points = sorted((float(n.split()[0]) * RPM, v) for n, v in cells if n.endswith("rpm"))
        for (left, low), (right, high) in pairwise(points):
            if self.input_speed <= right:
                return low + (high - low) * max(0, self.input_speed - left) / (right - left)
        return points[-1][1]


@cache
def _specs():
    return {each["number"].split(" [")[0]: each for each in table(FAMILY, "specs")}


@cache
def _buckling_factor(support):
    """The lowest load at which a bent shape fits the ends, times l² / E I."""

    def misfit(k):
        return {
            "fixed_free": math.cos(k),
            "supported_supported": math.sin(k),
            "fixed_supported": math.sin(k) - k * math.cos(k),
        }[support]

    return next(k / 1e4 for k in range(100, 70_000) if misfit(k / 1e4) <= 0) ** 2


def demands_of(lift):
    """What the jack asks of its motor and brake, and the metres that it lives."""
    moving, capacity = max(lift.load, lift.reverse_load), lift.spec("capacity") * 1e3
    gears, idle = lift.cells("gears"), lift.spec("no_load_torque")
    efficiency = (
        lift.at_speed("capacity_efficiency")
        if lift.has_balls
        else lift.at_speed("basic_efficiency") / 100
    )
    time = lift.lift_height / lift.lift_speed
    work = moving * lift.lift_height / efficiency + idle * lift.input_speed * time
    life = LAWS[FAMILY, "travel_life"].figure(capacity / 1e3, math.inf, moving / 1e3) * 1e3
    return {
        "power": work / time,
        "start": idle + (gears["starting_torque"] - idle) * moving / capacity,
        "brake": (gears["holding_torque"] or 0) * max(moving, lift.static_load) / capacity,
        "life": life if lift.has_balls else math.inf,
    }


def shares_of(lift):
    if not lift.input_speed or 2 * lift.lift_height * lift.cycle_rate > 1.011 * lift.lift_speed:
        raise Impossible("the cycle")
    if lift.support_length < lift.lift_height * 0.999:
        raise Impossible("the screw")
    capacity, demands = lift.spec("capacity") * 1e3, demands_of(lift)
    forward = max(lift.load, lift.static_load)
    pushes, pulls = (forward, lift.reverse_load)[
        :: 1 if lift.load_direction == "compression" else -1
    ]
    stiffness = 2.06e11 * math.pi * (lift.spec("root_diameter") / 1e3) ** 4 / 64
    buckles = _buckling_factor(lift.support) * stiffness / lift.support_length**2
    at_speed = (
        lift.at_speed("capacity_load")
        if lift.has_balls
        else LAWS[FAMILY, "load_limit"].figure(0, capacity, lift.input_speed / RPM)
    )
    return {
        "moving": max(lift.load, lift.reverse_load) / at_speed,
        "static": lift.static_load / (lift.spec("static_load") * 1e3),
        "buckling": pushes / min(0.25 * buckles, capacity),
        "direction": (pulls if lift.jack_type == "push" else pushes)
        / lift.spec("reverse_load")
        / 1e3,
        "speed": lift.input_speed / RPM / lift.spec("max_speed"),
        "power": demands["power"] / lift.motor_power,
        "start": demands["start"] / lift.motor_starting_torque,
        "brake": demands["brake"] / lift.brake_torque,
        "life": lift.hours * 2 * lift.lift_height * lift.cycle_rate / demands["life"],
    }


def _draw(chance):
    part = chance.choice(table(FAMILY, "parts"))
    load, height = part["size"] * 1e3 * spread(chance, 0.08, 1.1), chance.uniform(0.05, 1)
    lift = Lift(
        number=part["number"],
        ratio=chance.choice("HL"),
        jack_type=chance.choice(["push", "lifting"]),
        load_direction=chance.choice(["compression", "tension"]),
        load=load,
        static_load=chance.choice([0, load * chance.uniform(1, 2)]),
        reverse_load=chance.choice([0, 0, load * chance.uniform(0.1, 1.5)]),
        input_speed=spread(chance, 50, 2000) * RPM,
        lift_height=height,
        support_length=height * chance.uniform(1, 1.5),
        support=chance.choice(["fixed_free", "supported_supported", "fixed_supported"]),
        cycle_rate=0,
    )
    rate, demands = lift.lift_speed / (2 * height) * chance.uniform(0.05, 1), demands_of(lift)
    return replace(
        lift,
        cycle_rate=rate,
        motor_power=demands["power"] * spread(chance, 0.9, 5),
        motor_starting_torque=demands["start"] * spread(chance, 0.9, 5),
        brake_torque=demands["brake"] * spread(chance, 0.9, 5) or math.inf,
        hours=demands["life"] / (2 * height * rate) / spread(chance, 0.8, 10)
        if lift.has_balls
        else 0,
    )


def machine(chance):
    lift = _draw(chance)
    words = ("ratio", "jack_type", "load_direction", "support")
    inputs = {name: getattr(lift, name) for name in words}
    units = dict.fromkeys(("load", "static_load", "reverse_load"), "N") | {"motor_power": "W"}
    units |= dict.fromkeys(("motor_starting_torque", "brake_torque"), "N*m") | {"cycle_rate": "Hz"}
    figures = ((name, getattr(lift, name), unit) for name, unit in units.items())
    inputs |= {name: text(value, unit) for name, value, unit in figures if 0 < value < math.inf}
    inputs |= {"lift_height": mm(lift.lift_height), "support_length": mm(lift.support_length)}
    by_motor = inputs | {"input_speed": text(lift.input_speed, "rpm", RPM)}
    by_nut = inputs | {"lift_speed": text(lift.lift_speed, "m/s")}
    if lift.hours:
        by_motor["required_life"] = text(lift.hours, "h", 3600)
        by_nut["required_life"] = text(lift.hours * 2 * lift.lift_height * lift.cycle_rate, "m")
    first = Statement("complete", lift.number, by_motor)
    second = Statement("complete, by the nut's motion", lift.number, by_nut)

    def varied(name, value):
        return shares_of(replace(lift, **{name: value})) if hasattr(lift, name) else None

    left_out = leaving_out(chance, first, _UNASKED_WITHOUT)
    return Machine(shares_of(lift), [first, second, *left_out], varied)
