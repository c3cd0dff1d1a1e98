"""A compiled family: everything that evaluating, selecting and describing its parts needs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, wraps
from typing import NamedTuple, TypeVar, cast

from mechrules.errors import EngineError, Violation
from mechrules.formulas.arithmetic import Value
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import BASIS_BITS, Given, Node, Presumption, Scope, Source
from mechrules.memo import Memo
from mechrules.rulebook.charts import Chart
from mechrules.rulebook.choosing import Choosing
from mechrules.rulebook.inputs import Input
from mechrules.rulebook.part_numbers import PartNumbers, PartRow
from mechrules.rulebook.plain_words import PlainWords
from mechrules.rulebook.refusals import Refusal, suspects_among
from mechrules.rulebook.restatements import Restatement
from mechrules.rulebook.rules import Rule
from mechrules.rulebook.schema import ErratumSpec, FormSpec, HeaderSpec, SelectionSpec
from mechrules.rulebook.tables import Table
from mechrules.rulebook.unread_inputs import UnreadInputs

T = TypeVar("T")


class Erratum(NamedTuple):
    id: str
    spec: ErratumSpec
    source: Source
    bit: int


class Facts(NamedTuple):
    group: str
    when: Expression | None
    nodes: list[Node]


@dataclass(eq=False)
class Family:
    header: HeaderSpec
    document: str
    part: PartRow
    part_numbers: PartNumbers
    # Each node comes after the nodes it uses, but for inputs that it only peeks at.
    nodes: dict[str, Node]
    uses: dict[str, dict[Node, None]]
    inputs: dict[str, Input]
    charts: dict[str, Chart]
    tables: dict[str, Table]
    rules: list[Rule]
    refusals: list[Refusal]
    errata: dict[str, Erratum]
    presumptions: dict[str, Presumption]
    restatements: list[Restatement]
    facts: list[Facts]
    selection: SelectionSpec
    choosing: Choosing
    form: FormSpec
    always_worked_out: list[Node]
    # For its author, each with a file and a line.
    warnings: list[str]
    # Every node and rule, by its slot.
    slots: list[Node]

    def __post_init__(self) -> None:
        self._dependents = Memo(self._dependents_of, len(self.slots))
        # The figures of the duty alone lie side by side, so that parts can share them in one copy.
        by_the_part = {*self._dependents[self.part], *self.rules}
        self.slots.sort(key=by_the_part.__contains__)
        for slot, node in enumerate(self.slots):
            node.slot = slot
        self.duty_slots = slice(len(self.slots) - len(by_the_part))
        self._start = lru_cache(maxsize=1024)(self._start_for)
        self.remembered: dict[object, object] = {}

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def written_rules(self) -> list[Rule]:
        """The rules of its files, without those that the engine adds."""
        return [rule for rule in self.rules if not isinstance(rule, UnreadInputs)]

    @cached_property
    def words(self) -> PlainWords:
        return PlainWords(self.form.words)

    @cached_property
    def glossary(self) -> dict[str, str]:
        return self.words.glossary({**self.nodes, **{rule.name: rule for rule in self.rules}})

    @cached_property
    def marks_mask(self) -> int:
        """The bits of every basis and erratum."""
        return sum(BASIS_BITS.values()) + sum(erratum.bit for erratum in self.errata.values())

    @cached_property
    def rule_slots(self) -> slice:
        return slice(self.rules[0].slot, self.rules[-1].slot + 1)

    def reach(self, rule: Rule) -> list[Node]:
        """Every node that a rule may use for some design, the nearest first."""
        return reach(self.uses, rule)

    def names_in(self, slots: Iterable[int]) -> list[str]:
        return list({self.slots[slot].name: None for slot in slots})

    def scope(self, row: str, given: Mapping[Input, Given], strict: bool = False) -> Scope:
        return self._start(row, strict).with_given(given)

    def _start_for(self, row: str, strict: bool) -> Scope:
        """What is the same for every design on a part: its own figures, and plain defaults."""
        scope = Scope(len(self.slots), strict).with_given({self.part: Given(row, row)})
        for node in self._known_from_the_part:
            # It is a fault only for a design that reads it.
            with suppress(EngineError):
                scope.value(node)
        for rule, gates in self._gated_by_the_part:
            with suppress(EngineError, ArithmeticError, ValueError):
                if all(scope.untracked(gate.run) is False for gate in gates):
                    scope.value(rule)
        for node in (self.part, *self._known_from_the_part):
            if (way := scope.ways[node.slot]) and not way.is_fixed:
                scope.ways[node.slot] = replace(way, is_fixed=True)
        return scope

    @cached_property
    def own_figures(self) -> set[Node]:
        """Those that follow from the part alone."""
        own: set[Node] = set()
        for name, node in self.nodes.items():
            if not isinstance(node, Input | Chart) and own.issuperset(self.uses.get(name, ())):
                own.add(node)
        return own

    @cached_property
    def _known_from_the_part(self) -> list[Node]:
        reached = {node for rule in self.rules for node in self.reach(rule)}
        return [
            node
            for node in self.nodes.values()
            if node in reached
            and (node in self.own_figures or (isinstance(node, Input) and node.stands_alone))
        ]

    @cached_property
    def _gated_by_the_part(self) -> list[tuple[Rule, list[Expression]]]:
        """The rules that a part alone can rule out, with the first condition of each check."""
        firsts = ((r, [c.gates[0] for c in r.checks if c.gates]) for r in self.written_rules)
        return [
            (rule, gates)
            for rule, gates in firsts
            if len(gates) == len(rule.checks)
            and all(self.own_figures.issuperset(gate.nodes.values()) for gate in gates)
        ]

    def varied(self, scope: Scope, node: Input, value: Value, void: Sequence[Input] = ()) -> Scope:
        """The same design with one input changed, and without the `void` ones."""
        varied = scope.with_given({node: Given(value, "")})
        for each in void:
            del varied.given[each]
        for changed in (node, *void):
            varied.forget(self._dependents[changed])
        return varied

    def _dependents_of(self, changed: Node) -> list[Node]:
        """Itself, and each node and rule that may use it for some design."""
        reached = [changed]
        seen = {changed}
        for used in reached:
            new = {user: None for user in self._users.get(used, ()) if user not in seen}
            reached += new
            seen.update(new)
        return [*reached, *self.rules[len(self.written_rules) :]]

    @cached_property
    def _users(self) -> dict[Node, list[Node]]:
        users: dict[Node, list[Node]] = {chart.reading: [chart] for chart in self.charts.values()}
        for name, used in self.uses.items():
            for node in used:
                users.setdefault(node, []).append(self.nodes[name])
        for rule in self.written_rules:
            for node in (*rule.nodes, *rule.quoted_nodes):
                users.setdefault(node, []).append(rule)
        return users

    def readings_voided_by(self, scope: Scope, node: Input) -> list[Input]:
        """The readings that hold only for this input's present value."""
        given = (chart for chart in self.charts.values() if chart.reading in scope.given)
        return [chart.reading for chart in given if scope.mask(chart) & node.bit]

    @cached_property
    def _suspects(self) -> Callable[[Scope], list[Refusal]]:
        return suspects_among(self.refusals)

    def refusals_of(self, scope: Scope) -> list[Violation]:
        try:
            suspects = scope.untracked(self._suspects)
            return [found for refusal in suspects if (found := refusal.violation(scope))]
        except (ArithmeticError, ValueError) as error:
            raise EngineError(f"a refusal cannot be worked out: {error}") from error


def owned_by_family(function: Callable[[Family], T]) -> Callable[[Family], T]:
    """Remember a function's result in the family itself, so that the two go together."""

    @wraps(function)
    def remembered(family: Family) -> T:
        if function not in family.remembered:
            family.remembered[function] = function(family)
        return cast(T, family.remembered[function])

    return remembered


def reach(uses: dict[str, dict[Node, None]], rule: Rule) -> list[Node]:
    reached = list(rule.nodes)
    seen = set(reached)
    for node in reached:
        new = [used for used in uses.get(node.name, ()) if used not in seen]
        reached += new
        seen.update(new)
    return reached
