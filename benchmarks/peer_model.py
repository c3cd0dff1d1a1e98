"""The Tri-Ball tables, formulas and checks in a neutral form, from which both peers are written.

Formulas are Python expressions. An optional input is 0 when absent. The peers get the easier job:
numbers in fixed units, no validation, and each part's dimensions joined into one row.
"""

from typing import Any

from mechrules import load_rulebook
from mechrules.units.display import display_unit

_FAMILY = load_rulebook().family("ntn-tbj")

DEFAULTS: dict[str, Any] = {
    "load_pattern": "constant",
    "driver": "electric_motor",
    "driven_machine": "smooth",
    "atmosphere": "normal",
    "peak_factor": 1,
    "joints_in_line": 2,
} | dict.fromkeys(
    (
        *("cylinders", "min_torque", "frequent_starts", "plunger_pump", "vertical", "sliding"),
        *("extension", "compression", "offset", "length", "static_angle", "static_torque"),
        *("gd2", "stop_time", "boot_clearance", "shaft_diameter", "max_outer_diameter"),
    ),
    0,
)

_PART_COLUMNS = {
    "form": "form",
    "shaft": "shaft",
    "end": "end",
    "series": "series",
    "bore": "bore",
    "m_variant": "m_variant",
    "max_angle": "angles.dynamic",
    "max_static_angle": "angles.static",
    "max_speed": "capacity.last",
    "max_static": "max_torque.static",
    "max_one_way": "max_torque.one_way",
    "max_reversing": "max_torque.reversing",
    "max_extension": "straight_extension",
    "max_compression": "straight_compression",
    "max_offset": "allowed_offset",
    "centre": "shaft_series.centre",
    "min_length": "shaft_series.min_length",
    "max_length": "shaft_series.max_length",
    "min_bore": "semi_finished_flange.X",
    "max_bore": "semi_finished_flange.Xd",
    "diameter": "outer_diameter",
}


def _part_row(part: str) -> dict[str, Any]:
    scope, row = _FAMILY.scope(part, {}), {}
    for column, name in _PART_COLUMNS.items():
        node = _FAMILY.nodes[name]
        value = scope.value(node)
        if type(value) is float:
            value = display_unit(node.unit).magnitude(value)
        row[column] = (
            int(value) if type(value) is bool else value if type(value) in (str, float) else 0
        )
    return row


def _bands(table: str, column: str, unit: str) -> list[tuple[Any, float, float, float]]:
    """The key, the band's two ends, and its figure. These tables fall, so the upper row counts."""
    bands = []
    for key, line in _FAMILY.tables[table].lines.items():
        stops = [display_unit(unit).magnitude(stop) for stop in line.stops]
        for low, high, cell in zip(
            [-1.0, *stops], [*stops, 1e9], [*line.cells[column], None], strict=True
        ):
            figure = cell.value if cell and type(cell.value) is float else 0.0
            bands.append((key[0] if key else None, low, high, figure))
    return bands


PARTS = {part: _part_row(part) for part in _FAMILY.part_numbers.rows}
CAPACITIES = _bands("capacity", "torque", "rpm")
ANGLE_FACTORS = _bands("angle_factors", "K2", "deg")

VALUES = {
    "has_engine": "driver == 'gasoline_engine' or driver == 'diesel_engine'",
    "driver_factor": (
        "(3 if cylinders <= 3 else 2) if driver == 'diesel_engine' else "
        "(1.5 if cylinders <= 3 else 1.25) if driver == 'gasoline_engine' else 1"
    ),
    "driven_factor": (
        "3 if driven_machine == 'severe_shock' else 1 if driven_machine == 'smooth' else 1.5"
    ),
    "normal": "power * 9549.296585514 / speed",
    "peak": "peak_factor * normal",
    "working": (
        "normal if load_pattern == 'constant' or load_pattern == 'short_peak' else "
        "(min_torque + 2 * peak) / 3 if load_pattern == 'fluctuating' else "
        "(peak + normal) / 2 if load_pattern == 'reversing_short_peak' else 0.8 * peak"
    ),
    "k1": "driver_factor if driver_factor > driven_factor else driven_factor",
    "equivalent": "k1 / k2 * working",
    "max_peak": (
        "max_reversing if frequent_starts == 1 or load_pattern == 'reversing_short_peak' "
        "or load_pattern == 'reversing_fluctuating' else max_one_way"
    ),
    "braking": "gd2 / 4 * speed * 0.10471975512 / stop_time if stop_time > 0 else 0",
    "starting": (
        "braking + (peak if load_pattern == 'fluctuating' "
        "or load_pattern == 'reversing_fluctuating' else normal)"
    ),
    # ZEN has no sine, so both peers use its series.
    "theta": "angle * 0.01745329252",
    "square": "theta * theta",
    "sine": "theta * (1 - square / 6 + square * square / 120)",
    "reach": "(length - 2 * centre - compression) * sine",
}


