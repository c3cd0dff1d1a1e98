"""The adapter to durable-rules' C engine. docs/architecture.md lists the traps it guards."""

import json
import threading
from collections.abc import Iterable, Sequence
from functools import cache
from math import ceil
from typing import Any

import durable_rules_engine as engine

from mechrules.engine.matcher import CheckStatus, require_sound
from mechrules.errors import EngineError
from mechrules.formulas.arithmetic import TOLERANCE
from mechrules.rulebook.rules import APPLIES, DOES_NOT_APPLY, MAY_APPLY, Check, Measure

# The engine fails past 64 true siblings, 252 properties or 512 first conditions. A check makes
# one true sibling, at most three properties and five first conditions.
CHECKS_PER_FACT = 32
# A fact costs time for each place that its ruleset has, so there are rulesets of several sizes.
_SIZE_STEP = 4

# The engine's table of handles is global and unguarded.
_LOCK = threading.Lock()


def fnv1a(name: str) -> int:
    digest = 0x811C9DC5
    for byte in name.encode("ascii"):
        digest = ((digest ^ byte) * 0x01000193) & 0xFFFFFFFF
    return digest


def require_distinct_hashes(names: Iterable[str]) -> None:
    """The engine tells names apart by their 32-bit hash alone."""
    seen: dict[int, str] = {}
    for name in ("id", "sid", "$s", "m", *names):
        if seen.setdefault(fnv1a(name), name) != name:
            raise EngineError(f"durable-rules confuses {name} with {seen[fnv1a(name)]}")


def _engine_rules(place: int) -> dict[str, tuple[CheckStatus | None, list[Any]]]:
    """A rule for every outcome of the check at this place in a fact; None is its `otherwise`.

    They exclude each other, and each condition has one key.
    """
    exact, gate, best, worst = (f"{letter}{place}" for letter in "egbw")
    return {
        f"y{place}": ("pass", [{"$lte": {exact: 1}}]),
        f"x{place}": (None, [{"$gt": {exact: 1}}]),
        f"n{place}": ("not_applicable", [{gate: DOES_NOT_APPLY}]),
        f"q{place}": ("unknown", [{gate: MAY_APPLY}]),
        f"p{place}": ("pass", [{gate: APPLIES}, {"$lte": {worst: 1}}]),
        f"f{place}": (None, [{gate: APPLIES}, {"$gt": {best: 1}}]),
        f"u{place}": ("unknown", [{gate: APPLIES}, {"$gt": {worst: 1}}, {"$lte": {best: 1}}]),
    }


class _Ruleset:
    """It knows no rulebook, and lives as long as the process: a deleted handle leaks."""

    def __init__(self, places: int) -> None:
        self._outcomes: dict[str, tuple[int, CheckStatus | None]] = {}
        definition = {}
        for place in range(places):
            for name, (outcome, tests) in _engine_rules(place).items():
                self._outcomes[name] = (place, outcome)
                definition[name] = {"all": [{"m": {"$and": tests} if tests[1:] else tests[0]}]}
        properties = [f"{letter}{place}" for place in range(places) for letter in "egbw"]
        require_distinct_hashes([*definition, *properties])
        self._definition = json.dumps(definition)
        self._handle: int | None = None

    def fire(self, fact: str, checks: Sequence[Check]) -> list[CheckStatus]:
        try:
            fired = self._run(fact)
            by_place = dict(map(self._outcomes.__getitem__, fired))
            if len(fired) != len(checks):
                raise EngineError(f"{len(fired)} outcomes for {len(checks)} checks")
            outcomes = [by_place[place] or check.otherwise for place, check in enumerate(checks)]
        except BaseException as error:
            # After a fault, a handle fires the last fact's rules for the next one.
            self._discard()
            if isinstance(error, Exception):
                raise EngineError(f"durable-rules failed: {error}") from error
            raise
        return outcomes

    def _run(self, fact: str) -> list[str]:
        if self._handle is None:
            self._handle = engine.create_ruleset("checks", self._definition)
        handle = self._handle
        code, session = engine.assert_fact(handle, fact)
        if code != 0:
            raise EngineError(f"it answered {code} to a fact")
        names = []
        started = engine.start_action_for_state(handle, session)
        action = started[1] if started else None
        while action is not None:
            # An action is {"<rule>": <the whole fact>}; only the name is of use.
            names.append(action[2 : action.index('"', 2)])
            action = engine.complete_and_start_action(handle, session)
        if engine.retract_fact(handle, fact)[0] != 0:
            raise EngineError("it kept a fact")
        return names

    def _discard(self) -> None:
        handle, self._handle = self._handle, None
        if handle is not None:
            engine.delete_ruleset(handle)


_ruleset = cache(_Ruleset)


class DurableMatcher:
    name = "durable-rules"

    def decide(self, checks: Sequence[Check], measures: Sequence[Measure]) -> list[CheckStatus]:
        outcomes: list[CheckStatus] = []
        for start in range(0, len(checks), CHECKS_PER_FACT):
            share = slice(start, start + CHECKS_PER_FACT)
            fact, asked = _fact(measures[share]), checks[share]
            with _LOCK:
                ruleset = _ruleset(ceil(len(asked) / _SIZE_STEP) * _SIZE_STEP)
                outcomes += ruleset.fire(fact, asked)
        return outcomes


def _fact(measures: Sequence[Measure]) -> str:
    """Each excess goes in as a whole number of tolerances, rounded up, so that 1 passes."""
    fact = '{"id":1'
    for place, measure in enumerate(measures):
        gate, best, worst, _, _, _ = measure
        if gate == APPLIES and -2.0 <= best == worst <= 2.0:
            fact += f',"e{place}":{ceil(worst / TOLERANCE)}'
        else:
            require_sound(measure)
            fact += f',"b{place}":{ceil(best / TOLERANCE)},"w{place}":{ceil(worst / TOLERANCE)}'
            fact += f',"g{place}":{gate}'
    return fact + "}"
