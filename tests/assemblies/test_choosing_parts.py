"""Selections and remedies for a whole machine."""

import json

import pytest

from mechrules import Status, evaluate_assembly, passes
from support import EXAMPLES
from support.machines import item, table

OPEN_JACK = {"part": None, "family": "screw-jack", "types": ["JTB"], "inputs": {"ratio": None}}
CONVEYOR = (EXAMPLES / "select" / "conveyor.yaml").read_text(encoding="utf-8")


def test_jacks_are_chosen_first_and_then_the_motor():
    machine = table(motor={"inputs": {"power": None}}, left_jack=OPEN_JACK, right_jack=OPEN_JACK)
    whole = evaluate_assembly(machine, choose=True)
    # JTB010 is rated for 10 kN.
    assert item(whole, "left_jack").part == "JTB025"
    (power,) = item(whole, "motor").chosen_inputs
    # Running takes about 1.5 kW, and starting with the rated torque about 2 kW.
    assert (power.value, passes(whole)) == ("2.2 kW", True)


def test_without_a_choice_an_open_item_is_an_error_that_names_the_way_out():
    (error,) = evaluate_assembly(table(left_jack=OPEN_JACK)).errors
    assert (error.field, "select" in error.description) == ("items.left_jack.family", True)


def test_where_nothing_fits_the_nearest_part_fails():
    heavy = OPEN_JACK | {"inputs": {"load": "900 kN"}}
    whole = evaluate_assembly(table(left_jack=heavy), choose=True)
    assert (item(whole, "left_jack").part, whole.verdict) == ("JTB200", Status.STATUS_FAIL)


def test_the_completed_file_keeps_its_comments(cli, write):
    run = cli("select", write("conveyor.yaml", CONVEYOR))
    # 60 N·m at 96.7 rpm is 0.607 kW, and 0.675 kW at the motor.
    assert "0.6749 kW" in run.err
    part = run.out.partition("    part: ")[2].split()[0]
    expected = CONVEYOR.replace("family: ntn-tbj\n    types: [DB]", f"part: {part}")
    assert run.out == expected.replace("{speed:", "{power: 0.75 kW, speed:")
    assert cli("check", write("done.yaml", run.out)).code == run.code


@pytest.mark.parametrize(
    "jacks",
    [
        "  a: {types: JTB, family: screw-jack, driven_by: m, inputs: {load: 9 kN}}  # kept\n",
        "  a:\n    family: screw-jack\n    types:\n      - JTB\n    # kept\n    driven_by: m\n"
        "    inputs:\n      ratio:\n      load: 9 kN\n",
        "  a: &a {family: screw-jack, types: [JTB], driven_by: m, inputs: {load: 9 kN}}  # kept\n"
        "  b: *a\n",
    ],
)
def test_any_layout_is_completed(cli, write, tmp_path, jacks):
    head = "conditions: {load_direction: tension}\nitems:\n"
    motor = "  m: {element: motor, inputs: {speed: 900 rpm, peak_factor: 3, power: 3 kW}}\n"
    cli("select", write("a.yaml", head + motor + jacks), "--output", tmp_path / "b.yaml")
    assert "# kept" in (tmp_path / "b.yaml").read_text()
    (whole,) = cli("check", tmp_path / "b.yaml", "--format", "jsonl").lines
    assert (whole["verdict"], whole["items"][1]["part"][:3]) == ("STATUS_WARN", "JTB")


def test_a_json_file_stays_json(cli, write):
    run = cli("select", write("a.json", json.dumps(table(left_jack=OPEN_JACK))))
    assert json.loads(run.out)["items"]["left_jack"]["part"] == "JTB025"


def remedies(machine):
    return {each.text: each for each in evaluate_assembly(machine, remedies=True).remedies}


def test_a_larger_motor_or_another_ratio():
    found = remedies(table(motor={"inputs": {"power": "1.4 kW", "starting_torque": "17 N*m"}}))
    assert found["motor: rated power at least 1.51 kW"].verdict == Status.STATUS_PASS
    (ratio,) = (each.bound.low for each in found.values() if each.input == "ratio")
    slower = table(bevel={"inputs": {"ratio": ratio}})
    slower["items"]["motor"]["inputs"] |= {"power": "1.4 kW", "starting_torque": "17 N*m"}
    assert ratio == pytest.approx(1.5 * 1.504 / 1.4, rel=0.05) and passes(evaluate_assembly(slower))


def test_twins_are_mended_together_and_only_if_the_rest_still_holds():
    small = {"part": "JTB010"}
    found = remedies(table(left_jack=small, right_jack=small))
    assert any(text.startswith("left_jack, right_jack: use JTB") for text in found)
    assert all(each.verdict != Status.STATUS_FAIL for each in found.values())
    # A joint's torque follows from the drive, so it is no remedy.
    weak = {"inputs": {"angle": "19 deg"}, "readings": None}
    inputs = {each.input for each in remedies(table(left_shaft=weak, right_shaft=weak)).values()}
    assert inputs and not inputs & {"torque", "speed", "peak_torque"}


def test_a_jack_that_passes_torque_on_is_larger_and_its_partner_matches_it():
    jack = OPEN_JACK | {"inputs": {"load": None, "ratio": None}}
    platform = {"element": "platform", "carried_by": ["left_jack", "right_jack"]}
    platform["inputs"] = {"load": "18 kN", "largest_share": 0.5}
    machine = table(
        left_jack=jack, right_shaft={"driven_by": "left_jack"}, right_jack=jack, deck=platform
    )
    whole = evaluate_assembly(machine, choose=True)
    # JTB010 lifts 9 kN, but its shaft is proved only for one jack's starting torque.
    assert {item(whole, name).part for name in ("left_jack", "right_jack")} == {"JTB025"}
