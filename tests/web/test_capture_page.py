"""Capturing the invented catalog's charts, in a real Chromium."""

import base64
import io
import json

import pytest
from playwright.sync_api import expect

from mechrules import evaluate, load_rulebook
from support import DUTY, EXAMPLES, finding
from support.invented_catalog import BOX, scan_of, skewed
from support.pages import assert_fit_for_people
from support.trap_charts import SERIES, draw_traps
from support.workbench import Capturer, RunningWorkbench

JOINT = {"torque": "100 N*m", "angle": "4 deg", "temperature": "30 degC", "hours_per_day": "8 h"}
SERIES_25 = "boot_speed_limit/fig5_series-25"
# The invented law at 5°: 4000 * (16 / 25) ** 0.35 * (1 - 5 / 30).
SPEED_AT_5 = 2851.3


@pytest.fixture(scope="module")
def workbench(tmp_path_factory):
    with RunningWorkbench(tmp_path_factory.mktemp("data")) as running:
        yield running


@pytest.fixture
def start(page, workbench, write):
    def start(part="TBJ25SB", inputs=DUTY):
        user = Capturer(page, workbench)
        design = write("design.json", json.dumps({"part": part, "inputs": inputs}))
        user.gives_file("Open a file", design)
        user.presses("Check")
        user.sees("UNKNOWN")
        return user

    yield start
    workbench.remove_all_files()


@pytest.fixture
def fig_5(catalog):
    return catalog[1]["ntn-tbj", "Fig. 5"]


@pytest.fixture(scope="module")
def traps(tmp_path_factory):
    return draw_traps(tmp_path_factory.mktemp("traps"))


def row(page, rule):
    return page.locator(f"#result li[data-rule='{rule}']")


def saved_limit(user, rule="tbj.boot_speed", part="TBJ25SB"):
    return finding(
        evaluate(part, DUTY, rulebook=load_rulebook(charts=user.charts)), rule
    ).limit.value


def boxed(user, pdf, within=None, box=BOX):
    user.captures(within=within)
    user.opens_pdf(pdf)
    user.boxes(*box)
    return user


def test_the_path_of_the_readme(page, catalog, tmp_path):
    with RunningWorkbench(tmp_path, EXAMPLES / "cvj-example-1.yaml") as workbench:
        user, drawn = Capturer(page, workbench), catalog[1]["ntn-cvj", "Fig. 9"]
        boxed(user, catalog[0], row(page, "cvj.boot_speed"))
        user.hovers(drawn.spot_on("boot_speed_limit/fig9_size-125"))
        expect(page.locator("#viewer .hovered")).to_have_count(1)
        user.clicks(drawn.spot_on("boot_speed_limit/fig9_size-125"))
        # The invented law at 8°: 5500 * (75 / 125) ** 0.4 * (1 - 8 / 30) is 3,288 rpm.
        assert "BJ125DB (size 125) at 2°: 4180 rpm; at 8°: 3290 rpm" in user.appraisal
        assert_fit_for_people(page)
        user.saves()
        expect(row(page, "cvj.boot_speed").locator(".status")).to_have_text("PASS")
        assert user.actions == 5


def test_a_log_chart_on_a_rotated_page_serves_several_parts(page, start, catalog):
    user = boxed(start("TBJ25BP1000"), catalog[0], row(page, "tbj.shaft_speed"))
    expect(page.get_by_role("group", name="Vertical axis")).to_contain_text("a log scale")
    user.ticks("BT")
    user.clicks(catalog[1]["ntn-tbj", "Fig. 6"].spot_on("shaft_speed_limit/fig6_type-BB_series-25"))
    user.saves()
    # The invented law gives 5,000 rpm, which the catalog says to halve for a splined shaft.
    for part, speed in (("TBJ25BP1000", 5000), ("TBJ25BT1000", 2500)):
        assert 0.97 * speed < saved_limit(user, "tbj.shaft_speed", part) < speed


def test_a_dashed_stretch_is_captured_as_dashed(page, start, catalog):
    user, figure = (
        start("BJ125DB500", JOINT | {"speed": "4500 rpm"}),
        ("ntn-cvj", "Fig. 8 (A), disc type"),
    )
    user.goes_to("Charts", "charts")
    user.captures("Capture", user.row_of(*figure))
    user.opens_pdf(catalog[0])
    user.boxes(*BOX)
    user.clicks(catalog[1][figure].spot_on("rated_torque/fig8-disc_size-125"))
    assert page.locator("#viewer .dashed").count() > 0
    user.saves()
    user.goes_to("Design", "design")
    expect(row(page, "cvj.rated_speed").locator(".status")).to_have_text("CONSULT")


