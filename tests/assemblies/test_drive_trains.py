"""What flows through a machine. The figures are worked out by hand."""

import pytest
from pytest import approx

from mechrules import InputError, Status, evaluate_assembly, load_rulebook, passes
from support import finding
from support.machines import JACK, MOTOR, SHAFT, TABLE, item, link, own_finding, table

FAIL, CONSULT, UNKNOWN, WARN, PASS = (
    Status.Value(f"STATUS_{n}") for n in ["FAIL", "CONSULT", "UNKNOWN", "WARN", "PASS"]
)
NO_RIGHT_SIDE = {"right_shaft": None, "right_jack": None}


def with_load(motor=(), **load):
    """The left shaft drives a load, at 1,000 rpm."""
    own = {"element": "load", "part": None, "inputs": {"load": None, "ratio": None} | load}
    return table(motor={"inputs": dict(motor)}, left_jack=own, **NO_RIGHT_SIDE)


def step(result, name):
    return next(each for each in result.steps if each.name == name)


def test_a_table_on_two_jacks():
    whole = evaluate_assembly(TABLE)
    shaft = link(whole, "left_shaft")
    assert (shaft.speed.value, shaft.torque.value) == approx((1000, 6.823), abs=0.001)
    # 2.2 kW at 1,500 rpm is 14.006 N·m. Twice that, times 1.5 and 0.95, is 39.92 N·m.
    assert (shaft.peak_torque.low, shaft.peak_torque.high) == approx((19.96, 39.92), abs=0.01)
    assert own_finding(whole, "motor.power").value.value == approx(1.504, abs=0.001)
    # A jack makes its drive reverse.
    assert finding(item(whole, "left_shaft"), "tbj.peak_torque").limit.value == 83.3
    assert whole.verdict == PASS
    assert evaluate_assembly(table(motor={"inputs": {"power": "1.1 kW"}})).verdict == FAIL


def test_ntns_first_example_as_the_catalog_states_it():
    motor = {"power": "37 kW", "speed": "1750 rpm", "running_share": 0.6, "peak_factor": 1.5}
    items = {
        "motor": {"element": "motor", "inputs": motor},
        "gear": {
            "element": "gearbox",
            "driven_by": "motor",
            "inputs": {"ratio": 3, "efficiency": 1},
        },
        "spindle": {"part": "BJ125DFP1000H", "driven_by": "gear", "inputs": {"angle": "5 deg"}},
    }
    conditions = {"temperature": "20 degC", "hours_per_day": "20 h"}
    whole = evaluate_assembly({"conditions": conditions, "items": items})
    shaft = link(whole, "spindle")
    figures = shaft.speed.value, shaft.torque.value, shaft.peak_torque.value
    assert figures == approx((583.3, 363.4, 908.5), abs=0.05)
    assert finding(item(whole, "spindle"), "cvj.life").value.value == approx(545, abs=0.5)


def test_the_trace_leads_from_a_joint_to_the_loads_and_the_motor():
    whole = evaluate_assembly(TABLE)
    steps = {f"{r.id}/{s.name}": s for r in whole.items for s in r.steps}
    steps |= {f"{k.item}/drive/{s.name}": s for k in whole.links for s in k.drive.steps}

    def under(name):
        uses = [n if "/" in n else f"{name.rpartition('/')[0]}/{n}" for n in steps[name].uses]
        return {name}.union(*map(under, uses))

    assert {"left_jack/load", "motor/speed"} <= under("left_shaft/torque")
    assert {"motor/speed", "bevel/ratio"} <= under("left_shaft/speed")
    assert {"left_jack/load", "right_jack/load"} <= under("motor/needed_power")


def test_a_peak_that_may_be_too_high_asks_for_its_share():
    # 7.5 kW gives 136.1 N·m in all, and a reversing TBJ16 takes 83.3 N·m.
    strong = {"motor": {"inputs": {"power": "7.5 kW"}}}
    open_point = finding(item(evaluate_assembly(table(**strong)), "left_shaft"), "tbj.peak_torque")
    assert (open_point.status, list(open_point.needs)) == (UNKNOWN, ["left_shaft/peak_share"])
    whole = evaluate_assembly(table(**strong, left_shaft={"inputs": {"peak_share": 0.6}}))
    assert link(whole, "left_shaft").peak_torque.value == approx(81.65, abs=0.01)


