"""Runs the examples in rule files, and checks that they show both sides of every limit."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechrules.engine.decisions import Decision
from mechrules.engine.design import Design, Options, read_design
from mechrules.engine.matcher import Outcome
from mechrules.errors import MechrulesError
from mechrules.explain import messages
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas.arithmetic import Value, bounds, gap
from mechrules.formulas.checking import require_same
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import Scope
from mechrules.formulas.shown import value_text
from mechrules.formulas.syntax import FormulaError, parse
from mechrules.rulebook.family import Family
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Check, Rule
from mechrules.rulebook.schema import ExampleSpec
from mechrules.units.display import display_unit

# Figures in examples are worked out to four digits.
_AGREEMENT = 1e-3


def example_design(family: Family, example: ExampleSpec) -> Design:
    inputs = family.header.example_inputs | (example.model_extra or {})
    return Design(example.part, inputs, example.readings)


def restatement_faults(evaluator: Evaluator, family: Family, rule: Rule) -> Iterator[str]:
    """An example that is stated another way must get the same status from every rule."""
    for number, example in enumerate(rule.spec.examples, 1):
        design = example_design(family, example)
        try:
            for restatement, other in restated_designs(evaluator, design):
                pairs = zip(*(evaluator.evaluate(d).findings for d in (design, other)), strict=True)
                for first, second in pairs:
                    if first.status != second.status:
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


def example_faults(evaluator: Evaluator, family: Family, rule: Rule) -> Iterator[str]:
    shown: set[tuple[Check, Outcome]] = set()
    for number, example in enumerate(rule.spec.examples, 1):
        where = f"{rule.name}, example {number} ({example.part})"
        try:
            design, options = example_design(family, example), Options(strict=example.is_strict)
            reading = read_design(evaluator.rulebook, design, options)
            if reading.family is not family:
                raise FormulaError(f"the part is of the family {reading.family.id}")
            (decision,) = evaluator.decide(family, reading.scope, [rule])
            faults = list(_differences(example, decision, reading.scope))
        except (MechrulesError, ValueError) as error:
            yield f"{where}: {error}"
            continue
        yield from (f"{where}: {fault}" for fault in faults)
        if not faults:
            shown.update(zip(rule.checks, decision.outcomes, strict=True))
    for number, check in enumerate(rule.checks, 1):
        which = f"{rule.name}, check {number}" if rule.checks[1:] else rule.name
        for outcome in _sides_not_shown(check, shown):
            yield f"{which}: no example gives {outcome}"


def _sides_not_shown(check: Check, shown: set[tuple[Check, Outcome]]) -> list[Outcome]:
    # `require: false` never passes; its other side is a design that it leaves alone.
    allowed: Outcome = "not_applicable" if check.requirement.term.op == "flag" else "pass"
    return [side for side in (allowed, check.otherwise) if (check, side) not in shown]


def _differences(example: ExampleSpec, decision: Decision, scope: Scope) -> Iterator[str]:
    if decision.status != messages.STATUSES[example.expect]:
        yield f"is {messages.status_name(decision.status).lower()}, expected {example.expect}"
        return
    check, measure = decision.check, decision.measure
    for side, text, found in (
        ("value", example.value, measure.value),
        ("limit", example.limit, measure.limit),
    ):
        if text is not None and not _agrees(found, _constant(text, check, scope)):
            shown = value_text(found, display_unit(check.unit)) if found is not None else "absent"
            yield f"its {side} is {shown}, expected {text}"


def _constant(text: str, check: Check, scope: Scope) -> Value:
    def no_names(name: str) -> Rule:
        raise FormulaError(f"an expected figure is a constant; it cannot use '{name}'")

    expected = Expression(parse(text), no_names)
    if check.sides:
        require_same(expected.type, check.sides[0].type, "compare")
    return expected.run(scope)


def _agrees(found: Value, expected: Value) -> bool:
    if found is None or gap(found):
        return False
    pairs = zip(bounds(found), bounds(expected), strict=True)
    return all(math.isclose(a, b, rel_tol=_AGREEMENT) for a, b in pairs)
