"""A duty with several operating points: positions, a range of speeds, or two mating shafts."""

import pytest

from mechrules import InputError, Status, evaluate, select, sheet
from support import finding

DRIVE = {"speed": "1000 rpm", "torque": "20 N*m", "temperature": "20 degC"}
# The joint centres stand 36 mm from each end, so the second position bends them by 8.06°.
POSITIONS = [
    {"span": "500 mm", "offset": "0 mm", "torque": "30 N*m"},
    {"span": "496 mm", "offset": "60 mm"},
]
MOVING = DRIVE | {"positions": POSITIONS}
READ = {"shaft_speed_limit": "4000 rpm"}


def test_each_finding_is_that_of_its_worst_position():
    result = evaluate("TBJ16BT500", MOVING, READ)
    life, angle = finding(result, "tbj.life"), finding(result, "tbj.angle")
    # 30 N·m in line wears more than 20 N·m over a K2 of 0.72.
    assert (life.value.value, life.message[:14]) == (30, "At position 1:")
    assert (angle.value.value, angle.message[:14]) == (
        pytest.approx(8.055, abs=1e-3),
        "At position 2:",
    )
    assert not finding(result, "tbj.max_temperature").message.startswith("At ")


def test_every_finding_can_be_followed_to_the_figures_of_its_own_position():
    result = evaluate("TBJ16BT500", MOVING, READ)
    steps = {}
    for step in result.steps:
        assert step.name not in steps and set(step.uses) <= steps.keys()
        steps[step.name] = step
    for rule in ("tbj.life", "tbj.angle"):
        found = finding(result, rule)
        assert steps[found.uses[0 if rule == "tbj.angle" else 1]].result.value == found.value.value
    assert "at position" in sheet(result)


def test_a_position_may_have_its_own_reading_but_shares_none_across_a_chart():
    with pytest.raises(
        InputError, match=r"boot_speed_limit: one figure cannot be for both Fig\. 5"
    ):
        evaluate("TBJ16BT500", MOVING, READ | {"boot_speed_limit": "2800 rpm"})
    assert evaluate("TBJ16BT500", MOVING, READ).verdict == Status.STATUS_UNKNOWN
    read = [POSITIONS[0], POSITIONS[1] | {"boot_speed_limit": "1000 rpm"}]
    assert evaluate("TBJ16BT500", DRIVE | {"positions": read}, READ).verdict == Status.STATUS_PASS
    with pytest.raises(InputError, match=r"positions\[1\].boot_speed_limit: is a reading"):
        select("ntn-tbj", DRIVE | {"positions": read})


@pytest.mark.parametrize(
    ("positions", "problem"),
    [
        ([{"torque": "1 N*m"}, {"power": "1 W"}], "inputs.torque: holds nowhere"),
        ([{}, {"peak_torque": "19 N*m"}], r"inputs.positions\[1\].peak_torque: 19 N·m is below"),
        ([{}, {"torque": "1 N*m", "power": "1 W"}], r"positions\[1\].torque: give either"),
        ([{"temperature": "20 degC"}], r"positions\[0\].temperature: no such field"),
        ([{}] * 21, "1 to 20 items"),
    ],
)
def test_bad_positions_are_refused_by_name(positions, problem):
    with pytest.raises(InputError, match=problem):
        evaluate("TBJ16BT500", DRIVE | {"angle": "1 deg", "positions": positions})


@pytest.mark.parametrize(
    "more",
    [
        {"shaft_diameter": "20 mm", "driven_shaft_diameter": "22 mm"},
        {"torque": None, "power": "2 kW", "min_speed": "800 rpm"},
        {"angle": None, "positions": POSITIONS},
    ],
)
def test_a_selection_gives_what_a_check_of_each_candidate_does(more):
    inputs = DRIVE | {"angle": "3 deg"} | more
    candidates = select("ntn-tbj", inputs).candidates
    assert len(candidates) > 5
    for candidate in candidates[::5]:
        checked = evaluate(candidate.part, inputs)
        assert [f.message for f in candidate.findings] == [f.message for f in checked.findings]


@pytest.mark.parametrize("constant_power", [True, False])
def test_the_inputs_of_a_speed_range_count_as_read(constant_power):
    ranging = {"torque": None, "power": "1 kW", "min_speed": "800 rpm", "angle": "3 deg"}
    result = evaluate("TBJ16SB", DRIVE | ranging | {"constant_power": constant_power})
    assert (result.verdict, result.unused_inputs) == (Status.STATUS_PASS, [])


def test_the_reading_that_would_pass_is_that_for_the_fastest_point():
    duty = {"power": "15 kW", "speed": "585 rpm", "min_speed": "200 rpm", "constant_power": True}
    positions = [{"angle": "3 deg"}, {"angle": "7 deg", "speed": "400 rpm"}]
    result = evaluate("BJ125DFP1000H", duty | {"positions": positions, "hours_per_day": "10 h"})
    assert finding(result, "cvj.shaft_speed").wanted_readings[0].passes.low == 585
