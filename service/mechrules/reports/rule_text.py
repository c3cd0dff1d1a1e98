"""A rule for the terminal, with the formulas and tables that it rests on."""

from collections.abc import Iterator

from mechrules.formulas.scope import ForEachItem, Node
from mechrules.languages.speaking import _, joined, said
from mechrules.reports.text_style import TextStyle
from mechrules.reports.wording import cited_text, titled, with_aside
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.columns import Column, LastStop
from mechrules.rulebook.computed import Computed
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import Check, Rule


def check_sentence(check: Check) -> str:
    formula, status = check.requirement.in_names, check.otherwise.upper()
    required = _("{formula}; otherwise {status}", formula=formula, status=status)
    if not check.condition:
        return required
    return _("When {condition}: {required}", condition=said(check.condition), required=required)


def rule_text(family: Family, rule: Rule, style: TextStyle) -> str:
    source = cited_text(rule.source, family.id)
    lines = [f"{rule.name}  {said(rule.title, family.id)}", f"  {source}"]
    advice = (said(check.advice, family.id) for check in rule.checks if check.advice)
    lines += style.section(_("Requires"), map(check_sentence, rule.checks))
    lines += style.section(_("Advice"), dict.fromkeys(advice))
    used = family.reach(rule)
    lines += style.section(_("Where"), (text for node in used for text in definitions(node)))
    lines += style.section(_("Examples"), _examples(rule))
    usual = family.header.example_inputs | (rule.house.example_inputs if rule.house else {})
    duty = ", ".join(f"{name} {value}" for name, value in usual.items())
    lines += style.wrapped(_("Unless stated: {duty}.", duty=duty), 2) if duty else []
    return "\n".join(lines) + "\n"


def definitions(node: Node) -> Iterator[str]:
    if isinstance(node, ForEachItem):
        each = _("for each {item} in {list}", item=node.item.name, list=node.item.of.name)
        yield from (f"{each}: {text}" for text in definitions(node.one))
    elif isinstance(node, Computed):
        for case in node.cases:
            formula = f"{node.name} = {case.formula.in_names}"
            if case.when:
                formula = _(
                    "{formula} if {condition}", formula=formula, condition=case.when.in_names
                )
            elif node.cases[1:] and not case.presumption:
                formula = _("{formula} otherwise", formula=formula)
            yield with_aside(
                formula, _("presumed") if case.presumption else said(case.source.section)
            )
    elif isinstance(node, Column | LastStop):
        yield titled(node.name, with_aside(said(node.title), said(node.table.source.section)))
    elif isinstance(node, Chart):
        figures = joined(", ", (said(plot.source.section) for plot in node.plots))
        reading = _("{title}; a reading from {figures}", title=said(node.title), figures=figures)
        yield titled(node.name, reading)


def _examples(rule: Rule) -> Iterator[str]:
    for example in rule.spec.examples:
        given = (example.model_extra or {}) | example.readings
        inputs = "".join(f", {name} {value}" for name, value in given.items() if value is not None)
        mode = ", strict" if example.is_strict else ""
        yield f"{example.part}{inputs}{mode}: {example.expect.upper()}"
