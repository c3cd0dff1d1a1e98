"""Open the page on this machine, with the capture of charts from your own catalog PDFs."""

import signal
import threading
import time
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.pdf_shelf import PdfShelf
from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.cli.jobs import read_jobs
from mechrules.cli.list_flags import add_list_flags
from mechrules.errors import MechrulesError
from mechrules.languages.speaking import _, spoken
from mechrules.phrases import phrase
from mechrules.server.access import Access
from mechrules.server.service import Service
from mechrules.server.settings import Address, Settings
from mechrules.server.telemetry import start_logging
from mechrules.user_data import login_name
from mechrules.web.application import application
from mechrules.web.http_front import HttpFront
from mechrules.web.workbench import Workbench
from mechrules.web.workbench_routes import workbench_routes

_DRAIN_SECONDS = 5


def configure(parser: ArgumentParser) -> None:
    parser.description = __doc__
    files = "a catalog PDF, or designs, duties or a parts list to work on"
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help=files)
    parser.add_argument("--port", type=int, default=0, metavar="N", help="default: any free port")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument("--audit", default="", metavar="URL", help="the trail, as for `serve`")
    common.add_rulebook_flags(parser)
    add_list_flags(parser)


def run(args: Namespace) -> int:
    if not 0 <= args.port < 2**16:
        raise MechrulesError(phrase("--port is 0 to 65535"))
    start_logging("error")
    charts = args.charts or [common.own_charts()]
    Path(charts[-1]).mkdir(parents=True, exist_ok=True)
    folder = ChartFolder(args.rules, charts, require_reviewed=args.require_reviewed_charts)
    for text in folder.rulebook.notices:
        common.notice(text)
    pdfs = [path for path in args.files if _is_pdf(path)]
    jobs = read_jobs(
        [str(path) for path in args.files if path not in pdfs], args, folder.rulebook
    ).jobs
    address = Address("127.0.0.1", args.port)
    settings = Settings(listen=address, http=address, audit=args.audit)
    with ExitStack() as stack:
        shelf = stack.enter_context(closing(PdfShelf()))
        for path in pdfs:
            shelf.open(path, path.name)
        workbench = Workbench(folder, shelf, jobs, login_name())
        service = Service(settings, folder.rulebook, Access(settings))
        stack.callback(service.store.close)
        folder.on_change = lambda rulebook: service.reload(rulebook, service.gate.access)
        app = application(service, workbench_routes(service, workbench))
        front = HttpFront(settings, address, app, tls=None)
        front.start()
        stack.callback(front.stop)
        stack.callback(lambda: service.gate.close(time.monotonic() + _DRAIN_SECONDS))
        query = f"?language={spoken().code}" if args.language else ""
        _wait(f"http://{front.address}/{query}", folder.root, opens_browser=not args.no_browser)
    return EXIT_OK


def _wait(url: str, charts: Path, *, opens_browser: bool) -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        text = _(
            "The workbench is at {url}\nCharts go to {folder}\nCtrl+C stops it.",
            url=url,
            folder=charts,
        )
        print(text, flush=True)
        if opens_browser:
            # A text browser would hold this thread until it is closed.
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        while True:
            time.sleep(1)


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix.lower() == ".pdf" or file.read(5) == b"%PDF-"
