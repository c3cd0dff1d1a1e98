import json
import math
import re

from mechrules.engine.design import Design, Options
from mechrules.reports import plots
from mechrules.search.sweeps import design_sweeps
from support import DUTY, EXAMPLES
from support.designs import varied_designs


def test_a_sheet_holds_the_whole_justification(cli, evaluator):
    page = cli("check", EXAMPLES / "tbj-selection.yaml", "--format", "html").out
    for text in (
        "1800 min⁻¹",
        "electric_motor",
        "Te = K1 / K2 × Ta = 1 / 0.95 × 19.63 N·m = 20.66 N·m",
        "Table 5: series 16, 1800 rpm",
        "78%",
        'polygon points="',
        evaluator.rulebook.digest,
        "size: A4",
    ):
        assert text in page
    assert not re.search(r"<script|\b(src|href)=|url\(", page)


def test_markup_stays_text(cli):
    designs = [{"id": "<img src=x>", "part": part, "inputs": DUTY} for part in ("TBJ16SB", "<b>")]
    page = cli("check", "--format", "html", stdin=json.dumps(designs)).out
    assert "<img" not in page and "<b>" not in page
    assert page.count("&lt;img src=x&gt;") == page.count("<article>") == 2


def test_a_plot_shows_what_is_proved_and_what_is_unknown(evaluator):
    found = design_sweeps(evaluator, Design("TBJ16SB", DUTY), Options())
    sweeps = {sweep.title: {round(s.x, 6): s[1:] for s in sweep.samples} for sweep in found}
    life, boot = sweeps["Torque for a life of 7,200 hours"], sweeps["Speed at this angle"]
    assert (life[1800], life[1830], life[3600]) == ((26.5, 26.5), (25.5, 25.5), (20.6, 20.6))
    assert (boot[4], boot[5], boot[6]) == ((2800, math.inf), (2800, 3500), (0, 3500))


def test_any_design_can_be_plotted(evaluator):
    designs = varied_designs(evaluator, 20, seed=6)
    sweeps = [sweep for design in designs for sweep in design_sweeps(evaluator, design, Options())]
    assert len(sweeps) > 50
    for sweep in sweeps:
        duty = plots.figure(sweep).find(".//circle")
        assert 0 < float(duty.get("cx")) < 340 and 0 < float(duty.get("cy")) < 200
