"""What a capture, a pasted table and a kept point prove. Every figure here is made up."""

import json
import re

import pytest

from mechrules import InputError, RulebookError, Status, evaluate, load_rulebook
from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.grids import grid_rows
from mechrules.capture.kept_points import keep_reading
from mechrules.engine.design import Design
from mechrules.errors import MechrulesError
from mechrules.loading.capture_files import Signed
from mechrules.rulebook.printed_figures import printed_figures
from support import DUTY, finding
from support.captures import ANGLE, SIGNED, SPEED, boot, capture

JACK = {"load": "9 kN", "ratio": "H", "support_length": "300 mm", "support": "fixed_free"}


@pytest.fixture
def load(write, tmp_path):
    def load(content, name="ntn-tbj/a.capture.json"):
        write(f"charts/{name}", json.dumps(content))
        return load_rulebook(charts=tmp_path / "charts")

    return load


@pytest.mark.parametrize(
    "content",
    [
        capture([(0, 60), (50, 40)]),
        capture([(60, 0), (40, 50)], x=SPEED, y=ANGLE),
        capture([(100, 60), (50, 40)], x=ANGLE | {"start": 20, "end": 0}),
        capture([(0, -60), (50, -40)]),
    ],
    ids=["plain", "turned", "mirrored", "below the axis"],
)
def test_a_chart_may_be_drawn_any_way_round(load, content):
    assert boot(load(content)).limit.value == pytest.approx(2500)


@pytest.mark.parametrize("is_reversed", [False, True])
def test_a_step_keeps_its_shape(load, is_reversed):
    points = [(0, 80), (20, 80), (20, 60), (50, 40), (50, 0)]
    rulebook = load(capture(points[::-1] if is_reversed else points))
    limits = [boot(rulebook, angle).limit.value for angle in (3, 4, 7, 9.7)]
    assert limits == pytest.approx([4000, 3000, 2500, 2050])


def test_skew_is_allowed_for(load):
    content = capture([(0, 60), (50, 45)])
    content["calibration"]["x_end"] = [100, 10]
    assert boot(load(content)).limit.value == pytest.approx(2500)


def test_reading_error_counts_against_the_design(load):
    # One unit of the page is 50 rpm, and 0.2°, in which the curve falls by 20 rpm.
    rulebook = load(capture([(0, 60), (50, 40)], error=1))
    assert boot(rulebook).limit.value == pytest.approx(2430)
    assert boot(rulebook, speed=2450).status == Status.STATUS_FAIL


def test_beyond_its_ends_a_curve_only_bounds_the_chart(load):
    rulebook = load(capture([(10, 60), (50, 40)]))
    found = [boot(rulebook, *duty).status for duty in ((1, 2900), (1, 3100), (11, 500), (11, 2100))]
    assert [Status.Name(each)[7:] for each in found] == ["PASS", "UNKNOWN", "UNKNOWN", "FAIL"]


def test_one_curve_serves_each_part_that_it_is_assigned_to_and_no_other(load):
    rulebook = load(
        capture([(0, 60), (50, 40)], [f"boot_speed_limit/fig5_series-{n}" for n in (25, 35)])
    )
    limits = [boot(rulebook, part=f"TBJ{n}SB").limit.value for n in (25, 35, 42)]
    assert limits == pytest.approx([2500, 2500, 0])


def test_of_two_captures_the_less_favourable_counts(load):
    load(capture([(0, 50), (50, 30)]), "ntn-tbj/b.capture.json")
    for name in ("a", "c"):
        rulebook = load(capture([(0, 60), (50, 40)]), f"ntn-tbj/{name}.capture.json")
        assert boot(rulebook).limit.value == pytest.approx(2000)


SERIES_16 = ["boot_speed_limit/fig5_series-16"]


