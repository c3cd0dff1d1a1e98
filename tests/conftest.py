import gc
import io
import json
import os
import shutil
import sys
from contextlib import ExitStack
from typing import NamedTuple

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

from mechrules import load_rulebook
from mechrules.cli.main import main
from mechrules.explain.evaluator import Evaluator
from support import documented_family, require
from support.invented_catalog import draw_catalog
from support.pages import BROWSER_FLAGS, watched_page
from support.postgres import running_postgres
from support.servers import Server
from support.shared_families import share_families
from support.trails import PostgresTrail, SqliteTrail

for name in [name for name in os.environ if name.startswith("MECHRULES_")]:
    del os.environ[name]
expect.set_options(timeout=30_000)
share_families()
Server.may_start_warm = True
# It takes an eighth of all the time, so it runs only when it is named.
collect_ignore = ["web/test_whole_catalog.py"]
# The longest files, which must not be left for last when the other workers have nothing to do.
FIRST = ("test_capture_page.py", "test_page.py", "test_packaging.py")
FIRST += ("test_tryton.py", "test_laws.py")
# The first is Chromium without its windows, which opens a page with far less work.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.path.name not in FIRST)
    # What has been imported by now is no garbage, and looking through it again and again is slow.
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_xdist_auto_num_workers():
    """One more than there are cores, since many tests wait for a server."""
    return min(psutil.cpu_count() + 1, 6)


@pytest.fixture(scope="session", autouse=True)
def _no_user_data(tmp_path_factory):
    """Commands use the charts in the user's data folder, which must not reach a test."""
    os.environ["XDG_DATA_HOME"] = str(tmp_path_factory.mktemp("user-data"))
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("user-cache"))


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.out.split("\n") if line]


@pytest.fixture
def cli(capsys, monkeypatch):
    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as exit:
            code = exit.code
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture(scope="session")
def evaluator():
    return Evaluator(load_rulebook())


@pytest.fixture
def invented_family(write, tmp_path):
    """The example of docs/writing-a-family.md, as a folder for --rules."""
    for name, text in documented_family().items():
        write(name, text)
    return tmp_path / "my-rules"


@pytest.fixture(scope="session")
def postgres():
    with running_postgres() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgres"])
def trail(request, tmp_path):
    if request.param == "sqlite":
        return SqliteTrail(tmp_path / "audit.db")
    return PostgresTrail(request.getfixturevalue("postgres"))


@pytest.fixture
def serve():
    with ExitStack() as servers:
        yield lambda *flags, **options: servers.enter_context(Server(*flags, **options))


@pytest.fixture(scope="module")
def server():
    """One open server for a whole module, with gRPC and HTTP."""
    with Server("--http", "127.0.0.1:0") as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, BROWSERS))
    path = require(next(found, None), "Chromium on PATH, to test the web page")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=BROWSER_FLAGS)


@pytest.fixture
def page(browser):
    with watched_page(browser) as page:
        yield page


@pytest.fixture(scope="session")
def catalog(tmp_path_factory, evaluator):
    """The invented catalog's PDF, and its pages by family and section."""
    path = tmp_path_factory.mktemp("catalog") / "invented.pdf"
    return path, draw_catalog(path, evaluator.rulebook)
