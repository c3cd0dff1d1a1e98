"""Holds the rules against far more of the second model's machines than the tests do."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial

from mechrules import load_rulebook
from mechrules.explain.evaluator import Evaluator
from support import DATA
from support.physics.comparison import Tally, compare, compare_trains
from support.physics.models import MODELS

BATCH = 250


@cache
def evaluator():
    return Evaluator(load_rulebook(charts=DATA / "invented-charts"))


def one_batch(id, first_seed):
    seeds = range(first_seed, first_seed + BATCH)
    if id == "trains":
        return compare_trains(evaluator(), seeds)
    return compare(evaluator(), MODELS[id], seeds)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=25_000, help="machines of each family")
    parser.add_argument("families", nargs="*", default=[*MODELS, "trains"])
    arguments, is_sound = parser.parse_args(), True
    with ProcessPoolExecutor() as pool:
        for id in arguments.families:
            tally = sum(pool.map(partial(one_batch, id), range(0, arguments.each, BATCH)), Tally())
            print(f"{id}: {tally.machines:,} machines in {tally.statements:,} statements")
            print(f"  {tally.broken:,} break a limit; passed: {tally.reasons('wrong')}")
            print(f"  {tally.sound:,} are sound; failed or refused: {tally.reasons('needless')}")
            print(f"  left open: {tally.reasons('left_open')}", flush=True)
            for reason, seed, statement in tally.wrong[:20]:
                print(f"  seed {seed}, {reason}: {statement}")
            is_sound &= not tally.wrong and len(tally.needless) < 0.02 * tally.sound
    return 0 if is_sound else 1


if __name__ == "__main__":
    sys.exit(main())
