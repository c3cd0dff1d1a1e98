"""A site's curves are held against each other, and against what else the rulebook knows."""

import json
import pickle

import pytest

from mechrules import RulebookError, Status, evaluate
from mechrules.capture import drafts
from mechrules.capture.chart_folder import ChartFolder
from mechrules.errors import MechrulesError
from mechrules.loading.book import Rulebook
from mechrules.loading.capture_files import CaptureFile
from mechrules.loading.folders import Bundle, gather
from support import DATA, DUTY, finding
from support.captures import ANGLE, CROP, SPEED, boot, capture, capture_2, series
from support.families import hoists

TYPED = "# read by: a test\n# x unit: deg\n# y unit: rpm\n"
FIG_5 = "ntn-tbj/boot_speed_limit/fig5_series-{}.csv"
FIG_6 = "shaft_speed_limit/fig6_type-BP_series-25"
LENGTH = ANGLE | {"unit": "mm", "end": 4000}
GREASE = """
inputs:
  speed: {title: Speed, kind: rotational_speed, class: required}
charts:
  grease_life:
    title: Grease life
    kind: duration
    figures: [{id: fig1, source: Fig. 1, curves: {size: falls}, along: {speed: falls}}]
rules:
  - {id: hoist.grease, title: Grease, source: "1", require: grease_life >= 5000 h, otherwise: fail}
"""


@pytest.fixture
def load(write, tmp_path):
    def load(files, rules=()):
        for name, content in files.items():
            write(f"charts/{name}", content if isinstance(content, str) else json.dumps(content))
        return Rulebook(gather(rules, [tmp_path / "charts"]), is_known_sound=True)

    return load


def note_of(rulebook):
    steps = evaluate("TBJ25SB", DUTY, rulebook=rulebook).steps
    return next(step.note for step in steps if step.name == "boot_speed_limit")


def grease(curves):
    x, y = SPEED | {"quantity": "axis"}, SPEED | {"unit": "h", "end": 10_000}
    named = {f"grease_life/fig1_size-{size}": points for size, points in curves.items()}
    return capture_2(named, x, y, figure="Fig. 1")


LONG_LIVED, SHORT_LIVED = [(300, 9000), (3000, 900)], [(100, 6000), (400, 363)]


@pytest.mark.parametrize(
    "files",
    [
        {"hoist/a.capture.json": grease({1: SHORT_LIVED, 2: LONG_LIVED})},
        {
            "hoist/a.capture.json": grease({1: SHORT_LIVED}),
            "hoist/b.capture.json": grease({2: LONG_LIVED}),
        },
        {"hoist/a.capture.json": grease({1: SHORT_LIVED, 2: [(500, 9000), (3000, 900)]})},
        {
            "hoist/grease_life/fig1_size-1.csv": "# read by: a\nx (rpm),y (h)\n100,6000\n400,363",
            "hoist/a.capture.json": grease({2: LONG_LIVED}),
        },
    ],
    ids=["in one file", "in two", "with no speed in common", "one of them typed"],
)
def test_curves_against_a_declared_order_do_not_count(load, tmp_path, files):
    hoists(tmp_path, GREASE)
    rulebook = load(files, [tmp_path / "hoist"])
    assert len(rulebook.notices) == len(files)
    assert all("size 2 lies above size 1" in text for text in rulebook.notices)
    result = evaluate("HO2", {"load": "1 N", "speed": "500 rpm"}, rulebook=rulebook)
    assert result.verdict == Status.STATUS_UNKNOWN


def test_no_confirmation_gets_a_capture_past_a_declared_order(tmp_path):
    hoists(tmp_path, GREASE)
    (tmp_path / "charts").mkdir()
    folder, path = ChartFolder([tmp_path / "hoist"], [tmp_path / "charts"]), "hoist/a.capture.json"
    wrong = CaptureFile(**grease({1: SHORT_LIVED, 2: LONG_LIVED}), confirmed=["anything"])
    with pytest.raises(MechrulesError, match="named from the wrong side"):
        drafts.save(folder, path, wrong, CROP)
    assert not list(folder.root.iterdir())
    drafts.save(folder, path, CaptureFile(**grease({1: LONG_LIVED, 2: SHORT_LIVED})), CROP)
    result = evaluate("HO2", {"load": "1 N", "speed": "400 rpm"}, rulebook=folder.rulebook)
    assert finding(result, "hoist.grease").value.value == pytest.approx(363)


@pytest.mark.parametrize(
    ("curves", "reason"),
    [
        (series(20, 2000) | series(25, 2400), "series 25 lies above series 20"),
        # 4,375 rpm at 5°, where the worked example gives series 16 at most 3,500.
        (series(25, 5000), "series 25 at 5° is 4375 rpm, not 0 to 3500 rpm"),
    ],
)
def test_a_presumed_order_gives_way_only_to_a_confirmation(load, curves, reason):
    unconfirmed = load({"ntn-tbj/a.capture.json": capture_2(curves)})
    assert reason in unconfirmed.notices[0] and boot(unconfirmed).status == Status.STATUS_UNKNOWN
    confirmed = load({"ntn-tbj/a.capture.json": capture_2(curves, confirmed=["fig5-order"])})
    assert confirmed.notices == [] and boot(confirmed).status == Status.STATUS_PASS
    assert "may turn at least as fast" in note_of(confirmed)
    assert "which a test has confirmed" in note_of(confirmed)


