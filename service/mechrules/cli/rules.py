"""List, show and test the rules."""

from argparse import ArgumentParser, Namespace

from mechrules.cli import common
from mechrules.cli.exit_codes import EXIT_FAIL, EXIT_OK
from mechrules.errors import MechrulesError, nearest, quoted
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.examples import example_faults, restatement_faults
from mechrules.languages.speaking import _, said
from mechrules.phrases import phrase
from mechrules.reports.rule_text import rule_text
from mechrules.reports.text_style import aligned
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import Rule

Chosen = list[tuple[Family, Rule]]


def configure(parser: ArgumentParser) -> None:
    actions = common.add_actions(parser, list=_list, show=_show, test=_test)
    for action, count in zip(actions, "*+*", strict=True):
        action.add_argument(
            "names", nargs=count, metavar="NAME", help="a family, house rules or a rule"
        )
        common.add_rulebook_flags(action)


def run(args: Namespace) -> int:
    # The examples say what the catalog alone proves.
    evaluator = Evaluator(common.rulebook_for(args, with_own_charts=args.action is not _test))
    every = [(f, rule) for f in evaluator.rulebook.families_and_roles() for rule in f.rules]
    known = dict.fromkeys(name for pair in every for name in _names_of(*pair))
    for name in args.names:
        if name not in known:
            raise MechrulesError(
                phrase("no family or rule is named {name}", name=quoted(name))
                + nearest(name, known)
            )
    chosen = [pair for pair in every if not args.names or _names_of(*pair) & set(args.names)]
    return int(args.action(evaluator, chosen))


def _names_of(family: Family, rule: Rule) -> set[str]:
    return {family.id, rule.name, (rule.house or family.header).id}


def _list(evaluator: Evaluator, chosen: Chosen) -> int:
    """list each rule with its source"""
    for family in dict.fromkeys(family for family, _rule in chosen):
        rows = [
            (r.name, said(r.title, f.id), said(_place(r), f.id)) for f, r in chosen if f is family
        ]
        print(
            f"{family.id}: {said(family.header.title)} ({said(family.document)})",
            *aligned(rows),
            "",
            sep="\n",
        )
    print(_("Rulebook {digest}", digest=evaluator.rulebook.digest))
    return EXIT_OK


def _place(rule: Rule) -> str:
    return ", ".join(rule.source) if rule.house else rule.source.section


def _show(evaluator: Evaluator, chosen: Chosen) -> int:
    """show a rule with its formulas and examples"""
    print("\n".join(rule_text(*pair, common.terminal_style()) for pair in chosen), end="")
    return EXIT_OK


def _test(evaluator: Evaluator, chosen: Chosen) -> int:
    """run the examples; every limit needs one on each side"""
    chosen = list({r.name: (f, r) for f, r in chosen if r in f.written_rules}.values())
    faults = [fault for _, rule in chosen for fault in example_faults(evaluator, rule)]
    faults = faults or [fault for pair in chosen for fault in restatement_faults(evaluator, *pair)]
    examples = sum(len(rule.spec.examples) for _, rule in chosen)
    print(*faults, f"{len(chosen)} rules, {examples} examples, {len(faults)} faults", sep="\n")
    return EXIT_FAIL if faults else EXIT_OK
