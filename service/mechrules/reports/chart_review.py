"""What a second person needs to check a site's chart files without the PDFs."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element

from mechrules.errors import printable
from mechrules.languages.speaking import _, joined, said
from mechrules.loading import capture_files as stored
from mechrules.loading.site_charts import SiteCharts, against, is_confirmed
from mechrules.loading.site_files import SiteFile
from mechrules.reports.capture_drawing import capture_drawing
from mechrules.reports.curve_meanings import meanings
from mechrules.reports.curve_words import chart_text, curves_text, difference_text, point_place
from mechrules.reports.markup import Child, tag
from mechrules.rulebook.family import Family
from mechrules.units.display import number_text


def review_page(site: SiteCharts, crops: dict[SiteFile, bytes], folder: str) -> Element:
    """`crops` has every file to be shown. Those that wait come first."""
    files = sorted(crops, key=lambda file: (bool(file.review), file.path))
    reviewed = sum(bool(file.review) for file in files)
    name = _("YOUR NAME")
    command = f"mechrules charts review {folder} --by '{name}' --accept CODE CODE ..."
    how_to_check = (
        _("Each blue number must be the printed label beside it, in the unit that is stated."),
        _(
            "Each coloured line must lie on a printed curve, and its ring on the curve that it "
            "names."
        ),
        _("Hold the mouse button down on a picture to see it bare."),
        _("A table, a typed curve or a cell has no picture. Hold its figures against the catalog."),
    )
    return tag(
        "article.review",
        tag(
            "header",
            tag(
                "div",
                tag(
                    "p", _("{done} of {total} files are reviewed", done=reviewed, total=len(files))
                ),
                tag("h1", _("Site charts")),
            ),
        ),
        tag("ul", (tag("li", text) for text in how_to_check)),
        tag(
            "p",
            _("Then mark those that are right, by their codes:"),
            " ",
            tag("code", printable(command)),
        ),
        (
            tag(
                "section",
                tag("h2", file.path, " ", _badge(file)),
                file_review(site, file, crops[file]),
            )
            for file in files
        ),
    )


def state_of(file: SiteFile) -> tuple[str, str]:
    """A key, which is also its class in the style sheets, and its words."""
    if file.refusal:
        return "refused", _("REFUSED")
    return ("reviewed", _("REVIEWED")) if file.review else ("not_reviewed", _("NOT REVIEWED"))


def _badge(file: SiteFile) -> Element:
    key, words = state_of(file)
    return tag(f"span.status.{key}", words)


def file_review(site: SiteCharts, file: SiteFile, crop: bytes) -> Element:
    family = file.family
    doubts = (
        joined(
            " ",
            (
                chart_text(family, against(file, doubt)),
                _("This was confirmed.") if is_confirmed(doubt) else _("This was not confirmed."),
            ),
        )
        for doubt in site.doubts_about(file)
    )
    faults = chart_text(family, file.refusal), *doubts
    differences = (difference_text(family, text) for text in file.differences)
    heading = _(
        "{family}. {history}. Code:",
        family=said(family.header.title, family.id),
        history=_history(file),
    )
    return tag(
        "div",
        tag("p", printable(heading), " ", tag("code", file.code)),
        (tag("p.fault", printable(text)) for text in faults if text),
        _content(file, crop),
        _bullets([*meanings(file), *differences]),
    )


def _history(file: SiteFile) -> str:
    names, review = joined(", ", file.authors), file.review
    made = _("Made by {names}", names=names)
    if isinstance(file.content, stored.Signed):
        made = _("Made by {names} on {time}", names=names, time=file.content.when)
    if review is None:
        return made
    return joined("; ", (made, _("reviewed by {name} on {time}", name=review.by, time=review.when)))


def _content(file: SiteFile, crop: bytes) -> Child:
    content = file.content
    if isinstance(content, stored.CaptureFile):
        return _capture(file, content, crop)
    if isinstance(content, stored.TableFile):
        return _table(file, content)
    if isinstance(content, stored.PointsFile):
        return _bullets(_point_text(file.family, point) for point in content.points)
    slot, typed = file.curves[0]
    points = " ".join(f"({point.text})" for point in typed.curve.points)
    x, y = (_("log") if log else _("linear") for log in (typed.curve.log_x, typed.curve.log_y))
    curve = chart_text(file.family, slot.name)
    text = _("{curve}, typed, with {x} x and {y} y: {points}", curve=curve, x=x, y=y, points=points)
    return tag("p", printable(text))


def _capture(file: SiteFile, capture: stored.CaptureFile, crop: bytes) -> Child:
    slots, origin = {slot.id: slot for slot, _ in file.curves}, capture.origin
    family, slot = file.family, file.curves[0][0]
    drawn = slot.plot.spec.drawn_as
    titles = {"axis": slot.axis.title, "figure": slot.chart.title}
    titles["drawn"] = drawn.title if drawn else ""
    across, up = (
        _axis_text(said(titles[axis.quantity], family.id), axis)
        for axis in (capture.calibration.x, capture.calibration.y)
    )
    source = _(
        "{figure}, from page {page} of {file}. Across: {across}. Up: {up}.",
        figure=said(capture.figure, family.id),
        page=origin.page,
        file=stored.without_folder(origin.file),
        across=across,
        up=up,
    )
    lack = (
        _("This capture has lost its crop, so check it against that page.")
        if capture.crop_sha256
        else _("This capture was saved without a crop, so check it against that page.")
    )
    return [
        tag("p", printable(source)),
        None if crop else tag("p.fault", lack),
        capture_drawing(family, capture, slots, crop),
    ]


def _axis_text(title: str, axis: stored.AxisScale) -> str:
    quantity = _("{title} in {unit}", title=title, unit=axis.unit) if axis.unit else title
    if axis.scale == "log":
        return _("{quantity}, on a log scale", quantity=quantity)
    return _("{quantity}, on a linear scale", quantity=quantity)


def _table(file: SiteFile, table: stored.TableFile) -> Child:
    slots = {slot.id: slot for slot, _ in file.curves}
    xs = list({x: None for row in table.rows for x, _ in row.points})
    rows = (
        tag(
            "tr",
            tag("th", curves_text(file.family, [slots[id] for id in row.serves])),
            (
                tag("td", number_text(y) if (y := dict(row.points).get(x)) is not None else "")
                for x in xs
            ),
        )
        for row in table.rows
    )
    head = tag("tr", tag("th", printable(table.axis_unit)), (tag("th", number_text(x)) for x in xs))
    figure, unit = said(table.figure, file.family.id), table.figure_unit or _("no unit")
    caption = tag("caption", printable(_("{figure}, in {unit}", figure=figure, unit=unit)))
    return tag("table.pasted", caption, head, rows)


def _point_text(family: Family, point: stored.KeptPoint) -> str:
    place = joined(", ", (said(point.figure, family.id), point_place(family, point)))
    return joined(": ", (place, point.value))


def _bullets(texts: Iterable[str]) -> Element | None:
    items = [tag("li", printable(text)) for text in texts]
    return tag("ul.plain", items) if items else None
