"""Draws a machine with a ball spline: its shaft, nuts, masses and motion. All is in SI units."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from support.physics.machines import RPM, G, row, spread, table

FAMILY = "tbi-spline"


class Mass(NamedTuple):
    mass: float
    # From the shaft's axis.
    arm: float
    carried: str = "always"


@dataclass
class SplineMachine:
    arrangement: str
    number: str
    shaft: str
    nuts_in_contact: int
    stroke: float
    velocity: float
    acceleration: float
    # Return trips a second.
    cycle_rate: float
    load_factor: float
    masses: list = field(default_factory=list)
    # Between the middles of two nuts that stand apart; 0 for a lone nut.
    spacing: float = 0.0
    # From the nearer nut to the payload, at the furthest.
    overhang: float = 0.0
    tool: float = 0.0
    length: float = 0.0
    span: float = 0.0
    support: str = ""
    # From a support to the nuts at each end of their stroke.
    first_stop: float = 0.0
    drive_offset: float = 0.0
    speed: float = 0.0
    spin_up_time: float = 1.0
    own_inertia: float = 0.0
    side_acceleration: float = 0.0
    # -1 if a vertical shaft hangs from its nuts, and 1 if it stands on them.
    points: int = 1
    working_torque: float = 0.0

    def __post_init__(self):
        part = row(FAMILY, "parts", number=self.number)
        size = {"series": part["series"], "size": part["size"]}
        self.catalog = {
            **row(FAMILY, part["type"].lower(), number=self.number),
            **part,
            **row(FAMILY, "ratings", number=self.number),
            **row(FAMILY, "sections", **size, shaft=self.shaft),
            **row(FAMILY, "shafts", **size),
            **row(FAMILY, "moment_factors", **size),
        }

    @property
    def is_level(self):
        return self.arrangement in ("overhung", "between_supports")

    @property
    def shaft_slides(self):
        return self.arrangement in ("overhung", "lift_and_turn")

    @property
    def nuts(self):
        return self.nuts_in_contact * (2 if self.spacing else 1)

    @property
    def nut_length(self):
        return self.nuts_in_contact * self.catalog["L"]

    @property
    def inertia(self):
        return self.own_inertia + sum(each.mass * each.arm**2 for each in self.masses)


def draw(chance):
    """A machine whose shaft is no longer than the catalog states an accuracy for."""
    while True:
        machine = _moving(chance)
        (_draw_sliding_shaft if machine.shaft_slides else _draw_held_shaft)(chance, machine)
        longest = {6: 0.5, 8: 0.5, 10: 0.8}.get(machine.catalog["size"], 1.0)
        if machine.length <= (1.25 if machine.catalog["size"] >= 25 else longest):
            _draw_loads(chance, machine)
            return machine


def _moving(chance):
    part = chance.choice(table(FAMILY, "parts"))
    stroke = round(spread(chance, 4, 30) * part["size"]) / 1000
    acceleration = spread(chance, 0.3, 25)
    velocity = min(2.5, math.sqrt(acceleration * stroke) * chance.uniform(0.2, 1))
    one_way = stroke / velocity + velocity / acceleration + chance.choice([0, 0.2, 2])
    bands = ((0.25, 1), (1, 1.2), (2, 1.5), (math.inf, 2))
    may_be_hollow = part["series"] == "SL" or part["size"] <= 12
    machine = SplineMachine(
        arrangement=chance.choice(["overhung", "between_supports", "lift", "lift_and_turn"]),
        number=part["number"],
        shaft=chance.choice(["solid", "solid", "hollow"]) if may_be_hollow else "solid",
        nuts_in_contact=chance.choice([1, 1, 1, 2]),
        stroke=stroke,
        velocity=velocity,
        acceleration=acceleration,
        cycle_rate=1 / (2 * one_way),
        load_factor=next(low for top, low in bands if velocity <= top) * chance.uniform(1, 1.2),
    )
    if chance.random() < 0.5:
        machine.spacing = machine.nut_length * chance.uniform(1.1, 4)
    return machine


def _draw_sliding_shaft(chance, machine):
    half, stroke = machine.nut_length / 2, machine.stroke
    if machine.spacing and machine.arrangement == "overhung" and chance.random() < 0.15:
        # The payload is clamped to the shaft between the nuts.
        machine.spacing += stroke
        machine.overhang = -half - chance.random() * (machine.spacing - stroke - 2 * half)
        machine.length = machine.spacing + stroke + 2 * half
    else:
        machine.tool = chance.choice([0, 0, chance.uniform(0.1, 0.6) * stroke])
        ahead, behind = (chance.uniform(0, 0.4) * stroke for _ in range(2))
        machine.overhang = half + ahead + stroke + machine.tool
        machine.length = ahead + stroke + machine.spacing + 2 * half + behind
    machine.length = math.ceil(machine.length * 1000) / 1000


def _draw_held_shaft(chance, machine):
    near, far = (chance.uniform(0.01, 0.15) * machine.stroke for _ in range(2))
    machine.first_stop = near + machine.nut_length / 2
    machine.span = near + machine.nut_length + machine.spacing + machine.stroke + far
    machine.length = math.ceil(machine.span * 1000 + 30) / 1000
    supports = ["supported_supported", "fixed_supported", "fixed_fixed"]
    machine.support = chance.choice(supports + ["fixed_free"] * (machine.arrangement == "lift"))
    if machine.arrangement == "between_supports":
        beside = chance.uniform(-1, 1) * chance.choice([0.1, 0.4]) * machine.span
        machine.overhang = chance.choice([0, -machine.spacing / 2, beside])


def _draw_loads(chance, machine):
    """Of about the size that the part is made for, so that its limits are near."""
    catalog, size = machine.catalog, machine.catalog["size"] / 1000
    moment = 98e6 * catalog["Z"] * spread(chance, 0.02, 1.2)
    if machine.arrangement == "lift":
        arms = [size * spread(chance, 2, 15) * chance.choice([1, 1, 1, -1]) for _ in range(2)]
        weight = moment / G / max(map(abs, arms))
        load = Mass(weight * chance.random() / 2, arms[1], chance.choice(["up", "down", "always"]))
        machine.masses = [Mass(weight / 2, arms[0]), load]
        machine.drive_offset = chance.choice([2 * size, -arms[0] * chance.uniform(0.3, 1)])
    else:
        arm = chance.choice([0, size * spread(chance, 0.05, 4)])
        lever = max(machine.overhang, machine.span / 4, machine.spacing / 4, 2 * arm)
        machine.masses = [Mass(moment / G / lever, arm)]
    twisting = math.radians(0.25) * 7.9e10 * catalog["Ip"]
    machine.working_torque = chance.choice([0, 0, twisting * spread(chance, 0.05, 1.2)])
    turns = {"lift_and_turn": 1, "lift": 0.1}.get(machine.arrangement, 0.3)
    if chance.random() < turns:
        machine.speed = spread(chance, 10, 100 if machine.arrangement == "lift" else 2000) * RPM
        machine.own_inertia = machine.masses[0].mass * size**2 * chance.uniform(0, 4)
        machine.spin_up_time = machine.inertia * machine.speed / twisting * spread(chance, 0.8, 30)
    if machine.arrangement == "lift_and_turn":
        machine.side_acceleration = chance.choice([0, spread(chance, 1, 15)])
        machine.points = chance.choice([-1, 1])
