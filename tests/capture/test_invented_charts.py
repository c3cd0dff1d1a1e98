"""What captures of the invented catalog settle."""

import itertools
import json
import random
from contextlib import closing

import pytest

from mechrules import Status, evaluate, load_rulebook, select
from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.pdf_shelf import PdfShelf
from mechrules.rulebook.printed_figures import printed_figures
from mechrules.web.workbench import Workbench
from support import DATA, finding

CHARTS = DATA / "invented-charts"
MOTORS = {
    "power": ["0.4 kW", "1.5 kW", "3.7 kW", "7.5 kW", "22 kW"],
    "speed": ["960 rpm", "1450 rpm", "1750 rpm"],
    "angle": ["1 deg", "4 deg", "7 deg"],
    "extension": ["0 mm", "2 mm"],
    "temperature": ["40 degC"],
}
ORDINARY = {
    "ntn-tbj": MOTORS | {"compression": ["1 mm"]},
    "ntn-cvj": MOTORS
    | {"speed": ["960 rpm", "1750 rpm"], "hours_per_day": ["16 h"], "length": ["800 mm"]},
    "screw-jack": {
        "load": ["2 kN", "10 kN", "40 kN", "150 kN"],
        "ratio": ["H", "L"],
        "input_speed": ["500 rpm", "960 rpm", "1450 rpm"],
        "support_length": ["400 mm"],
        "support": ["fixed_free"],
    },
    "tbi-spline": {
        "arrangement": ["overhung"],
        "payload": ["5 kg", "30 kg", "80 kg"],
        "overhang": ["200 mm", "400 mm"],
        "min_overhang": ["100 mm"],
        "nut_spacing": ["200 mm"],
        "eccentricity": ["30 mm"],
        "load_factor": [1.5],
        "required_life": ["800 km"],
        "temperature": ["20 degC", "70 degC"],
    },
}


@pytest.fixture(scope="module")
def charted():
    return load_rulebook(charts=CHARTS)


@pytest.fixture(scope="module")
def workbench(catalog, tmp_path_factory):
    with closing(PdfShelf()) as shelf:
        sha256 = shelf.open(catalog[0], "invented.pdf").sha256
        yield (
            Workbench(ChartFolder([], [tmp_path_factory.mktemp("c")]), shelf, [], "a test"),
            sha256,
        )


@pytest.mark.parametrize(
    ("family", "types"), [*((family, []) for family in ORDINARY), ("screw-jack", ["JTA"])]
)
def test_ordinary_duties_end_without_an_unknown(charted, family, types):
    inputs = ORDINARY[family]
    duties = [dict(zip(inputs, each, strict=True)) for each in itertools.product(*inputs.values())]
    duties = random.Random(1).sample(duties, min(len(duties), 40))
    best = [select(family, d, types=types, rulebook=charted).candidates for d in duties]
    settled = [
        all(each.status != Status.STATUS_UNKNOWN for each in found[0].findings)
        for found in best
        if found
    ]
    assert len(settled) >= 0.9 * len(duties)
    assert sum(settled) >= 0.95 * len(settled)


def test_nothing_is_left_missing(charted):
    assert charted.notices == []
    figures = [f for family in charted.families.values() for f in printed_figures(family).values()]
    assert [figure.section for figure in figures if figure.done < figure.total] == []


def test_each_figure_is_found_by_its_caption(catalog, workbench):
    found = {key: workbench[0].find(*key)["pages"][:1] for key in catalog[1] if "NTN" not in key[1]}
    assert found == {k: [{"sha256": workbench[1], "page": catalog[1][k].page}] for k in found}


JOINT = {"torque": "100 N*m", "angle": "4 deg", "temperature": "30 degC", "hours_per_day": "8 h"}


def test_a_figure_drawn_as_power_gives_torque(charted):
    result = evaluate("DOJ125F", JOINT | {"speed": "585 rpm"}, rulebook=charted)
    (step,) = (step for step in result.steps if step.name == "rated_torque")
    assert 0.97 * 598 < step.result.value < 598 and "read as Power" in step.note


def test_a_dashed_stretch_means_consult(charted):
    solid, dashed = (
        finding(
            evaluate("BJ125DB500", JOINT | {"speed": speed}, rulebook=charted), "cvj.rated_speed"
        )
        for speed in ("3500 rpm", "4500 rpm")
    )
    assert (solid.status, dashed.status) == (Status.STATUS_PASS, Status.STATUS_CONSULT)


def test_fig_16_is_subtracted_from_the_table(charted):
    def limit(angle):
        inputs = JOINT | {"speed": "100 rpm", "angle": angle, "extension": "1 mm"}
        return finding(
            evaluate("DOJ225FSB1500", inputs, rulebook=charted), "cvj.extension"
        ).limit.value

    # The invented reduction is a tenth of the table's figure at 8°.
    assert 0.89 < limit("8 deg") / limit("0 deg") < 0.9


def test_the_trace_and_the_sheet_cite_the_capture_and_plot_it(cli):
    design = {"part": "BJ125DB500", "inputs": JOINT | {"speed": "900 rpm", "hours_per_day": "12 h"}}
    file = json.loads((CHARTS / "ntn-cvj" / "fig-2.capture.json").read_text())
    cited = [file["by"], file["when"], file["origin"]["sha256"], f"page {file['origin']['page']}"]
    sheet = cli("check", "--format", "html", "--charts", CHARTS, stdin=json.dumps(design)).out
    trace = cli("check", "--explain", "--charts", CHARTS, stdin=json.dumps(design)).out
    assert all(text in " ".join(trace.split()) for text in cited)
    assert "0 to 24 h (linear) across" in sheet and file["origin"]["sha256"] in sheet
    assert 'aria-label="Hours factor, from Fig. 2"' in sheet
