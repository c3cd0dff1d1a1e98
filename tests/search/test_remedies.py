from dataclasses import replace

import pytest
import yaml

from mechrules import Status, evaluate, select
from mechrules.engine import design as design_module
from mechrules.engine.design import Design, Options
from mechrules.search.advice import evaluate_with_advice
from support import DUTY, EXAMPLES, statuses
from support.designs import varied_designs


def remedies(part, inputs, readings=None):
    return [remedy.text for remedy in evaluate(part, inputs, readings, remedies=True).remedies]


def test_a_size_and_the_nearest_value_of_each_input():
    # Series 16 carries 26.5 N·m. At 10°, K2 is 0.72, so 26.5 × 0.72 × 188.5 rad/s is 3.596 kW.
    # 3.7 kW is 19.63 N·m, which needs a K2 of 0.741; the row of 8° has 0.82.
    found = remedies("TBJ16SB", DUTY | {"angle": "10 deg"})
    assert {"use TBJ20SB", "normal power at most 3.59 kW", "running angle at most 8°"} <= set(found)


def test_a_time_is_given_in_its_own_unit():
    # Beside 19.63 N·m of load, 471.2 N·m at 5 s comes down to 274 N·m at 9.263 s.
    braking = DUTY | {"gd2": "50 kg*m^2", "stop_time": "5 s"}
    assert "time to stop or start at least 9.27 s" in remedies("TBJ25SB", braking)


def test_a_length_in_the_part_number():
    assert "joint length at least 175 mm (TBJ20FP175)" in remedies("TBJ20FP170", DUTY)


JOINT = {"torque": "100 N*m", "angle": "1 deg", "hours_per_day": "8 h", "temperature": "20 degC"}
SPLINE = {"temperature": "20 degC", "torque": "10 N*m"}
JACK = {"load": "100 kN", "ratio": "H", "input_speed": "1000 rpm", "support_length": "1200 mm"}


@pytest.mark.parametrize(
    ("part", "inputs", "first"),
    [
        ("TBJ16BB600", DUTY, "use TBJ16BP600"),
        ("BC125PB500", JOINT | {"speed": "1500 rpm"}, "use BC125PB500H"),
        ("SLF025T4NNS-600-P0", SPLINE | {"max_runout": "40 um"}, "accuracy grade: P"),
        ("JTB150", JACK | {"support": "fixed_free"}, "end supports: fixed and supported"),
    ],
)
def test_the_nearest_remedy_comes_first(part, inputs, first):
    found = remedies(part, inputs)
    assert found[0].startswith(first) and "use BC68PB500" not in found


def test_what_an_engineer_would_not_do_is_not_offered():
    worn = JOINT | {"torque": "160 N*m", "speed": "1800 rpm", "angle": "4 deg"}
    lift = yaml.safe_load((EXAMPLES / "spline-vertical.yaml").read_text(encoding="utf-8"))["inputs"]
    for part, inputs, never in (
        ("BJ75DB500", worn, "running hours"),
        ("SLF025T4NNS-1200-P0-B2", lift | {"required_life": "1000 km"}, "load factor"),
        ("SLF025T4NNS-600-P0", SPLINE | {"max_runout": "40 um"}, "shaft length"),
        ("TBJ16SB", DUTY | {"load_pattern": "short_peak", "peak_factor": 9}, "peak factor"),
    ):
        found = remedies(part, inputs)
        assert found and not [text for text in found if text.startswith(never)]


def test_only_on_request_and_only_for_a_failure():
    assert not evaluate("TBJ12SB", DUTY).remedies
    assert not remedies("TBJ16SB", DUTY)


