"""The workbench's words follow the language, and what it saves does not."""

import json
import re

import pytest

from mechrules import evaluate, load_rulebook
from mechrules.rulebook.plain_words import PROSE
from support import DUTY
from support.captures import capture
from support.invented_catalog import BOX
from support.workbench import Capturer, RunningWorkbench

_TWO_WORDS = re.compile(r"\b[A-Za-z][a-z]+ [a-z]{2,}\b", re.ASCII)
_SHOWN = """() => {
    const view = document.querySelector("main > div:not([hidden])");
    const labels = [...view.querySelectorAll("[aria-label]")].map((each) => each.ariaLabel);
    return [view.innerText, document.getElementById("notice").innerText, ...labels].join("\\n");
}"""


def test_a_capture_in_japanese_shows_no_english_and_saves_the_same(page, catalog, tmp_path):
    figure, shown, saved = ("ntn-tbj", "Fig. 6"), {}, {}
    with RunningWorkbench(tmp_path, catalog[0]) as workbench:
        user = Capturer(page, workbench)
        user.goes_to("Charts", "charts")
        user.unfolds("NTN Tri-Ball joints")
        for language, start, save in (("en", "Capture", "Save"), ("ja", "取り込む", "保存")):
            if language != "en":
                page.select_option("#language", language)
                user.settles()
            user.captures(start, user.row_of(*figure))
            user.drags(BOX[:2], BOX[2:])
            user.ticks("BT")
            user.clicks(catalog[1][figure].spot_on("shaft_speed_limit/fig6_type-BB_series-8"))
            shown[language] = page.evaluate(_SHOWN)
            user.presses(save, to="charts")
            shown[language] += page.evaluate(_SHOWN).replace(str(workbench.charts), "")
            saved[language] = {
                path.name: re.sub(rb'"when": ".*"', b"", path.read_bytes())
                for path in (workbench.charts / "ntn-tbj").iterdir()
            }
            workbench.remove_all_files()
    assert saved["ja"] == saved["en"]
    assert saved["en"].keys() == {"fig-6.capture.json", "fig-6.crop.png"}
    assert "series 8, type BB or BT" in shown["en"]
    assert "系列番号 8、形式 BB または BT" in shown["ja"]
    assert _TWO_WORDS.findall(shown["ja"]) + PROSE.findall(shown["ja"]) == []


@pytest.mark.parametrize("folder", ["/home/ann/", "C:\\Users\\ann\\"])
def test_a_citation_names_the_pdf_without_its_folder(write, tmp_path, folder):
    content = capture([(0, 60), (50, 40)])
    content["origin"]["file"] = f"{folder}joints.pdf"
    write("charts/ntn-tbj/a.capture.json", json.dumps(content))
    rulebook = load_rulebook(charts=tmp_path / "charts")
    result = str(evaluate("TBJ25SB", DUTY, rulebook=rulebook))
    assert "on page 1 of joints.pdf" in result
    assert str(tmp_path) not in result
