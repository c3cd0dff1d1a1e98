"""The catalogs' eight worked examples, with the figures that they print."""

import pytest

import mechrules
from mechrules import Status
from support import DUTY, EXAMPLES, finding

PRINTED = {
    "tbj-selection": ("PASS", {"tbj.life": (20.7, 26.5), "tbj.peak_torque": (39.2, 127)}),
    "tbj-braking": ("FAIL", {"tbj.inertia_torque": (471.2, 274)}),
    "cvj-example-1": ("UNKNOWN", {"cvj.life": (544, 598), "cvj.peak_torque": (906, 2750)}),
    "cvj-example-2": ("UNKNOWN", {"cvj.life": (78, 94)}),
    "spline-horizontal": ("PASS", {"spline.life": (14518, 800)}),
    "spline-vertical": ("WARN", {"spline.life": (922, 800)}),
    "jack-jtb-buckling": ("WARN", {"jack.buckling": (100_000, 107_800)}),
    "jack-jta-buckling": ("FAIL", {"jack.buckling": (10_000, 6135)}),
}


@pytest.mark.parametrize("name", PRINTED)
def test_printed_figures(cli, name):
    (result,) = cli("check", EXAMPLES / f"{name}.yaml", "--format", "jsonl").lines
    verdict, figures = PRINTED[name]
    assert result["verdict"] == f"STATUS_{verdict}"
    findings = {finding["rule"]: finding for finding in result["findings"]}
    for rule, printed in figures.items():
        found = tuple(findings[rule][side]["value"] for side in ("value", "limit"))
        # The catalogs round their factors to two or three digits.
        assert found == pytest.approx(printed, rel=0.01)


JOINT = {"torque": "50 N*m", "speed": "1000 rpm", "angle": "8 deg", "temperature": "20 degC"}


@pytest.mark.parametrize(
    ("part", "inputs", "synthetic_readings"),
    [
        (
            "TBJ25BP600",
            DUTY | {"extension": "1 mm"},
            {
                "boot_speed_limit": "2000 rpm",
                "shaft_speed_limit": "4000 rpm",
                "extension_limit": "2 mm",
            },
        ),
        (
            "BJ125DFP1000",
            JOINT | {"hours_per_day": "8 h"},
            {
                "angle_factor": 0.8,
                "rated_torque": "400 N*m",
                "boot_speed_limit": "2000 rpm",
                "shaft_speed_limit": "2000 rpm",
            },
        ),
        (
            "JTA050",
            {"load": "10 kN", "ratio": "H", "input_speed": "500 rpm", "load_direction": "tension"},
            {"load_limit": "20 kN"},
        ),
    ],
)
def test_a_duty_passes_once_its_charts_are_read(part, inputs, synthetic_readings):
    assert mechrules.evaluate(part, inputs).verdict == Status.STATUS_UNKNOWN
    assert mechrules.evaluate(part, inputs, synthetic_readings).verdict == Status.STATUS_PASS


def test_the_spline_chart_settles_the_life_of_a_hot_nut():
    # Such heat always needs the maker's approval; the horizontal example is this family's PASS.
    duty = {
        "radial_load": "1 kN",
        "load_factor": 1.5,
        "required_life": "1 km",
        "temperature": "110 degC",
    }
    lives = [
        finding(mechrules.evaluate("SLF025", duty, readings), "spline.life")
        for readings in ({}, {"temperature_factor": 0.5})
    ]
    assert [life.status for life in lives] == [Status.STATUS_UNKNOWN, Status.STATUS_PASS]
    assert lives[1].value.value == pytest.approx((0.5 * 1003 * 9.80665 / 1500) ** 3 * 50)
