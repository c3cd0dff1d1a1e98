"""Ways of drawing a chart that must not be misread. Its frame is 400 by 300, from (100, 100)."""

import pytest
from reportlab.pdfgen.canvas import Canvas

from mechrules.capture.axis_titles import factor_in, unit_in
from mechrules.capture.drawing import Box
from mechrules.capture.pdf_reader import PdfReader
from mechrules.capture.strokes import without_dashed_ends
from support.invented_catalog import outline_marks

HEIGHT = 500
LABELS = ["0", "1000", "2000", "3000", "4000", "5000", "6000"]


@pytest.fixture
def read(tmp_path):
    def read(draw, labels=LABELS, title="Speed (rpm)"):
        canvas = Canvas(str(tmp_path / "chart.pdf"), (600, HEIGHT))
        canvas.setFont("Helvetica", 8)
        canvas.setLineWidth(0.25)
        canvas.grid(range(100, 501, 50), range(100, 401, 50))
        for n, label in enumerate(labels):
            canvas.drawRightString(95, 97 + 50 * n, label)
        for n in range(9):
            canvas.drawCentredString(100 + 50 * n, 88, str(2 * n))
        canvas.drawString(50, 408, title)
        canvas.setLineWidth(1.2)
        draw(canvas)
        canvas.save()
        return PdfReader(str(tmp_path / "chart.pdf")).proposal(1, Box(40, 70, 560, 440))

    return read


def falling(canvas):
    canvas.line(100, 370, 500, 110)


def polyline(canvas, *points):
    path = canvas.beginPath()
    for n, point in enumerate(points):
        (path.lineTo if n else path.moveTo)(*point)
    canvas.drawPath(path)


def test_the_ticks_of_a_second_scale_are_not_the_firsts(read):
    def draw(canvas):
        canvas.setLineWidth(0.25)
        canvas.line(500, 398.5, 504, 398.5)

    (axis,) = read(draw).y
    assert (axis.ticks[-1], axis.values[-1]) == (pytest.approx(HEIGHT - 400), 6000)


@pytest.mark.parametrize(
    "labels",
    [
        ["0", "2000", "2500", "3000", "3500", "4000", "4500"],
        ["0", "1000", "2000", "3000", "4000", "5000", "8000"],
        ["1", "2", "5", "10", "50", "100", "1000"],
        ["0", "", "", "", "", "", "6000"],
        ["10", "", "", "", "", "", "1000"],
    ],
    ids=["broken", "uneven at the top", "no scale", "two labels", "two labels above zero"],
)
def test_no_reading_is_offered_unless_three_labels_or_more_all_fit(read, labels):
    assert [axis.values for axis in read(falling, labels).y] == [[]]


def test_the_rings_of_a_broken_axis_stand_where_its_labels_agree(read):
    (axis,) = read(falling, ["0", "2000", "2500", "3000", "3500", "4000", "4500"]).y
    assert axis.ticks == pytest.approx(range(HEIGHT - 150, HEIGHT - 401, -50))
    assert "The label 0 does not fit" in axis.problem


@pytest.mark.parametrize(("lowest", "trusted_to"), [(2000, HEIGHT - 150), (500, HEIGHT - 100)])
def test_below_its_lowest_label_an_axis_counts_only_if_it_ends_at_zero(read, lowest, trusted_to):
    (axis,) = read(falling, ["", *(str(lowest + 500 * n) for n in range(6))]).y
    assert axis.trusted[1] == pytest.approx(trusted_to, abs=0.5)


def test_labels_that_are_off_a_fine_ruling_are_placed_by_the_zero(read):
    def draw(canvas):
        canvas.setLineWidth(0.25)
        canvas.grid([100, 500], range(100, 401, 5))
        for n in range(1, 6):
            canvas.drawRightString(95, 92 + 50 * n, str(1000 * n))

    (axis,) = read(draw, []).y
    assert (axis.ticks[0], axis.values[0]) == (pytest.approx(HEIGHT - 150), 1000)


def test_labels_that_are_far_from_every_line_are_left_to_the_user(read):
    def draw(canvas):
        for n in range(6):
            canvas.drawRightString(95, 108 + 50 * n, str(1000 * n))

    assert [axis.values for axis in read(draw, []).y] == [[]]


def test_the_strokes_of_outlined_labels_are_no_part_of_the_frame(read):
    def draw(canvas):
        for n in range(7):
            for x in (84, 90):
                canvas.rect(x, 99.5 + 50 * n, 4, 1, stroke=0, fill=1)
                canvas.rect(x, 97 + 50 * n, 1, 6, stroke=0, fill=1)

    found = read(draw, [])
    assert (found.x[0].ticks[0], found.y[0].lengths) == (100, (2,) * 7)


