"""Every refusal and every bound of the shipped families, each with a design on either side."""

import pytest

from mechrules import InputError, evaluate
from mechrules.engine.design import Design, Options, read_design

JOINT = {"torque": "20 N*m", "speed": "1800 rpm", "angle": "5 deg", "temperature": "20 degC"}
CVJ = JOINT | {"hours_per_day": "8 h"}
JACK = {"load": "20 kN", "ratio": "H", "input_speed": "1500 rpm"}
OVERHUNG = {"arrangement": "overhung", "payload": "30 kg", "overhang": "400 mm"}
BEAM = {"span": "500 mm", "deflection_case": "supported_point", "deflection_load": "1 kN"}
BETWEEN = {"arrangement": "between_supports", "payload": "30 kg", "span": "800 mm"}
PAIR = {"stroke": "150 mm", "nut_spacing": "200 mm"}
POWER = {"torque": None, "power": "1 kW"}
MOTION = {"stroke": "1 m", "velocity": "1 m/s", "acceleration": "1 m/s^2"}
SHARED = [
    ({"power": "1 kW", "torque": None}, "speed", "0 rpm", "1 rpm", "power"),
    ({}, "peak_torque", "19 N*m", "20 N*m", "normal torque"),
    ({}, "hours_per_day", "25 h", "24 h", "a day"),
    ({}, "min_speed", "1801 rpm", "1800 rpm", "highest speed"),
    (POWER, "min_speed", "0 rpm", "1 rpm", "constant_power"),
    ({}, "constant_power", True, False, "min_speed"),
    ({"torque": None, "driver_power": "1 kW"}, "power", "1.1 kW", "1 kW", "driver_power"),
    ({}, "peak_factor", 0.9, 1, "normal torque"),
    ({"load_pattern": "fluctuating"}, "min_torque", "21 N*m", "20 N*m", "normal"),
    ({}, "min_temperature", "21 degC", "20 degC", "highest temperature"),
    ({"driver": "turbine"}, "cylinders", 4, None, "turbine"),
    ({"plunger_pump": True}, "driven_machine", "smooth", "minor_vibration", "plunger_pump"),
    ({"load_pattern": "constant"}, "min_torque", "19 N*m", "20 N*m", "load_pattern"),
    ({"frequent_starts": True}, "speed", "0 rpm", "1 rpm", "frequent_starts"),
    ({"extension": "0 mm", "compression": "0 mm"}, "slides_under_torque", True, False, "extension"),
]
# The part, the rest of the design, the field, a value that is refused, one that is not, and
# what else the error must name.
CASES = [
    *(("TBJ16SB", JOINT | rest, *case) for rest, *case in SHARED),
    *(("BC68PB300", CVJ | rest, *case) for rest, *case in SHARED),
    ("TBJ16SB", JOINT | {"offset": "500 mm"}, "angle", "0 deg", "1 deg", "offset"),
    ("TBJ25SB", JOINT, "readings.boot_speed_limit", "20000 rpm", "7200 rpm", "Table 5"),
    # 0.12e9 × √2 × 31.8 / 1128² is 4,241 rpm, and 0.12e9 × 25 / 460² is 14,178 rpm.
    ("TBJ16BP1200", JOINT, "readings.shaft_speed_limit", "4250 rpm", "4240 rpm", "whirls"),
    ("BJ75CLB540", CVJ, "readings.shaft_speed_limit", "14200 rpm", "14100 rpm", "critical speed"),
    ("BJ75DB500", CVJ, "readings.boot_speed_limit", "30000 rpm", "9000 rpm", "Table 3"),
    ("BJ75DB500", CVJ, "readings.standard_make_speed", "30000 rpm", "9000 rpm", "Table 3"),
    ("BJ75DB500", CVJ, "readings.extension_limit", "81 mm", "80 mm", "spline"),
    ("BJ75DB500", CVJ, "readings.compression_limit", "81 mm", "80 mm", "spline"),
    ("BC68AC P201", CVJ | {"length": "72 mm"}, "span", "73 mm", "72 mm", "length"),
    ("TBJ16DB", JOINT | {"length": "100 mm"}, "span", "101 mm", "100 mm", "length"),
    (
        "TBJ16SB",
        JOINT | {"intermediate_diameter": "30 mm"},
        "intermediate_bore",
        "31 mm",
        "24 mm",
        "intermediate_diameter",
    ),
    ("JTB050", JACK | {"lift_height": "500 mm"}, "stroke", "450 mm", "500 mm", "lift_height"),
    (
        "JTB050",
        JACK | {"lift_height": "500 mm"},
        "support_length",
        "499 mm",
        "500 mm",
        "lift_height",
    ),
    # At 1,500 rpm the nut makes 1.956 m/min.
    ("JTB050", JACK | {"stroke": "500 mm"}, "cycle_rate", "2 1/min", "1.95 1/min", "mean speed"),
    ("JTB050", JACK | {"stroke": "500 mm"}, "support_length", "499 mm", "500 mm", "stroke"),
    ("JTB050", JACK | {"required_life": "1 km"}, "input_speed", "0 rpm", "1 rpm", "required_life"),
    ("SLF025", {"radial_load": "1 kN"}, "overhang", "1 m", None, "arrangement"),
    # One metre at 1 m/s and 1 m/s² takes 2 s.
    ("SLF025", MOTION, "cycle_rate", "16 1/min", "15 1/min", "acceleration"),
    # A load spread over a 71 mm nut makes 8.9 N·m; at the middle of a 600 mm stroke, 75 N·m.
    ("SLF025", {"radial_load": "1 kN"}, "bending_moment", "8 N*m", "9 N*m", "radial_load"),
    (
        "SLF025",
        {"radial_load": "1 kN", "span": "700 mm", "stroke": "600 mm"},
        *("bending_moment", "74 N*m", "75 N*m", "stroke"),
    ),
    ("SLF025", BEAM | {"radial_load": "1 kN"}, "deflection_load", "900 N", "1 kN", "radial_load"),
    ("SLF025", BEAM | {"deflection_case": "fixed_point"}, "end_moment", "0 N*m", "62 N*m", "span"),
    ("SLF025", BETWEEN | {"stroke": "800 mm"}, "span", "870 mm", "871 mm", "stroke"),
    ("SLF025T4NNS-900-P0", BETWEEN, "free_end", "101 mm", "100 mm", "span"),
    # Drawn in by 300 mm, it must reach half a nut, 35.5 mm, past the nut's middle.
    ("SLF025", OVERHUNG | {"stroke": "300 mm"}, "tool_length", "65 mm", "64 mm", "stroke"),
    ("SLF025", OVERHUNG | PAIR, "overhang", "-51 mm", "-50 mm", "nut_spacing"),
    ("SLF025", OVERHUNG | {"cycle_rate": "1 Hz"}, "min_overhang", "400 mm", "1 mm", "cycle_rate"),
    # One metre in a second takes 4 m/s².
    (
        "SLF025",
        {"stroke": "1 m", "cycle_rate": "0.5 Hz"},
        "acceleration",
        "3.9 m/s^2",
        "4 m/s^2",
        "cycle_rate",
    ),
    ("SOF015", {}, "shaft", "hollow", "solid", "hollow shaft"),
    ("SLF025T4NNS-500-P0", {}, "nuts_in_contact", 2, 1, "B2"),
    ("SLF025", OVERHUNG, "nut_spacing", "71 mm", "72 mm", "nuts_in_contact"),
    ("SLF025", OVERHUNG | {"nut_spacing": "200 mm"}, "nuts", 1, 2, "nut_spacing"),
    (
        "SLF025",
        {"radial_load": "9 N", "load_variation": "constant"},
        *("min_radial_load", "8 N", "9 N", "load_variation"),
    ),
    ("SLF025", {"radial_load": "9 N"}, "min_radial_load", "10 N", "9 N", "radial_load"),
    ("SLF025", {"temperature": "20 degC"}, "min_temperature", "21 degC", "20 degC", "highest"),
    ("SLF025", OVERHUNG | {"min_overhang": "100 mm"}, "stroke", "200 mm", "300 mm", "min_overhang"),
    ("SLF025", OVERHUNG, "min_overhang", "401 mm", "400 mm", "overhang"),
    ("SLF025", OVERHUNG | {"stroke": "500 mm"}, "overhang", "400 mm", "500 mm", "stroke"),
    ("SLF025", OVERHUNG, "support", "fixed_fixed", "fixed_free", "arrangement"),
    ("SLF025", BEAM | {"support": "fixed_free"}, "deflection_case", "fixed_point", None, "support"),
    (
        "SLF025",
        BEAM | {"support": "fixed_supported"},
        *("deflection_case", "fixed_point", "supported_point", "support"),
    ),
    # 1 kN in the middle of 500 mm makes 125 N·m.
    ("SLF025", BEAM, "bending_moment", "120 N*m", "125 N*m", "deflection_load"),
    ("SLF025", {"nut_moment": "400 N*m"}, "bending_moment", "50 N*m", "200 N*m", "nut_moment"),
    ("SLF025", {"bending_moment": "50 N*m"}, "end_moment", "51 N*m", "50 N*m", "bending_moment"),
    ("SLF025", {"torque": "12 N*m"}, "nut_torque", "13 N*m", "12 N*m", "torque"),
    ("SLF025", {"torque": "12 N*m", "nuts": 2}, "nut_torque", "5.9 N*m", "6 N*m", "nuts"),
    ("SLF025", {"stroke": "1 m", "cycle_rate": "1 Hz"}, "velocity", "1.9 m/s", "2 m/s", "stroke"),
    ("SLF025", {"stroke": "1 m"}, "span", "999 mm", "1 m", "stroke"),
    ("SLF025", {"span": "1 m"}, "length", "999 mm", "1 m", "span"),
    # Two nuts of 71 mm.
    ("SLF025", {"stroke": "1 m", "nuts": 2}, "length", "1141 mm", "1142 mm", "stroke"),
]


