"""Laws that hold for every design, tried on seeded ones of all families."""

import math
from dataclasses import replace

import pytest

from mechrules import InputError, Status, load_rulebook
from mechrules.engine.design import Options
from mechrules.explain.evaluator import Evaluator
from support.designs import quantity, scaled, varied_designs

LBF = 0.45359237 * 9.80665
OTHER_UNITS = {
    "kW": ("hp", lambda x: x * 1000 / (550 * 0.3048 * LBF)),
    "N*m": ("ft-lb", lambda x: x / (0.3048 * LBF)),
    "N*mm": ("kgf*m", lambda x: x / 9806.65),
    "N": ("lbf", lambda x: x / LBF),
    "kN": ("tf", lambda x: x / 9.80665),
    "rpm": ("Hz", lambda x: x / 60),
    "deg": ("rad", math.radians),
    "mm": ("in", lambda x: x / 25.4),
    "km": ("mi", lambda x: x / 1.609344),
    "h": ("min", lambda x: x * 60),
    "degC": ("°F", lambda x: x * 1.8 + 32),
}
LOADS = {
    "power",
    "torque",
    "peak_torque",
    "static_torque",
    "gd2",
    "inertia",
    "load",
    "static_load",
    "reverse_load",
    "radial_load",
    "bending_moment",
    "nut_moment",
    "nut_torque",
    "deflection_load",
}
# These warn only of what would overturn a pass, and are silent beside a failure.
BESIDE_A_PASS = {"spline.own_weight", "spline.loaded_speed"}


def statuses(result):
    """With the verdict for `unread_inputs`, which rests while any rule that could read is open."""
    found = {each.rule: each.status for each in result.findings[:-1]}
    return found | {"verdict": result.verdict}


@pytest.fixture(scope="module")
def designs(evaluator):
    return list(varied_designs(evaluator, 150, seed=2))


def in_other_units(text):
    number, unit = quantity(text) or (None, None)
    if unit not in OTHER_UNITS:
        return text
    other, convert = OTHER_UNITS[unit]
    return {"value": convert(number), "unit": other}


def test_other_units_give_the_same_result(evaluator, designs):
    for design in designs:
        family, _ = evaluator.rulebook.find_part(design.part)
        # A natural speed in Hz is a frequency, which is another figure.
        inputs = {
            name: text if family.inputs[name].by_unit else in_other_units(text)
            for name, text in design.inputs.items()
        }
        first, second = (
            evaluator.evaluate(design),
            evaluator.evaluate(replace(design, inputs=inputs)),
        )
        assert statuses(first) == statuses(second), design
        shares = [[f.utilization for f in result.findings] for result in (first, second)]
        assert shares[0] == pytest.approx(shares[1], rel=1e-7), design


def test_more_load_never_improves_a_finding(evaluator, designs):
    worsened = 0
    for design in (replace(each, readings={}) for each in designs):
        before = evaluator.evaluate(design)
        for name in LOADS & design.inputs.keys():
            inputs = design.inputs | {name: scaled(design.inputs[name], 1.7)}
            try:
                after = evaluator.evaluate(replace(design, inputs=inputs))
            except InputError:
                continue
            for old, new in zip(before.findings[:-1], after.findings[:-1], strict=True):
                if "is assumed, since" in old.message:
                    # More of one load can explain another, and so restore a default.
                    continue
                if after.verdict == Status.STATUS_FAIL and old.rule in BESIDE_A_PASS:
                    continue
                assert new.status <= old.status, (design, name, old.rule)
                are_exact = old.value.HasField("value") and new.value.HasField("value")
                if new.status == old.status and old.utilization and are_exact:
                    assert new.utilization >= old.utilization * (1 - 1e-8), (design, name, old.rule)
                worsened += new.status < old.status
    assert worsened > 50


def test_withholding_never_makes_a_pass(evaluator, designs):
    opened = 0
    for design in designs:
        family, _ = evaluator.rulebook.find_part(design.part)
        whole = evaluator.evaluate(design)
        before = statuses(whole)
        unused = [name.removeprefix("readings.") for name in whole.unused_inputs]
        required = [n for n in design.inputs if family.inputs[n].spec.presence == "required"]
        figures = [name for name, reading in design.readings.items() if reading != "dashed"]
        for name in (*required, *figures):
            inputs, readings = (
                {n: value for n, value in given.items() if n != name}
                for given in (design.inputs, design.readings)
            )
            after = evaluator.evaluate(replace(design, inputs=inputs, readings=readings))
            assumed = {each.input for each in after.assumptions}
            if name in assumed or (name == "torque" and "power" in assumed) or name in unused:
                # It follows from the rest, as an angle does from an offset, or no rule read it.
                continue
            for rule, status in statuses(after).items():
                # A finding may become open, and may change in no other way for the better.
                assert status <= max(before[rule], Status.STATUS_UNKNOWN), (design, name, rule)
                opened += status != before[rule]
    assert opened > 1000


def test_strict_passes_nothing_that_the_defaults_do_not(evaluator, designs):
    for design in designs:
        result, strict = (
            evaluator.evaluate(design),
            evaluator.evaluate(design, Options(strict=True)),
        )
        # Without the length that was chosen for it, an offset no longer speaks against an angle.
        is_fitted = any(each.input == "length" for each in result.assumptions)
        usual = statuses(result)
        for rule in ["verdict"] if is_fitted else usual:
            assert statuses(strict)[rule] <= max(usual[rule], Status.STATUS_UNKNOWN), (design, rule)


def test_a_result_does_not_depend_on_earlier_designs(designs):
    forwards, backwards = Evaluator(load_rulebook()), Evaluator(load_rulebook())
    expected = [forwards.evaluate(design) for design in designs]
    assert [backwards.evaluate(design) for design in reversed(designs)] == expected[::-1]
