"""Moves a spline's machine through its cycle, and solves the shaft as a beam at each step.

A force or a moment across the shaft is a complex number, for its two planes.
"""

import cmath
import math
from dataclasses import dataclass, field
from typing import NamedTuple

from support.physics.beams import (
    COUPLE,
    DEFLECTION,
    FORCE,
    MOMENT,
    SLOPE,
    Beam,
    Load,
    lowest_frequency,
)
from support.physics.machines import G

E = 2.06e11
_TURNS = [cmath.exp(1j * math.tau * n / 8) for n in range(8)]
_HAIR = 1e-9


class Response(NamedTuple):
    """To one load. Each field is a list, so that several loads add up place by place."""

    moments: list
    end_moments: list
    deflections: list
    nut_forces: list
    nut_moments: list


@dataclass
class Loads:
    """The largest of each over the cycle."""

    moment: float = 0.0
    end_moment: float = 0.0
    deflection: float = 0.0
    torque: float = 0.0
    # For each step: the distance, each nut's force, and the moment on a lone nut.
    steps: list = field(default_factory=list)


class Pose:
    """The machine at one place of its stroke. 0 is drawn in."""

    def __init__(self, machine, travelled):
        self.machine, spacing = machine, machine.spacing
        self.stiffness = E * machine.catalog["I"]
        nearer = 0.0 if machine.shaft_slides else machine.first_stop + spacing + travelled
        self.nuts = [nearer, nearer - spacing] if spacing else [nearer]
        self.payload = nearer + machine.overhang
        if machine.shaft_slides:
            self.payload -= machine.stroke - travelled
            is_inside = machine.overhang < 0
            tip = machine.nut_length / 2 + travelled if is_inside else self.payload - machine.tool
            self.ends = [tip - machine.length, tip]
            self.pins, self.clamps = (self.nuts, []) if spacing else ([], self.nuts)
            # The deflection is that of the payload, and of the shaft between the nuts.
            self.gauges = [self.payload, *_between(-spacing, 0, 6)]
        else:
            self.ends, held = [0.0, machine.span], machine.support.split("_")
            self.pins, self.clamps = (
                [at for at, how in zip(self.ends, held, strict=True) if how == wanted]
                for wanted in ("supported", "fixed")
            )
            self.gauges = _between(0, machine.span, 16)

    def _on_shaft(self, force, couple):
        """A load at the payload, as it reaches the shaft."""
        machine = self.machine
        if machine.shaft_slides:
            return [Load(FORCE, self.payload, force), Load(COUPLE, self.payload, -couple)]
        moment = couple + force * (self.payload - self.nuts[0])
        if not machine.spacing:
            return [Load(FORCE, self.nuts[0], force), Load(COUPLE, self.nuts[0], -moment)]
        pair = moment / machine.spacing
        return [Load(FORCE, self.nuts[0], force + pair), Load(FORCE, self.nuts[1], -pair)]

    def under_payload(self, force, couple):
        return self._response(self._on_shaft(force, couple), through_nuts=True)

    def under_own_weight(self):
        return self._response([Load(FORCE, *each) for each in self._lumps(G)], through_nuts=False)

    def _lumps(self, factor, count=12):
        machine, (start, end) = self.machine, self.ends
        each = machine.catalog[f"{machine.shaft}_mass"] * (end - start) / count
        return [(start + (end - start) * (n + 0.5) / count, each * factor) for n in range(count)]

    def _response(self, loads, through_nuts):
        beam, slides = Beam(self.pins, self.clamps, loads), self.machine.shaft_slides
        kinks = [*self.ends, *self.nuts, *([self.payload] if slides else [])]
        places = [at + side for at in kinks for side in (-_HAIR, _HAIR)] + self.gauges[1:-1]
        on_nuts = beam.reactions if slides else loads if through_nuts else []
        forces, moments = ([x.size for x in on_nuts if x.kind == kind] for kind in (FORCE, COUPLE))
        return Response(
            [beam.at(x, MOMENT) for x in places],
            [beam.at(x, MOMENT) for x in (self.ends[0] + _HAIR, self.ends[1] - _HAIR)],
            [beam.at(x, DEFLECTION) / self.stiffness for x in self.gauges],
            forces or [0.0] * len(self.nuts),
            moments or [0.0],
        )

    def lowest_frequency(self, mass):
        """Of the shaft with its payload."""
        lumps = self._lumps(1, count=8)
        cases = [self._on_shaft(1, 0), *([Load(FORCE, at, 1)] for at, _ in lumps)]
        beams = [Beam(self.pins, self.clamps, loads) for loads in cases]

        def moved(beam, loads):
            """The work that these loads do on the bent beam."""
            return sum(
                size * (beam.at(at, DEFLECTION) if kind == FORCE else -beam.at(at, SLOPE))
                for kind, at, size in loads
            )

        flexibility = [[moved(beam, loads) / self.stiffness for beam in beams] for loads in cases]
        return lowest_frequency(flexibility, [mass, *(each for _, each in lumps)])


