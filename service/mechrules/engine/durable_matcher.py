"""The adapter to durable-rules' C engine. docs/architecture.md lists the traps it guards."""

import json
import threading
import weakref
from collections.abc import Iterable, Sequence
from math import ceil
from typing import Any

import durable_rules_engine as engine

from mechrules.engine.matcher import Outcome, require_sound
from mechrules.errors import EngineError
from mechrules.formulas.arithmetic import TOLERANCE
from mechrules.rulebook.rules import APPLIES, DOES_NOT_APPLY, MAY_APPLY, Check, Measure

# The engine fails past 64 true siblings, 252 properties or 512 first conditions. A check makes
# one true sibling, at most three properties and five first conditions.
CHECKS_PER_RULESET = 32

# The engine's table of handles is global and unguarded.
_LOCK = threading.RLock()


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


def _engine_rules(slot: int, check: Check) -> dict[str, tuple[Outcome, list[Any]]]:
    """A rule for every outcome. They exclude each other, and each condition has one key."""
    exact, gate, best, worst = (f"{letter}{slot}" for letter in "egbw")
    return {
        f"y{slot}": ("pass", [{"$lte": {exact: 1}}]),
        f"x{slot}": (check.otherwise, [{"$gt": {exact: 1}}]),
        f"n{slot}": ("not_applicable", [{gate: DOES_NOT_APPLY}]),
        f"q{slot}": ("unknown", [{gate: MAY_APPLY}]),
        f"p{slot}": ("pass", [{gate: APPLIES}, {"$lte": {worst: 1}}]),
        f"f{slot}": (check.otherwise, [{gate: APPLIES}, {"$gt": {best: 1}}]),
        f"u{slot}": ("unknown", [{gate: APPLIES}, {"$gt": {worst: 1}}, {"$lte": {best: 1}}]),
    }


class _Ruleset:
    def __init__(self, checks: Sequence[Check]) -> None:
        self._outcomes: dict[str, tuple[int, Outcome]] = {}
        definition = {}
        for slot, check in enumerate(checks):
            for name, (outcome, tests) in _engine_rules(slot, check).items():
                self._outcomes[name] = (check.index, outcome)
                definition[name] = {"all": [{"m": {"$and": tests} if tests[1:] else tests[0]}]}
        properties = [f"{letter}{slot}" for slot in range(len(checks)) for letter in "egbw"]
        require_distinct_hashes([*definition, *properties])
        self._definition = json.dumps(definition)
        self._handle: int | None = None

    def fire(self, fact: str, expected: int) -> dict[int, Outcome]:
        try:
            fired = [self._outcomes[name] for name in self._run(fact)]
            outcomes = dict(fired)
            if not len(fired) == len(outcomes) == expected:
                raise EngineError(f"{len(fired)} outcomes for {expected} checks")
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
            self._release = weakref.finalize(self, _delete, self._handle)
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
        if self._handle is not None:
            self._handle = None
            self._release()


def _delete(handle: int) -> None:
    with _LOCK:
        engine.delete_ruleset(handle)


class DurableMatcher:
    name = "durable-rules"

    def __init__(self, checks: Sequence[Check]) -> None:
        starts = range(0, len(checks), CHECKS_PER_RULESET)
        self._rulesets = [_Ruleset(checks[start : start + CHECKS_PER_RULESET]) for start in starts]

    def decide(self, checks: Sequence[Check], measures: Sequence[Measure]) -> list[Outcome]:
        facts: list[list[str]] = [[] for _ in self._rulesets]
        for check, measure in zip(checks, measures, strict=True):
            gate, best, worst, _, _, _ = measure
            ruleset, slot = divmod(check.index, CHECKS_PER_RULESET)
            # Each excess goes in as a whole number of tolerances, rounded up, so that 1 passes.
            if gate == APPLIES and -2.0 <= best == worst <= 2.0:
                fields = f'"e{slot}":{ceil(worst / TOLERANCE)}'
            else:
                require_sound(measure)
                fields = f'"b{slot}":{ceil(best / TOLERANCE)},"w{slot}":{ceil(worst / TOLERANCE)}'
                fields += f',"g{slot}":{gate}'
            facts[ruleset].append(fields)
        fired: dict[int, Outcome] = {}
        with _LOCK:
            for each, parts in zip(self._rulesets, facts, strict=True):
                if parts:
                    fired |= each.fire(f'{{"id":1,{",".join(parts)}}}', len(parts))
        try:
            return [fired[check.index] for check in checks]
        except KeyError:
            raise EngineError("durable-rules decided a check that it was not asked") from None