def test_a_capture_and_a_printed_figure_are_both_shown(load):
    rulebook = load(capture([(0, 90), (50, 70)], SERIES_16))
    result = evaluate("TBJ16SB", DUTY, rulebook=rulebook)
    (note,) = (step.note for step in result.steps if step.name == "boot_speed_limit")
    assert finding(result, "tbj.boot_speed").limit.value == 3500
    assert "4000 rpm by the capture" in note and "text gives 2800 to 3500 rpm" in note


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (capture([(0, 40), (50, 60)]), "goes the other way"),
        (capture([(0, 60), (50, 50), (20, 30)]), "turns back on itself"),
        (capture([(0, 60), (50, -40)]), "crosses zero"),
        (capture([(0, 60), (50, 40)], x=ANGLE | {"end": 5000}), "the other way round?"),
        (
            capture([(0, 70), (50, 60)], SERIES_16, y=SPEED | {"unit": "rad/s"}),
            "wrong unit: Fig. 5",
        ),
        (capture([(0, 60), (50, 40)], y=SPEED | {"unit": "mm"}), "wrong unit: 'mm'"),
        (capture([(0, 60), (50, 40)], y=SPEED | {"scale": "log"}), "above 0 on a log scale"),
        (capture([(0, 60), (50, 40)], y=ANGLE), "must hold different quantities"),
        (capture([(0, 60), (50, 40)], ["boot_speed_limit/fig5_series-26"]), "no curve is named"),
        (capture([(0, 60)]), "curves.0.points"),
        (capture([(0, 60), (50, 40)]) | {"format": 3}, "upgrade it"),
    ],
)
def test_what_must_be_wrong_is_refused_and_named(load, content, message):
    with pytest.raises(RulebookError, match=re.escape(message)):
        load(content)


def test_another_sizes_curve_is_recognised(load):
    # Example 2 gives 94 N·m for size 75 at 1,800 rpm, and example 1 598 N·m for 125 at 585 rpm.
    speed, torque = SPEED | {"quantity": "axis"}, SPEED | {"unit": "N·m", "end": 1000}
    content = capture([(36, 10), (60, 8)], ["rated_torque/fig8-disc_size-95"], speed, torque)
    load(content, "ntn-cvj/a.capture.json")
    content = capture([(11.7, 60), (36, 40)], ["rated_torque/fig8-disc_size-75"], speed, torque)
    with pytest.raises(
        RulebookError, match=r"wrong (axis or )?curve: Fig. 8 \(A\), disc type for size 75"
    ):
        load(content, "ntn-cvj/a.capture.json")


@pytest.fixture
def jack_curves(evaluator):
    figures = printed_figures(evaluator.rulebook.families["screw-jack"])
    return figures["The JA capacity tables, E-15 to E-18"].curves


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("size\tratio\t1,800\t600\nJTA025\tH\t-\t12.5\n\tL\t8\t20", {}),
        ("1800 600\n025 h — 12.5\n25 L 8 20\n", {}),
        ("\t25\t25\n\tH\tL\n1.800\t-\t8\n600\t12,5\t20", {"is_turned": True, "decimal_mark": ","}),
    ],
)
def test_a_grid_is_read_as_tables_are_printed(jack_curves, text, options):
    rows = grid_rows(text, jack_curves, {}, **options)
    assert [(row.serves, row.points) for row in rows] == [
        (["load_limit/capacity_size-25_ratio-H"], [(1800, 0), (600, 12.5)]),
        (["load_limit/capacity_size-25_ratio-L"], [(1800, 8), (600, 20)]),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1800 600\n25 8 20\n50 30", "row 3 has 2 cells"),
        ("1800 600\n26 8 20", "row 2: no curves of this figure have"),
        ("1800 600\n25 8 20\n025 8 20", "row 3 repeats"),
        ("1800 600\n25 8 2O", "row 2: expected a number"),
        ("1800 900 600\n25 8 20", "has a figure for each value of the first row"),
        ("1800 600", "two rows or more"),
    ],
)
def test_a_doubtful_grid_is_refused(jack_curves, text, message):
    with pytest.raises(MechrulesError, match=message):
        grid_rows(text, jack_curves, {"ratio": "H"})