def test_a_motor_without_a_peak_factor_proves_no_joint():
    whole = evaluate_assembly(table(motor={"inputs": {"peak_factor": None}}))
    assert "motor/peak_factor" in finding(item(whole, "left_shaft"), "tbj.peak_torque").needs
    assert whole.verdict == UNKNOWN


def test_a_strong_brake_is_a_peak_and_a_weak_one_fails():
    # 60 N·m × 1.5 / 0.95 is 94.7 N·m. The jacks hold with 2 × 1.76 / 1.5 = 2.347 N·m.
    strong, weak, none = (
        evaluate_assembly(table(motor={"inputs": {"brake_torque": each}}))
        for each in ("60 N*m", "2.3 N*m", None)
    )
    assert link(strong, "left_shaft").peak_torque.high == approx(94.74, abs=0.01)
    assert own_finding(weak, "motor.brake").value.value == approx(2.347, abs=0.001)
    assert [each.verdict for each in (strong, weak, none)] == [UNKNOWN, FAIL, WARN]


def test_a_crusher_sets_the_factor_of_every_joint_above_it():
    machine = with_load(torque="5 N*m", driven_machine="severe_shock")
    machine["items"]["upper"] = SHAFT | {"driven_by": "motor", "inputs": {"angle": "0 deg"}}
    machine["items"]["bevel"]["driven_by"] = "upper"
    # K1 is 3, and 5 N·m is 3.509 N·m above the gearbox.
    life = finding(item(evaluate_assembly(machine), "upper"), "tbj.life")
    assert life.value.value == approx(3 * 3.509, abs=0.01)


def test_a_winch_by_its_dimensions():
    drum = {"drum_diameter": "100 mm", "drum_bore": "60 mm", "drum_length": "200 mm"}
    whole = evaluate_assembly(with_load({"stop_time": "1 s"}, hoisted_mass="20 kg", **drum))
    assert link(whole, "left_shaft").torque.value == approx(9.807, abs=0.001)
    # The drum's 7.892 kg give 0.01342 kg·m², and the load 20 × 0.05².
    assert step(item(whole, "left_shaft"), "inertia").result.value == approx(0.06342, abs=1e-5)
    assert own_finding(whole, "motor.brake").value.value == approx(6.538, abs=0.001)


def test_a_time_to_stop_asks_for_each_loads_inertia():
    whole = evaluate_assembly(with_load({"stop_time": "1 s"}, torque="5 N*m"))
    assert "left_jack/inertia" in finding(item(whole, "left_shaft"), "tbj.inertia_torque").needs
    assert evaluate_assembly(with_load(torque="5 N*m", inertia="1 kg*m^2")).verdict == PASS


def test_a_quantity_counts_as_so_many_branches():
    twice = evaluate_assembly(table(left_shaft={"quantity": 2}, **NO_RIGHT_SIDE))
    assert own_finding(twice, "motor.power").value.value == approx(1.504, abs=0.001)
    assert link(twice, "left_jack").quantity == 2
    in_line = table(left_shaft={"quantity": 2}, left_jack={"quantity": 1}, **NO_RIGHT_SIDE)
    assert link(evaluate_assembly(in_line), "left_shaft").torque.value == approx(6.823, abs=0.001)


@pytest.mark.parametrize(("load", "status"), [("20 kN", PASS), ("35 kN", CONSULT)])
def test_a_jack_passes_on_no_more_than_its_own_starting_torque(load, status):
    machine = table(right_shaft={"driven_by": "left_jack"}, right_jack={"inputs": {"load": load}})
    through = own_finding(evaluate_assembly(machine), "jack.through_torque")
    assert (through.item, through.limit.value, through.status) == ("left_jack", 21.5, status)


def platform(**inputs):
    unloaded = {"inputs": {"load": None}}
    own = {"element": "platform", "carried_by": ["left_jack", "right_jack"], "inputs": inputs}
    return table(left_jack=unloaded, right_jack=unloaded, table=own)


