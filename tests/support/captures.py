"""Capture files that are written by a test. Every figure in them is made up."""

import hashlib

from mechrules import evaluate
from support import DUTY, finding

SIGNED = {"format": 1, "by": "a test", "when": "today"}
ANGLE = {"quantity": "axis", "unit": "deg", "scale": "linear", "start": 0, "end": 20}
SPEED = {"quantity": "figure", "unit": "rpm", "scale": "linear", "start": 0, "end": 5000}
CROP = b"\x89PNG\r\n\x1a\n stands for a picture"


def capture(points, serves=("boot_speed_limit/fig5_series-25",), x=ANGLE, y=SPEED, error=1e-9):
    """Of format 1, on a page whose chart is 100 wide and 100 high, with y upwards."""
    corners = {"corner": [0, 0], "x_end": [100, 0], "y_end": [0, 100]}
    curve = {"serves": serves, "how": "path", "error": error}
    return SIGNED | {
        "figure": "Fig. 5",
        "origin": {"file": "a.pdf", "sha256": "0" * 64, "page": 1, "size": [100, 100]},
        "box": [0, 0, 100, 100],
        "calibration": corners | {"x": x, "y": y},
        "curves": [curve | {"points": [[*point, False] for point in points]}],
    }


def capture_2(curves, x=ANGLE, y=SPEED, **fields):
    """Of format 2. `curves` has each one's points, in the chart's own values, by its name."""
    x, y = ({"labels": [[0.5, (a["start"] + a["end"]) / 2]]} | a for a in (x, y))
    drawn = [capture(points, [name])["curves"][0] for name, points in curves.items()]
    own = {"format": 2, "crop_sha256": hashlib.sha256(CROP).hexdigest(), "curves": drawn}
    return capture([], x=x, y=y) | own | fields


def series(number, at_zero):
    """A curve of Fig. 5 that loses half of its speed in 20°."""
    return {f"boot_speed_limit/fig5_series-{number}": [(0, at_zero), (20, at_zero / 2)]}


def boot(rulebook, angle=5, speed=1800, part="TBJ25SB", readings=None):
    inputs = DUTY | {"angle": f"{angle} deg", "speed": f"{speed} rpm"}
    return finding(evaluate(part, inputs, readings, rulebook=rulebook), "tbj.boot_speed")
