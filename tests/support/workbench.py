"""Runs `mechrules workbench`, and works its capture view as a user would, counting the actions."""

import http.client
import json
import os
import re
import subprocess
from contextlib import closing

from playwright.sync_api import expect

from support.servers import MECHRULES


class RunningWorkbench:
    def __init__(self, data_home, *arguments):
        self.charts = data_home / "mechrules" / "charts"
        self.process = subprocess.Popen(
            [*MECHRULES, "workbench", "--no-browser", *map(str, arguments)],
            stdout=subprocess.PIPE,
            env=os.environ | {"XDG_DATA_HOME": str(data_home)},
            text=True,
        )
        self.url, self.address = re.search(
            r"(http://(.*))/", self.process.stdout.readline()
        ).groups()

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

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.process.communicate(timeout=60)


class User:
    """Points are in the coordinates of the PDF's page."""

    def __init__(self, page):
        self.page, self.actions = page, 0

    def settled(self):
        expect(self.page.locator("#viewer")).to_have_attribute("aria-busy", "false")

    def _on_screen(self, point):
        screen = self.page.locator("#viewer svg").bounding_box()
        seen = self.page.locator("#viewer svg").get_attribute("viewBox")
        left, top, width, _ = map(float, seen.split())
        scale = screen["width"] / width
        return screen["x"] + (point[0] - left) * scale, screen["y"] + (point[1] - top) * scale

    def press(self, name, within=None):
        self.actions += 1
        (within or self.page).get_by_role("button", name=name, exact=True).first.click()

    def key(self, key):
        self.actions += 1
        self.page.keyboard.press(key)

    def fill(self, label, text):
        self.actions += 1
        self.page.get_by_label(label, exact=True).fill(str(text))

    def choose(self, label, option):
        self.actions += 1
        self.page.get_by_label(label, exact=True).select_option(label=option)

    def open(self, path):
        self.actions += 1
        self.page.get_by_label("Open a PDF or a picture").set_input_files(path)
        self.reads("Drag a box")

    def reads(self, hint):
        expect(self.page.locator("#capture-hint")).to_contain_text(hint)
        self.settled()

    def box(self, left, top, right, bottom):
        self.actions += 1
        self.reads("Drag a box")
        self.page.mouse.move(*self._on_screen((left, top)))
        self.page.mouse.down()
        self.page.mouse.move(*self._on_screen((right, bottom)), steps=3)
        self.page.mouse.up()
        self.page.get_by_label("Horizontal axis", exact=True).wait_for()
        self.settled()

    def hover(self, point):
        self.page.mouse.move(*self._on_screen(point))

    def click(self, *points):
        for point in points:
            self.actions += 1
            self.page.mouse.click(*self._on_screen(point))

    def save(self):
        self.press("Save")
        expect(self.page.locator("#notice:not(:empty), #problem:not(:empty)")).to_contain_text(
            "Saved as"
        )