def _check(holds: str, otherwise: str = "FAIL", when: str = "") -> str:
    outcome = f"'PASS' if {holds} else '{otherwise}'"
    return f"({outcome}) if {when} else 'NOT_APPLICABLE'" if when else outcome


def _travel(way: str) -> str:
    return (
        f"'FAIL' if {way} > max_{way} else "
        f"'PASS' if {way} == 0 or shaft == 'spline' or (angle == 0 and offset == 0) else 'UNKNOWN'"
    )


def _with_starts(torque: str) -> str:
    """Between the two limits it depends on whether the starts are frequent."""
    return f"'PASS' if {torque} <= max_reversing else 'FAIL' if {torque} > max_peak else 'UNKNOWN'"


_SHAFT, _SPLINE = "form == 'shaft'", "shaft == 'spline'"
CHECKS = {
    "angle": _check("angle <= max_angle"),
    "static_angle": _check("static_angle <= max_static_angle", when="static_angle > 0"),
    "rated_speed": _check("speed <= max_speed"),
    "life": _check("equivalent <= rated"),
    "peak_torque": (
        f"({_with_starts('peak')}) if stop_time > 0 else ({_check('peak <= max_peak')})"
    ),
    "inertia_torque": f"({_with_starts('braking')}) if gd2 > 0 else 'NOT_APPLICABLE'",
    "start_torque": f"({_with_starts('starting')}) if gd2 > 0 else 'NOT_APPLICABLE'",
    "static_torque": _check("static_torque <= max_static", when="static_torque > 0"),
    "boot_speed": (
        "'PASS' if series <= 16 and angle <= 5 and speed <= 2800 else "
        "'FAIL' if series >= 16 and angle >= 5 and speed > 3500 else 'UNKNOWN'"
    ),
    "shaft_speed": _check("speed == 0", "UNKNOWN", _SHAFT),
    "extension": _travel("extension"),
    "compression": _travel("compression"),
    "offset": (
        f"({_check('offset <= max_offset')}) if form == 'double' else "
        f"({_check('offset <= reach', when=f'{_SHAFT} and offset > 0')})"
    ),
    "pairing": (
        "'NOT_APPLICABLE' if form != 'single' else 'PASS' if joints_in_line >= 2 else "
        "'FAIL' if offset > 0 else 'CONSULT'"
    ),
    "m_variant": _check("m_variant == 0", "WARN"),
    "max_temperature": _check("temperature <= 100"),
    "min_temperature": _check("temperature + 20 >= 0"),
    "atmosphere": _check("atmosphere == 'normal' or atmosphere == 'wet'", "CONSULT"),
    "length": _check("length >= min_length and length <= max_length", when=_SHAFT),
    "length_step": _check(f"length % (5 if {_SPLINE} else 1) == 0", when=_SHAFT),
    "vertical": _check("vertical == 0", "CONSULT", _SPLINE),
    "slide_under_torque": _check("sliding == 0", when=_SPLINE),
    "resonance": _check("not (has_engine or plunger_pump == 1)", "WARN"),
    "pin_retention": _check("driven_machine != 'severe_shock'", "WARN", _SHAFT),
    "boot_clearance": _check("boot_clearance >= 5", when="boot_clearance > 0"),
    "shaft_diameter": _check(
        "shaft_diameter == bore or "
        "(end == 'semi_finished' and shaft_diameter >= min_bore and shaft_diameter <= max_bore)",
        when="shaft_diameter > 0 and (bore > 0 or end == 'semi_finished')",
    ),
    "outer_diameter": _check("diameter <= max_outer_diameter", when="max_outer_diameter > 0"),
}
