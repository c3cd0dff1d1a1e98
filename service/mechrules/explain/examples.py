"""Runs the examples in rule files, and checks that they show both sides of every limit."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechrules.engine.decisions import Decision
from mechrules.engine.design import Design, Options, parse_design, read_design
from mechrules.engine.matcher import CheckStatus
from mechrules.errors import MechrulesError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Unrated, Value, bounds, gap
from mechrules.formulas.dimensions import require_same
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Scope
from mechrules.formulas.shown import value_text
from mechrules.formulas.syntax import FormulaError, parse
from mechrules.rulebook.family import Family
from mechrules.rulebook.part_numbers import PartNumber
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Check, Rule
from mechrules.rulebook.schema import ExampleSpec, HeaderSpec
from mechrules.units.display import display_unit

# Figures in examples are worked out to four digits.
_AGREEMENT = 1e-3


def example_design(family: Family, example: ExampleSpec, house: HeaderSpec | None = None) -> Design:
    usual = family.header.example_inputs | (house.example_inputs if house else {})
    return Design(example.part, usual | (example.model_extra or {}), example.readings)


def restatement_faults(evaluator: Evaluator, family: Family, rule: Rule) -> Iterator[str]:
    """An example that is stated another way must get the same status from every rule."""
    for number, example in enumerate(() if rule.house or family.role else rule.spec.examples, 1):
        design = example_design(family, example)
        try:
            for restatement, other in restated_designs(evaluator, design):
                pairs = zip(*(evaluator.evaluate(d).findings for d in (design, other)), strict=True)
                for first, second in pairs:
                    is_exempt = first.house_rules or first.rule in restatement.spec.apart_from
                    if first.status != second.status and not is_exempt:
                        yield (
                            f"{rule.name}, example {number}: {first.rule} changes when it is "
                            f"restated without {restatement.spec.instead_of[0]}"
                        )
        except MechrulesError as error:
            yield f"{rule.name}, example {number}, restated: {error}"


def restated_designs(evaluator: Evaluator, design: Design) -> Iterator[tuple[Restatement, Design]]:
    family, _, scope = read_design(evaluator.rulebook, design, Options())
    for restatement in family.restatements:
        if inputs := restatement.restated(design.inputs, scope):
            yield restatement, replace(design, inputs=inputs)


def example_faults(evaluator: Evaluator, rule: Rule) -> Iterator[str]:
    """A house rule that extends several families is tried in the family of each example's part."""
    shown: set[tuple[int, CheckStatus]] = set()
    for count, example in enumerate(rule.spec.examples, 1):
        where = f"{rule.name}, example {count} ({example.part})"
        try:
            family, number, own_rule = _rule_for(evaluator, rule, example.part)
            design = example_design(family, example, rule.house)
            options = Options(strict=example.is_strict)
            scope = parse_design(family, number, design, options, []).scope
            (decision,) = evaluator.decide(family, scope, [own_rule])
            faults = list(_differences(example, decision, scope))
        except (MechrulesError, ValueError) as error:
            yield f"{where}: {error}"
            continue
        yield from (f"{where}: {fault}" for fault in faults)
        if not faults:
            shown.update(enumerate(decision.check_statuses, 1))
    for count, check in enumerate(rule.checks, 1):
        which = f"{rule.name}, check {count}" if rule.checks[1:] else rule.name
        # `require: false` never passes; its other side is a design that it leaves alone.
        allowed: CheckStatus = "not_applicable" if check.requirement.term.op == "flag" else "pass"
        for outcome in (allowed, check.otherwise):
            if (count, outcome) not in shown:
                yield f"{which}: no example gives {outcome}"


def _rule_for(evaluator: Evaluator, rule: Rule, part: str) -> tuple[Family, PartNumber, Rule]:
    """An example of a role has that role's id for its part."""
    rulebook = evaluator.rulebook
    is_role = part in rulebook.roles
    family, number = (
        (rulebook.roles[part], PartNumber(part, part, {})) if is_role else rulebook.find_part(part)
    )
    for each in family.rules:
        if each.name == rule.name:
            return family, number, each
    raise FormulaError(f"the part is of the family {family.id}")


def _differences(example: ExampleSpec, decision: Decision, scope: Scope) -> Iterator[str]:
    check, measure = decision.check, decision.measure
    sides = [("value", example.value, measure.value), ("limit", example.limit, measure.limit)]
    shown = {
        side: value_text(found, display_unit(check.unit))
        for side, _, found in sides
        if found is not None
    }
    if decision.status != messages.STATUSES[example.expect]:
        reasons = [f"its {side} is {text}" for side, text in shown.items()]
        reasons += [each.reason for _, _, each in sides if type(each) is Unrated][:1]
        reasons += [f"it needs {', '.join(sorted(decision.needs))}"] if decision.needs else []
        status = messages.status_name(decision.status).lower()
        yield "; ".join([f"is {status}, expected {example.expect}", *reasons])
        return
    for side, text, found in sides:
        if text is not None and not _agrees(found, _constant(text, check, scope)):
            yield f"its {side} is {shown.get(side, 'absent')}, expected {text}"


def _constant(text: str, check: Check, scope: Scope) -> Value:
    def no_names(name: str) -> Rule:
        raise FormulaError(f"an expected figure is a constant; it cannot use '{name}'")

    expected = Expression(parse(text), no_names)
    if check.sides:
        require_same(expected.type, check.sides[0].type, "compare")
    return expected.run(scope)


def _agrees(found: Value | None, expected: Value) -> bool:
    if found is None or gap(found):
        return False
    pairs = zip(bounds(found), bounds(expected), strict=True)
    return all(math.isclose(a, b, rel_tol=_AGREEMENT) for a, b in pairs)
