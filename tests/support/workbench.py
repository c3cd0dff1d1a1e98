"""Runs `mechrules workbench`, and works its capture view as a user would, counting the actions."""

import http.client
import json
import os
import re
import tempfile
from contextlib import closing

from support.pages import User
from support.servers import eventually
from support.warm_start import WarmProcess


class RunningWorkbench:
    def __init__(self, data_home, *arguments):
        self.charts = data_home / "mechrules" / "charts"
        with tempfile.NamedTemporaryFile("r") as out:
            self.process = WarmProcess(
                ["workbench", "--no-browser", *map(str, arguments)],
                os.environ | {"XDG_DATA_HOME": str(data_home)},
                stdout=out.name,
            )
            eventually(lambda: os.fstat(out.fileno()).st_size or self.process.poll() is not None)
            self.url, self.address = re.search(r"(http://(.*))/", out.readline()).groups()

    def post(self, name, body, **headers):
        """The status and the answer. It is sent as the workbench's own page would send it."""
        is_pdf = isinstance(body, bytes)
        kind = "application/pdf" if is_pdf else "application/json"
        headers = {"Origin": self.url, "Content-Type": kind} | headers
        sent = {name: value for name, value in headers.items() if value}
        with closing(http.client.HTTPConnection(self.address, timeout=90)) as connection:
            connection.request(
                "POST", f"/workbench/{name}", body if is_pdf else json.dumps(body), sent
            )
            response = connection.getresponse()
            return response.status, json.loads(response.read())

    def remove_all_files(self):
        for path in self.charts.glob("[!.]*/*.json"):
            if not path.name.endswith(".review.json"):
                name = path.relative_to(self.charts).as_posix()
                assert self.post("remove", {"path": name}) == (200, {})

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait(60)


class Capturer(User):
    """A user of the workbench. Points are in the coordinates of the PDF's page."""

    def __init__(self, page, workbench):
        super().__init__(page, workbench.url)
        self.charts = workbench.charts
        self.visits(self.address)

    @property
    def hint(self):
        return self.page.locator("#capture-hint").inner_text()

    @property
    def appraisal(self):
        return self.page.locator("#capture-page .appraisal").inner_text()

    def row_of(self, family, section):
        """In the Charts view. A figure that a design waits for is listed twice."""
        return self.page.locator(f'tbody[data-figure="{family} {section}"]:visible').last

    def captures(self, name="Capture the chart", within=None):
        self._came_from = self.view
        self.presses(name, within=within, to="capture")

    def opens_pdf(self, path):
        self.gives_file("Open a PDF or a picture", path)

    def turns_to(self, number):
        self.field("Page").fill(str(number))
        self.types("Tab")

    def _on_screen(self, *points):
        svg = self.page.locator("#viewer svg")
        screen, (left, top, width, _) = (
            svg.bounding_box(),
            map(float, svg.get_attribute("viewBox").split()),
        )
        scale = screen["width"] / width
        return [
            (screen["x"] + (x - left) * scale, screen["y"] + (y - top) * scale) for x, y in points
        ]

    def drags(self, *points):
        first, *others = self._on_screen(*points)
        self.page.mouse.move(*first)
        self.page.mouse.down()
        for point in others:
            self.page.mouse.move(*point, steps=2)
        self.page.mouse.up()
        self.acted()

    def boxes(self, left, top, right, bottom):
        assert "Drag a box" in self.hint
        self.drags((left, top), (right, bottom))

    def hovers(self, point):
        self.page.mouse.move(*self._on_screen(point)[0])

    def clicks(self, *points):
        for point in points:
            self.page.mouse.click(*self._on_screen(point)[0])
            self.acted()

    def ticks(self, label):
        self.page.get_by_label(label).locator("visible=true").click()
        self.acted()

    def types_labels(self, axis, *values):
        rings = ("left", "middle", "right") if axis == "Horizontal" else ("bottom", "middle", "top")
        self.fills({f"{axis} axis, {ring} ring": v for ring, v in zip(rings, values, strict=True)})

    def saves(self, problem=None):
        self.presses("Save", to=None if problem else self._came_from, problem=problem)
        if not problem:
            assert "Saved as" in self.page.locator("#notice").inner_text()
