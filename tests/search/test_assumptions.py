from mechrules import Status, evaluate, report
from support import DUTY


def consequences(part, inputs):
    result = evaluate(part, inputs, test_assumptions=True)
    return {each.input: each.consequence for each in result.assumptions if each.consequence}


def test_what_carries_a_pass_is_named_and_the_rest_is_not():
    # 20.66 N·m of 26.5: minor vibration makes it 1.5 times that, and severe shock 3 times.
    found = consequences("TBJ16SB", DUTY)
    assert found["driven_machine"] == "passes for a smooth machine; fails with minor vibration"
    assert found["min_temperature"].endswith("at 40 °C; fails below -20 °C")
    assert found["extension"].endswith("is open above 0 mm")
    assert consequences("TBJ16SB", DUTY | {"power": "2 kW"})["driven_machine"].endswith(
        "severe shock"
    )
    assert "driven_machine" not in consequences("TBJ16SB", DUTY | {"power": "1 kW"})


def test_a_presumption_can_carry_a_pass():
    found = consequences("TBJ12SB", DUTY | {"power": "1 kW"})
    assert found["boot_speed_limit"].startswith(
        "passes as presumed; is open without this: In Fig. 5"
    )


def test_a_failure_can_rest_on_an_assumption():
    duty = {"load": "100 kN", "ratio": "H", "input_speed": "1000 rpm", "stroke": "1000 mm"}
    found = consequences("JTB150", duty | {"support_length": "3 m", "support": "fixed_free"})
    assert found == {"load_direction": "fails in compression; passes in tension"}


def test_the_nearest_comes_first_and_the_far_fetched_is_folded_away():
    text = report(evaluate("TBJ16SB", DUTY, test_assumptions=True))
    near, _, far = text.partition("What the verdict rests on\n")[2].partition(
        "Only if far otherwise:"
    )
    assert near.startswith("  - driven_machine: passes for a smooth machine")
    for name in ("atmosphere", "plunger_pump", "min_temperature"):
        assert name in far.partition("\n\n")[0] and name not in near


def test_only_on_request():
    result = evaluate("TBJ16SB", DUTY)
    assert result.verdict == Status.STATUS_PASS
    assert not any(each.consequence for each in result.assumptions)
