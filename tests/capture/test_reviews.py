"""A second person checks a site's chart files, and the trace says whether one has."""

import base64
import json
import re

import pytest

from mechrules import Status, load_rulebook
from support import DUTY
from support.captures import CROP, SIGNED, boot, capture, capture_2, series

DESIGN = json.dumps({"part": "TBJ25SB", "inputs": DUTY})
CAPTURE, PICTURE = "ntn-tbj/a.capture.json", "ntn-tbj/a.crop.png"
POINT = {"figure": "Fig. 5", "at": {"series": "25", "angle": "5 deg"}, "value": "2100 rpm"}
ROW = {"serves": ["boot_speed_limit/fig5_series-25"], "points": [[0, 2400], [5, 2100]]}
KINDS = {
    "a capture": (CAPTURE, json.dumps(capture_2(series(25, 2400)))),
    "an older capture": (CAPTURE, json.dumps(capture([(0, 48), (100, 24)]))),
    "a typed curve": (
        "ntn-tbj/boot_speed_limit/fig5_series-25.csv",
        "# read by: a test\nx (deg),y (rpm)\n0,2400\n20,1200\n",
    ),
    "a table": (
        "ntn-tbj/a.table.json",
        json.dumps(
            SIGNED | {"figure": "Fig. 5", "axis_unit": "deg", "figure_unit": "rpm", "rows": [ROW]}
        ),
    ),
    "a kept point": (
        "ntn-tbj/boot_speed_limit.points.json",
        json.dumps({"format": 1, "points": [POINT | {"by": "a test", "when": "today"}]}),
    ),
}


@pytest.fixture
def site(cli, write, tmp_path):
    class Site:
        folder = tmp_path / "charts"

        def holds(self, name, text):
            if "crop_sha256" in text:
                write(f"charts/{PICTURE}", CROP)
            return write(f"charts/{name}", text)

        def page(self):
            assert cli("charts", "review", self.folder, "--output", tmp_path / "r.html").code == 0
            return (tmp_path / "r.html").read_text(encoding="utf-8")

        def codes(self):
            return re.findall(r"Code: <code>(\w+)</code>", self.page())

        def accept(self, by="Bob", codes=None):
            return cli(
                "charts", "review", self.folder, "--by", by, "--accept", *(codes or self.codes())
            )

        def check(self, *flags):
            return cli("check", "--charts", self.folder, *flags, stdin=DESIGN)

    return Site()


@pytest.mark.parametrize("kind", KINDS)
def test_an_unreviewed_file_counts_unless_reviews_are_required(site, kind):
    site.holds(*KINDS[kind])
    sheet = site.check("--format", "html")
    assert sheet.code == 0 and "; not reviewed" in sheet.out
    required = site.check("--require-reviewed-charts")
    assert required.code == 3 and "no second person has reviewed it" in required.err
    assert "1 of 1 files are reviewed" in site.accept().out
    for flags in (["--format", "html"], ["--explain"]):
        run = site.check("--require-reviewed-charts", *flags)
        assert (run.code, run.err) == (0, "") and "; reviewed by Bob on 20" in " ".join(
            run.out.split()
        )


def test_the_page_shows_each_crop_with_its_named_curves_and_their_meaning(site):
    hostile = {"by": "<script>alert(1)</script>"}
    site.holds(CAPTURE, json.dumps(capture_2(series(25, 2400) | series(35, 2000)) | hostile))
    page = site.page()
    assert base64.b64encode(CROP).decode() in page and "<script" not in page
    assert re.findall(r">(series \d+)</text>", page) == ["series 35", "series 25"]
    # 2,400 rpm less 60 for each degree.
    assert "TBJ25SB (series 25) at 3°: 2220 rpm; at 9°: 1860 rpm; at 15°: 1500 rpm" in page


@pytest.mark.parametrize(
    "change",
    [
        lambda folder: (folder / CAPTURE).write_text(
            (folder / CAPTURE).read_text().replace("2400", "2500")
        ),
        lambda folder: (folder / PICTURE).write_bytes(CROP + b"another"),
        lambda folder: (folder / PICTURE).unlink(),
    ],
    ids=["a point", "the crop", "no crop"],
)
def test_any_change_undoes_a_review(site, change):
    site.holds(*KINDS["a capture"])
    seen = site.codes()
    site.accept(codes=seen)
    change(site.folder)
    assert site.check("--require-reviewed-charts").code == 3
    assert "; not reviewed" in site.check("--format", "html").out
    assert site.accept(codes=seen).code == 2


def test_a_review_does_not_move_to_another_curve_but_outlives_other_line_endings(site):
    file = site.holds(*KINDS["a typed curve"])
    site.accept()
    file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    for path in list(file.parent.iterdir()):
        path.with_name(path.name.replace("25", "35")).write_bytes(path.read_bytes())
    with pytest.warns(UserWarning, match="series-35.csv"):
        rulebook = load_rulebook(charts=site.folder, require_reviewed_charts=True)
    found = [boot(rulebook, part=part).status for part in ("TBJ25SB", "TBJ35SB")]
    assert found == [Status.STATUS_PASS, Status.STATUS_UNKNOWN]


@pytest.mark.parametrize("name", ["a test", " A  Test", "Test, A.", "ａ ｔｅｓｔ"])
def test_nobody_reviews_their_own_work(site, name):
    site.holds(*KINDS["a capture"])
    run = site.accept(name)
    assert run.code == 2 and "needs a second person" in run.err


@pytest.mark.parametrize("authors", ["Ann Lee, 2026-03-01", "Bob and Ann Lee", "annlee", "A. Lee"])
def test_an_author_is_found_in_a_line_that_says_more(site, authors):
    name, text = KINDS["a typed curve"]
    site.holds(name, text.replace("a test", authors))
    assert [site.accept(by).code for by in ("Ann Lee", "Ann Wu")] == [2, 0]


def test_a_damaged_review_is_no_review(site):
    site.holds(*KINDS["a capture"])
    site.holds(f"{CAPTURE}.review.json", "<<<<<<< HEAD")
    run = site.check()
    assert run.code == 0 and "review.json is not used: the file: Invalid JSON" in run.err
    assert site.check("--require-reviewed-charts").code == 3


def test_of_two_files_that_disagree_the_reviewed_one_is_believed(site):
    site.holds(*KINDS["a capture"])
    site.accept()
    site.holds("ntn-tbj/b.capture.json", json.dumps(capture_2(series(35, 3000))))
    run = site.check()
    assert run.code == 0 and "b.capture.json is not used" in run.err


def test_a_server_that_requires_reviews_records_what_it_used(site, serve, cli, tmp_path):
    url = f"sqlite:///{tmp_path}/audit.db"
    site.holds(*KINDS["a capture"])
    flags = ["--audit", url, "--charts", site.folder]
    assert serve(*flags).evaluate("TBJ25SB").verdict == Status.STATUS_PASS
    required = serve(*flags, "--require-reviewed-charts", "--workers", "2")
    assert required.evaluate("TBJ25SB").verdict == Status.STATUS_UNKNOWN
    assert cli("audit", "replay", "--audit", url)[:2] == (0, "2 decided again; 0 differ\n")
    run = cli("audit", "replay", "--audit", url, "--require-reviewed-charts")
    assert run.code == 1 and "1 would change" in run.out
