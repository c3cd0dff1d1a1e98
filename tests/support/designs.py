"""Seeded designs of every family: the rules' own examples, crossed and with their figures moved."""

import random
import re
from dataclasses import replace

from mechrules import InputError
from mechrules.explain.examples import example_design

_QUANTITY = re.compile(r"(-?[\d.]+) (\S+)")


def quantity(text):
    """The number and the unit, or None if the input is no quantity."""
    match = isinstance(text, str) and _QUANTITY.fullmatch(text)
    return (float(match[1]), match[2]) if match else None


def scaled(text, factor):
    number, unit = quantity(text)
    return f"{number * factor:.6f} {unit}"


def varied_designs(evaluator, count, seed):
    """`count` sound designs of each family."""
    chance = random.Random(seed)

    def moved(text):
        is_moved = quantity(text) and chance.random() < 0.5
        return scaled(text, chance.uniform(0.4, 1.6)) if is_moved else text

    for family in evaluator.rulebook.families.values():
        examples = [example_design(family, e) for rule in family.rules for e in rule.spec.examples]
        found = 0
        while found < count:
            first, second = chance.sample(examples, 2)
            inputs = {
                n: moved(v) for n, v in (second.inputs | first.inputs).items() if v is not None
            }
            part = chance.choice(
                [first.part, first.part, chance.choice([*family.part_numbers.rows])]
            )
            design = replace(first, part=part, inputs=inputs)
            try:
                evaluator.evaluate(design)
            except InputError:
                continue
            found += 1
            yield design
