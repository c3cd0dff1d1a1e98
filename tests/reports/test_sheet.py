import json
import math
import re

import pytest

from mechrules.engine.design import Design, Options, read_design
from mechrules.reports import plots
from mechrules.search.sweeps import design_sweeps
from support import DUTY, EXAMPLES
from support.designs import varied_designs


def sweeps_of(evaluator, design):
    return design_sweeps(evaluator, read_design(evaluator.rulebook, design, Options()), "si")


def test_a_sheet_holds_the_whole_justification(cli, evaluator):
    page = cli("check", EXAMPLES / "tbj-selection.yaml", "--format", "html").out
    for text in (
        "1800 min⁻¹",
        "driver: electric motor",
        "Passes for a smooth machine; fails with minor vibration",
        "Te = K1 / K2 × Ta = 1 / 0.95 × 19.63 N·m = 20.66 N·m",
        "Table 5: series 16, 1800 rpm",
        "78%",
        'polygon points="',
        evaluator.rulebook.digest,
        "size: A4",
    ):
        assert text in page
    assert not re.search(r"<script|\b(src|href)=|url\(", page)


@pytest.mark.parametrize("example", ["tbj-selection", "cvj-example-1"])
def test_a_catalogs_first_example_takes_two_pages(cli, browser, example):
    page = browser.new_page()
    page.set_content(cli("check", EXAMPLES / f"{example}.yaml", "--format", "html").out)
    assert page.pdf(prefer_css_page_size=True).count(b"/MediaBox [0 0 594.9") == 2
    assert "cylinders" not in page.inner_text("body")
    page.close()


def test_the_governing_check_leads_and_the_whole_trace_comes_on_request(cli):
    check = ["check", EXAMPLES / "tbj-braking.yaml"]
    sheet, whole = (cli(*check, "--format", "html", *more).out for more in ([], ["--explain"]))
    assert "Appendix" not in sheet and "Appendix: the whole trace" in whole
    titles = re.findall(r"<h3>.*?</span> (.*?)</h3>", sheet)
    worked = re.findall(r"Working for: (.*) \[", cli(*check, "--explain").out)
    assert titles[0] == "Starting and braking torque"
    assert titles[:3] == worked[:3]


def test_markup_stays_text(cli):
    designs = [{"id": "<img src=x>", "part": part, "inputs": DUTY} for part in ("TBJ16SB", "<b>")]
    page = cli("check", "--format", "html", stdin=json.dumps(designs)).out
    assert "<img" not in page and "<b>" not in page
    assert page.count("&lt;img src=x&gt;") == page.count("<article>") == 2


def test_a_plot_shows_what_is_proved_and_what_is_unknown(evaluator):
    found = sweeps_of(evaluator, Design("TBJ16SB", DUTY))
    sweeps = {sweep.title: {round(s.x, 6): s[1:] for s in sweep.samples} for sweep in found}
    life, boot = sweeps["Torque for a life of 7,200 hours"], sweeps["Speed at this angle"]
    assert (life[1800], life[1830], life[3600]) == ((26.5, 26.5), (25.5, 25.5), (20.6, 20.6))
    assert (boot[4], boot[5], boot[6]) == ((2800, math.inf), (2800, 3500), (0, 3500))


def test_any_design_can_be_plotted(evaluator):
    designs = varied_designs(evaluator, 20, seed=6)
    sweeps = [sweep for design in designs for sweep in sweeps_of(evaluator, design)]
    assert len(sweeps) > 50
    for sweep in sweeps:
        duty = plots.figure(sweep).find(".//circle")
        assert 0 < float(duty.get("cx")) < 340 and 0 < float(duty.get("cy")) < 200


@pytest.mark.parametrize(
    "content",
    [
        "{part: TBJ16SB, inputs: {speed: 900 rpm}}",
        "{part: TBJ16SB, inputs: {speed: 900}}",
        "{items: {a: {part: TBJ16SB}}, parts_list: missing.csv}",
        "{items: {a: {part: TBJ16SB}}, parts_list: bad.csv}",
        "{part: [",
    ],
)
@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_sheet_names_no_folder(content, language, cli, write, tmp_path):
    write("my drawings (old)/bad.csv", "part,quantity\nTBJ16SB,many\n")
    design = write("my drawings (old)/design.yaml", content)
    listed = write(
        "my drawings (old)/list.csv", "part,speed [rpm]\nTBJ16SB,900\nNote: all at 150 °C\n"
    )
    page = cli("check", design, listed, "--format", "html", "--language", language).out
    assert "design.yaml" in page and "list.csv:2" in page
    assert "drawings" not in page and tmp_path.name not in page
