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
    assert {"use TBJ20SB", "power at most 3.59 kW", "angle at most 8°"} <= set(found)


def test_a_time_is_given_in_its_own_unit():
    # 471.2 N·m at 5 s comes down to 274 N·m at 8.599 s.
    braking = DUTY | {"gd2": "50 kg*m^2", "stop_time": "5 s"}
    assert "stop_time at least 8.6 s" in remedies("TBJ25SB", braking)


def test_a_length_in_the_part_number():
    assert "length at least 175 mm (TBJ20FP175)" in remedies("TBJ20FP170", DUTY)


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
        ("BJ75DB500", worn, "hours_per_day"),
        ("SLF025T4NNS-1200-P0-B2", lift | {"required_life": "1000 km"}, "load_factor"),
        ("SLF025T4NNS-600-P0", SPLINE | {"max_runout": "40 um"}, "length at least"),
        ("TBJ16SB", DUTY | {"load_pattern": "short_peak", "peak_factor": 9}, "peak_factor"),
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
    assert best.part.endswith("-B2") and best.verdict == Status.STATUS_PASS
    found = remedies(best.part.removesuffix("-B2"), OVERHUNG)
    assert f"nuts in contact: 2 ({best.part})" in found
    assert not any(text.startswith("required_life") for text in found)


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
