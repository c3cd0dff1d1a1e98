from dataclasses import replace

from mechrules import Status, evaluate
from mechrules.engine.design import Options
from mechrules.search.remedies import evaluate_with_remedies
from support import DUTY, statuses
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


def test_only_on_request_and_only_for_a_failure():
    assert not evaluate("TBJ12SB", DUTY).remedies
    assert not remedies("TBJ16SB", DUTY)


def test_every_remedy_clears_what_it_says_and_breaks_nothing(evaluator):
    tried = 0
    for design in varied_designs(evaluator, 25, seed=5):
        design = replace(design, readings={})
        result = evaluate_with_remedies(evaluator, design, Options(remedies=True))
        failed = {rule for rule, status in statuses(result).items() if status == Status.STATUS_FAIL}
        for remedy in result.remedies:
            inputs = dict(design.inputs)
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
