"""A presumption is listed when a finding rests on it, and gives way to anything better."""

import pytest

from mechrules import InputError, Status
from support import finding
from support.families import hoists

RULES = """
presumptions:
  order: {about: top_speed, text: A smaller hoist is at least as fast.}
  cold: {about: coldest, text: Cold begins at 0 °C.}
inputs:
  speed: {title: Speed, kind: velocity, class: optional}
  temperature: {title: Temperature, kind: temperature, class: optional}
values:
  coldest:
    title: Lowest temperature
    unit: degC
    source: "2"
    cases:
      - {presumes: cold, formula: 0 degC}
      - formula: between(0 K, 10 degC)
charts:
  top_speed:
    title: Top speed
    kind: velocity
    partly_dashed: true
    figures:
      - id: fig1
        source: Fig. 1
        curves: {size: unrelated}
        along: {load: falls}
        known: [{at: {size: 2, load: 10 N}, value: 3 m/s, source: the example}]
        presumed: {presumes: order, curves: {size: falls}}
rules:
  - {id: hoist.speed, title: Speed, source: Fig. 1, require: speed <= top_speed, otherwise: fail}
  - {id: hoist.cold, title: Cold, source: "2", require: temperature >= coldest, otherwise: consult}
  - id: hoist.solid
    title: Solid
    source: Fig. 1
    when: given(speed)
    require: not dashed(top_speed)
    otherwise: consult
"""


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    return hoists(tmp_path_factory.mktemp("rules"), RULES)


def outcome(result, rule):
    status = Status.Name(finding(result, rule).status).removeprefix("STATUS_")
    return status, [each.input for each in result.assumptions]


def test_a_presumed_order_of_curves_is_listed_only_where_it_counts(check):
    assert outcome(check("HO1", speed="3 m/s"), "hoist.speed") == ("PASS", ["top_speed"])
    assert outcome(check("HO2", speed="3 m/s"), "hoist.speed") == ("PASS", [])
    (assumed,) = check("HO1", speed="3 m/s").assumptions
    assert assumed.text == "Presumed, not printed: A smaller hoist is at least as fast."


def test_strict_drops_presumptions_and_keeps_facts(check):
    assert outcome(check("HO1", strict=True, speed="3 m/s"), "hoist.speed") == ("UNKNOWN", [])
    assert outcome(check("HO2", strict=True, speed="3 m/s"), "hoist.speed") == ("PASS", [])
    assert outcome(check(temperature="5 degC"), "hoist.cold") == ("PASS", ["coldest"])
    assert outcome(check(strict=True, temperature="5 degC"), "hoist.cold") == ("UNKNOWN", [])


def test_a_reading_overrides_a_presumption_but_not_a_fact(check):
    reading = {"top_speed": "2 m/s"}
    assert outcome(check("HO1", reading, speed="3 m/s"), "hoist.speed") == ("FAIL", [])
    with pytest.raises(InputError, match="outside what the catalog gives"):
        check("HO2", reading, speed="3 m/s")


@pytest.mark.parametrize(
    ("part", "readings", "status"),
    [
        ("HO2", {}, "PASS"),
        ("HO1", {}, "UNKNOWN"),
        ("HO1", {"top_speed": "4 m/s"}, "PASS"),
        ("HO1", {"top_speed": "Dashed"}, "CONSULT"),
    ],
)
def test_only_a_reading_or_an_example_tells_whether_a_curve_is_solid(check, part, readings, status):
    assert outcome(check(part, readings, speed="1 m/s"), "hoist.solid")[0] == status
