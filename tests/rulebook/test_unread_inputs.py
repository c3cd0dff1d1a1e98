"""Nothing that was given is ignored in a pass."""

import pytest

from mechrules import Status
from support import finding
from support.families import hoists

RULES = """
inputs:
  wind: {title: Wind, kind: velocity, class: optional}
  height: {title: Height, kind: length, class: conditional}
  outdoors: {title: Outdoors, kind: flag, default: false}
irrelevant:
  - {inputs: wind, when: size == 1 and not outdoors, because: it works indoors}
rules:
  - id: hoist.wind
    title: Wind
    source: "2"
    when: size == 2 and given(wind) and height > 2 m and outdoors
    require: wind <= 10 m/s
    otherwise: fail
"""


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    return hoists(tmp_path_factory.mktemp("rules"), RULES)


def test_an_input_that_no_rule_reads_keeps_the_verdict_open(check):
    result = check(height="3 m")
    unread = finding(result, "hoist.unread_inputs")
    assert (result.verdict, unread.needs) == (Status.STATUS_UNKNOWN, ["height"])
    assert unread.message.startswith("No rule reads height for this part and duty.")
    assert check().verdict == Status.STATUS_PASS


def test_an_input_that_cannot_matter_passes_with_the_reason(check):
    result = check(wind="50 m/s")
    assert (result.verdict, result.unused_inputs) == (Status.STATUS_PASS, ["wind"])
    assert finding(result, "hoist.unread_inputs").message == "wind cannot matter: it works indoors."
    assert finding(check(wind="50 m/s", outdoors=True), "hoist.unread_inputs").needs == [
        "wind",
        "outdoors",
    ]


def test_stating_a_default_changes_nothing(check):
    assert check(outdoors=False).verdict == Status.STATUS_PASS


def test_format_1_only_lists_what_it_did_not_read(tmp_path):
    more = "inputs: {height: {title: Height, kind: length, class: optional}}"
    result = hoists(tmp_path, more, format=1)(height="3 m")
    assert (result.verdict, result.unused_inputs) == (Status.STATUS_PASS, ["height"])
    assert [each.rule for each in result.findings] == ["hoist.load"]
