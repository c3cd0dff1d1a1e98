"""Withdrawn defaults, and inputs that bound each other."""

import pytest

from mechrules import InputError, RulebookError, Status
from mechrules.v1 import result_pb2 as pb
from support import finding
from support.families import hoists

RULES = """
inputs:
  lift: {title: Lift, kind: length, class: optional}
  rope: {title: Rope, kind: length, class: conditional}
  swing: {title: Swing, kind: length, default: 0 mm}
  reach: {title: Reach, kind: length, class: optional}
  outdoors: {title: Outdoors, kind: flag, default: false}
withdrawals:
  - {default_of: swing, when: load > 90 N, because: the jib bends, instead: 50 mm}
  - {default_of: swing, when: outdoors, because: wind swings a load}
bounds:
  - {input: rope, at_least: stated(lift), because: the rope makes the lift}
  - {input: lift, when: not given(lift), at_most: stated(rope), because: the rope makes the lift}
  - {input: swing, at_least: stated(reach) / 3, because: the jib sways, if_broken: ask}
rules:
  - {id: hoist.rope, title: Rope, source: "2", require: rope <= 10 m, otherwise: fail}
  - {id: hoist.swing, title: Swing, source: "3", require: swing <= 1 m, otherwise: fail}
"""


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    return hoists(tmp_path_factory.mktemp("rules"), RULES)


def test_a_withdrawn_default_is_asked_for_with_the_reason(check):
    assert finding(check(), "hoist.swing").status == Status.STATUS_PASS
    result = check(outdoors=True)
    swing = finding(result, "hoist.swing")
    assert (swing.status, swing.needs) == (Status.STATUS_UNKNOWN, ["swing"])
    assert swing.message == "Needs swing. No swing is assumed, since wind swings a load."
    assert "swing" not in [each.input for each in result.assumptions]
    assert finding(check(outdoors=True, swing="0 mm"), "hoist.swing").status == Status.STATUS_PASS


def test_another_default_may_take_the_place_of_a_withdrawn_one(check):
    assert [(a.input, a.text) for a in check(load="91 N").assumptions] == [("swing", "50 mm")]


MORE = """
inputs:
  arm: {title: Arm, kind: length, class: conditional, signed: true}
  sway: {title: Sway, kind: length, class: conditional}
withdrawals:
  - {default_of: sway, when: given(arm), because: the arm sways, instead: abs(arm) / 10}
bounds:
  - {input: sway, at_least: abs(stated(arm)) / 10, because: the arm sways, if_broken: add}
rules:
  - {id: hoist.sway, title: Sway, source: "3", require: sway <= 150 mm, otherwise: fail}
"""


@pytest.mark.parametrize(
    ("sway", "ends", "status"),
    [
        (None, [100], Status.STATUS_PASS),
        ("0 mm", [100], Status.STATUS_PASS),
        ("50 mm", [100, 150], Status.STATUS_PASS),
        ("60 mm", [100, 160], Status.STATUS_UNKNOWN),
        ("120 mm", [120], Status.STATUS_PASS),
    ],
)
def test_a_figure_below_its_bound_may_come_on_top_of_it(tmp_path, sway, ends, status):
    result = hoists(tmp_path, MORE, format=3)(arm="-1 m", sway=sway)
    found = finding(result, "hoist.sway")
    figures = [value for field, value in found.value.ListFields() if field.name != "unit"]
    assert (figures, found.status) == (ends, status)
    assert [each.input for each in result.assumptions] == ([] if sway else ["sway"])


def test_a_contradiction_names_both_inputs(check):
    with pytest.raises(InputError) as error:
        check(rope="2 m", lift="3 m")
    assert str(error.value) == (
        "inputs.rope: 2000 mm is below 3000 mm (from lift): the rope makes the lift"
    )
    assert finding(check(rope="3 m", lift="3 m"), "hoist.rope").status == Status.STATUS_PASS


def test_a_bound_on_an_absent_input_can_prove_a_failure_but_no_pass(check):
    assert finding(check(lift="11 m"), "hoist.rope").status == Status.STATUS_FAIL
    rope = finding(check(lift="9 m"), "hoist.rope")
    assert (rope.status, rope.needs, rope.value.low) == (Status.STATUS_UNKNOWN, ["rope"], 9000)


def test_a_default_beyond_a_bound_is_withdrawn(check):
    assert finding(check(reach="1 m"), "hoist.swing").needs == ["swing"]


def test_a_figure_that_is_asked_for_again_names_one_that_would_do(check):
    swing = finding(check(reach="1 m", swing="100 mm"), "hoist.swing")
    assert swing.status == Status.STATUS_UNKNOWN
    assert "given, 100 mm, cannot hold. The swing is at least 333.4 mm" in swing.message
    assert finding(check(reach="1 m", swing="333.4 mm"), "hoist.swing").status == Status.STATUS_PASS
    assert finding(check(reach="4 m", swing="100 mm"), "hoist.swing").status == Status.STATUS_FAIL


def test_the_trace_leads_from_a_bound_to_what_was_given(check):
    steps = list(check(lift="9 m").steps)
    names = [step.name for step in steps]
    rope = steps[names.index("rope")]
    assert (rope.kind, rope.uses) == (pb.STEP_KIND_MISSING, ["lift"])
    assert names.index("lift") < names.index("rope")


@pytest.mark.parametrize(("format", "status"), [(1, "UNKNOWN"), (2, "PASS")])
def test_a_requirement_that_is_met_need_not_know_whether_it_applies(tmp_path, format, status):
    more = """
    inputs: {wet: {title: Wet, kind: flag, class: conditional}}
    rules: [{id: hoist.x, title: X, source: "1", when: wet, require: load <= 50 N, otherwise: fail}]
    """
    check = hoists(tmp_path, more, format=format)
    assert finding(check(), "hoist.x").status == Status.Value(f"STATUS_{status}")
    assert finding(check(load="51 N"), "hoist.x").needs == ["wet"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("of: swing", "of: rope", "'rope' has no default"),
        ("default_of: swing", "default_of: swong", "did you mean swing"),
        ("at_least: stated(lift)", "at_least: load", "expected a length"),
        ("at_least: stated(lift)", "at_least: lift, at_most: lift", "either `at_least` or"),
        ("stated(reach) / 3", "stated(swing)", "a cycle"),
    ],
)
def test_a_faulty_implication_stops_the_load(tmp_path, old, new, cause):
    with pytest.raises(RulebookError, match=cause):
        hoists(tmp_path, RULES.replace(old, new))


def test_format_1_has_no_implications(tmp_path):
    with pytest.raises(RulebookError, match="`withdrawals` needs `format: 2`"):
        hoists(tmp_path, RULES, format=1)
