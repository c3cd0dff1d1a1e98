"""Holds a drive against the limits of its joint, and states it in each way."""

import math
from collections import defaultdict
from dataclasses import replace

from support.physics import joint_parts
from support.physics.joint_machines import draw
from support.physics.machines import RPM, Impossible, Machine, Statement, leaving_out, mm, text

_MACHINE_FACTORS = {"smooth": 1, "minor_vibration": 1.5, "severe_shock": 3}
_GEOMETRY = ["angle", "life", "boot", "travel"]
_TORQUES = ["life", "peak"]
_UNASKED_WITHOUT = {
    "span": _GEOMETRY,
    "min_speed": ["resonance", *_TORQUES],
    "torsional_natural_frequency": ["resonance"],
    "shaft_diameter": ["bore"],
    "driven_shaft_diameter": ["bore"],
    # Its default is listed as that of the load pattern.
    "peak_factor": _TORQUES,
    "peak_torque": _TORQUES,
}


def tri_ball_machine(chance):
    return _machine(chance, joint_parts.tri_ball(chance))


def industrial_machine(chance):
    return _machine(chance, joint_parts.industrial(chance))


def _machine(chance, part):
    inwards, outwards = part.travel(0)
    drive = draw(
        *(chance, part.length, part.centre, part.rated_torque, part.top_speed, part.steepest),
        travel=(-inwards - 1e-4, outwards),
    )
    shafts = [part.bore, chance.choice([part.bore] * 9 + [part.bore + 0.002])] if part.bore else []
    shared = _shared(drive) | dict(
        zip(("shaft_diameter", "driven_shaft_diameter"), map(mm, shafts), strict=False)
    )
    code = part.code.format(length=round(part.length * 1000))
    complete = Statement("complete", code, shared | _as_built(chance, drive))
    bare = Statement(
        "complete, with a bare number", part.row, complete.inputs | {"length": mm(part.length)}
    )
    by_loads = Statement("by its loads", code, shared | _at_its_worst(drive))
    # Without its length, the product chooses one, whose travel is another.
    unasked = _UNASKED_WITHOUT | {"length": ["travel", "shaft"]}
    statements = [complete, bare, *leaving_out(chance, bare, unasked)]
    statements += [by_loads, *leaving_out(chance, by_loads, unasked, count=2)]
    fits = {"bore": 2 * (len(set(shafts)) > 1)}
    return Machine(
        _shares(part, drive) | fits,
        statements,
        varied=lambda name, value: (
            (each := _varied(drive, name, value, complete)) and _shares(part, each) | fits
        ),
    )


def _varied(drive, name, value, statement):
    """The drive after a remedy, or None for an input that this model does not change."""
    first = drive.positions[0]
    if name == "speed":
        if not drive.min_speed < drive.speed:
            drive = replace(drive, min_speed=value)
        if value < drive.min_speed * 0.999 or not value:
            raise Impossible(name)
        # The power that was stated stays.
        in_power = "power" in statement.inputs.get("positions", [statement.inputs])[0]
        gain = drive.speed / value if in_power else 1
        loads = tuple(each._replace(torque=each.torque * gain) for each in drive.positions)
        return replace(drive, speed=value, positions=loads)
    if name in ("span", "offset", "torque"):
        return replace(drive, positions=(first._replace(**{name: value}),))
    if name in ("extension", "inertia", "shaft_angle", "start_time", "min_speed"):
        return replace(drive, **{name: value})
    return None


def _shares(part, drive):
    shares = defaultdict(float)

    def note(name, share):
        shares[name] = max(shares[name], share)

    diesel = {0: 1, 2: 3, 3: 3}.get(drive.cylinders, 2)
    roughness = max(diesel, _MACHINE_FACTORS[drive.driven_machine])
    for position in drive.positions:
        angle, needed = drive.geometry(position)
        inwards, outwards = part.travel(angle)
        note("angle", angle / part.steepest)
        note("travel", (needed + drive.extension - part.length) / outwards)
        note("travel", (part.length - needed) / (inwards or 1e-5))
        note("boot", drive.speed / max(1, part.boot_speed(angle)))
        for speed in drive.speeds():
            running = drive.running_torque(position, speed)
            peak = max(running * drive.peak_factor, *drive.run_up_and_down(position, speed))
            note("peak", peak / (part.reversing if drive.frequent_starts else part.one_way))
            working = (peak + running) / 2 if drive.reverses else running
            wear = roughness * part.wear_factor(angle, drive.hours_per_day)
            note("life", wear * working / part.rated_torque(speed))
    note("shaft", drive.speed / part.shaft_speed)
    for order in (1, drive.cylinders / 2) if drive.cylinders else ():
        resonant = drive.natural_frequency * math.tau / order
        note("resonance", min(drive.speed / (0.7 * resonant), 1.3 * resonant / drive.min_speed))
    return dict(shares)


def _shared(drive):
    inputs = {
        "temperature": "20 degC",
        "speed": text(drive.speed, "rpm", RPM),
        "hours_per_day": text(drive.hours_per_day, "h", 3600),
        "driven_machine": drive.driven_machine,
        "frequent_starts": drive.frequent_starts,
    }
    if drive.min_speed < drive.speed:
        inputs["min_speed"] = text(drive.min_speed, "rpm", RPM)
    if drive.cylinders:
        inputs |= {"driver": "diesel_engine", "cylinders": drive.cylinders}
        inputs["torsional_natural_frequency"] = text(drive.natural_frequency, "Hz")
    return inputs | ({"load_pattern": "reversing_short_peak"} if drive.reverses else {})


def _as_built(chance, drive):
    in_power = chance.random() < 0.5

    def position(each):
        load = (
            {"power": text(each.torque * drive.speed, "W")}
            if in_power
            else {"torque": text(each.torque, "N*m")}
        )
        return {"span": mm(each.span), "offset": mm(each.offset)} | load

    first, *others = map(position, drive.positions)
    inputs = {"positions": [first, *others]} if others else first
    inputs |= {"shaft_angle": text(drive.shaft_angle, "rad"), "extension": mm(drive.extension)}
    if drive.min_speed < drive.speed:
        inputs["constant_power"] = drive.constant_power
    if drive.peak_factor > 1:
        inputs["peak_factor"] = drive.peak_factor
    if drive.inertia:
        inputs["inertia"] = text(drive.inertia, "kg*m^2")
        inputs |= {name: text(getattr(drive, name), "s") for name in ("stop_time", "start_time")}
    return inputs


def _at_its_worst(drive):
    """As one who has worked out the largest angle, travel and torques by hand."""
    angles, lengths = zip(*map(drive.geometry, drive.positions), strict=True)
    points = [(each, speed) for each in drive.positions for speed in drive.speeds()]
    running = max(drive.running_torque(*point) for point in points)
    starting = max(torque for point in points for torque in drive.run_up_and_down(*point))
    return {
        "angle": text(max(angles), "rad"),
        "extension": mm(max(0, max(lengths) + drive.extension - drive.length)),
        "compression": mm(max(0, drive.length - min(lengths))),
        "torque": text(running, "N*m"),
        "peak_torque": text(max(running * drive.peak_factor, starting), "N*m"),
    }
