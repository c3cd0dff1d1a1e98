"""Charts that are drawn to be miscaptured as Fig. 5 of the Tri-Ball joints. All are invented."""

from pathlib import Path
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from support.invented_catalog import outline_marks

SERIES = (8, 12, 16, 20, 25, 35, 42, 50, 60)
_SIDE, _LEFT, _BOTTOM, _WIDTH, _HEIGHT = 600, 140, 160, 320, 300


class Trap(NamedTuple):
    path: Path
    box = (50, 110, 550, 490)

    def at(self, across, up):
        """The point of the page at these shares of the frame."""
        return _LEFT + _WIDTH * across, _SIDE - _BOTTOM - _HEIGHT * up


def _line(canvas, u0, v0, u1, v1):
    canvas.line(
        _LEFT + _WIDTH * u0, _BOTTOM + _HEIGHT * v0, _LEFT + _WIDTH * u1, _BOTTOM + _HEIGHT * v1
    )


def _angle_axis(canvas):
    for n in range(5):
        _line(canvas, n / 4, 0, n / 4, 1)
        canvas.drawCentredString(_LEFT + _WIDTH * n / 4, _BOTTOM - 13, str(5 * n))
    canvas.drawCentredString(_LEFT + _WIDTH / 2, _BOTTOM - 30, "Angle (deg)")


def _column(canvas, x, title, step, count, ticks_at=None):
    canvas.drawCentredString(x, _BOTTOM + _HEIGHT + 12, title)
    for n in range(count + 1):
        y = _BOTTOM + _HEIGHT * n / count
        canvas.drawCentredString(x, y - 3, str(step * n))
        if ticks_at:
            canvas.line(ticks_at - 2, y, ticks_at + 2, y)


def _four_axes(canvas):
    """The amperes stand nearest, on the ruling. The speeds have ticks of their own."""
    _angle_axis(canvas)
    for n in range(7):
        _line(canvas, 0, n / 6, 1, n / 6)
    _column(canvas, _LEFT - 10, "I(A)", 1, 6)
    _column(canvas, _LEFT - 50, "n(rpm)", 500, 7, _LEFT - 32)
    _column(canvas, _LEFT + _WIDTH + 12, "P(W)", 30, 6)
    _column(canvas, _LEFT + _WIDTH + 52, "e(%)", 10, 7, _LEFT + _WIDTH + 38)
    canvas.setLineWidth(1.2)
    _line(canvas, 0, 0.8, 1, 0.2)


def _unread_log(canvas):
    """White rules on a tint, evenly spaced at the decades, and labels that are no text."""
    canvas.setFillColorRGB(0.8, 0.9, 1)
    canvas.rect(40, 100, 520, 400, stroke=0, fill=1)
    canvas.setFillGray(0)
    canvas.setStrokeGray(1)
    _angle_axis(canvas)
    for n in range(3):
        _line(canvas, 0, n / 2, 1, n / 2)
        outline_marks(canvas, _LEFT - 19 - 5 * n, _BOTTOM + _HEIGHT * n / 2 - 3, 3 + n)
    canvas.drawString(_LEFT - 40, _BOTTOM + _HEIGHT + 12, "n (rpm)")
    canvas.setStrokeGray(0)
    canvas.setLineWidth(1.2)
    _line(canvas, 0, 0.8, 1, 0.2)


def _uneven(canvas):
    """0, 500, 1000, 3000, 4000, 5000 and 6000 at equal steps, as outlines."""
    _angle_axis(canvas)
    for n, length in enumerate((1, 3, 4, 4, 4, 4, 4)):
        _line(canvas, 0, n / 6, 1, n / 6)
        outline_marks(canvas, _LEFT - 4 - 5 * length, _BOTTOM + _HEIGHT * n / 6 - 3, length)
    canvas.drawString(_LEFT - 40, _BOTTOM + _HEIGHT + 12, "n (rpm)")
    canvas.setLineWidth(1.2)
    _line(canvas, 0, 0.55, 1, 0.1)


def _fine_ruling(canvas):
    """A line for each 100 rpm up to 6,000. The labels, 1000 to 5000, are outlines set too low."""
    _angle_axis(canvas)
    for n in range(61):
        _line(canvas, 0, n / 60, 1, n / 60)
    for n in range(1, 6):
        outline_marks(canvas, _LEFT - 24, _BOTTOM + _HEIGHT * n / 6 - 6.5, 4)
    canvas.drawString(_LEFT - 40, _BOTTOM + _HEIGHT + 12, "n (rpm)")
    canvas.setLineWidth(1.2)
    _line(canvas, 0, 0.55, 1, 0.1)


def _fan(canvas):
    """From 3,800 rpm down to 2,200: close enough that no printed figure shows a reversal."""
    _angle_axis(canvas)
    for n in range(5):
        _line(canvas, 0, n / 4, 1, n / 4)
    _column(canvas, _LEFT - 16, "n (rpm)", 1000, 4)
    canvas.setLineWidth(1.2)
    for n in range(len(SERIES)):
        share = (3800 - 200 * n) / 4000
        _line(canvas, 0, share, 1, 0.6 * share)
    # A leader line in the same pen, which a stroke across the fan crosses too.
    _line(canvas, 0.1, 0.99, 0.6, 0.95 * 0.76)


def draw_traps(folder):
    traps = {}
    drawings = {
        "four axes": _four_axes,
        "unread log": _unread_log,
        "uneven": _uneven,
        "fine ruling": _fine_ruling,
        "fan": _fan,
    }
    for name, draw in drawings.items():
        traps[name] = Trap(folder / f"{name}.pdf")
        canvas = Canvas(str(traps[name].path), (_SIDE, _SIDE))
        canvas.setFont("Helvetica", 8)
        canvas.setLineWidth(0.25)
        draw(canvas)
        canvas.save()
    return traps
