"""Holds a spline's machine against the catalog's limits, and states it in each way."""

import math
from dataclasses import replace

from support.physics.machines import (
    RPM,
    G,
    Impossible,
    Machine,
    Statement,
    leaving_out,
    mm,
    spread,
    text,
)
from support.physics.spline_loads import E, Pose, solve
from support.physics.spline_machines import draw

_MODES = {"fixed_free": 1.875, "supported_supported": 3.142, "fixed_supported": 3.927}
_UNASKED_WITHOUT = {
    "max_deflection": ["deflection"],
    "required_life": ["life"],
    "end_diameter": ["end"],
}


def machine(chance):
    built = draw(chance)
    loads, weighed, frequency = solve(built)
    catalog = built.catalog
    bore = catalog["bore"] if built.shaft == "hollow" else 0
    wants = {
        "deflection": loads.deflection * spread(chance, 0.8, 6) + 1e-6,
        "life": min(_life(built, loads), 1e10) / spread(chance, 0.7, 10),
        "end": catalog["minor"] - (catalog["minor"] - bore) * chance.uniform(0.01, 0.3),
    }
    wants = {name: figure for name, figure in wants.items() if chance.random() < 0.6}
    limits = _shares(built, loads, wants) | {"critical speed": _share_of_whirl(built)}
    cautions = _shares(built, weighed, wants) | {"resonance": built.speed / (0.8 * frequency)}
    asked = _asked(chance, built, wants)
    code = _code(built)
    complete = Statement("complete", code, asked | _as_built(built, loads))
    of_the_code = {"length": mm(built.length), "nuts": built.nuts, "shaft": built.shaft}
    bare = Statement("complete, with a bare number", built.number, complete.inputs | of_the_code)
    statements = [complete, bare, *leaving_out(chance, bare, _UNASKED_WITHOUT)]
    statements += _by_its_loads(chance, built, loads, asked)

    def varied(name, value):
        changed = _varied(built, name, value)
        return changed and _shares(changed, solve(changed)[0], wants)

    return Machine(limits, statements, varied, cautions)


def _varied(built, name, value):
    """The machine after a remedy, or None for an input that this model does not change."""
    first = built.masses[0]
    if name in ("payload", "eccentricity"):
        mass = first._replace(mass=value / G) if name == "payload" else first._replace(arm=value)
        inertia = built.inertia - mass.mass * mass.arm**2
        changed = replace(built, masses=[mass], own_inertia=inertia)
    elif name in ("acceleration", "speed", "drive_offset", "spin_up_time", "side_acceleration"):
        changed = replace(built, **{name: value})
    else:
        return None
    changed.velocity = min(changed.velocity, math.sqrt(changed.acceleration * changed.stroke))
    one_way = changed.stroke / changed.velocity + changed.velocity / changed.acceleration
    if 2 * one_way * changed.cycle_rate > 1.011 or changed.own_inertia < -0.011 * built.inertia:
        raise Impossible(name)
    # A torque that was stated holds all that the payload makes, and stays.
    return None if built.working_torque else changed


def _contact_factor(built):
    return 0.81 if built.nuts_in_contact == 2 else 1


def _life(built, loads):
    """In metres, by Miner's sum over the steps of the cycle for the nut that wears most."""
    catalog, rows = built.catalog, built.catalog["ball_rows"]
    per_moment = catalog["several" if built.nuts_in_contact > 1 else "one"]
    is_printed = (catalog["series"], catalog["size"]) == ("SL", 25)
    circle = 0.027 if is_printed else catalog["minor"] + catalog["ball"]
    per_torque = 4 / (rows * circle * math.cos(math.radians(50))) / built.nuts
    rating = catalog["C"]
    if not any(max(forces) + moment for _, forces, moment, _ in loads.steps):
        per_torque = rating / catalog["CT"] / built.nuts
    worn = max(
        sum(
            distance * (forces[nut] + per_moment * moment + per_torque * torque) ** 3
            for distance, forces, moment, torque in loads.steps
        )
        for nut in range(len(loads.steps[0][1]))
    )
    travelled = sum(step[0] for step in loads.steps)
    usable = _contact_factor(built) * rating / built.load_factor
    return 50e3 * usable**3 * travelled / worn if worn else math.inf


def _shares(built, loads, wants):
    catalog, contact = built.catalog, _contact_factor(built)
    hangs = built.arrangement == "lift_and_turn"
    pull = built.masses[0].mass * (G + built.acceleration) if hangs else 0
    # As the moment that makes the same stress.
    moment = loads.moment + pull / (catalog[f"{built.shaft}_mass"] / 7850) * catalog["Z"]
    combined = math.hypot(moment, loads.torque)
    tilting = catalog["MA2" if built.nuts_in_contact > 1 else "MA1"]
    shares = {
        "bending": (moment + combined) / 2 / (98e6 * catalog["Z"]),
        "torsion": combined / (49e6 * catalog["Zp"]) if loads.torque else 0,
        "twist": math.degrees(loads.torque / (7.9e10 * catalog["Ip"])) / 0.25,
        "static": max(
            (max(forces) / catalog["C0"] + torque / built.nuts / catalog["C0T"]) / contact
            + moment / tilting
            for _, forces, moment, torque in loads.steps
        ),
    }
    if "deflection" in wants:
        shares["deflection"] = loads.deflection / wants["deflection"]
    if "life" in wants:
        shares["life"] = wants["life"] / _life(built, loads)
    if end := wants.get("end"):
        bore = catalog["bore"] if built.shaft == "hollow" else 0
        modulus = math.pi * (end**4 - bore**4) / (16 * end)
        stress = 2 * loads.end_moment / modulus + pull / (math.pi * (end**2 - bore**2) / 4)
        shares["end"] = math.hypot(stress / 2, loads.torque / modulus) / 49e6
    return shares


