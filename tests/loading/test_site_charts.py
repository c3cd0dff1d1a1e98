"""Every curve here is synthetic. None is a catalog's."""

import json
import re

import pytest

from mechrules import InputError, RulebookError, Status, describe_family, evaluate, load_rulebook
from mechrules.rulebook.curve_slots import slots_of
from mechrules.v1.result_pb2 import BASIS_SUPPLIED
from support import DUTY, finding

HEAD = "# read by: a synthetic test\n# x unit: deg\n# y unit: rpm\n"
FILE = "ntn-tbj/boot_speed_limit/fig5_series-{}.csv"


@pytest.fixture
def charts(write, tmp_path):
    def load(text, name=None, encoding="utf-8"):
        write(f"charts/{name or FILE.format(25)}", text, encoding)
        return load_rulebook(charts=tmp_path / "charts")

    return load


def boot_speed(rulebook, angle, readings=None):
    result = evaluate("TBJ25SB", DUTY | {"angle": f"{angle} deg"}, readings, rulebook=rulebook)
    return finding(result, "tbj.boot_speed")


@pytest.mark.parametrize(
    "text",
    [
        HEAD + "2.5, 2500\n12.5, 1500\n",
        HEAD + "12.5,1500\n2.5,2500",
        HEAD + "angle,speed\r\n2.5,2500\r\n\r\n12.5,1500\r\n",
        HEAD + "2,5; 2500,0\n12,5; 1500,0\n",
        HEAD + "2,5, 2500\n12,5, 1500\n",
        HEAD + '"2,5","2500"\n"12,5","1500"\n',
        "# read by: a synthetic test\nangle [°]\tspeed (min⁻¹)\n2.5\t2500\n12.5\t1500\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_curve_decides_from_then_on(charts, text, encoding):
    found = boot_speed(charts(text, encoding=encoding), 5)
    assert (found.status, found.limit.value) == (Status.STATUS_PASS, 2250)
    assert BASIS_SUPPLIED in found.bases


def test_a_curve_is_never_extrapolated_and_is_part_of_the_digest(charts):
    rulebook = charts(HEAD + "2.5, 2500\n12.5, 1500\n")
    found = [boot_speed(rulebook, angle).status for angle in (2.4, 12.5, 12.6)]
    assert found == [Status.STATUS_UNKNOWN, Status.STATUS_FAIL, Status.STATUS_UNKNOWN]
    assert rulebook.digest != load_rulebook().digest


def test_log_axes(charts):
    rulebook = charts(HEAD + "# x scale: log\n# y scale: log\n1, 3200\n16, 800\n")
    assert boot_speed(rulebook, 4).limit.value == pytest.approx(1600)


def test_a_reading_is_held_against_the_curve(charts):
    rulebook = charts(HEAD + "0, 2500\n10, 1500\n")
    assert boot_speed(rulebook, 5, {"boot_speed_limit": "2030 rpm"}).limit.value == 2000
    with pytest.raises(InputError, match="site chart"):
        boot_speed(rulebook, 5, {"boot_speed_limit": "2100 rpm"})


@pytest.mark.parametrize(
    ("series", "text", "message"),
    [
        (25, HEAD + "2, 2000\n8, 2100\n", ":5: the point (8 deg; 2100 rpm) goes against"),
        (16, HEAD + "6, 5600\n8, 2000\n", ":4: wrong axis or curve: Fig. 5 for series 16 at 6°"),
        (16, HEAD + "1, 1500\n9, 1000\n", "at 5° is 1250 rpm as captured, and 2800 to 3500"),
        (25, HEAD + "2, 2000\n2, 1000\n", "repeats the x"),
        (25, HEAD + "2, 2000, 1\n", ":4: expected two numbers"),
        (25, HEAD.replace("rpm", "mm") + "2, 2000\n", ":3: 'mm' is not a unit"),
        (25, HEAD + "# y axis: log\n2, 2000\n", ":4: state a scale as"),
        (
            25,
            HEAD + "# y-scale = log\n# y scale: linear\n2, 2000\n",
            ":5: '# y scale' is stated twice",
        ),
        (25, HEAD + "#DIV/0!,2100\n2,2000\n", ":4: '#DIV/0!' does not start with a number"),
        (25, "2, 2000\n", "say who read the chart"),
        (26, HEAD + "2, 2000\n", "no curve goes in a file named"),
    ],
)
def test_a_wrong_curve_is_refused_with_its_point(charts, series, text, message):
    with pytest.raises(RulebookError, match=re.escape(message)):
        charts(text, FILE.format(series))


def test_templates_are_filled_in_and_never_overwritten(cli, tmp_path):
    folder = tmp_path / "charts"
    assert cli("charts", "template", folder).code == 0
    file = folder / FILE.format(25)
    file.write_text(
        file.read_text().replace("# read by:", "# read by: a test") + "0, 2500\n10, 1500\n"
    )
    assert "Wrote 0 files" in cli("charts", "template", folder).out
    listed = cli("charts", "list", "ntn-tbj", "boot_speed_limit", "--charts", folder).out
    assert "8 of 9 curves missing" in listed and "Settles tbj.boot_speed" in listed
    assert FILE.format(20) in listed and FILE.format(25) not in listed
    assert boot_speed(load_rulebook(charts=folder), 5).limit.value == 2000


@pytest.mark.filterwarnings("ignore:.*goes against what is presumed")
def test_every_curve_of_every_family_can_be_supplied(cli, evaluator, tmp_path):
    cli("charts", "template", tmp_path)
    for family in evaluator.rulebook.families.values():
        for slot in slots_of(family).values():
            # One point, at a place and a height that the catalog's text allows.
            x = slot.plot.known[0].at[-1] if slot.plot.known else 1.0
            known = [slot.proved_in(scope, x) for scope in slot.scopes_at(x)]
            y = min(*(each.high for each in known), max(1e-4, *(each.low for each in known)))
            point = [
                node.text(value, "si").split()[0].strip("°")
                for node, value in ((slot.axis, x), (slot.chart, y))
            ]
            file = tmp_path / slot.path
            file.write_text(f"{file.read_text()}# read by: a synthetic test\n{', '.join(point)}\n")
    rulebook = load_rulebook(charts=tmp_path)
    for id in rulebook.families:
        figures = [
            f for chart in describe_family(id, rulebook=rulebook).charts for f in chart.figures
        ]
        assert any(f.supplied_curves for f in figures) and not any(
            f.missing_curves for f in figures
        )


def test_a_curve_that_differs_from_the_text_is_used_where_it_is_less_favourable(charts):
    # The worked example puts series 16 at 5° between 2,800 and 3,500 rpm.
    higher = charts(HEAD + "0, 4500\n10, 3500\n", FILE.format(16))
    assert finding(evaluate("TBJ16SB", DUTY, rulebook=higher), "tbj.boot_speed").limit.value == 3500
    lower = charts(HEAD + "0, 3000\n10, 2000\n", FILE.format(16))
    assert finding(evaluate("TBJ16SB", DUTY, rulebook=lower), "tbj.boot_speed").limit.value == 2500


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("ntn-tbj/boot_speed_limit/fig5_series-25.txt", HEAD + "2, 2000\n"),
        ("ntn-tbj/boot_speed_limit/fig5_series-25.csv.bak", HEAD + "2, 2000\n"),
        ("ntn-tbj/fig-5.json", "{}"),
        ("ntn-tbj/boot_speed_limit/fig5_series-26.csv", "# read by:\n"),
    ],
)
def test_a_misnamed_file_is_reported(cli, write, tmp_path, name, text):
    file = write(f"charts/{name}", text)
    assert f"{file} is not used: " in cli("describe", "--charts", tmp_path / "charts").err


def test_the_users_own_folder_is_used_and_named(cli, write, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    design = json.dumps({"part": "TBJ25SB", "inputs": DUTY})
    before = cli("check", stdin=design)
    assert (before.code, before.err) == (3, "")
    write(f"mechrules/charts/{FILE.format(25)}", HEAD + "0, 2500\n10, 1500\n")
    after = cli("check", stdin=design)
    assert (
        after.code == 0 and f"using the charts in {tmp_path / 'mechrules' / 'charts'}" in after.err
    )
    (tmp_path / "other").mkdir()
    assert cli("check", "--charts", tmp_path / "other", stdin=design).code == 3