def test_a_platforms_share_is_never_assumed():
    unshared = evaluate_assembly(platform(load="60 kN"))
    capacity = finding(item(unshared, "left_jack"), "jack.capacity")
    assert (capacity.value.low, capacity.value.high) == (30_000, 60_000)
    assert list(capacity.needs) == ["table/largest_share"]
    shared = evaluate_assembly(platform(load="30 kN", largest_share=0.6))
    assert finding(item(shared, "left_jack"), "jack.capacity").value.value == 18_000
    assert shared.verdict == PASS


def test_jacks_of_one_load_must_lift_in_step():
    slower = {"inputs": {"ratio": "L"}}
    machine = platform(load="30 kN", largest_share=0.6)
    machine["items"]["left_jack"]["inputs"] |= slower["inputs"]
    assert own_finding(evaluate_assembly(machine), "platform.in_step").status == FAIL
    apart = table(left_jack=slower)
    assert own_finding(evaluate_assembly(apart), "motor.jacks_in_step").status == UNKNOWN
    apart["items"]["motor"]["inputs"]["jacks_in_step"] = False
    assert passes(evaluate_assembly(apart))


@pytest.mark.parametrize(
    ("name", "inputs", "field"),
    [
        ("left_shaft", {"speed": "500 rpm"}, "speed"),
        ("left_shaft", {"torque": "3 N*m"}, "torque"),
        ("left_shaft", {"power": "0.1 kW"}, "power"),
        ("left_shaft", {"peak_factor": 1.5}, "peak_factor"),
        ("left_shaft", {"peak_torque": "10 N*m"}, "peak_torque"),
        ("left_shaft", {"peak_share": 0.2}, "peak_share"),
        ("left_shaft", {"driver_power": "9 kW"}, "driver_power"),
        ("left_shaft", {"positions": [{"torque": "90 N*m"}, {}]}, "positions[0].torque"),
        ("left_shaft", {"angle": "3"}, "angle"),
        ("left_jack", {"input_speed": "900 rpm"}, "input_speed"),
        ("left_jack", {"lift_speed": "5 mm/s"}, "lift_speed"),
        ("bevel", {"efficiency": 95}, "efficiency"),
        ("bevel", {"drive_speed": "1 rpm"}, "drive_speed"),
        ("motor", {"running_share": 1.2}, "running_share"),
        ("motor", {"starting_torque": "50 N*m"}, "starting_torque"),
    ],
)
def test_what_an_item_states_is_held_against_its_drive(name, inputs, field):
    whole = evaluate_assembly(table(**{name: {"inputs": inputs}}))
    assert f"items.{name}.inputs.{field}" in [each.field for each in whole.errors]
    assert not passes(whole)


def test_a_higher_torque_that_a_joint_states_goes_up_to_the_motor():
    whole = evaluate_assembly(table(left_shaft={"inputs": {"torque": "20 N*m"}}))
    assert link(whole, "motor").torque.value == approx((20 + 6.823) / 1.425, abs=0.001)
    assert own_finding(whole, "motor.power").status == FAIL


@pytest.mark.parametrize(
    "bad",
    [{"part": "TBJ17BP600"}, {"inputs": {"angel": "3 deg"}}, {"part": "SLF025"}, {"part": "X"}],
)
def test_a_bad_item_hides_no_other_items_failure(bad):
    whole = evaluate_assembly(table(left_shaft=bad, right_jack={"inputs": {"load": "60 kN"}}))
    assert {each.field.split(".")[1] for each in whole.errors} == {"left_shaft"}
    assert finding(item(whole, "right_jack"), "jack.capacity").status == FAIL
    assert item(whole, "left_shaft").verdict == UNKNOWN


def test_a_load_that_is_not_known_is_not_a_load_of_nothing():
    whole = evaluate_assembly(table(left_jack={"part": "JTB051"}))
    assert list(own_finding(whole, "motor.power").needs) == ["left_jack/"]


def test_conditions_go_to_every_item_that_takes_them_and_its_own_input_wins():
    spline = {"part": "SLF025", "inputs": {"torque": "1 N*m"}}
    hot = {"conditions": {"temperature": "120 degC", "load_direction": "tension", "stroke": None}}
    whole = evaluate_assembly(
        table(hot, guide=spline, left_shaft={"inputs": {"temperature": "20 degC"}})
    )
    assert [passes(item(whole, n)) for n in ("guide", "right_shaft", "left_shaft")] == [
        False,
        False,
        True,
    ]
    alone = {"conditions": {"temperature": "20 degC"}, "items": {"jack": JACK}}
    assert list(evaluate_assembly(alone).unused_conditions) == ["temperature"]