def jack_table(*points):
    row = {"serves": ["load_limit/capacity_size-25_ratio-H"], "points": points}
    return SIGNED | {"figure": "JA", "axis_unit": "rpm", "figure_unit": "kN", "rows": [row]}


def test_between_two_columns_of_a_table_the_lower_figure_holds(load):
    rulebook = load(jack_table((600, 20), (1200, 10), (1800, 5)), "screw-jack/a.table.json")
    results = (
        evaluate("JTA025", JACK | {"input_speed": f"{n} rpm"}, rulebook=rulebook)
        for n in (600, 601, 1200, 1201)
    )
    assert [finding(result, "jack.load_at_speed").limit.value for result in results] == [
        20_000,
        10_000,
        10_000,
        5000,
    ]


def test_a_slip_in_a_table_is_refused(load):
    with pytest.raises(RulebookError, match="goes the other way at 1200 rpm"):
        load(jack_table((600, 12), (1200, 20), (1800, 5)), "screw-jack/a.table.json")


def keep(folder, part, inputs, **reading):
    folder = ChartFolder([], [folder])
    keep_reading(folder, Design(part, inputs, reading), *reading, Signed(by="a test", when="today"))
    return folder.rulebook


def test_a_kept_reading_settles_every_duty_that_it_bounds(tmp_path):
    rulebook = keep(tmp_path, "TBJ25SB", DUTY, boot_speed_limit="2000 rpm")
    duties = ((5, 2000), (3, 2000), (3, 2100), (6, 1000), (6, 2100))
    found = [Status.Name(boot(rulebook, *duty).status)[7:] for duty in duties]
    assert found == ["PASS", "PASS", "UNKNOWN", "UNKNOWN", "FAIL"]
    assert boot(rulebook, part="TBJ25DB").status == Status.STATUS_PASS
    assert boot(rulebook, part="TBJ35SB").status == Status.STATUS_UNKNOWN


JOINT = DUTY | {"hours_per_day": "8 h", "extension": "2 mm"}


def test_a_kept_cell_serves_its_own_size_alone(tmp_path):
    rulebook = keep(tmp_path, "BJ125DB500", JOINT, extension_limit="3 mm")
    results = (evaluate(part, JOINT, rulebook=rulebook) for part in ("BJ125DP900", "BJ150DB500"))
    assert [finding(result, "cvj.extension").limit.value for result in results] == [3, 0]


def test_a_kept_distance_between_centres_follows_the_length(tmp_path):
    inputs = JOINT | {"offset": "20 mm"}
    rulebook = keep(tmp_path, "BJ125DB500", inputs, joint_centres="440 mm")
    steps = evaluate("BJ125DB700", inputs, rulebook=rulebook).steps
    assert [step.result.value for step in steps if step.name == "joint_centres"] == [640]


def test_a_reading_that_is_not_sound_is_not_kept(tmp_path):
    with pytest.raises(InputError, match="outside what the catalog gives"):
        keep(tmp_path, "TBJ16SB", DUTY, boot_speed_limit="4000 rpm")
    with pytest.raises(MechrulesError, match="belongs to one design"):
        keep(tmp_path, "DOJ125F", JOINT, joint_centres="440 mm")
    assert not list(tmp_path.iterdir())


def test_a_reading_holds_at_its_own_place_alone(evaluator):
    (wanted,) = boot(evaluator.rulebook).wanted_readings
    assert (wanted.place, wanted.curve) == (
        "Fig. 5 for series 25 at 5°",
        "boot_speed_limit/fig5_series-25",
    )
    readings = {"boot_speed_limit": {"value": "2000 rpm", "read_at": wanted.place}}
    edits = ({"speed": 1900}, {"part": "TBJ25DB"}, {"angle": 5.001}, {"part": "TBJ35SB"})
    found = [boot(evaluator.rulebook, readings=readings, **edit).status for edit in edits]
    assert found == [Status.STATUS_PASS] * 2 + [Status.STATUS_UNKNOWN] * 2
