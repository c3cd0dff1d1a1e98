"""List the missing charts, and write the files to digitise them into."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mechrules.cli import common
from mechrules.engine import knowledge
from mechrules.errors import MechrulesError, nearest, quoted
from mechrules.files.curve_templates import template_text
from mechrules.rulebook.book import Rulebook, load_rulebook
from mechrules.rulebook.curve_slots import slots_of
from mechrules.v1.knowledge_pb2 import FigureDescription

# The names of the chosen charts, by family.
Chosen = dict[str, list[str]]


def configure(parser: ArgumentParser) -> None:
    listing, template = common.add_actions(parser, list=_list, template=_template)
    template.add_argument("folder", type=Path, metavar="DIR", help="later given to --charts")
    for action in (listing, template):
        action.add_argument("names", nargs="*", metavar="NAME", help="a family or a chart")
        common.add_rulebook_flags(action)


def run(args: Namespace) -> int:
    rulebook = load_rulebook(args.rules, args.charts)
    every = {id: list(family.charts) for id, family in rulebook.families.items()}
    known = dict.fromkeys(name for id, charts in every.items() for name in (id, *charts))
    for name in args.names:
        if name not in known:
            raise MechrulesError(
                f"no family or chart is named {quoted(name)}{nearest(name, known)}"
            )
    families = [id for id in every if id in args.names] or every
    named = set(args.names) - every.keys()
    chosen = {id: [chart for chart in every[id] if chart in named or not named] for id in families}
    return int(args.action(args, rulebook, {id: charts for id, charts in chosen.items() if charts}))


def _list(args: Namespace, rulebook: Rulebook, chosen: Chosen) -> int:
    """show what is missing and what each chart would settle; name a chart to see its files"""
    style = common.terminal_style()
    for id, names in chosen.items():
        family = knowledge.describe_family(rulebook, id)
        print(f"{id}: {family.summary.title} ({family.summary.document})")
        for chart in (chart for chart in family.charts if chart.name in names):
            heading = f"{chart.name}: {chart.title}. Settles {', '.join(chart.rules)}."
            print(*style.wrapped(heading, 4, "- "), sep="\n")
            for text in dict.fromkeys(map(_figure_text, chart.figures)):
                print(*style.wrapped(text, 6), sep="\n")
            if chart.name in args.names:
                paths = (path for figure in chart.figures for path in figure.missing_curves)
                print(*(f"        missing: {path}\n" for path in paths), sep="", end="")
        print()
    print("`mechrules charts template DIR` writes a file to fill in for each missing curve.")
    return common.EXIT_OK


def _figure_text(figure: FigureDescription) -> str:
    if not figure.axis:
        return f"{figure.source.section}: a single figure, which goes in a design's `readings`"
    missing = len(figure.missing_curves)
    total = missing + len(figure.supplied_curves)
    return f"{figure.source.section}, along {figure.axis}: {missing} of {total} curves missing"


def _template(args: Namespace, rulebook: Rulebook, chosen: Chosen) -> int:
    """write a file for each missing curve; files that exist are left alone"""
    written = 0
    for id, names in chosen.items():
        for slot in slots_of(rulebook.families[id]).values():
            path: Path = args.folder / slot.path
            if slot.chart.name in names and not slot.is_supplied and not path.exists():
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(template_text(slot), encoding="utf-8")
                written += 1
    print(f"Wrote {written} files under {args.folder}. Those left blank are skipped.")
    return common.EXIT_OK
