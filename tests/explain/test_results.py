import math

import pint
import pytest

from mechrules import InputError, Status, evaluate
from mechrules.v1 import result_pb2 as pb
from support import DUTY, finding
from support.designs import varied_designs


def test_the_trace_redoes_the_sum():
    result = evaluate("TBJ16SB", DUTY)
    steps = {step.name: step for step in result.steps}
    assert finding(result, "tbj.life").uses == ["at_rest", "equivalent_torque", "rated_torque"]
    assert steps["equivalent_torque"].formula == "K1 / K2 × Ta"
    assert steps["equivalent_torque"].substituted == "1 / 0.95 × 19.63 N·m"
    assert steps["equivalent_torque"].result.value == pytest.approx(3700 / (60 * math.pi) / 0.95)
    assert steps["power"].substituted == "3.7 kW"
    assert steps["capacity.torque"].source.section == "Table 5: series 16, 1800 rpm"


def test_every_trace_ends_at_inputs_defaults_and_cited_figures(evaluator):
    for design in varied_designs(evaluator, 60, seed=1):
        result, seen = evaluator.evaluate(design), set()
        for step in result.steps:
            assert set(step.uses) <= seen, (design, step.name)
            seen.add(step.name)
            if step.kind not in (pb.STEP_KIND_INPUT, pb.STEP_KIND_DEFAULT, pb.STEP_KIND_MISSING):
                assert step.source.document and step.source.section, (design, step.name)
        for each in result.findings:
            assert set(each.uses) <= seen and each.source.section, (design, each.rule)
        assert result.verdict == min(each.status for each in result.findings)


def test_between_two_rows_the_worse_counts_and_the_trace_says_so():
    result = evaluate("TBJ16SB", DUTY | {"speed": "1750 rpm"})
    assert finding(result, "tbj.life").limit.value == 26.5
    assert "the lower" in next(s for s in result.steps if s.name == "capacity.torque").note


def test_a_lost_chart_names_the_figure_that_would_settle_it():
    duty = DUTY | {"speed": "1450 rpm", "angle": "7 deg"}
    open_finding = finding(evaluate("TBJ25SB", duty), "tbj.boot_speed")
    assert (open_finding.status, open_finding.needs) == (
        Status.STATUS_UNKNOWN,
        ["boot_speed_limit"],
    )
    assert "read Fig. 5 for series 25 at 7°; passes at 1450 rpm or more" in open_finding.message
    for reading, status in (("1450 rpm", Status.STATUS_PASS), ("1449 rpm", Status.STATUS_FAIL)):
        read = finding(evaluate("TBJ25SB", duty, {"boot_speed_limit": reading}), "tbj.boot_speed")
        assert (read.status, pb.BASIS_SUPPLIED in read.bases) == (status, True)


def test_a_reading_is_held_against_the_catalog():
    just_outside = evaluate("TBJ16SB", DUTY, {"boot_speed_limit": "3560 rpm"})
    assert finding(just_outside, "tbj.boot_speed").limit.value == 3500
    with pytest.raises(InputError, match=r"readings\.boot_speed_limit: .* more than 2%"):
        evaluate("TBJ16SB", DUTY, {"boot_speed_limit": "3580 rpm"})


def test_half_a_form_decides_what_it_can():
    result = evaluate("TBJ16SB", {"angle": "19 deg"})
    assert finding(result, "tbj.angle").status == result.verdict == Status.STATUS_FAIL
    assert finding(result, "tbj.max_temperature").needs == ["temperature"]


def test_defaults_are_listed_and_strict_assumes_none():
    assumed = {each.input: each.text for each in evaluate("TBJ16SB", DUTY).assumptions}
    assert assumed["driver"] == "electric_motor"
    strict = evaluate("TBJ16SB", DUTY, strict=True)
    assert (strict.verdict, list(strict.assumptions)) == (Status.STATUS_UNKNOWN, [])
    assert "driver" in finding(strict, "tbj.life").needs


def test_a_mass_for_a_force_is_an_assumption():
    result = evaluate("JTB050", {"load": "5 t"})
    assert finding(result, "jack.capacity").value.value == pytest.approx(49033.25)
    assert any(each.input == "load" and "gravity" in each.text for each in result.assumptions)


def test_an_input_that_no_rule_used_is_listed():
    assert evaluate("TBJ16SB", DUTY | {"vertical": True}).unused_inputs == ["vertical"]


@pytest.mark.parametrize(
    ("units", "unit", "limit"),
    [("us", "lbf*ft", 26.5 / 1.355818), ("kgf", "kgf*m", 26.5 / 9.80665)],
)
def test_other_units(units, unit, limit):
    amount = finding(evaluate("TBJ16SB", DUTY, units=units), "tbj.life").limit
    assert (amount.unit, amount.value) == (unit, pytest.approx(limit))


def test_without_steps_the_findings_are_the_same():
    full, brief = (evaluate("TBJ16SB", DUTY, steps=steps) for steps in (True, False))
    assert (brief.findings, list(brief.steps)) == (full.findings, [])


def test_pint_quantities():
    units = pint.UnitRegistry()
    result = evaluate("TBJ16SB", DUTY | {"power": 3.7 * units.kW, "speed": 1800 * units.rpm})
    assert finding(result, "tbj.life").value.value == pytest.approx(20.66, abs=0.01)


def test_every_bad_field_is_named_at_once():
    bad = {"power": "3.7 mm", "sped": "1800 rpm", "angle": "-5 deg", "temperature": math.nan}
    with pytest.raises(InputError) as error:
        evaluate("TBJ16SB", bad)
    causes = dict(error.value.violations)
    assert causes.keys() == {f"inputs.{name}" for name in bad}
    assert "did you mean speed" in causes["inputs.sped"]


@pytest.mark.parametrize(
    ("part", "inputs", "message"),
    [
        ("TBJ16SB", {"torque": "20 N*m"}, "either power or torque"),
        ("TBJ16SB", {"peak_torque": "10 N*m"}, "inputs.peak_torque: .* below the normal torque"),
        ("TBJ16BP500", {"length": "600 mm"}, "inputs.length: .* contradicts the part number"),
        ("TBJ16SX", {}, "part: there is no part .* did you mean TBJ16S"),
    ],
)
def test_contradictions(part, inputs, message):
    with pytest.raises(InputError, match=message):
        evaluate(part, DUTY | inputs)