def calibrate(user, drawn, place):
    user.boxes(*place((40, 70)), *place((660, 630)))
    rings = ((0, 0), (0, 6000), (25, 0), (0, 3000), (15, 0))
    user.clicks(*(place(drawn.at(*values)) for values in rings))
    user.selects("Horizontal axis holds", "rpm: Allowable speed at this angle")
    user.selects("Vertical axis holds", "deg: Running angle")
    user.types_labels("Horizontal", 0, 3000, 6000)
    user.types_labels("Vertical", 0, 15, 25)


def test_a_skewed_scan_is_calibrated_by_hand_and_traced(page, start, catalog, fig_5):
    user = start()
    user.captures()
    user.opens_pdf(catalog[0])
    user.turns_to(len(catalog[1]) + 2)
    expect(page.locator("#viewer .caption")).to_have_count(0)
    calibrate(user, fig_5, skewed)
    line = fig_5.line_for(SERIES_25)
    user.clicks(*(skewed(fig_5.at(*point)) for point in (line[1], line[40])))
    user.saves()
    assert 0.97 * SPEED_AT_5 < saved_limit(user) < SPEED_AT_5


PASTE = """async (text) => {
  const clipboardData = new DataTransfer();
  const bytes = Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  clipboardData.items.add(new File([bytes], "image.png", { type: "image/png" }));
  document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""


def test_a_pasted_screenshot_takes_points_placed_by_hand(page, start, fig_5):
    user, picture = start(), io.BytesIO()
    scan_of(fig_5).save(picture, "PNG")
    user.captures()
    page.evaluate(PASTE, base64.b64encode(picture.getvalue()).decode())
    user.acted()

    def place(point):
        return tuple(2 * each for each in skewed(point))

    calibrate(user, fig_5, place)
    user.selects("Tool", "Place points by hand")
    user.clicks(*(place(fig_5.at(*point)) for point in ((2, 2400), (8, 2000), (9, 5000))))
    user.presses("Undo")
    user.saves()
    assert 0.97 * 2200 < saved_limit(user) < 2200

    # Its crop stands in for the screenshot, which is gone.
    user.goes_to("Charts", "charts")
    user.unfolds("NTN Tri-Ball joints")
    user.captures("Reopen")
    user.selects("Tool", "Trace the ink")
    line = fig_5.line_for(SERIES_25)
    user.selects("The next curve is for", "series 25")
    user.clicks(*(place(fig_5.at(*point)) for point in (line[1], line[40])))
    user.saves()
    assert 0.97 * SPEED_AT_5 < saved_limit(user) < SPEED_AT_5


def test_the_keyboard_is_enough_and_a_capture_can_be_corrected(page, start, catalog, fig_5):
    user = start()
    user.captures()
    user.opens_pdf(catalog[0])
    for keys in (
        ["Shift+ArrowLeft", "Shift+ArrowUp"] * 10,
        ["Shift+ArrowRight", "Shift+ArrowDown"] * 19,
    ):
        for key in keys:
            page.keyboard.press(key)
        user.types("Enter")
    assert "Click the curve for series 25" in user.hint
    for key in ("+", "-", *"nnnn", "Enter", "Control+z", "Control+y"):
        user.types(key)
    user.types("Control+s", to="design")
    user.sees("PASS")
    # That was the curve of series 20.
    assert saved_limit(user) > 1.05 * SPEED_AT_5

    user.goes_to("Charts", "charts")
    user.unfolds("NTN Tri-Ball joints: 1 of")
    user.captures("Reopen")
    user.selects("The next curve is for", "series 25")
    user.clicks(fig_5.spot_on(SERIES_25))
    earlier = (user.charts / "ntn-tbj" / "fig-5.capture.json").read_bytes()
    user.saves()
    assert 0.99 * SPEED_AT_5 < saved_limit(user) < SPEED_AT_5
    assert earlier in [
        path.read_bytes() for path in (user.charts / ".replaced" / "ntn-tbj").iterdir()
    ]


def test_unsaved_curves_survive_a_look_at_the_design(start, catalog, fig_5):
    user = boxed(start(), catalog[0])
    user.clicks(fig_5.spot_on(SERIES_25))
    user.goes_to("Design", "design")
    user.captures()
    user.saves()
    user.sees("PASS")


def test_of_several_axes_the_user_chooses_and_amperes_cannot_be_rpm(page, start, traps):
    chart = traps["four axes"]
    user = boxed(start(), chart.path, box=chart.box)
    assert "several vertical axes" in user.hint
    offers = [" ".join(text.split()) for text in page.locator(".offer").all_inner_texts()]
    assert offers == [
        "I(A), left 0 1 2 3 4 5 6. This figure has no such unit.",
        "n(rpm), left 0 500 1000 1500 2000 2500 3000 3500",
        "P(W), right 0 30 60 90 120 150 180. This figure has no such unit.",
        "e(%), right 0 10 20 30 40 50 60 70. This figure has no such unit.",
    ]
    expect(page.get_by_role("radio", name="I(A)")).to_be_disabled()
    user.clicks(chart.at(0.5, 0.5))
    user.saves(problem="Choose the one that your curves are read on")

    # The mistake, made by hand: the ampere labels, called rpm.
    user.presses("Set the axes by hand")
    user.clicks(*(chart.at(*shares) for shares in ((0, 0), (1, 0), (0, 1), (0.5, 0), (0, 0.5))))
    user.selects("Horizontal axis holds", "deg: Running angle")
    user.selects("Vertical axis holds", "rpm: Allowable speed at this angle")
    user.types_labels("Horizontal", 0, 10, 20)
    user.types_labels("Vertical", 0, 3, 6)
    user.saves(problem="but such parts are rated up to")

    user.presses("Box again")
    user.boxes(*chart.box)
    user.ticks("n(rpm)")
    expect(user.field("Vertical axis holds")).to_be_disabled()
    ticks = page.locator("#viewer .tick:not(.centred)").all_text_contents()
    assert ticks == [str(500 * n) for n in range(8)]
    user.selects("The next curve is for", "series 25")
    user.clicks(chart.at(0.5, 0.5))
    user.saves()
    # The line falls from 0.8 to 0.2 of 3,500 rpm over 20°.
    assert 0.99 * 2275 < saved_limit(user) < 2275


def test_an_unread_log_axis_is_not_taken_as_linear(page, start, traps):
    chart = traps["unread log"]
    user = boxed(start(), chart.path, box=chart.box)
    user.clicks(chart.at(0.5, 0.5))
    user.fills({"Vertical axis, bottom ring": 100, "Vertical axis, top ring": 10_000})
    user.saves(problem="Type the labels at the three rings of the vertical axis")
    user.fills({"Vertical axis, middle ring": 2000})
    user.saves(problem="fit neither a linear nor a log scale")
    user.fills({"Vertical axis, middle ring": 1000})
    expect(page.get_by_role("group", name="Vertical axis")).to_contain_text("a log scale")
    user.saves()
    # At 5° the line stands at 0.65 of two decades: 1,995 rpm, where a linear scale gives 6,535.
    assert 0.98 * 1995 < saved_limit(user) < 1995


@pytest.mark.parametrize(
    ("trap", "labels", "problem"),
    [
        ("uneven", (0, 3000, 6000), "The vertical axis seems uneven: its label at 1000"),
        ("fine ruling", (1000, 3000, 5000), "zero just misses the frame"),
    ],
)
def test_three_values_that_fit_by_chance_are_not_enough(start, traps, trap, labels, problem):
    user = boxed(start(), traps[trap].path, box=traps[trap].box)
    user.types_labels("Vertical", *labels)
    user.clicks(traps[trap].at(0.4, 0.37))
    user.saves(problem=problem)


def test_what_lies_beyond_typed_rings_is_no_part_of_a_curve(start, traps):
    chart = traps["unread log"]
    user = boxed(start(), chart.path, box=chart.box)
    user.drags(chart.at(0.5, 0), chart.at(0.75, 0))
    user.drags(chart.at(0, 0), chart.at(0.5, 0))
    user.types_labels("Horizontal", 10, 15, 20)
    user.types_labels("Vertical", 100, 1000, 10_000)
    user.clicks(chart.at(0.6, 0.44))
    user.saves()
    # Short of 10°, only the figure at 10° is proved.
    user.sees("UNKNOWN")
    saved = json.loads((user.charts / "ntn-tbj" / "fig-5.capture.json").read_text())
    assert saved["curves"][0]["points"][0][:2] == pytest.approx([9.9, 1014], rel=0.002)


def test_a_fan_that_is_named_from_the_wrong_side_is_stopped(page, start, traps):
    chart = traps["fan"]
    user = boxed(start(), chart.path, box=chart.box)
    top, bottom = chart.at(0.3, 0.95), chart.at(0.3, 0.05)
    assert "drag across 9 curves, from series 8 to series 60" in user.hint
    user.drags(top, chart.at(0.3, 0.5))
    assert "Nothing was named" in user.hint and page.locator("#viewer .name").count() == 0
    user.drags(bottom, top)
    assert "a smaller series may turn at least as fast" in user.appraisal
    user.saves(problem="goes against what is presumed")
    user.presses("Undo")
    user.drags(top, bottom)
    names = page.locator("#viewer .name")
    assert names.all_text_contents() == [f"series {n}" for n in SERIES]
    box = page.locator("#viewer .box").bounding_box()
    assert all(name.bounding_box()["x"] >= box["x"] + box["width"] - 1 for name in names.all())
    user.saves()
    # The fifth line starts at 3,000 rpm, and loses a tenth of that in 5°.
    assert 0.99 * 2700 < saved_limit(user) < 2700


def test_a_confirmation_holds_for_what_was_seen_and_goes_into_the_trace(page, start, traps):
    chart = traps["fan"]
    user = boxed(start(), chart.path, box=chart.box)
    user.fills({"Your name, for captures and reviews": "Ann"})
    user.drags(chart.at(0.3, 0.05), chart.at(0.3, 0.95))
    user.ticks("it is printed so")
    user.presses("Undo")
    user.presses("Redo")
    user.saves(problem="goes against what is presumed")
    user.ticks("it is printed so")
    user.saves()
    trace = user.opens_sheet("With the whole trace").locator("article")
    expect(trace).to_contain_text('at the same angle", which Ann has confirmed')


@pytest.mark.parametrize("width", [1280, 340])
def test_a_second_person_reviews_it_and_a_change_undoes_that(page, start, catalog, fig_5, width):
    user = boxed(start(), catalog[0])
    user.clicks(fig_5.spot_on(SERIES_25))
    user.fills({"Your name, for captures and reviews": "Ann"})
    user.saves()
    page.set_viewport_size({"width": width, "height": 800})
    user.goes_to("Charts", "charts")
    user.unfolds("NTN Tri-Ball joints")
    user.presses("Review")
    expect(page.locator(".review image")).to_have_count(1)
    assert_fit_for_people(page)
    user.presses("Mark as reviewed", problem="needs a second person")
    user.fills({"Your name, for captures and reviews": "Bob"})
    user.presses("Mark as reviewed")
    state = user.row_of("ntn-tbj", "Fig. 5").locator(".status")
    expect(state).to_have_text("REVIEWED")
    user.captures("Reopen")
    assert_fit_for_people(page)
    user.saves()
    expect(state).to_have_text("NOT REVIEWED")
    # Bob saved it last, but the curve is still Ann's.
    user.fills({"Your name, for captures and reviews": "Ann"})
    user.reloads()
    user.unfolds("NTN Tri-Ball joints")
    user.presses("Review")
    user.presses("Mark as reviewed", problem="is Ann's own work")


def test_a_reading_is_kept_for_every_design(page, start):
    user = start()
    user.fills({"Allowable speed at this angle, as read": 2000})
    user.presses("Use reading")
    user.presses("Keep for every design")
    expect(page.get_by_text("Your chart readings")).to_have_count(0)
    user.sees("PASS")
    assert saved_limit(user) == 2000


def test_a_jack_table_is_pasted_as_a_grid(page, start):
    jack = {"load": "9 kN", "ratio": "H", "input_speed": "900 rpm"}
    user = start("JTA025", jack | {"support_length": "300 mm", "support": "fixed_free"})
    user.goes_to("Charts", "charts")
    user.presses("Paste a table")
    for label, option in (("ratio", "H"), ("Input speed in", "rpm"), ("at this speed in", "kN")):
        page.locator(".grid-form label", has_text=label).locator("select").select_option(option)
    user.fills({"Grid": "size\t1200\t600\n025\t10\t20"})
    expect(page.locator(".grid-form table")).to_contain_text("size 25, ratio H1020")
    expect(page.locator(".appraisal:visible")).to_contain_text(
        "at 600 rpm: 20 kN; at 1200 rpm: 10 kN"
    )
    user.presses("Save the table")
    expect(page.get_by_text("None of your 1 designs waits")).to_be_visible()
    expect(row(page, "jack.load_at_speed")).to_contain_text("90%")


def test_cells_are_typed_or_pasted_and_a_paste_out_of_step_is_refused(page, start):
    user = start("BJ125DB500", JOINT | {"speed": "900 rpm", "extension": "2 mm"})
    user.goes_to("Charts", "charts")
    user.presses("Enter cells", within=user.row_of("ntn-cvj", "Dimension table DB and DP"))
    first = "Allowable extension at this angle, size 75"
    user.pastes(first, "3\n3\n5\n", problem="Nothing was pasted: it has 3 rows")
    user.pastes(first, "75\t+3\t-2\n125\t+5\t-2\n")
    expect(user.field("Allowable compression at this angle, size 125")).to_have_value("2")
    user.fills({"Allowable extension at this angle, size 125": 4})
    assert_fit_for_people(page)
    user.goes_to("Design", "design")
    user.goes_to("Charts", "charts")
    user.presses("Keep these cells")
    expect(page.locator("#notice")).to_contain_text("Kept 4 cells")
    expect(row(page, "cvj.extension")).to_contain_text("50%")
