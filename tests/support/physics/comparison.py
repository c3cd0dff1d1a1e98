"""Puts a model's machines to mechrules, and counts where the two disagree."""

import random
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass, field

from mechrules import InputError, Status, evaluate_assembly, passes
from mechrules.engine.design import Design, Options
from mechrules.search.advice import evaluate_with_advice
from support.physics.machines import Impossible
from support.physics.trains import train

# The models work in steps, and statements have seven digits.
BROKEN = 1.005
# A quarter to spare.
SOUND = 0.75
_QUICK = Options(steps=False, decimal_mark=".")


@dataclass
class Tally:
    machines: int = 0
    statements: int = 0
    # Statements of machines that break a limit.
    broken: int = 0
    # Complete statements of machines with a quarter to spare.
    sound: int = 0
    # Each of these lists holds a reason, the machine's seed and the statement.
    wrong: list = field(default_factory=list)
    needless: list = field(default_factory=list)
    left_open: list = field(default_factory=list)

    def reasons(self, name):
        return dict(Counter(reason for reason, _, _ in getattr(self, name)).most_common())

    def __add__(self, other):
        return Tally(*(value + vars(other)[name] for name, value in vars(self).items()))


def compare(evaluator, model, seeds):
    tally = Tally()
    for seed in seeds:
        machine = model(random.Random(seed))
        tally.machines += 1
        for statement in machine.statements:
            _compare_one(evaluator, machine, statement, seed, tally)
    return tally


def _compare_one(evaluator, machine, statement, seed, tally):
    def broken(shares):
        return [n for n, share in shares.items() if share > BROKEN and n not in statement.unasked]

    is_sound = (
        statement.is_complete and max({**machine.cautions, **machine.limits}.values()) <= SOUND
    )
    tally.statements += 1
    tally.broken += bool(broken(machine.limits))
    tally.sound += is_sound
    try:
        result = evaluator.evaluate(Design(statement.part, statement.inputs), _QUICK)
    except InputError as error:
        if is_sound:
            tally.needless.append((f"refused: {error.violations[0].field}", seed, statement))
        return
    if result.verdict >= Status.STATUS_WARN:
        # Loads alone do not say what is a weight, or which way is up.
        is_warned = result.verdict == Status.STATUS_WARN or statement.way.startswith("by its loads")
        missed = broken(machine.limits) or ([] if is_warned else broken(machine.cautions))
        if missed and not _is_assumed(statement.left_out, result):
            tally.wrong.append((f"{missed[0]}, {statement.way}", seed, statement))
    elif is_sound:
        kept = tally.needless if result.verdict == Status.STATUS_FAIL else tally.left_open
        kept.append((result.governing_rule, seed, statement))


def false_remedies(evaluator, model, seeds):
    """For each remedy that the model can follow: what is wrong with it, if anything."""
    options = Options(steps=False, decimal_mark=".", remedies=True)
    for seed in seeds:
        machine = model(random.Random(seed))
        statement = machine.statements[0]
        try:
            result = evaluate_with_advice(
                evaluator, Design(statement.part, statement.inputs), options
            )
        except InputError:
            continue
        inputs = evaluator.rulebook.family(result.family).inputs
        for remedy in (each for each in result.remedies if each.input and not each.part):
            (number,) = (
                value for field, value in remedy.bound.ListFields() if field.name != "unit"
            )
            _, given = inputs[remedy.input].read(f"{number} {remedy.bound.unit}".strip(), "", ".")
            try:
                shares = machine.varied(remedy.input, given.value)
            except Impossible:
                yield f"seed {seed}: {remedy.text} is impossible"
                continue
            if shares and remedy.verdict >= Status.STATUS_WARN:
                broken = [name for name, share in shares.items() if share > BROKEN]
                yield f"seed {seed}: {remedy.text} breaks {broken}" if broken else ""


def _is_assumed(name, result):
    return any(each.input == name for each in result.assumptions)


def compare_trains(evaluator, seeds):
    """Each train is stated completely, and with one input of one item left out."""
    tally = Tally()
    for seed in seeds:
        chance = random.Random(seed)
        machine, limits, torques = train(chance)
        lacking = deepcopy(machine)
        inputs = chance.choice(list(lacking["items"].values()))["inputs"]
        left_out = chance.choice(sorted(inputs))
        del inputs[left_out]
        broken = [name for name, share in limits.items() if share > BROKEN]
        is_sound = max(limits.values()) <= SOUND
        tally += Tally(1, 2, 2 * bool(broken), is_sound)
        whole, partial = (
            evaluate_assembly(each, steps=False, decimal_mark=".", rulebook=evaluator.rulebook)
            for each in (machine, lacking)
        )
        if broken and passes(whole):
            tally.wrong.append((broken[0], seed, machine))
        is_assumed = any(_is_assumed(left_out, each) for each in partial.items)
        # With no brake stated, the machine is another one, and a warning says so.
        if broken and passes(partial) and not is_assumed and left_out != "brake_torque":
            tally.wrong.append((f"{broken[0]}, without {left_out}", seed, lacking))
        for link in whole.links:
            most = link.torque.value or link.torque.high
            if 0 < most < torques[link.item] / BROKEN:
                tally.wrong.append(("too little torque", seed, machine))
        if is_sound and not passes(whole):
            kept = tally.needless if whole.verdict == Status.STATUS_FAIL else tally.left_open
            kept.append((whole.governing_rule, seed, machine))
    return tally
