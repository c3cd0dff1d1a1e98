"""Which edits leave the same parts under the same duty, so that a rejection follows them."""

import pytest

from mechrules.assemblies.deciding import evaluate_either
from mechrules.audit.likeness import are_alike
from mechrules.audit.profiles import profile_of
from mechrules.engine.design import Design, Options
from mechrules.library import arguments
from support import DUTY

JACK = {"load": "12 kN", "ratio": "H", "input_speed": "1000 rpm", "load_direction": "tension"}
JOINT = {"part": "TBJ16SB", "inputs": {"angle": "3 deg"}}
NO_GEARING = {"element": "gearbox", "inputs": {"ratio": 1, "efficiency": 1}}


@pytest.fixture
def alike(evaluator):
    def profile(asked):
        outcome = evaluate_either(evaluator, asked, Options())
        return profile_of(evaluator.rulebook, asked, Options(), outcome)

    return lambda rejected, later: are_alike(profile(rejected), profile(later))


def line(*between):
    """A motor drives a load through these, in this order."""
    motor = {"power": "1.5 kW", "speed": "1000 rpm", "peak_factor": 2}
    chain = [*between, {"element": "load", "quantity": 1, "inputs": {"torque": "10 N*m"}}]
    items = {"n0": {"element": "motor", "inputs": motor}}
    items |= {f"n{n + 1}": each | {"driven_by": f"n{n}"} for n, each in enumerate(chain)}
    return arguments.assembly({"conditions": {"temperature": "30 degC"}, "items": items})


@pytest.mark.parametrize(
    ("edit", "is_alike"),
    [
        ({"static_torque": "0 N*m"}, True),
        ({"shaft_diameter": "16 mm"}, True),
        ({"max_outer_diameter": "1000 mm"}, True),
        ({"power": "3.6 kW"}, False),
        ({"angle": "4 deg", "shaft_diameter": "16 mm"}, False),
    ],
)
def test_an_input_that_only_adds_a_check_makes_no_new_design(edit, is_alike, alike):
    assert alike(Design("TBJ16SB", DUTY), Design("TBJ16SB", DUTY | edit)) == is_alike


def test_a_limit_of_ones_own_or_a_new_warning_makes_no_new_design_but_a_mend_does(alike):
    def read(limit):
        return Design("TBJ25SB", DUTY, {"boot_speed_limit": limit})

    def room(diameter):
        return Design("TBJ16SB", DUTY | {"max_outer_diameter": diameter})

    assert alike(read("2500 rpm"), read("2600 rpm")) and alike(room("100 mm"), room("110 mm"))
    free, braked = Design("JTB050", JACK), Design("JTB050", JACK | {"brake_torque": "10 N*m"})
    assert alike(braked, free) and not alike(free, braked)
    assert not alike(Design("TBJ16SB", DUTY | {"atmosphere": "oil"}), Design("TBJ16SB", DUTY))


def test_a_part_is_what_is_ordered_however_it_is_stated(alike):
    shaft, jack = Design("TBJ20FP503", DUTY), Design("JTB050", JACK | {"stroke": "300 mm"})
    assert alike(shaft, Design("TBJ20FP", DUTY | {"span": "503 mm"}))
    assert not alike(shaft, Design("TBJ20FP504", DUTY))
    assert not alike(shaft, Design("TBJ20FP503C", DUTY))
    assert alike(jack, Design("JTB050", JACK | {"lift_height": "300 mm"}))
    assert not alike(jack, Design("JTB050", jack.inputs | {"ratio": "L"}))
    pushed = {"load_direction": "compression", "support_length": "400 mm", "support": "fixed_free"}
    assert not alike(jack, Design("JTB050", jack.inputs | pushed))


def test_items_may_be_split_or_added_while_each_part_keeps_its_duty(alike):
    pair = line(JOINT | {"quantity": 2})
    assert alike(pair, line(JOINT, JOINT))
    assert alike(pair, line(NO_GEARING, JOINT, JOINT))
    assert not alike(pair, line(JOINT | {"quantity": 4}))


def test_a_joint_behind_the_gearbox_is_not_the_one_before_it(alike):
    gearbox = NO_GEARING | {"inputs": {"ratio": 2, "efficiency": 1}}
    assert not alike(line(JOINT, gearbox), line(gearbox, JOINT))
