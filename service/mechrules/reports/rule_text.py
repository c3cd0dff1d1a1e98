"""A rule for the terminal, with the formulas and tables that it rests on."""

from collections.abc import Iterator

from mechrules.formulas.scope import ForEachItem, Node
from mechrules.reports.text_style import TextStyle
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.columns import Column, LastStop
from mechrules.rulebook.computed import Computed
from mechrules.rulebook.family import Family
from mechrules.rulebook.rules import Check, Rule


def check_sentence(check: Check) -> str:
    condition = f"When {check.condition}: " if check.condition else ""
    return f"{condition}{check.requirement.in_names}; otherwise {check.otherwise.upper()}"


def rule_text(family: Family, rule: Rule, style: TextStyle) -> str:
    lines = [f"{rule.name}  {rule.title}", f"  {rule.source.document}, {rule.source.section}"]
    lines += style.section("Requires", map(check_sentence, rule.checks))
    lines += style.section("Advice", dict.fromkeys(filter(None, (c.advice for c in rule.checks))))
    used = family.reach(rule)
    lines += style.section("Where", (text for node in used for text in definitions(node)))
    lines += style.section("Examples", _examples(rule))
    usual = family.header.example_inputs | (rule.house.example_inputs if rule.house else {})
    duty = ", ".join(f"{name} {value}" for name, value in usual.items())
    lines += style.wrapped(f"Unless stated: {duty}.", 2) if duty else []
    return "\n".join(lines) + "\n"


def definitions(node: Node) -> Iterator[str]:
    if isinstance(node, ForEachItem):
        each = f"for each {node.item.name} in {node.item.of.name}"
        yield from (f"{each}: {text}" for text in definitions(node.one))
    elif isinstance(node, Computed):
        for case in node.cases:
            condition = " otherwise" if node.cases[1:] else ""
            condition = f" if {case.when.in_names}" if case.when else condition
            source = "presumed" if case.presumption else case.source.section
            condition = "" if case.presumption and not case.when else condition
            yield f"{node.name} = {case.formula.in_names}{condition} ({source})"
    elif isinstance(node, Column | LastStop):
        yield f"{node.name}: {node.title} ({node.table.source.section})"
    elif isinstance(node, Chart):
        figures = ", ".join(plot.source.section for plot in node.plots)
        yield f"{node.name}: {node.title}; a reading from {figures}"


def _examples(rule: Rule) -> Iterator[str]:
    for example in rule.spec.examples:
        given = (example.model_extra or {}) | example.readings
        inputs = "".join(f", {name} {value}" for name, value in given.items() if value is not None)
        mode = ", strict" if example.is_strict else ""
        yield f"{example.part}{inputs}{mode}: {example.expect.upper()}"
