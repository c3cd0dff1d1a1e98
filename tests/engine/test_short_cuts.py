"""Each quick way gives what the careful way gives."""

import random

import pytest

from mechrules import EngineError, InputError, evaluate
from mechrules.engine.design import Options, read_design
from mechrules.formulas.scope import Given
from mechrules.memo import Memo
from support import DUTY
from support.designs import varied_designs


def test_a_varied_scope_is_one_that_was_made_afresh(evaluator):
    chance, compared = random.Random(1), 0
    for design in varied_designs(evaluator, 60, seed=9):
        family, number, scope = read_design(evaluator.rulebook, design, Options())
        evaluator.decide(family, scope)
        given = {node: each for node, each in scope.given.items() if node is not family.part}
        numbers = [node for node, each in given.items() if type(each.value) is float]
        for node in numbers:
            value = given[node].value * chance.uniform(0.2, 5)
            void = family.readings_voided_by(scope, node)
            void = [each for each in void if each is not node]
            kept = {n: each for n, each in given.items() if n not in void}
            afresh = family.scope(number.row, kept | {node: Given(value, "")})
            try:
                expected = [(afresh.value(rule), afresh.mask(rule)) for rule in family.rules]
            except EngineError:
                continue
            varied = family.varied(scope, node, value, void)
            assert [(varied.value(rule), varied.mask(rule)) for rule in family.rules] == expected
            compared += 1
    assert compared > 500


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("power", "3.7 kW"),
        ("power", "5.1234 PS"),
        ("power", "-3 kW"),
        ("power", "3 N"),
        ("speed", "0 rpm"),
        ("speed", "1.800 rpm"),
        ("temperature", "-12.25 degC"),
        ("temperature", "-300 degC"),
    ],
)
def test_a_plain_quantity_reads_as_any_other(name, text):
    def figures(written):
        try:
            return [f.value for f in evaluate("TBJ16SB", DUTY | {name: written}).findings]
        except InputError as error:
            return str(error)

    assert figures(text) == figures(f" {text}")


def test_a_memo_stays_within_its_bound():
    squares = Memo(lambda n: n * n, 10)
    assert [squares[n] for n in range(25)][-1] == 576
    assert len(squares) <= 10
