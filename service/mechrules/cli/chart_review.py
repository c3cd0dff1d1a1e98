"""`mechrules charts review`: the page for a second person, and their marks."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.capture.chart_folder import ChartFolder
from mechrules.capture.reviewing import crop_for, mark_reviewed
from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_OK
from mechrules.errors import MechrulesError, printable
from mechrules.languages.speaking import _
from mechrules.phrases import phrase
from mechrules.reports.chart_review import review_page
from mechrules.reports.sheet import document
from mechrules.user_data import login_name


def add_review_flags(parser: ArgumentParser) -> None:
    folder = "a chart folder (default: the one that the workbench writes)"
    parser.add_argument("folder", nargs="?", type=Path, metavar="DIR", help=folder)
    parser.add_argument(
        "--output",
        type=Path,
        default=Path("charts-review.html"),
        metavar="FILE",
        help="default: %(default)s",
    )
    parser.add_argument(
        "--accept",
        nargs="+",
        default=[],
        metavar="CODE",
        help="mark these files as reviewed, by their codes on the page",
    )
    parser.add_argument("--by", metavar="NAME", help="the reviewer (default: your login name)")
    parser.add_argument(
        "--rules",
        action="append",
        default=[],
        metavar="DIR",
        help="the families that the charts are for, if they are your own",
    )


def review(args: Namespace) -> int:
    """write one page with every capture over its crop; with --accept, mark files as reviewed"""
    folder = ChartFolder(args.rules, [args.folder or common.own_charts()])
    for text in folder.rulebook.notices:
        common.notice(text)
    if not folder.files():
        raise MechrulesError(phrase("{name} holds no chart files", name=folder.root))
    if args.accept:
        for file in mark_reviewed(
            folder, args.accept, login_name() if args.by is None else args.by
        ):
            print(printable(_("Marked as reviewed: {path}", path=file.path)))
    else:
        crops = {file: crop_for(file) for file in folder.files()}
        page = review_page(folder.rulebook.site, crops, str(folder.root))
        args.output.write_text("".join(document([page], _("Review"))), encoding="utf-8")
        print(printable(_("Wrote {path}. Open it in a browser.", path=args.output)))
    reviewed = sum(bool(file.review) for file in folder.files())
    print(_("{done} of {total} files are reviewed.", done=reviewed, total=len(folder.files())))
    return EXIT_OK
