"""Capturing the invented catalog's charts, in a real Chromium."""

import base64
import io
import json
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from mechrules import evaluate, load_rulebook
from support import DUTY, finding
from support.invented_catalog import BOX, scan_of, skewed
from support.workbench import RunningWorkbench, User

JOINT = {"torque": "100 N*m", "angle": "4 deg", "temperature": "30 degC", "hours_per_day": "8 h"}
SERIES_25 = "boot_speed_limit/fig5_series-25"
# The invented law at 5°: 4000 * (16 / 25) ** 0.35 * (1 - 5 / 30).
SPEED_AT_5 = 2851.3


@pytest.fixture
def start(page, write, tmp_path):
    with ExitStack() as stack:

        def start(*files, part="TBJ25SB", inputs=DUTY):
            design = write("design.json", json.dumps({"part": part, "inputs": inputs}))
            page.goto(stack.enter_context(RunningWorkbench(tmp_path, design, *files)).url)
            expect(verdict(page)).to_have_text("UNKNOWN")
            return User(page)

        yield start


def verdict(page):
    return page.locator("#result h2 .status")


def row(page, rule):
    return page.locator(f"#result li[data-rule='{rule}']")


def saved_limit(tmp_path, rule="tbj.boot_speed", part="TBJ25SB", inputs=DUTY):
    rulebook = load_rulebook(charts=tmp_path / "mechrules" / "charts")
    return finding(evaluate(part, inputs, rulebook=rulebook), rule).limit.value


def spot(drawn, curve):
    return drawn.spot_on(drawn.line_for(curve))


def test_from_unknown_to_pass_in_a_few_actions(page, start, catalog, tmp_path):
    user, drawn = start(), catalog[1]["ntn-tbj", "Fig. 5"]
    user.press("Capture the chart")
    sent = []
    page.on("request", lambda request: sent.append(request.url))
    user.open(catalog[0])
    assert not [url for url in sent if url.endswith("/page/read")]
    user.box(*BOX)
    user.hover(spot(drawn, SERIES_25))
    expect(page.locator("#viewer .hovered")).to_have_count(1)
    user.click(spot(drawn, SERIES_25))
    user.save()
    expect(verdict(page)).to_have_text("PASS")
    assert user.actions <= 8
    assert 0.99 * SPEED_AT_5 < saved_limit(tmp_path) < SPEED_AT_5


def test_a_log_chart_on_a_rotated_page_serves_several_parts(page, start, catalog, tmp_path):
    user, drawn = start(catalog[0], part="TBJ25BP1000"), catalog[1]["ntn-tbj", "Fig. 6"]
    user.press("Capture the chart", row(page, "tbj.shaft_speed"))
    user.box(*BOX)
    expect(page.get_by_label("Vertical scale")).to_have_value("log")
    parts = [f"type {name}, series 25" for name in ("BP", "BT")]
    user.choose("The next curve is for", parts)
    user.click(spot(drawn, "shaft_speed_limit/fig6_type-BB_series-25"))
    user.save()
    # The invented law gives 5,000 rpm, which the catalog says to halve for a splined shaft.
    for part, speed in (("TBJ25BP1000", 5000), ("TBJ25BT1000", 2500)):
        assert 0.97 * speed < saved_limit(tmp_path, "tbj.shaft_speed", part) < speed


def test_a_dashed_stretch_is_captured_as_dashed(page, start, catalog):
    user = start(catalog[0], part="BJ125DB500", inputs=JOINT | {"speed": "4500 rpm"})
    page.get_by_role("link", name="Charts").click()
    user.press("Capture", page.get_by_role("row", name="Fig. 8 (A), disc type"))
    user.box(*BOX)
    user.click(
        spot(catalog[1]["ntn-cvj", "Fig. 8 (A), disc type"], "rated_torque/fig8-disc_size-125")
    )
    assert page.locator("#viewer .dashed").count() > 0
    user.save()
    page.get_by_role("link", name="Design").click()
    expect(row(page, "cvj.rated_speed").locator(".status")).to_have_text("CONSULT")


def calibrate(user, drawn, place):
    user.box(*(*place((40, 70)), *place((660, 630))))
    user.click(*(place(drawn.at(*values)) for values in ((0, 0), (0, 6000), (25, 0))))
    for name, holds, end in (
        ("Horizontal", "rpm: Allowable speed at this angle", 6000),
        ("Vertical", "deg: Running angle", 25),
    ):
        user.choose(f"{name} axis", holds)
        user.fill(f"{name} axis from", 0)
        user.fill(f"{name} axis to", end)


def test_a_skewed_scan_is_calibrated_by_hand_and_traced(page, start, catalog, tmp_path):
    user, drawn = start(catalog[0]), catalog[1]["ntn-tbj", "Fig. 5"]
    user.press("Capture the chart")
    user.reads("Drag a box")
    user.fill("Page", len(catalog[1]) + 2)
    user.key("Tab")
    expect(page.locator("#viewer .caption")).to_have_count(0)
    calibrate(user, drawn, skewed)
    line = drawn.line_for(SERIES_25)
    user.click(*(skewed(drawn.at(*point)) for point in (line[1], line[40])))
    user.save()
    assert 0.97 * SPEED_AT_5 < saved_limit(tmp_path) < SPEED_AT_5