def _between(start, end, count):
    return [start + (end - start) * n / count for n in range(count + 1)]


def _places(machine):
    """Each place, the distance that it stands for, and its acceleration away from the start."""
    ramp = machine.velocity**2 / (2 * machine.acceleration)
    phases = ((0, ramp, 1), (ramp, machine.stroke - 2 * ramp, 0), (machine.stroke - ramp, ramp, -1))
    for start, distance, sign in phases:
        count = 6 if sign == 0 else 2
        for n in range(count):
            yield start + distance * (n + 0.5) / count, distance / count, sign
    yield from ((0, 0, 1), (machine.stroke, 0, -1))


def _actions(machine, masses, acceleration, magnification):
    """The force, the couple and the torque at the payload, at each angle of a turn."""
    mass = sum(each.mass for each in masses)
    unbalance = sum(each.mass * each.arm for each in masses)
    from_drive = unbalance + mass * machine.drive_offset
    spin_up = machine.speed / machine.spin_up_time
    whirl = unbalance * complex(machine.speed**2, spin_up) * magnification
    torque = machine.working_torque + machine.inertia * spin_up
    # A payload that does not turn lies to the side.
    for turn in _TURNS if machine.speed else [1j]:
        if machine.is_level:
            couple, twist = -unbalance * acceleration * turn, G * abs(unbalance * turn.imag)
            yield mass * G + whirl * turn, couple, torque + twist
        else:
            couple = from_drive * (G + acceleration) * turn * machine.points
            twist = machine.side_acceleration * abs(unbalance * turn.imag)
            yield mass * machine.side_acceleration + whirl * turn, couple, torque + twist


def solve(machine):
    """The loads without the shaft's own weight and with it, and the lowest resonance in rad/s."""
    plain, weighed, frequency = Loads(), Loads(), math.inf
    legs = [[each for each in machine.masses if each.carried != leg] for leg in ("up", "down")]
    for travelled, distance, sign in _places(machine):
        pose, magnification = Pose(machine, travelled), 1.0
        if machine.speed:
            here = pose.lowest_frequency(max(sum(each.mass for each in leg) for leg in legs))
            frequency = min(frequency, here)
            magnification = 1 / (1 - min(machine.speed / here, 0.8) ** 2)
        by_force, by_couple = pose.under_payload(1, 0), pose.under_payload(0, 1)
        sagging = pose.under_own_weight() if machine.is_level else None
        for masses in legs[: 1 + (legs[0] != legs[1])]:
            actions = list(_actions(machine, masses, sign * machine.acceleration, magnification))
            for force, couple, torque in actions:
                total = _added(by_force, by_couple, force, couple)
                _note(plain, total, torque, distance / len(actions))
                total = _added(total, sagging, 1, 1) if sagging else total
                _note(weighed, total, torque, distance / len(actions))
    return plain, weighed, frequency


def _added(first, second, times_first, times_second):
    return Response(
        *(
            [times_first * a + times_second * b for a, b in zip(*pair, strict=True)]
            for pair in zip(first, second, strict=True)
        )
    )


def _note(loads, response, torque, distance):
    loads.moment = max(loads.moment, *map(abs, response.moments))
    loads.end_moment = max(loads.end_moment, *map(abs, response.end_moments))
    loads.deflection = max(loads.deflection, *map(abs, response.deflections))
    loads.torque = max(loads.torque, torque)
    forces = list(map(abs, response.nut_forces))
    loads.steps.append((distance, forces, abs(response.nut_moments[0]), torque))