def design(part, rest, field, value):
    if field.startswith("readings."):
        return Design(part, rest, {field.removeprefix("readings."): value})
    return Design(part, rest | {field: value})


@pytest.mark.parametrize(("part", "rest", "field", "bad", "good", "other"), CASES)
def test_a_contradiction_is_refused_and_names_both_sides(part, rest, field, bad, good, other):
    refused, sound = (design(part, rest, field, value) for value in (bad, good))
    with pytest.raises(InputError) as error:
        evaluate(part, refused.inputs, refused.readings)
    assert field in str(error.value) and other in str(error.value)
    evaluate(part, sound.inputs, sound.readings)


def test_every_refusal_has_a_case(evaluator, monkeypatch):
    shown = set()
    for family in evaluator.rulebook.families.values():
        for refusal in family.refusals:
            real = refusal.violation
            monkeypatch.setattr(
                refusal,
                "violation",
                lambda s, r=refusal, v=real: (found := v(s)) and (shown.add(r) or found),
            )
    for part, rest, field, bad, _, _ in CASES:
        with pytest.raises(InputError):
            read_design(evaluator.rulebook, design(part, rest, field, bad), Options())
    families = evaluator.rulebook.families.values()
    unshown = [
        (f, r.path.removeprefix("inputs.")) for f in families for r in f.refusals if r not in shown
    ]
    # A bound on an input that is absent refuses nothing.
    on_absent = [
        (f, name)
        for f in families
        for name, node in f.inputs.items()
        for bound in node.bounds
        if bound.when
        and bound.when.in_names == f"not given({name})"
        and bound.if_broken == "refuse"
    ]
    assert unshown == on_absent