PASTE = """async (text) => {
  const clipboardData = new DataTransfer();
  const bytes = Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  clipboardData.items.add(new File([bytes], "image.png", { type: "image/png" }));
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""


def test_a_pasted_screenshot_takes_points_placed_by_hand(page, start, catalog, tmp_path):
    user, drawn, picture = start(), catalog[1]["ntn-tbj", "Fig. 5"], io.BytesIO()
    scan_of(drawn).save(picture, "PNG")
    user.press("Capture the chart")
    expect(page.locator("#capture-hint")).to_contain_text("paste a screenshot")
    page.evaluate(PASTE, base64.b64encode(picture.getvalue()).decode())

    def place(point):
        return tuple(2 * each for each in skewed(point))

    calibrate(user, drawn, place)
    user.choose("Tool", "Place points by hand")
    user.click(place(drawn.at(2, 2400)), place(drawn.at(8, 2000)), place(drawn.at(9, 5000)))
    user.press("Undo")
    user.save()
    assert 0.97 * 2200 < saved_limit(tmp_path) < 2200


def test_the_keyboard_is_enough_and_a_capture_can_be_corrected(page, start, catalog, tmp_path):
    user, drawn = start(catalog[0]), catalog[1]["ntn-tbj", "Fig. 5"]
    user.press("Capture the chart")
    user.reads("Drag a box")
    for keys in (
        ["Shift+ArrowLeft", "Shift+ArrowUp"] * 13,
        ["Shift+ArrowRight", "Shift+ArrowDown"] * 26,
    ):
        for key in (*keys, "Enter"):
            user.key(key)
    user.reads("Click the curve for series 25")
    for key in ("+", "-", "n", "Enter", "Control+z", "Control+y", "Control+s"):
        user.key(key)
    expect(verdict(page)).to_have_text("PASS")
    assert saved_limit(tmp_path) > 1.1 * SPEED_AT_5

    page.get_by_role("link", name="Charts").click()
    page.get_by_text("NTN Tri-Ball joints: 1 of").click()
    user.press("Reopen")
    user.reads("Click the curve")
    user.choose("The next curve is for", "series 25 ✓")
    user.click(spot(drawn, SERIES_25))
    user.save()
    assert 0.99 * SPEED_AT_5 < saved_limit(tmp_path) < SPEED_AT_5
    assert len(list((tmp_path / "mechrules" / "charts" / ".replaced" / "ntn-tbj").iterdir())) == 1


def test_a_wrong_unit_is_refused_and_the_work_is_kept(page, start, catalog):
    user, drawn = start(catalog[0]), catalog[1]["ntn-tbj", "Fig. 5"]
    user.press("Capture the chart")
    user.box(*BOX)
    user.choose("The next curve is for", "series 16")
    user.click(spot(drawn, "boot_speed_limit/fig5_series-16"))
    user.choose("Horizontal axis", "rad/s: Allowable speed at this angle")
    user.press("Save")
    expect(page.get_by_role("alert")).to_contain_text("wrong unit")
    assert "status of 400" in page.logged.pop()
    user.choose("Horizontal axis", "rpm: Allowable speed at this angle")
    user.save()


def test_unsaved_curves_survive_a_look_at_the_design(page, start, catalog):
    user = start(catalog[0])
    user.press("Capture the chart")
    user.box(*BOX)
    user.click(spot(catalog[1]["ntn-tbj", "Fig. 5"], SERIES_25))
    page.get_by_role("link", name="Design").click()
    user.press("Capture the chart")
    user.save()
    expect(verdict(page)).to_have_text("PASS")


def test_a_reading_is_kept_for_every_design(page, start, tmp_path):
    user = start()
    user.fill("Allowable speed at this angle, as read", 2000)
    user.press("Use reading")
    user.press("Keep for every design")
    expect(page.get_by_text("Your chart readings")).to_have_count(0)
    expect(verdict(page)).to_have_text("PASS")
    assert saved_limit(tmp_path) == 2000


def test_a_jack_table_is_pasted_as_a_grid(page, start):
    jack = {"load": "9 kN", "ratio": "H", "input_speed": "900 rpm"}
    user = start(part="JTA025", inputs=jack | {"support_length": "300 mm", "support": "fixed_free"})
    page.get_by_role("link", name="Charts").click()
    page.get_by_text("Paste a table").click()
    user.fill("Grid", "size\t1200\t600\n025\t10\t20")
    for label, option in (("ratio", "H"), ("Input speed in", "rpm"), ("at this speed in", "kN")):
        page.locator(".grid-form label", has_text=label).locator("select").select_option(option)
    expect(page.locator(".grid-form table")).to_contain_text("size 25, ratio H1020")
    user.press("Save the table")
    expect(page.get_by_text("None of your 1 designs waits")).to_be_visible()
    expect(row(page, "jack.load_at_speed")).to_contain_text("90%")


def test_a_damaged_cell_is_entered_once(page, start):
    user = start(part="BJ125DB500", inputs=JOINT | {"speed": "900 rpm", "extension": "2 mm"})
    page.get_by_role("link", name="Charts").click()
    cells = page.get_by_role("row", name="Dimension table DB and DP")
    cells.get_by_text("Enter cells").click()
    user.fill("Allowable extension at this angle: size 125", 4)
    user.press("Keep", cells)
    expect(row(page, "cvj.extension")).to_contain_text("50%")
