"""Captures the whole invented catalog with the product's own code.

`cd tests && python -m support.invented_charts DIR` writes what is in tests/data/invented-charts.
"""

import math
import sys
import tempfile
from contextlib import closing
from itertools import groupby, pairwise
from pathlib import Path

from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.drawing import distance_to_segment
from mechrules.capture.kept_points import change_points, written_place
from mechrules.capture.pdf_shelf import PdfShelf
from mechrules.loading.capture_files import KeptPoint
from mechrules.rulebook.curve_slots import scopes_on
from mechrules.rulebook.printed_figures import printed_figures
from mechrules.web.workbench import Workbench
from support.invented_catalog import BOX, draw_catalog
from support.invented_laws import curve_of

BY = "the invented catalog's script"
JACK_TABLES = "The JA capacity tables, E-15 to E-18"
JACK_SPEEDS = (1800, 1500, 1200, 900, 600, 300, 50)
# In metres, for cells of which the catalog's text says too little.
CELLS = {
    "extension_limit": 0.006,
    "compression_limit": 0.006,
    "shortest_length": 0.3,
    "longest_length": 4.0,
}


def proposed_capture(workbench, sha256, drawn):
    """What the page sends after a box, and a click on each line."""
    proposal = workbench.propose(sha256, drawn.page, BOX, drawn.family, drawn.section)
    x, y = (proposal[name]["readings"][0] for name in "xy")
    if drawn.trap == "outlines":
        assert x["low"] is None and y["low"] is None
        x, y = x | drawn.x._asdict(), y | drawn.y._asdict()
    calibration = {
        "corner": (x["start"], y["start"]),
        "x_end": (x["end"], y["start"]),
        "y_end": (x["start"], y["end"]),
    }
    for name, axis in (("x", x), ("y", y)):
        ends = {"scale": axis["scale"], "start": axis["low"], "end": axis["high"]}
        calibration[name] = proposal[name]["holds"] | ends
    curves = []
    for points, serves in drawn.lines.items():
        stroke = _nearest(proposal["strokes"], drawn.spot_on(points))
        error = stroke["width"] / 2
        curves.append({"serves": serves, "how": "path", "error": error, "points": stroke["points"]})
    size = workbench.page(sha256, drawn.page, drawn.family, drawn.section)["size"]
    origin = {"file": "invented.pdf", "sha256": sha256, "page": drawn.page, "size": size}
    names = {"figure": drawn.section, "origin": origin, "box": BOX}
    return names | {"calibration": calibration, "curves": curves}


def _nearest(strokes, spot):
    def gap(stroke):
        return min(distance_to_segment(spot, a[:2], b[:2]) for a, b in pairwise(stroke["points"]))

    return min(strokes, key=gap)


def _paste_jack_tables(workbench, family):
    rows = [["size", "ratio", *JACK_SPEEDS]]
    for (slot,) in printed_figures(family)[JACK_TABLES].curves:
        loads = (f"{curve_of(family, slot)(speed):.4g}" for speed in JACK_SPEEDS)
        rows.append([f"JTA{slot.key[0]:03.0f}", slot.key[1], *loads])
    text = "\n".join("\t".join(map(str, row)) for row in rows)
    read = workbench.read_grid(family.id, JACK_TABLES, text, {}, False, ".")
    table = {"figure": JACK_TABLES, "axis_unit": "rpm", "figure_unit": "kN"} | read
    workbench.save_grid(family.id, table, BY)


def _invented_cell(family, cell):
    """The middle of what the catalog's text leaves open."""
    chart, plot, at = cell
    scope = next(scopes_on(family, plot, at))
    known = chart.proved(plot, at, plot.within.run(scope) if plot.within else None)
    value = (known.low + known.high) / 2
    value = max(known.low, CELLS.get(chart.name, 0.5)) if value == math.inf else value
    value = plot.conversion(scope)(0, value) if plot.holds_drawn_points else value
    place, text = written_place(plot, at), f"{value * 1000:.1f} mm"
    return KeptPoint(figure=plot.source.section, at=place, value=text, by=BY, when="no day")


def capture_everything(target):
    target.mkdir(parents=True)
    folder = ChartFolder([], [target])
    rulebook = folder.rulebook
    with tempfile.TemporaryDirectory() as scratch, closing(PdfShelf()) as shelf:
        pages = draw_catalog(Path(scratch, "invented.pdf"), rulebook)
        sha256 = shelf.open(Path(scratch, "invented.pdf"), "invented.pdf").sha256
        workbench = Workbench(folder, shelf, [], BY)
        for drawn in pages.values():
            workbench.save_capture(drawn.family, proposed_capture(workbench, sha256, drawn), BY)
        _paste_jack_tables(workbench, rulebook.families["screw-jack"])
    for family in rulebook.families.values():
        cells = [cell for figure in printed_figures(family).values() for cell in figure.cells]
        for chart, own in groupby(sorted(cells, key=lambda c: c.chart.name), lambda c: c.chart):
            change_points(folder, family, chart, [_invented_cell(family, cell) for cell in own])
    return folder.rulebook


if __name__ == "__main__":
    capture_everything(Path(sys.argv[1]))