def _free_lengths(built):
    """Each stretch of the shaft that can whirl, at its longest, with how it is held."""
    if not built.shaft_slides:
        return [(built.span, built.support)]
    drawn_in, drawn_out = Pose(built, 0), Pose(built, built.stroke)
    longest = max(drawn_out.ends[1], drawn_in.nuts[-1] - drawn_in.ends[0])
    return [(longest, "fixed_free"), (built.spacing, "supported_supported")]


def _share_of_whirl(built):
    wave = built.catalog["minor"] / 4 * math.sqrt(E / 7850)
    shares = (free**2 / _MODES.get(held, 4.73) ** 2 for free, held in _free_lengths(built))
    return built.speed * max(shares) / (0.8 * wave)


def _code(built):
    catalog = built.catalog
    return catalog["ordered_as"].format(
        accuracy="N",
        shaft=built.shaft[0].upper(),
        length=round(built.length * 1000),
        preload="P1",
        nuts=f"-B{built.nuts}" if built.nuts > 1 else "",
    )


def _asked(chance, built, wants):
    """What every statement of the machine says."""
    inputs = {
        "temperature": "20 degC",
        "nuts_in_contact": built.nuts_in_contact,
        "load_factor": built.load_factor,
        "stroke": mm(built.stroke),
        "velocity": text(built.velocity, "m/s"),
        "cycle_rate": text(built.cycle_rate, "Hz"),
    }
    for name, wanted in (("max_deflection", "deflection"), ("end_diameter", "end")):
        inputs |= {name: mm(wants[wanted])} if wanted in wants else {}
    if life := wants.get("life"):
        hours = life / (2 * built.stroke * built.cycle_rate)
        inputs["required_life"] = chance.choice([text(life, "km", 1e3), text(hours, "h", 3600)])
    inputs |= {"nut_spacing": mm(built.spacing)} if built.spacing else {}
    inputs |= {"speed": text(built.speed, "rpm", RPM)} if built.speed else {}
    return inputs | ({"span": mm(built.span), "support": built.support} if built.span else {})


def _as_built(built, loads):
    inputs = {"arrangement": built.arrangement, "acceleration": text(built.acceleration, "m/s^2")}
    if built.arrangement == "lift":
        inputs["drive_offset"] = mm(built.drive_offset)
        inputs["masses"] = [
            {"mass": text(mass, "kg"), "arm": mm(arm), "carried": carried}
            for mass, arm, carried in built.masses
        ]
    else:
        ((mass, arm, _),) = built.masses
        inputs |= {"payload": text(mass, "kg"), "eccentricity": mm(arm)}
        inputs["overhang"] = mm(built.overhang)
    if built.tool:
        inputs["tool_length"] = mm(built.tool)
    if built.speed:
        inputs["inertia"] = text(built.inertia, "kg*m^2")
        inputs["spin_up_time"] = text(built.spin_up_time, "s")
    if built.arrangement == "lift_and_turn":
        inputs["side_acceleration"] = text(built.side_acceleration, "m/s^2")
    return inputs | ({"torque": text(loads.torque, "N*m")} if built.working_torque else {})


def _by_its_loads(chance, built, loads, asked):
    """As one who has done the statics: by the largest loads, and with the table's nearest case."""
    inputs = asked | {
        "bending_moment": text(loads.moment, "N*m"),
        "torque": text(loads.torque, "N*m"),
        "radial_load": text(max(max(step[1]) for step in loads.steps), "N"),
        "nut_moment": text(max(step[2] for step in loads.steps), "N*m"),
        "end_moment": text(loads.end_moment, "N*m"),
    }
    if built.shaft_slides:
        free = max(built.overhang, *(free for free, _ in _free_lengths(built)))
        inputs |= {"span": mm(min(free, built.length)), "support": "fixed_free"}
    is_a_case = built.is_level and 0 <= built.overhang <= built.length
    if is_a_case and "max_deflection" in inputs:
        cases = {"fixed_free": "cantilever_point", "fixed_fixed": "fixed_point"}
        inputs["deflection_case"] = cases.get(inputs["support"], "supported_point")
        inputs["deflection_load"] = text(built.masses[0].mass * G, "N")
    else:
        inputs.pop("max_deflection", None)
    unasked = frozenset() if "max_deflection" in inputs else frozenset(["deflection"])
    if built.arrangement == "lift_and_turn":
        # No input takes a force along the shaft.
        unasked |= {"bending", "torsion", "end"}
    whole = Statement("by its loads", _code(built), inputs, unasked)
    return [whole, *leaving_out(chance, whole, _UNASKED_WITHOUT, count=2)]