def test_rings_go_to_outlined_labels_that_stand_off_their_lines(read):
    def draw(canvas):
        for n in range(1, 6):
            outline_marks(canvas, 76, 93 + 50 * n, 4)

    (axis,) = read(draw, []).y
    assert (axis.ticks[0], axis.ticks[-1]) == (HEIGHT - 150, HEIGHT - 350)
    assert "stand off the lines" in axis.problem


def test_a_log_scale_is_read_from_its_labels_whatever_the_ruling(read):
    labels = ["0.0", "0.1", "1.0", "10.0", "100.0", "1000.0", "10000.0"]
    (axis,) = read(falling, labels).y
    assert axis.values == [0.1, 1, 10, 100, 1000, 10_000]
    assert axis.ticks[0] == pytest.approx(HEIGHT - 150)


@pytest.mark.parametrize(("mark", "tops"), [(".", [6, 6000]), (",", [6000])])
def test_a_point_that_may_mark_thousands_is_the_users_to_settle(read, mark, tops):
    labels = ["0", *(f"{n}{mark}000" for n in range(1, 7))]
    assert [axis.values[-1] for axis in read(falling, labels).y] == tops


def test_a_scale_that_is_labelled_on_both_sides_is_one_axis(read):
    def draw(canvas, labels):
        for n, label in enumerate(labels):
            canvas.drawString(505, 97 + 50 * n, label)

    assert len(read(lambda canvas: draw(canvas, LABELS)).y) == 1
    assert len(read(lambda canvas: draw(canvas, "0123456")).y) == 2


def test_an_end_under_white_paint_is_no_part_of_the_curve(read):
    def draw(canvas):
        falling(canvas)
        canvas.setFillGray(1)
        canvas.rect(360, 102, 150, 120, stroke=0, fill=1)

    assert read(draw).strokes[0].points[-1][0] == pytest.approx(360, abs=1)


def white_dashes(canvas):
    falling(canvas)
    canvas.setStrokeGray(1)
    canvas.setLineWidth(2)
    canvas.setDash([3, 3])
    canvas.line(300, 240, 500, 110)


def thin_dashes(canvas):
    canvas.line(100, 370, 300, 240)
    canvas.setLineWidth(0.4)
    canvas.setDash([3, 2])
    canvas.line(300, 240, 500, 110)


def long_pieces(canvas):
    canvas.line(100, 370, 300, 240)
    for x in range(304, 490, 20):
        canvas.line(x, 370 - 0.65 * (x - 100), x + 16, 370 - 0.65 * (x - 84))


@pytest.mark.parametrize("draw", [white_dashes, thin_dashes, long_pieces])
def test_ways_of_drawing_a_dashed_stretch(read, draw):
    (stroke,) = read(draw).strokes
    flags = [(x, flag) for (x, _), flag in zip(stroke.points[1:], stroke.dashed[1:], strict=True)]
    assert all(flag == (x > 300) for x, flag in flags if abs(x - 300) > 5)
    assert flags[0][1] is False and flags[-1][0] > 480
    # Where the rulebook gives dashes no meaning, the curve ends where they start.
    solid, (dashed,) = without_dashed_ends(stroke)
    assert solid.points[-1] == dashed.points[0] == pytest.approx((300, HEIGHT - 240), abs=5)


def test_steps_that_lie_on_the_ruling_are_a_curve(read):
    found = read(lambda canvas: polyline(canvas, (100, 350), (200, 350), (200, 250), (400, 250)))
    assert [stroke.points[-1] for stroke in found.strokes] == [(400, HEIGHT - 250)]


@pytest.mark.parametrize(("title", "high"), [("n (x100 rpm)", [600]), ("n (100x rpm)", [])])
def test_a_factor_is_applied_or_asked_for(read, title, high):
    assert read(falling, list("0123456"), title).y[0].values[-1:] == high


@pytest.mark.parametrize(
    ("title", "kind", "unit", "factor"),
    [
        ("0|1000|許容回転数×103min-1", "rotational_speed", "rpm", 1000),
        ("Speed(×1000r/min)", "rotational_speed", "rpm", 1000),
        ("トルクkN・m", "torque", "kN·m", 1),
        ("Torque(N·m)(kgf·m)", "torque", None, 1),
        ("Maximum", "length", None, 1),
    ],
)
def test_an_axis_title(title, kind, unit, factor):
    assert (unit_in(title, kind), factor_in(title)) == (unit, factor)
