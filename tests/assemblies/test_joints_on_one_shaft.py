"""What one joint states holds for the others on its shaft. The figures are worked out by hand."""

import pytest
from pytest import approx

from mechrules import Status, evaluate_assembly
from support import finding
from support.machines import item, own_finding, table


def line(upper=(), lower=(), motor=(), load=(), **whole):
    """Two joints at 100 rpm. They carry 30 N·m, and a peak of 94.54 N·m."""

    def joint(driver, inputs):
        stated = {"angle": "2 deg"} | dict(inputs)
        return {"part": "TBJ16DB", "driven_by": driver, "inputs": stated}

    rating = {"power": "0.55 kW", "speed": "1500 rpm", "peak_factor": 2}
    gearing = {"ratio": 15, "efficiency": 0.9}
    items = {
        "motor": {"element": "motor", "inputs": rating | dict(motor)},
        "gear": {"element": "gearbox", "driven_by": "motor", "inputs": gearing},
        "upper": joint("gear", upper),
        "lower": joint("upper", lower),
        "load": {"element": "load", "driven_by": "lower", "inputs": {"torque": "30 N*m"}},
    }
    items["load"]["inputs"] = dict(load) or items["load"]["inputs"]
    return {"conditions": {"temperature": "30 degC"}, "items": items} | whole


@pytest.mark.parametrize(("stating", "other"), [("upper", "lower"), ("lower", "upper")])
@pytest.mark.parametrize(
    ("stated", "rule", "torque"),
    [
        ({"static_torque": "500 N*m"}, "tbj.static_torque", 500),
        ({"torque": "80 N*m"}, "tbj.life", 80),
        ({"peak_torque": "200 N*m"}, "tbj.peak_torque", 200),
        # 3 kg·m² at 10.47 rad/s, in 0.2 s.
        ({"stop_time": "0.2 s"}, "tbj.inertia_torque", 157.1),
        ({"load_pattern": "reversing_fluctuating"}, "tbj.life", 0.8 * 94.54),
        ({"driven_machine": "severe_shock"}, "tbj.life", 3 * 30),
        ({"driver": "diesel_engine", "cylinders": 2}, "tbj.life", 3 * 30),
    ],
)
def test_it_reaches_the_other_joint(stating, other, stated, rule, torque):
    load = {"torque": "30 N*m", "inertia": "3 kg*m^2"}
    found = finding(item(evaluate_assembly(line(load=load, **{stating: stated})), other), rule)
    assert (found.status, found.value.value) == (Status.STATUS_FAIL, approx(torque, abs=0.1))


def test_past_a_fork_either_branch_may_carry_it():
    machine = line(upper={"torque": "80 N*m"}, load={"torque": "10 N*m"})
    machine["items"]["lower"]["quantity"] = 2
    life = finding(item(evaluate_assembly(machine), "lower"), "tbj.life")
    assert (life.status, life.value.low, life.value.high) == (Status.STATUS_UNKNOWN, 10, 70)
    assert "torque" in "".join(life.needs)


def test_branches_that_state_less_than_their_trunk_do_not_pass():
    upper, lower = ({"torque": f"{torque} N*m"} for torque in (120, 20))
    machine = line(upper, lower, load={"torque": "10 N*m"})
    machine["items"]["lower"]["quantity"] = 2
    assert finding(item(evaluate_assembly(machine), "lower"), "tbj.life").value.high == 100


def test_an_inertia_that_no_load_explains_may_lie_further_on():
    upper = {"inertia": "3 kg*m^2", "stop_time": "0.2 s"}
    whole = evaluate_assembly(line(upper, load={"torque": "30 N*m", "inertia": "0.1 kg*m^2"}))
    assert finding(item(whole, "lower"), "tbj.inertia_torque").status == Status.STATUS_UNKNOWN


def test_an_industrial_joint_feels_a_torque_at_rest():
    machine = line(lower={"static_torque": "2500 N*m"})
    machine["items"]["upper"]["part"] = "BJ75DB500"
    found = finding(item(evaluate_assembly(machine), "upper"), "cvj.static_torque")
    assert (found.status, found.limit.value) == (Status.STATUS_CONSULT, 588)


def test_a_single_joint_in_no_drive_is_counted_too():
    whole = evaluate_assembly({"items": {"j": {"part": "TBJ16SB", "quantity": 1}}})
    assert finding(item(whole, "j"), "tbj.pairing").status == Status.STATUS_CONSULT


def test_a_hoist_is_stopped_against_its_weight_however_gently_it_starts():
    hoist = {"drum_diameter": "200 mm", "hoisted_mass": "25 kg", "inertia": "0.45 kg*m^2"}
    whole = evaluate_assembly(line(motor={"stop_time": "0.1 s", "start_time": "2 s"}, load=hoist))
    # 0.7 kg·m² at 10.47 rad/s in 0.1 s is 73.3 N·m, and the weight adds 24.5.
    assert finding(item(whole, "upper"), "tbj.start_torque").value.value == approx(97.82, abs=0.01)


@pytest.mark.parametrize(
    ("other", "quantity", "status"),
    [(None, 1, "CONSULT"), (None, 2, "PASS"), (None, None, "PASS"), ("TBJ16SB", 1, "PASS")],
)
def test_a_single_joint_that_is_counted_and_alone_is_no_pair(other, quantity, status):
    machine = line()
    items = machine["items"]
    items["upper"] |= {"part": "TBJ16SB", "quantity": quantity}
    items["lower"]["part"] = other
    if not other:
        del items["lower"]
        items["load"] |= {"driven_by": "upper", "quantity": 1}
    found = finding(item(evaluate_assembly(machine), "upper"), "tbj.pairing")
    assert found.status == Status.Value(f"STATUS_{status}")


def test_a_brake_among_the_conditions_is_the_motors_alone():
    machine = table(motor={"inputs": {"brake_torque": None}})
    machine["conditions"]["brake_torque"] = "2 N*m"
    assert own_finding(evaluate_assembly(machine), "motor.brake").status == Status.STATUS_FAIL
