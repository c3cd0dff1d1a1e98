"""House rules that were written for an earlier release keep loading, and keep their meaning."""

import pytest

from mechrules import RulebookError, Status, evaluate, load_rulebook
from support import DATA, DUTY, finding

HEADER = "document: Ours\nfamily: {{format: {}, id: ours, title: Ours, extends: {}}}\n"
RULE = "rules: [{{id: ours.rule, title: Ours, source: '1', require: {}, otherwise: fail}}]"
OWN_HOURS = """
inputs:
  hours_per_day: {title: Daily use, kind: duration, class: required}
values:
  span: {title: Our span, source: "1", unit: h, formula: 2 * hours_per_day}
rules:
  - {id: ours.hours, title: Hours, source: "1", require: span <= 20 h, otherwise: fail}
"""


@pytest.fixture
def ours(write, tmp_path):
    def ours(family, text, format=2):
        write("ours/family.yaml", HEADER.format(format, family) + text)
        return load_rulebook(tmp_path / "ours")

    return ours


def test_every_released_name_is_kept_and_every_new_one_is_listed(evaluator):
    for line in (DATA / "names-of-format-2.txt").read_text().splitlines():
        id, released = line.split(": ")
        family = evaluator.rulebook.family(id)
        names = {name.partition(".")[0] for name in family.nodes} - {"readings"}
        assert names >= set(released.split())
        assert names - set(released.split()) == set(family.name_changes.gained)


def test_a_name_that_the_family_has_gained_stays_the_houses_own(ours):
    rulebook = ours("ntn-tbj", OWN_HOURS)
    verdicts = [
        evaluate("TBJ16SB", DUTY | {"hours_per_day": hours}, rulebook=rulebook).verdict
        for hours in ("10 h", "11 h", None)
    ]
    assert verdicts == [Status.STATUS_PASS, Status.STATUS_FAIL, Status.STATUS_UNKNOWN]


def test_house_rules_of_format_3_cannot_take_such_a_name(ours):
    with pytest.raises(RulebookError, match="the family has its own 'hours_per_day'"):
        ours("ntn-tbj", OWN_HOURS, format=3).family("ntn-tbj")


@pytest.mark.parametrize(("format", "diameter"), [(2, 25), (3, 30)])
def test_a_name_that_has_moved_means_what_it_did(ours, format, diameter):
    """It was the joint's own shaft, 25 mm, and is now the mating shaft."""
    rulebook = ours("ntn-cvj", RULE.format("shaft_diameter <= 1 m"), format)
    result = evaluate("BJ75CLB500", DUTY | {"shaft_diameter": "30 mm"}, rulebook=rulebook)
    assert finding(result, "ours.rule").value.value == diameter


def test_an_input_that_has_gained_a_kind_keeps_its_first(ours):
    rule = RULE.format("required_life >= 9 km")
    result = evaluate("JTB050", {"required_life": "8 km"}, rulebook=ours("screw-jack", rule))
    assert finding(result, "ours.rule").status == Status.STATUS_FAIL
