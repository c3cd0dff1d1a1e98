"""What a second person needs to check a site's chart files without the PDFs."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element

from mechrules.errors import printable
from mechrules.loading import capture_files as stored
from mechrules.loading.site_charts import SiteCharts, against, is_confirmed
from mechrules.loading.site_files import SiteFile
from mechrules.reports.capture_drawing import capture_drawing
from mechrules.reports.curve_meanings import meanings
from mechrules.reports.markup import Child, tag
from mechrules.reports.sheet_sections import status
from mechrules.rulebook.curve_slots import keys_text
from mechrules.units.display import number_text

_HOW_TO_CHECK = (
    "Each blue number must be the printed label beside it, in the unit that is stated.",
    "Each coloured line must lie on a printed curve, and its ring on the curve that it names.",
    "Hold the mouse button down on a picture to see it bare.",
    "A table, a typed curve or a cell has no picture. Hold its figures against the catalog.",
)


def review_page(site: SiteCharts, crops: dict[SiteFile, bytes], folder: str) -> Element:
    """`crops` has every file to be shown. Those that wait come first."""
    files = sorted(crops, key=lambda file: (bool(file.review), file.path))
    reviewed = sum(bool(file.review) for file in files)
    command = f"mechrules charts review {folder} --by 'YOUR NAME' --accept CODE CODE ..."
    return tag(
        "article.review",
        tag(
            "header",
            tag(
                "div",
                tag("p", f"{reviewed} of {len(files)} files are reviewed"),
                tag("h1", "Site charts"),
            ),
        ),
        tag("ul", (tag("li", text) for text in _HOW_TO_CHECK)),
        tag(
            "p", "Then mark those that are right, by their codes: ", tag("code", printable(command))
        ),
        (
            tag(
                "section",
                tag("h2", file.path, " ", status(state_of(file))),
                file_review(site, file, crops[file]),
            )
            for file in files
        ),
    )


def state_of(file: SiteFile) -> str:
    return "REFUSED" if file.refusal else "REVIEWED" if file.review else "NOT REVIEWED"


def file_review(site: SiteCharts, file: SiteFile, crop: bytes) -> Element:
    made = f"{file.family.header.title}. Made by {', '.join(file.authors)}"
    made += f" on {file.content.when}" if isinstance(file.content, stored.Signed) else ""
    made += f"; reviewed by {file.review.by} on {file.review.when}" if file.review else ""
    doubts = (
        f"{against(file, doubt)} {'This was' if is_confirmed(doubt) else 'This was not'} confirmed."
        for doubt in site.doubts_about(file)
    )
    differences = (f"{text}; the less favourable counts." for text in file.differences)
    return tag(
        "div",
        tag("p", printable(made), ". Code: ", tag("code", file.code)),
        (tag("p.fault", printable(text)) for text in (file.refusal, *doubts) if text),
        _content(file, crop),
        _bullets([*meanings(file), *differences]),
    )


def _content(file: SiteFile, crop: bytes) -> Child:
    content = file.content
    if isinstance(content, stored.CaptureFile):
        return _capture(file, content, crop)
    if isinstance(content, stored.TableFile):
        return _table(file, content)
    if isinstance(content, stored.PointsFile):
        return _bullets(_point_text(point) for point in content.points)
    slot, typed = file.curves[0]
    points = " ".join(f"({point.text})" for point in typed.curve.points)
    scales = ["log" if is_log else "linear" for is_log in (typed.curve.log_x, typed.curve.log_y)]
    return tag(
        "p", printable(f"{slot.name}, typed, with {scales[0]} x and {scales[1]} y: {points}")
    )


def _capture(file: SiteFile, capture: stored.CaptureFile, crop: bytes) -> Child:
    slots, origin = {slot.id: slot for slot, _ in file.curves}, capture.origin
    slot = file.curves[0][0]
    drawn = slot.plot.spec.drawn_as
    titles = {"axis": slot.axis.title, "figure": slot.chart.title, "drawn": drawn and drawn.title}
    across, up = (
        f"{titles[axis.quantity]}{axis.unit and f' in {axis.unit}'}, on a {axis.scale} scale"
        for axis in (capture.calibration.x, capture.calibration.y)
    )
    source = (
        f"{capture.figure}, from page {origin.page} of {origin.file}. Across: {across}. Up: {up}."
    )
    lacks = "has lost its crop" if capture.crop_sha256 else "was saved without a crop"
    return [
        tag("p", printable(source)),
        None if crop else tag("p.fault", f"This capture {lacks}, so check it against that page."),
        capture_drawing(capture, slots, crop),
    ]


def _table(file: SiteFile, table: stored.TableFile) -> Child:
    slots = {slot.id: slot for slot, _ in file.curves}
    xs = list({x: None for row in table.rows for x, _ in row.points})
    rows = (
        tag(
            "tr",
            tag("th", keys_text([slots[id] for id in row.serves])),
            (
                tag("td", number_text(y) if (y := dict(row.points).get(x)) is not None else "")
                for x in xs
            ),
        )
        for row in table.rows
    )
    head = tag("tr", tag("th", printable(table.axis_unit)), (tag("th", number_text(x)) for x in xs))
    caption = tag("caption", printable(f"{table.figure}, in {table.figure_unit or 'no unit'}"))
    return tag("table.pasted", caption, head, rows)


def _point_text(point: stored.KeptPoint) -> str:
    words = {True: "yes", False: "no"}
    keys = (
        f"{name.replace('_', ' ')} {words[value] if isinstance(value, bool) else value}"
        for name, value in point.at.items()
    )
    return f"{point.figure}, {', '.join(keys)}: {point.value}"


def _bullets(texts: Iterable[str]) -> Element | None:
    items = [tag("li", printable(text)) for text in texts]
    return tag("ul.plain", items) if items else None
