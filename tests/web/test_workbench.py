"""The workbench as a server: who may write to it, and what a bad PDF does."""

import io
import subprocess
import sys

import pytest
from reportlab.pdfgen.canvas import Canvas

from mechrules.capture.drawing import Box
from mechrules.capture.pdf_process import LARGEST_PDF, OpenPdf
from mechrules.errors import MechrulesError
from support import DUTY
from support.workbench import RunningWorkbench

DESIGN = {"part": "TBJ25SB", "inputs": DUTY, "readings": {"boot_speed_limit": "2000 rpm"}}
KEEP = {"design": DESIGN, "name": "boot_speed_limit", "by": "a test"}


@pytest.fixture(scope="module")
def workbench(tmp_path_factory):
    with RunningWorkbench(tmp_path_factory.mktemp("data")) as running:
        yield running


def pdf(pages=1, **options):
    file = io.BytesIO()
    canvas = Canvas(file, **options)
    for _ in range(pages):
        canvas.showPage()
    canvas.save()
    return file.getvalue()


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://elsewhere.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Origin": ""},
        {"Origin": "http://elsewhere.example", "Host": "elsewhere.example"},
        {"Content-Type": "text/plain"},
    ],
)
def test_no_other_site_can_write_a_chart(tmp_path, headers):
    with RunningWorkbench(tmp_path) as workbench:
        assert workbench.post("keep_reading", KEEP, **headers)[0] in (400, 403)
        assert workbench.post("pdf", pdf(), **headers)[0] in (400, 403)
        assert not list(workbench.charts.iterdir())
        assert workbench.post("keep_reading", KEEP) == (200, {})
        assert (workbench.charts / "ntn-tbj" / "boot_speed_limit.points.json").is_file()


def test_a_deployed_server_takes_no_pdf_and_writes_no_chart(server):
    origin = {"Origin": f"http://{server.ready['http']}"}
    for path in ("/workbench/pdf", "/workbench/keep_reading"):
        assert server.http(path, KEEP, origin)[0] == 404
    assert server.http("/capture.js")[0] == server.http("/workbench/capture.js")[0] == 404


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is damaged, or is no PDF"),
        (pdf()[:200], "is damaged, or is no PDF"),
        (pdf(encrypt="secret"), "is encrypted"),
        (pdf(3001), "has 3,001 pages"),
    ],
    ids=["empty", "cut short", "encrypted", "too many pages"],
)
def test_a_bad_pdf_gets_a_clear_message(workbench, content, message):
    status, answer = workbench.post("pdf", content, **{"X-File-Name": "%E8%BB%B8.pdf"})
    assert status == 400 and f"軸.pdf {message}" in answer["message"]


def test_a_huge_pdf_is_refused_unread(workbench, tmp_path):
    assert workbench.post("pdf", b"", **{"Content-Length": str(LARGEST_PDF + 1)})[0] == 413
    with (tmp_path / "huge.pdf").open("wb") as file:
        file.truncate(LARGEST_PDF + 1)
    with pytest.raises(MechrulesError, match="is over 256 MiB"):
        OpenPdf(tmp_path / "huge.pdf", "huge.pdf")


def test_a_page_that_takes_too_long_is_given_up_and_the_pdf_stays_usable(catalog, monkeypatch):
    opened = OpenPdf(catalog[0], "invented.pdf")
    with monkeypatch.context() as patch, pytest.raises(MechrulesError, match="took over 0 s"):
        patch.setattr("mechrules.capture.pdf_process.DEADLINE_SECONDS", 0)
        opened.ask("picture", 2, Box(0, 0, 700, 700), 4000, 4000)
    assert opened.ask("size", 2) == (700, 700)
    opened.close()


@pytest.mark.parametrize(
    ("name", "body", "message"),
    [
        ("remove", {"path": "../audit.db"}, "is not a capture of this folder"),
        ("save", {"family": "ntn-tbj", "draft": {}, "by": "x"}, "figure: Field required"),
        ("save", {"family": "ntn-tbj", "draft": {"calibration": {}}, "by": "x"}, "needs a PNG"),
        ("crop", {"path": "../audit.db"}, "is not a capture of this folder"),
        ("mark_reviewed", {"code": "0", "by": "x"}, "no file has the code '0'"),
        ("cells", {"family": "ntn-tbj", "section": "Fig. 5"}, "has no open cells"),
        ("find", {"family": "ntn-tbj", "section": "Fig. 99"}, "has no chart named"),
        ("keep_reading", KEEP | {"by": ""}, "by: "),
        ("find", [], "not a JSON object"),
    ],
)
def test_a_bad_request_is_named(workbench, name, body, message):
    status, answer = workbench.post(name, body)
    assert status == 400 and message in answer["message"]


def test_pdfium_is_loaded_only_for_a_pdf():
    code = "import sys, mechrules.cli.workbench; sys.exit('pypdfium2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