def test_every_remedy_clears_what_it_says_and_breaks_nothing(evaluator):
    tried = 0
    for design in varied_designs(evaluator, 25, seed=5):
        design = replace(design, readings={})
        result = evaluate_with_advice(evaluator, design, Options(remedies=True))
        failed = {rule for rule, status in statuses(result).items() if status == Status.STATUS_FAIL}
        passes = [remedy.verdict >= Status.STATUS_WARN for remedy in result.remedies]
        assert passes == sorted(passes, reverse=True)
        for remedy in result.remedies:
            inputs = dict(design.inputs) | {each.input: each.value for each in remedy.chosen_inputs}
            if remedy.input:
                (number,) = (
                    value for field, value in remedy.bound.ListFields() if field.name != "unit"
                )
                inputs[remedy.input] = f"{number} {remedy.bound.unit}"
            after = evaluate(remedy.part or design.part, inputs, decimal_mark=".")
            still = {
                rule for rule, status in statuses(after).items() if status == Status.STATUS_FAIL
            }
            assert remedy.clears and still == failed - set(remedy.clears), (design, remedy)
            assert after.verdict == remedy.verdict
            tried += 1
    assert tried > 50


OVERHUNG = {"arrangement": "overhung", "payload": "30 kg", "overhang": "300 mm", "stroke": "200 mm"}
OVERHUNG |= {"velocity": "0.5 m/s", "required_life": "1000 km", "temperature": "20 degC"}


def test_the_same_type_with_another_bore_comes_before_another_type():
    assert remedies("TBJ16SB", DUTY | {"shaft_diameter": "18 mm"})[0] == "use TBJ18SB"


def test_another_type_is_offered_when_no_size_of_its_own_will_do():
    # Disc types run at up to 16° or 18°, and cup types at up to 25°.
    found = remedies("BJ125DFP1000H", JOINT | {"speed": "585 rpm", "angle": "20 deg"})
    assert any(text.startswith("use BJ") and "CL" in text for text in found)


def test_a_size_whose_chart_is_missing_must_have_grown_enough():
    # It falls short 5.6 times, and size 150 carries less than twice as much as size 125.
    found = remedies(
        "BJ125DFP1000H", JOINT | {"speed": "585 rpm", "angle": "5 deg", "torque": "3000 N*m"}
    )
    assert not any("BJ150" in text for text in found)


def test_a_second_nut_is_tried_and_the_requirement_is_left_alone():
    best = select("tbi-spline", OVERHUNG | {"length": "600 mm"}).candidates[0]
    assert best.part.endswith("-B2") and best.verdict >= Status.STATUS_WARN
    found = remedies(best.part.removesuffix("-B2"), OVERHUNG)
    assert f"nuts in contact: 2 ({best.part})" in found
    assert not any(text.startswith("required life") for text in found)


def test_a_remedy_is_in_the_unit_that_was_typed():
    # 26.5 N·m is 19.55 lbf·ft. A JTB050 needs 4.4 N·m to hold 50 kN, so 1 N·m holds 1.158 t.
    joint = DUTY | {"power": None, "torque": "30 lbf*ft", "angle": "4 deg"}
    assert "normal torque at most 19.5 lbf·ft" in remedies("TBJ16SB", joint)
    assert "working load at most 1.15 t" in remedies("JTB050", WEAK_BRAKE)
    (remedy,) = (
        r for r in evaluate("TBJ16SB", joint, remedies=True).remedies if r.input == "torque"
    )
    assert (remedy.bound.high, remedy.bound.unit) == (pytest.approx(26.44, abs=0.01), "N*m")


WEAK_BRAKE = {"load": "2 t", "ratio": "H", "input_speed": "1000 rpm", "brake_torque": "1 N*m"}
WEAK_BRAKE |= {"load_direction": "tension"}
SHUTTLE = {"arrangement": "overhung", "payload": "8 kg", "overhang": "200 mm", "stroke": "150 mm"}
SHUTTLE |= {"eccentricity": "150 mm", "cycle_rate": "180 1/min", "acceleration": "25 m/s^2"}
SHUTTLE |= {"load_factor": 2, "required_life": "300 h", "temperature": "20 degC"}