def test_a_typed_curve_far_above_what_is_presumed_needs_a_line_that_confirms_it(load):
    typo = TYPED + "2, 25000\n12, 1500\n"
    refused = load({FIG_5.format(25): typo})
    assert "'# confirmed: fig5-order'" in refused.notices[0]
    assert boot(refused).status == Status.STATUS_UNKNOWN
    confirmed = load({FIG_5.format(25): typo + "# confirmed: fig5-order"})
    assert confirmed.notices == [] and "which a test has confirmed" in note_of(confirmed)


def test_curves_that_touch_or_agree_are_in_order(load):
    curves = series(20, 2400) | series(25, 2400) | series(35, 2420)
    assert load({"ntn-tbj/a.capture.json": capture_2(curves)}).notices == []


def test_an_older_capture_against_a_presumption_counts_and_says_so(load):
    rulebook = load({"ntn-tbj/a.capture.json": capture([(0, 100), (100, 50)])})
    assert boot(rulebook).limit.value == pytest.approx(4375)
    assert "counts, but" in rulebook.notices[0] and "which nobody has confirmed" in note_of(
        rulebook
    )


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        (FIG_5.format(25), TYPED + "1500, 12\n2500, 2\n", "runs to 2500°; are its columns swapped"),
        (FIG_5.format(25), TYPED + "1500, 12\n", "runs to 1500°"),
        (
            "ntn-tbj/a.capture.json",
            capture_2({"boot_speed_limit/fig5_series-25": [(30, 2500), (60, 1000)]}),
            "never reaches the part's rated range, up to 18°",
        ),
        (
            "ntn-tbj/a.capture.json",
            capture_2({FIG_6: [(500, 5000), (3000, 500)]}, LENGTH | {"unit": "m"}),
            "never reaches the part's rated range",
        ),
        (
            "ntn-tbj/a.capture.json",
            capture_2({"boot_speed_limit/fig5_series-25": [(1, 2500), (6, 2650)]}),
            "this line goes the other way",
        ),
        ("ntn-tbj/a.capture.json", capture_2(series(25, 3)), "gives 1.5 rpm to 3 rpm, but"),
        (
            "ntn-cvj/a.capture.json",
            capture_2({"boot_speed_limit/fig9_size-125": [(0, 4e6), (20, 2e6)]}),
            "but such parts are rated up to",
        ),
    ],
)
def test_a_curve_that_cannot_be_the_parts_is_refused_with_the_reason(
    load, evaluator, name, content, reason
):
    rulebook = load({name: content})
    (notice,) = rulebook.notices
    assert "is not used: refused: " in notice and reason in notice
    assert rulebook.digest == evaluator.rulebook.digest


def test_a_recorded_rulebook_keeps_a_file_that_is_refused_today(write, tmp_path):
    beyond = capture([(50, 50), (100, 20)], x=ANGLE | {"end": 60})
    write("charts/ntn-tbj/a.capture.json", json.dumps(beyond))
    files = gather(charts=[tmp_path / "charts"]).files
    assert boot(Rulebook(Bundle(dict(files)))).status == Status.STATUS_PASS
    today = Rulebook(gather(charts=[tmp_path / "charts"]))
    assert boot(today).status == Status.STATUS_UNKNOWN
    assert pickle.loads(pickle.dumps(today)).digest == today.digest


@pytest.mark.parametrize(
    ("labels", "message"),
    [
        ([], "needs a label near its middle"),
        ([[0.05, 595]], "needs a label near its middle"),
        ([[0.5, 1000]], "the label 1000 is not where a linear scale puts it"),
    ],
)
def test_a_scale_must_be_proved_by_a_third_label(load, labels, message):
    y = SPEED | {"start": 100, "end": 10_000, "labels": labels}
    with pytest.raises(RulebookError, match=message):
        load({"ntn-tbj/a.capture.json": capture_2(series(25, 2400), y=y)})


def fans_of_the_invented_catalog():
    paths = sorted((DATA / "invented-charts").glob("*/*.capture.json"))
    return [path for path in paths if len(json.loads(path.read_text())["curves"]) > 1]


@pytest.mark.parametrize(
    "path", fans_of_the_invented_catalog(), ids=lambda p: f"{p.parent.name}/{p.name}"
)
def test_no_fan_of_the_catalogs_can_be_reversed_unnoticed(empty_folder, path):
    content = json.loads(path.read_text())
    fan = [each for each in content["curves"] if not each["serves"][0].startswith("compression")]
    for curve, points in zip(fan, [each["points"] for each in reversed(fan)], strict=True):
        curve["points"] = points
    try:
        file, doubts = drafts.appraise(
            empty_folder, f"{path.parent.name}/{path.name}", CaptureFile(**content)
        )
    except MechrulesError as error:
        assert "wrong" in str(error)
    else:
        assert file.refusal or doubts


@pytest.fixture(scope="module")
def empty_folder(tmp_path_factory):
    return ChartFolder([], [tmp_path_factory.mktemp("charts")])
