import pytest

import mechrules
from mechrules.units.reader import read_quantity
from mechrules.v1 import knowledge_pb2 as pb


def facts(part, **options):
    return {fact.name: fact for fact in mechrules.describe_part(part, **options).facts}


def test_a_family_says_all_that_a_form_needs():
    family = mechrules.describe_family("ntn-tbj")
    inputs = {each.name: each for each in family.inputs}
    assert (inputs["power"].input_class, inputs["power"].excludes) == (
        pb.INPUT_CLASS_REQUIRED,
        ["torque"],
    )
    assert (inputs["power"].units[0], inputs["stop_time"].units[0]) == ("kW", "s")
    assert inputs["driver"].default_value == inputs["driver"].choices[0] == "electric_motor"
    charts = {chart.name: chart for chart in family.charts}
    assert charts["boot_speed_limit"].rules == ["tbj.boot_speed"]


@pytest.mark.parametrize("id", ["ntn-cvj", "ntn-tbj", "screw-jack", "tbi-spline"])
def test_every_unit_on_offer_is_accepted(id):
    family = mechrules.describe_family(id)
    assert family.errata and family.not_covered and all(each.help for each in family.inputs)
    for each in family.inputs:
        for unit in each.units:
            assert read_quantity(f"5 {unit}", tuple(each.kinds)).kind in each.kinds


def test_mass_and_flywheel_effect_follow_the_length():
    # Printed: 4.3 kg and 7.03e-3 kg·m² at 500 mm, and 0.27 kg and 0.27e-3 for each 100 mm more.
    found = facts("TBJ20FP700FC")
    assert found["mass"].amount.value == pytest.approx(4.84)
    assert found["own_gd2"].amount.value == pytest.approx(7.57e-3)
    assert found["make"].text == "high speed"
    assert facts("TBJ20FP700FC", units="us")["mass"].amount.value == pytest.approx(
        4.84 / 0.45359237
    )


def test_tightening_torque_and_spare_parts():
    found = facts("TBJ8SF")
    assert (found["bolts.tightening"].amount.low, found["bolts.tightening"].amount.high) == (
        2.45,
        2.94,
    )
    assert found["single_boots.boot"].text == "7-1#TBJ8"


def test_the_command(cli):
    assert len(cli("describe", "--format", "jsonl").lines) == 4
    assert "support (one of fixed_free" in cli("describe", "screw-jack").out
    assert (
        cli("describe", "BJ125", "DFP", "1000", "H", "--format", "jsonl").lines[0]["family"]
        == "ntn-cvj"
    )
    assert "did you mean ntn-tbj" in cli("describe", "ntn-tjb").err
    assert "tbj.life" in cli("rules", "list").out
    assert "equivalent_torque ≤ rated_torque" in cli("rules", "show", "tbj.life").out
