"""The rules' examples hold, and they notice when a rule is changed."""

import re
from dataclasses import replace

import pytest

from mechrules import load_rulebook
from mechrules.engine.matcher import PlainMatcher
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.examples import example_faults
from mechrules.formulas.expression import Expression
from mechrules.formulas.syntax import Term
from mechrules.rulebook.computed import Computed
from mechrules.rulebook.rules import Check
from mechrules.units.registry import scale_of
from support.shared_families import own_families

OPPOSITES = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "!=", "!=": "=="}
OPPOSITES |= {"in": "not in", "not in": "in"}
FAMILIES = list(load_rulebook().families)
COUNTS = ("cylinders", "joints_in_line", "nuts_in_contact", "nut_sets", "size", "branches")

# Changes that no design can tell from the original, and why.
EQUIVALENT = {
    r"standard_stroke: needed_stroke ≤ 450 mm": "500 mm is also a multiple of 100 mm",
    r"(jack.stroke: .* and |standard_stroke: needed_)stroke ≤ 1100 mm": "the other check is as bad",
    r"cvj.make: .* speed ≤ 3300 rpm": "above 3,000 rpm the other check is worse",
    r"cvj.compression: slides_in_service.* × compression_limit": "a coupling's limit is zero",
    r"cvj.shaft_diameter: .*known\(shaft_diameter ≥": "either way it is known or not",
    r"moment_share: min\(1.1": "the cap is for intervals, which the second model's statements try",
    r"advised_preload: ": "it changes no finding; test_selection.py shows each case",
    r"spline.preload: .*(size > 14|SO and size > 12)": "there is no size 14, and no SO 13",
    r"(double_expansion|straight_compression|allowed_offset|outer_diameter): type ≠": (
        "the tables of these types print the same figure"
    ),
    r"(centres_\w+|offset_angle): .*max\((0.9|1.1) mm": "the floor only prevents dividing by 0",
    r"used_contact_factor: nuts_in_contact": "the two cases differ only in citing an erratum",
    r"unlisted_\w+: sum\((0.9|1.1) for": "the count is only held against zero",
    r"static_weight_load: spacing": "between two nuts the shaft's bending governs first",
    r"true_misfit: .* < ": "any length that is far below a micrometre will do",
    r"least_lever: ": "it only refuses, which test_contradictions.py shows",
    r"temperature_factor_range: (temperature ≤ 90|between\(0, 1.1)": "a known point says so too",
}


def unexplained(survivors):
    return [text for text in survivors if not any(re.match(known, text) for known in EQUIVALENT)]


def test_rules_test_finds_no_fault(cli):
    run = cli("rules", "test")
    assert (run.code, run.out.endswith(" 0 faults\n")) == (0, True), run.out


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("- {part: AJ20, speed: 3001 rpm, expect: fail}", "", "acme.speed: no example gives fail"),
        ("- {part: AJ20, speed: 3000 rpm, expect: pass}", "", "acme.speed: no example gives pass"),
        ("value: 9.549 N*m", "value: 9.6 N*m", "its value is 9.549 N·m, expected 9.6 N*m"),
    ],
)
def test_rules_test_fails_on_a_missing_or_wrong_example(cli, invented_family, old, new, fault):
    assert cli("rules", "test", "acme-jaw", "--rules", invented_family).code == 0
    file = invented_family / "acme-jaw" / "family.yaml"
    file.write_text(file.read_text().replace(old, new))
    run = cli("rules", "test", "acme-jaw", "--rules", invented_family)
    assert (run.code, fault in run.out) == (1, True)


def mutants(term):
    """The term with one comparison turned round, one count moved by 1 or one number by 10%."""
    if term.op in OPPOSITES:
        yield replace(term, op=OPPOSITES[term.op])
        subject, limit = term.args
        if subject.value in COUNTS and limit.op == "number":
            moved = (replace(limit, value=limit.value + step) for step in (-1, 1))
            yield from (replace(term, args=(subject, each)) for each in moved)
            return
    if term.op == "not":
        yield term.args[0]
    if term.op == "number" and term.value:
        yield from (replace(term, value=term.value * factor) for factor in (0.9, 1.1))
    # Another exponent is another dimension, which loading refuses.
    for index, arg in enumerate(term.args[:1] if term.op == "^" else term.args):
        for mutant in mutants(arg):
            yield replace(term, args=(*term.args[:index], mutant, *term.args[index + 1 :]))


def check_mutants(check, resolve):
    def rebuilt(term=check.requirement.term, gates=check.gates, otherwise=check.otherwise):
        changed = Check(gates, Expression(term, resolve), otherwise, resolve)
        changed.index = check.index
        return changed

    term = check.requirement.term
    yield from map(rebuilt, mutants(term))
    yield rebuilt(otherwise="warn" if check.otherwise == "fail" else "fail")
    if check.sides and not scale_of(check.unit).offset and term.args[1].op != "number":
        for factor in (0.98, 1.02):
            limit = Term("*", (Term("number", (), factor), term.args[1]))
            yield rebuilt(replace(term, args=(term.args[0], limit)))
    for gate in check.gates:
        for mutant in mutants(gate.term):
            yield rebuilt(
                gates=[Expression(mutant, resolve) if g is gate else g for g in check.gates]
            )


def is_noticed(evaluator, family, rules):
    family.part_scopes.by_part.clear()
    return any(next(example_faults(evaluator, rule), None) for rule in rules)


@pytest.fixture(scope="module")
def own_evaluator():
    with own_families():
        return Evaluator(load_rulebook(), PlainMatcher)


@pytest.mark.parametrize("id", [*FAMILIES, *load_rulebook().roles])
def test_any_change_to_a_limit_or_comparison_fails_an_example(own_evaluator, id):
    rulebook, survivors = own_evaluator.rulebook, []
    family = rulebook.roles.get(id) or rulebook.family(id)
    for rule in family.written_rules:
        for index, check in enumerate(list(rule.checks)):
            for mutant in check_mutants(check, family.nodes.__getitem__):
                rule.checks[index] = mutant
                rule.fill = rule.compiled()
                if not is_noticed(own_evaluator, family, [rule]):
                    survivors.append(
                        f"{rule.name}: {mutant.condition}: {mutant.requirement.in_names}"
                    )
            rule.checks[index] = check
            rule.fill = rule.compiled()
    assert not unexplained(survivors), "\n".join(unexplained(survivors))


@pytest.mark.parametrize("id", FAMILIES)
def test_any_change_to_a_formula_that_a_rule_uses_fails_an_example(own_evaluator, id):
    family, survivors = own_evaluator.rulebook.family(id), []
    for node in (node for node in family.nodes.values() if isinstance(node, Computed)):
        rules = [rule for rule in family.rules if node in family.reach(rule)]
        for index, case in enumerate(list(node.cases) if rules else []):
            for field in ("formula", "when") if case.when else ("formula",):
                for term in mutants(getattr(case, field).term):
                    mutant = Expression(term, family.nodes.__getitem__)
                    node.cases[index] = replace(case, **{field: mutant})
                    node.fill = node.compiled()
                    if not is_noticed(own_evaluator, family, rules):
                        survivors.append(f"{node.name}: {mutant.in_names}")
            node.cases[index] = case
            node.fill = node.compiled()
    assert not unexplained(survivors), "\n".join(unexplained(survivors))
