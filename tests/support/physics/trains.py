"""Draws a whole drive train, and solves it by the balance of power. In SI units."""

import math
from dataclasses import dataclass, field

from support.physics import joint_parts
from support.physics.jacks import Lift, demands_of, shares_of
from support.physics.machines import RPM, row, spread, text

_FACTORS = {"smooth": 1, "minor_vibration": 1.5, "severe_shock": 3}


@dataclass(eq=False)
class Shaft:
    """One item, with the speed at which it is driven."""

    name: str
    stated: dict
    speed: float
    below: list = field(default_factory=list)
    efficiency: float = 1.0
    # Its own: the power that it takes in running, and the same figure for starting and holding.
    powers: tuple = (0.0, 0.0, 0.0)
    roughness: float = 1.0
    lift: Lift | None = None
    joint: joint_parts.Part | None = None
    angle: float = 0.0

    def all(self):
        return [self, *(each for below in self.below for each in below.all())]

    def power(self, kind=0):
        """A load that is held gets no help from friction."""
        onward = sum(each.power(kind) for each in self.below)
        return self.powers[kind] + onward / (1 if kind == 2 else self.efficiency)


def _end(chance, name, speed, size):
    if chance.random() < 0.5 or not 50 * RPM < speed < 1800 * RPM:
        power, machine = size * speed * spread(chance, 0.2, 1), chance.choice([*_FACTORS, "smooth"])
        by = chance.choice([{"power": text(power, "W")}, {"torque": text(power / speed, "N*m")}])
        stated = {"element": "load", "inputs": by | {"driven_machine": machine}}
        return Shaft(name, stated, speed, powers=(power, power, 0), roughness=_FACTORS[machine])
    capacity, ratio = chance.choice([10, 25, 50]), chance.choice("HL")
    load, number = capacity * 1e3 * spread(chance, 0.1, 1.05), f"JTB{capacity:03}"
    lift = Lift(number, ratio, "lifting", "tension", load, 0, 0, speed, 0.1, 0.1, "fixed_free", 0)
    needs = demands_of(lift)
    powers = needs["power"], needs["start"] * speed, needs["brake"] * speed
    inputs = {"load": text(load, "N"), "ratio": ratio, "load_direction": "tension"}
    return Shaft(name, {"part": number, "inputs": inputs}, speed, powers=powers, lift=lift)


def _branch(chance, name, speed, size, depth):
    kind = chance.choice(["joint", "joint", "gearbox", "end"]) if depth < 4 else "end"
    count, onward = chance.choice([1, 1, 2]), speed
    if kind == "gearbox":
        ratio, efficiency = spread(chance, 0.8, 3), chance.uniform(0.6, 1)
        stated = {"element": "gearbox", "inputs": {"ratio": ratio, "efficiency": efficiency}}
        shaft, onward = Shaft(name, stated, speed, efficiency=efficiency), speed / ratio
    elif kind == "joint":
        part, angle = joint_parts.tri_ball(chance), chance.uniform(0, 5)
        stated = {"part": part.code.format(length=round(part.length * 1000))}
        stated["inputs"] = {"angle": f"{angle:.4f} deg"}
        shaft, count = Shaft(name, stated, speed, joint=part, angle=math.radians(angle)), 1
    else:
        shaft = _end(chance, name, speed, size)
        count = chance.choice([0, 0, 0, 1]) * (depth < 4)
    shaft.below = [_branch(chance, f"{name}.{n}", onward, size, depth + 1) for n in range(count)]
    return shaft


def _stated(shaft, driver):
    items = {shaft.name: shaft.stated | {"driven_by": driver}}
    return items | {n: each for b in shaft.below for n, each in _stated(b, shaft.name).items()}


def _limits(shaft, peak, braking, reverses):
    """`peak` and `braking` are powers at full speed. Any one branch may jam and take them whole."""
    found = {}
    torque = shaft.power() / shaft.speed
    if part := shaft.joint:
        highest = max(peak, braking, shaft.power(1)) / shaft.speed
        found["peak"] = highest / (part.reversing if reverses else part.one_way)
        if reverses:
            # Fig. 4 takes the mean of the running torque and of the peak of each reversal.
            torque = (torque + highest) / 2
        wear = max(each.roughness for each in shaft.all()) * part.wear_factor(shaft.angle, 0)
        found["life"] = wear * torque / part.rated_torque(shaft.speed)
        found["speed"] = shaft.speed / min(part.shaft_speed, part.boot_speed(shaft.angle))
    if lift := shaft.lift:
        found = {n: share for n, share in shares_of(lift).items() if n in ("moving", "speed")}
        if shaft.below:
            most = row("screw-jack", "gears", number=lift.number, ratio=lift.ratio)
            through = max(shaft.power(), shaft.power(1)) / shaft.speed
            found["through"] = through / most["starting_torque"]
    found = {f"{shaft.name} {name}": share for name, share in found.items()}
    for each in shaft.below:
        found |= _limits(each, peak * shaft.efficiency, braking / shaft.efficiency, reverses)
    return found


def train(chance):
    """An assembly, the share of each limit that it uses, and the torque on each item's shaft."""
    speed, size = chance.choice([700, 950, 1450]) * RPM, spread(chance, 1, 15)
    top = Shaft("motor", {}, speed)
    top.below = [_branch(chance, str(n), speed, size, 1) for n in range(chance.choice([1, 1, 2]))]
    power, factor = top.power() * spread(chance, 0.9, 3), chance.uniform(1.5, 3)
    start = power * chance.uniform(1, factor)
    brake = max(top.power(2), power / 5) * spread(chance, 0.9, 3)
    inputs = {"power": text(power, "W"), "speed": text(speed, "rpm", RPM), "peak_factor": factor}
    inputs |= {"brake_torque": text(brake / speed, "N*m"), "jacks_in_step": False}
    inputs |= {"starting_torque": text(start / speed, "N*m")}
    items = {"motor": {"element": "motor", "inputs": inputs}}
    for each in top.below:
        items |= _stated(each, "motor")
    limits = _limits(top, power * factor, brake, any(each.lift for each in top.all()))
    limits |= {"power": top.power() / power, "start": top.power(1) / start}
    limits["brake"] = top.power(2) / brake
    torques = {each.name: each.power() / each.speed for each in top.all()}
    return {"conditions": {"temperature": "20 degC"}, "items": items}, limits, torques
