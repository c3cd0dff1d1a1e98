"""Assemblies for the tests. Each jack of the table turns at 1,000 rpm and takes 6.823 N·m."""

from copy import deepcopy

MOTOR = {"power": "2.2 kW", "speed": "1500 rpm", "peak_factor": 2, "brake_torque": "15 N*m"}
SHAFT = {"part": "TBJ16BP600", "driven_by": "bevel", "inputs": {"angle": "3 deg"}}
SHAFT["readings"] = {"shaft_speed_limit": "3000 rpm"}
JACK = {"part": "JTB050", "inputs": {"load": "20 kN", "ratio": "H"}}
TABLE = {
    "assembly": "LT-2",
    "revision": "B",
    "conditions": {"temperature": "30 degC", "load_direction": "tension"},
    "items": {
        "motor": {"element": "motor", "inputs": MOTOR},
        "bevel": {
            "element": "gearbox",
            "driven_by": "motor",
            "inputs": {"ratio": 1.5, "efficiency": 0.95},
        },
        "left_shaft": SHAFT,
        "right_shaft": SHAFT,
        "left_jack": JACK | {"driven_by": "left_shaft"},
        "right_jack": JACK | {"driven_by": "right_shaft"},
    },
}


def table(whole=(), **items):
    """The table with some items changed. Their `inputs` are merged, and None takes one away."""
    machine = deepcopy(TABLE) | dict(whole)
    for name, changes in items.items():
        before = machine["items"].get(name, {})
        if changes is None:
            del machine["items"][name]
            continue
        inputs = before.get("inputs", {}) | changes.get("inputs", {})
        after = before | changes | {"inputs": {n: v for n, v in inputs.items() if v is not None}}
        machine["items"][name] = {key: value for key, value in after.items() if value is not None}
    return machine


def item(whole, name):
    return next(each for each in whole.items if each.id == name)


def link(whole, name):
    return next(each for each in whole.links if each.item == name)


def own_finding(whole, rule):
    return next(each for each in whole.findings if each.rule == rule)