HEAVY_SLIDE = {"arrangement": "lift_and_turn", "payload": "500 kg", "overhang": "250 mm"}
HEAVY_SLIDE |= {"nut_spacing": "100 mm", "stroke": "100 mm", "velocity": "0.2 m/s"}
HEAVY_SLIDE |= {"acceleration": "5 m/s^2", "speed": "60 rpm", "spin_up_time": "1 s"}
HEAVY_SLIDE |= {"end_diameter": "8 mm", "temperature": "20 degC"}


@pytest.mark.parametrize(
    ("part", "inputs", "never"),
    [
        ("JTB050", WEAK_BRAKE, "use JTA"),
        ("JTB050", WEAK_BRAKE | {"load": "55 kN", "brake_torque": "9 N*m"}, "input speed"),
        ("JTB150", JACK | {"support": "fixed_free"}, "push or lifting type"),
        # The cycle takes 21.6 m/s² at least.
        ("SLF025", SHUTTLE, "acceleration"),
        # Reaching 0.2 m/s within the stroke takes 0.4 m/s².
        ("SLF025T4NNS-500-P0-B2", HEAVY_SLIDE, "acceleration"),
        ("SLF020", SPLINE | {"bending_moment": "99 N*m", "radial_load": "1 kN"}, "bending moment"),
    ],
)
def test_no_remedy_is_impossible_or_only_hides_the_failure(part, inputs, never):
    found = remedies(part, inputs)
    assert found and not [text for text in found if text.startswith(never)]


def test_a_reading_goes_with_a_part_on_the_same_curve_and_no_further():
    # TBJ18BP has the curve of series 16. Every other part has one that was not read.
    found = remedies("TBJ16BP1000", DUTY, {"shaft_speed_limit": "1500 rpm"})
    assert not [text for text in found if text.startswith("use ")]
    readings = {"shaft_speed_limit": "2000 rpm"}
    result = evaluate("TBJ16BP1000", DUTY | {"shaft_diameter": "18 mm"}, readings, remedies=True)
    assert (result.remedies[0].part, result.remedies[0].verdict) == (
        "TBJ18BP1000",
        Status.STATUS_PASS,
    )


def test_a_length_is_chosen_again_to_fit_the_span():
    assert remedies("TBJ16BT400", DUTY | {"span": "503 mm"})[0] == "use TBJ16BT505"


def test_a_drive_may_be_moved_to_the_side_of_the_masses():
    # The shaft takes 37.08 N·m, which 40 kg at 10.81 m/s² makes 85.8 mm from its drive.
    lift = {
        "arrangement": "lift",
        "masses": [{"mass": "40 kg", "arm": "200 mm"}],
        "nuts_in_contact": 2,
    }
    lift |= {"drive_offset": "30 mm", "acceleration": "1 m/s^2", "temperature": "20 degC"}
    assert "offset of the drive at most -115 mm" in remedies("SLF016", lift)


def test_a_design_with_all_advice_is_read_once(evaluator, monkeypatch):
    design, reads = Design("TBJ16SB", DUTY | {"power": "37 kW"}), []
    read_inputs = design_module.read_inputs

    def counted(family, inputs, *rest):
        reads.append(inputs)
        return read_inputs(family, inputs, *rest)

    monkeypatch.setattr(design_module, "read_inputs", counted)
    options = Options(remedies=True, test_assumptions=True)
    result = evaluate_with_advice(evaluator, design, options)
    # Each remedy is another design, and is read when it is verified.
    other_parts = [each for each in result.remedies if each.text.startswith("use ")]
    assert result.remedies
    assert sum(inputs is design.inputs for inputs in reads) == 1 + len(other_parts)


def test_a_length_in_whole_millimetres_is_not_rounded_in_inches():
    # 19.8 in is 502.92 mm.
    found = remedies("TBJ20FP", DUTY | {"length": "19.8 in"})
    assert {"joint length of 502 mm", "joint length of 503 mm"} <= set(found)