@pytest.mark.parametrize(
    ("machine", "said"),
    [
        (table(bevel={"driven_by": "left_jack"}), "circle: .*left_shaft"),
        (table(bevel={"driven_by": "bevel"}), "items.bevel.driven_by: goes in a circle"),
        (table(bevel={"driven_by": "motr"}), "items.bevel.driven_by: .*did you mean motor"),
        (table(motor=None, bevel={"driven_by": None}), "items.bevel.driven_by: .*no motor"),
        (table(left_shaft={"driven_by": None}), "items.left_shaft.driven_by: .*no motor"),
        (table(other={"element": "motor", "driven_by": "bevel"}), "nothing drives a motor"),
        (table(bevel={"element": "gear"}), "items.bevel.element: .*gearbox"),
        (table(bevel={"quantity": 0}), "items.bevel.quantity"),
        (table(bevel={"ratio": 3}), "items.bevel.ratio: .*under inputs"),
        (table(top={"element": "platform"}), "items.top.carried_by"),
        (table({"conditions": {"temprature": "20 degC"}}), "did you mean temperature"),
        ({"items": {f"j{n}": JACK for n in range(501)}}, "500; 'j500'"),
        ({"items": {"a/b": JACK}}, "without a slash"),
        ({"assembly": "empty"}, "items: is required"),
    ],
)
def test_a_machine_that_makes_no_sense_is_refused_by_the_items_name(machine, said):
    with pytest.raises(InputError, match=said):
        evaluate_assembly(machine)


def test_a_chain_of_500_items_is_solved():
    gear = {"element": "gearbox", "inputs": {"ratio": 1, "efficiency": 1}}
    items = {"0": {"element": "motor", "inputs": MOTOR}}
    items |= {str(n): gear | {"driven_by": str(n - 1)} for n in range(1, 499)}
    items["jack"] = JACK | {"driven_by": "498"}
    assert link(evaluate_assembly({"items": items}, steps=False), "jack").speed.value == 1500


def test_strict_mode_presumes_nothing_of_the_motor():
    whole = evaluate_assembly(TABLE, strict=True)
    assert own_finding(whole, "motor.starting_torque").status == UNKNOWN


def test_a_companys_own_family_joins_a_drive_and_its_rules_bind_a_motor(invented_family, write):
    write(
        "my-rules/acme-jaw-drive/family.yaml",
        """
document: Acme jaw couplings (invented)
family: {format: 3, id: acme-jaw-drive, title: A jaw coupling in a drive, include: drive/flows.yaml}
role: {of: acme-jaw, gives: {speed: drive_speed, power: passed_power}}
values:
  passed_power: {title: Power, unit: kW, source: "2", formula: onward_torque * drive_speed / 1 rad}
""",
    )
    write(
        "my-rules/ours/family.yaml",
        """
document: Our standard
family: {format: 3, id: ours, title: Ours, extends: drive-motor}
rules:
  - {id: ours.reserve, title: R, source: "1", require: needed_power <= 0.6 * power, otherwise: fail}
""",
    )
    jaw = {"part": "AJ10", "readings": None, "inputs": {"angle": "1 deg"}}
    whole = evaluate_assembly(table(left_shaft=jaw), rulebook=load_rulebook(invented_family))
    assert finding(item(whole, "left_shaft"), "acme.torque").value.value == approx(6.823, abs=0.001)
    assert (whole.governing_item, whole.governing_rule) == ("motor", "ours.reserve")


def test_a_driven_joints_positions_are_traced_to_the_drive():
    positions = [{"angle": "2 deg"}, {"angle": "4 deg"}]
    whole = evaluate_assembly(table(left_shaft={"inputs": {"angle": None, "positions": positions}}))
    shaft = item(whole, "left_shaft")
    assert finding(shaft, "tbj.angle").value.value == 4
    assert all(use.startswith("left_shaft/") for use in step(shaft, "speed").uses)
