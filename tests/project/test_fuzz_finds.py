"""The fuzzers' seeds, and inputs that once got past a reader as a crash."""

import pytest

from support import fuzz_targets as fuzz

FINDS = [
    (fuzz.formula, "multiple_of(speed_limit, 0 rpm)"),
]
SEEDS = [(target, seed) for target, seeds in fuzz.SEEDS.items() for seed in seeds]


@pytest.mark.parametrize(("target", "text"), FINDS + SEEDS, ids=range(len(FINDS + SEEDS)))
def test_only_the_products_own_errors_come_out(target, text):
    assert target(fuzz.as_bytes(text)) is None
