"""What no shipped family does, but the format allows."""

import pytest

from mechrules import InputError, Status, load_rulebook, select
from support.families import hoists


def test_choices_that_differ_in_case_alone_are_told_apart(tmp_path):
    check = hoists(
        tmp_path,
        """
        inputs: {fit: {title: Fit, kind: choice, choices: [Js7, js7], class: required}}
        rules: [{id: hoist.fit, title: Fit, source: "1", require: fit == "js7", otherwise: fail}]
        """,
    )
    verdicts = [check(fit=fit).verdict for fit in ("js7", "Js7", " Js7")]
    assert verdicts == [Status.STATUS_PASS, Status.STATUS_FAIL, Status.STATUS_FAIL]
    with pytest.raises(InputError, match="not one of Js7, js7"):
        check(fit="JS7")


def test_a_whole_list_can_stand_in_a_formula(tmp_path):
    check = hoists(
        tmp_path,
        """
        inputs:
          lifts: {title: Lifts, kind: list, class: required, fields: {n: {title: N, kind: count}}}
        values:
          has_lifts: {title: Has lifts, source: "1", formula: rated(lifts)}
          total: {title: Total, source: "1", formula: sum(lift.n for lift in lifts)}
        rules: [{id: hoist.lifts, title: Lifts, source: "1", require: has_lifts, otherwise: fail}]
        """,
    )
    assert check(lifts=[{"n": 1}, {"n": 2}]).steps[-1].substituted == "rated(2 items)"


def test_a_part_for_which_a_formula_fails_is_named_and_left_out(tmp_path):
    rule = "{id: hoist.share, title: S, source: s, require: load / size <= 99 N, otherwise: fail}"
    parts = "number,size [1],rating [N]\nHO1,0,100\nHO2,2,200\n"
    hoists(tmp_path, f"rules: [{rule}]", tables={"parts": parts})
    found = select("hoist", {"load": "10 N"}, rulebook=load_rulebook(tmp_path / "hoist"))
    assert [each.part for each in found.candidates] == ["HO2"]
    assert found.undecided[0].startswith("HO1: hoist.share cannot be worked out")
