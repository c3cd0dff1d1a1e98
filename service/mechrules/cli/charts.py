"""List the missing charts, write files to type them into, and review what was captured."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.cli import common
from mechrules.cli.chart_review import add_review_flags, review
from mechrules.cli.exit_codes import EXIT_BAD_INPUT, EXIT_OK
from mechrules.cli.jobs import read_jobs
from mechrules.cli.list_flags import add_list_flags
from mechrules.errors import MechrulesError, nearest, printable, quoted
from mechrules.explain import knowledge
from mechrules.explain.evaluator import Evaluator
from mechrules.languages.speaking import _, in_language, joined, said, spoken
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase
from mechrules.reports.curve_templates import template_text
from mechrules.reports.curve_words import chart_text, difference_text
from mechrules.reports.text_style import aligned
from mechrules.reports.wording import titled, with_aside
from mechrules.rulebook.curve_slots import slots_of
from mechrules.rulebook.printed_figures import PrintedFigure, printed_figures
from mechrules.search.chart_needs import rank_needs
from mechrules.v1.knowledge_pb2 import FigureDescription

# The names of the chosen charts, by family.
Chosen = dict[str, list[str]]
_PLACES_SHOWN = 3


def configure(parser: ArgumentParser) -> None:
    listing, template, reviewing = common.add_actions(
        parser, list=_list, template=_template, review=review
    )
    add_review_flags(reviewing)
    template.add_argument("folder", type=Path, metavar="DIR", help="later given to --charts")
    listing.add_argument(
        "--for",
        dest="files",
        action="append",
        default=[],
        metavar="FILE",
        help="rank the figures by how many of these designs or duties each would settle",
    )
    add_list_flags(listing)
    for action in (listing, template):
        action.add_argument("names", nargs="*", metavar="NAME", help="a family or a chart")
        common.add_rulebook_flags(action)


def run(args: Namespace) -> int:
    if args.action is review:
        return int(args.action(args))
    rulebook = common.rulebook_for(args)
    every = {id: list(family.charts) for id, family in rulebook.families.items()}
    known = dict.fromkeys(name for id, charts in every.items() for name in (id, *charts))
    for name in args.names:
        if name not in known:
            problem = phrase("no family or chart is named {name}", name=quoted(name))
            raise MechrulesError(problem + nearest(name, known))
    families = [id for id in every if id in args.names] or every
    named = set(args.names) - every.keys()
    chosen = {id: [chart for chart in every[id] if chart in named or not named] for id in families}
    return int(args.action(args, rulebook, {id: charts for id, charts in chosen.items() if charts}))


def _list(args: Namespace, rulebook: Rulebook, chosen: Chosen) -> int:
    """show what is missing and what each chart would settle; name a chart to see its files"""
    if args.files:
        return _rank(args, rulebook, chosen)
    style = common.terminal_style()
    for id, names in chosen.items():
        family = in_language(knowledge.describe_family(rulebook, id))
        print(titled(id, with_aside(family.summary.title, family.summary.document)))
        for chart in (chart for chart in family.charts if chart.name in names):
            heading = _(
                "{name}: {title}. Settles {rules}.",
                name=chart.name,
                title=chart.title,
                rules=joined(", ", chart.rules),
            )
            print(*style.wrapped(heading, 4, "- "), sep="\n")
            for text in dict.fromkeys(map(_figure_text, chart.figures)):
                print(*style.wrapped(text, 6), sep="\n")
            if chart.name in args.names:
                for path in (path for figure in chart.figures for path in figure.missing_curves):
                    print(" " * 8 + _("missing: {path}", path=path))
        print()
    _print_differences(rulebook)
    _print_totals(rulebook, chosen)
    print(_("`mechrules workbench` captures them from your PDF; `--for FILE` says which you need."))
    return EXIT_OK


def _rank(args: Namespace, rulebook: Rulebook, chosen: Chosen) -> int:
    jobs, has_errors = read_jobs(args.files, args, rulebook)
    ranking = rank_needs(Evaluator(rulebook), jobs)
    for position, error in ranking.errors.items():
        design = jobs[position][0].id or phrase("design {number}", number=position + 1)
        common.notice(f"{design}: {error}")
    figures = {(id, f.section): f for id in chosen for f in _figures(rulebook, id, chosen)}
    rows = [(_("Family"), _("Figure"), _("Waiting"), _("Settled"), _("Done"), _("Wanted most"))]
    for need in ranking.needs:
        if figure := figures.pop((need.family, need.section), None):
            family, places = rulebook.families[need.family], need.places.most_common(_PLACES_SHOWN)
            wanted = joined("; ", (chart_text(family, place) for place in dict(places)))
            counts = (str(need.waiting), str(need.settled), _share(figure.done, figure.total))
            rows.append((need.family, said(need.section, need.family), *counts, wanted))
    if rows[1:]:
        print(*aligned(rows), "", sep="\n")
        print(
            _(
                "Of {count:,} designs, so many are waiting for the figure, and so many are\n"
                "settled by it alone. `mechrules workbench FILE` captures the figures from "
                "your PDF.",
                count=ranking.designs,
            )
        )
    else:
        print(_("None of {count:,} designs waits for a figure.", count=ranking.designs))
    for (id, section), figure in figures.items():
        if figure.done:
            facts = id, said(section, id), _share(figure.done, figure.total)
            print(titled(_("Done"), joined(", ", facts)))
    _print_differences(rulebook)
    return EXIT_BAD_INPUT if has_errors or ranking.errors else EXIT_OK


def _share(done: int, total: int) -> str:
    return _("{done} of {total}", done=done, total=total)


def _print_differences(rulebook: Rulebook) -> None:
    for file in rulebook.site.counted:
        for text in file.differences:
            print(printable(titled(file.path, difference_text(file.family, text))))


def _figures(rulebook: Rulebook, id: str, chosen: Chosen) -> list[PrintedFigure]:
    figures = printed_figures(rulebook.families[id]).values()
    return [figure for figure in figures if figure.charts & set(chosen[id])]


def _print_totals(rulebook: Rulebook, chosen: Chosen) -> None:
    rows: list[tuple[str, ...]] = [
        (_("Done"), _("Charts"), _("Curves"), _("Cells"), _("Files reviewed"))
    ]
    for name, ids in [*((id, [id]) for id in chosen), (_("In all"), list(chosen))]:
        figures = [figure for id in ids for figure in _figures(rulebook, id, chosen)]
        curves = [twins for figure in figures for twins in figure.curves]
        files = [file for file in rulebook.site.files.values() if file.family.id in ids]
        counts = (
            [figure.done == figure.total for figure in figures if figure.curves],
            [all(slot.is_supplied for slot in twins) for twins in curves],
            [cell.is_supplied for figure in figures for cell in figure.cells],
            [bool(file.review) for file in files],
        )
        rows.append((name, *(_share(sum(done), len(done)) for done in counts)))
    print(*aligned(rows), "", sep="\n")


def _figure_text(figure: FigureDescription) -> str:
    section = figure.source.section
    if not figure.axis:
        return titled(section, _("single figures, to read for a design or to keep for all"))
    missing = len(figure.missing_curves)
    total = missing + len(figure.supplied_curves)
    return _(
        "{section}, along {axis}: {missing} of {total} curves missing",
        section=section,
        axis=figure.axis,
        missing=missing,
        total=total,
    )


def _template(args: Namespace, rulebook: Rulebook, chosen: Chosen) -> int:
    """write a file for each missing curve; files that exist are left alone"""
    written = 0
    # Without the mark, a spreadsheet takes the file to be in the system's own code page.
    encoding = "utf-8" if spoken().is_english else "utf-8-sig"
    for id, names in chosen.items():
        for slot in slots_of(rulebook.families[id]).values():
            path: Path = args.folder / slot.path
            if slot.chart.name in names and not slot.is_supplied and not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(template_text(rulebook.families[id], slot), encoding=encoding)
                written += 1
    print(
        _(
            "Wrote {count} files under {folder}. Those left blank are skipped.",
            count=written,
            folder=args.folder,
        )
    )
    return EXIT_OK
