"""What a pass must mean. Every case is made from the rulebook, so a new family gets them too."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from mechrules import InputError, Status, load_rulebook
from mechrules.engine.design import Design
from mechrules.explain.examples import example_design, restated_designs
from mechrules.search.selection import alike_rows
from mechrules.units.kinds import KINDS
from support import statuses
from support.designs import quantity, scaled, varied_designs

FAMILIES = list(load_rulebook().families)
ALLOWED = (Status.STATUS_PASS, Status.STATUS_WARN)


def examples_of(family):
    return [example_design(family, e) for rule in family.rules for e in rule.spec.examples]


def one_part_of_each_type(family):
    return list({alike_rows(family, row)[0]: None for row in family.part_numbers.rows})


def samples(node, examples):
    """Values for an input that differ from its default."""
    if node.spec.choices:
        return [choice for choice in node.spec.choices if choice != node.spec.default]
    if node.kind == "flag":
        return [node.spec.default != "true"]
    used = [each.inputs[node.asked_as] for each in examples if each.inputs.get(node.asked_as)]
    used = [each for each in used if node.read(each, "", ".")[0].asked_as == node.asked_as]
    return used[:1] + used[-1:] or [f"1 {KINDS[node.kind].unit}" if node.kind in KINDS else 1]


def names_that_rules_rest_on(result):
    steps = {step.name: step for step in result.steps}
    names = [name for each in result.findings for name in each.uses]
    for name in names:
        names += [used for used in steps[name].uses if used not in names]
    return {name.partition(".")[0] for name in names}


def fate(evaluator, design, name):
    try:
        result = evaluator.evaluate(design)
    except InputError:
        return "refused"
    if name in names_that_rules_rest_on(result):
        return "read"
    if f"{name} cannot matter: " in result.findings[-1].message:
        return "cannot matter"
    could_read = any(each.status < Status.STATUS_WARN for each in result.findings[:-1])
    is_held = name in result.findings[-1].needs or could_read
    return "held open" if is_held and result.verdict not in ALLOWED else "ignored"


@pytest.mark.parametrize("id", FAMILIES)
def test_no_input_is_ignored_on_any_type_of_part(evaluator, id):
    family, fates = evaluator.rulebook.family(id), Counter()
    examples = examples_of(family)
    allowed = [each for each in examples if evaluator.evaluate(each).verdict in ALLOWED]
    others, chance = [each.inputs for each in allowed[::7]], random.Random(1)
    for part in one_part_of_each_type(family):
        for name, node in family.inputs.items():
            for value in samples(node, examples):
                for duty in (family.header.example_inputs, *chance.choices(others, k=2)):
                    design = Design(part, {**duty, name: value})
                    fates[found := fate(evaluator, design, name)] += 1
                    assert found != "ignored", (design, name)
    assert fates["read"] > fates["held open"] and fates["cannot matter"]


@pytest.mark.parametrize("id", FAMILIES)
def test_stating_what_was_assumed_changes_no_finding(evaluator, id):
    family = evaluator.rulebook.family(id)
    for design in examples_of(family):
        before = evaluator.evaluate(design)
        assumed = {each.input: each.text for each in before.assumptions}
        for name in assumed.keys() & family.inputs.keys() - design.inputs.keys():
            if assumed[name] in (*family.inputs[name].spec.choices, "yes", "no"):
                stated = replace(design, inputs=design.inputs | {name: assumed[name]})
                assert statuses(evaluator.evaluate(stated)) == statuses(before), (design, name)


@pytest.fixture(scope="module")
def restated(evaluator):
    """Each example that can be stated two ways, on parts from too small to ample, and others."""
    designs = list(varied_designs(evaluator, 100, seed=3))
    for family in evaluator.rulebook.families.values():
        for design in examples_of(family):
            if any(restated_designs(evaluator, design)):
                designs += [
                    replace(design, part=row) for row in list(family.part_numbers.rows)[::3]
                ]
                for name, text in design.inputs.items():
                    moved = [scaled(text, factor) for factor in (0.7, 1.3) if quantity(text)]
                    designs += [replace(design, inputs=design.inputs | {name: m}) for m in moved]
    found = []
    for design in designs:
        try:
            result = evaluator.evaluate(design)
        except InputError:
            continue
        found += [(*pair, result) for pair in restated_designs(evaluator, design)]
    return found


def test_a_machine_gets_the_same_findings_however_it_is_stated(evaluator, restated):
    for restatement, design, first in restated:
        second = evaluator.evaluate(design)
        exempt = dict.fromkeys(restatement.spec.apart_from)
        assert statuses(second) | exempt == statuses(first) | exempt, design
        shares = [[each.utilization for each in result.findings] for result in (first, second)]
        assert shares[0] == pytest.approx(shares[1], rel=1e-3), design
    declared = [r for family in evaluator.rulebook.families.values() for r in family.restatements]
    tried = [restatement.spec for restatement, _, _ in restated]
    assert all(restatement.spec in tried for restatement in declared)


def verdict_without(evaluator, design, name):
    inputs = {other: value for other, value in design.inputs.items() if other != name}
    return evaluator.evaluate(replace(design, inputs=inputs)).verdict


def test_leaving_out_an_implied_load_never_mends_a_failure(evaluator, restated):
    tried = 0
    for restatement, design, result in restated:
        for name in restatement.spec.implied if result.verdict == Status.STATUS_FAIL else ():
            assert verdict_without(evaluator, design, name) not in ALLOWED, (design, name)
            tried += 1
    assert tried > 100


def test_leaving_out_what_the_rest_bounds_or_withdraws_never_mends_a_failure(evaluator):
    tried = 0
    for design in varied_designs(evaluator, 400, seed=4):
        family, _ = evaluator.rulebook.find_part(design.part)
        failed = [f for f in evaluator.evaluate(design).findings if f.status == Status.STATUS_FAIL]
        for name in design.inputs if failed else ():
            node = family.inputs[name]
            if node.spec.presence == "optional" or not (node.bounds or node.withdrawals):
                continue
            inputs = {other: value for other, value in design.inputs.items() if other != name}
            try:
                after = evaluator.evaluate(replace(design, inputs=inputs))
            except InputError:
                continue
            if any(step.name == name and step.note for step in after.steps):
                assert after.verdict not in ALLOWED, (design, name)
                tried += 1
    assert tried > 20
