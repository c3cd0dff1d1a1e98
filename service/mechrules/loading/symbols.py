"""A family's names. Each is built when first used, which finds cycles and orders the nodes."""

from collections.abc import Callable
from copy import copy
from typing import TypeVar

from mechrules.errors import nearest
from mechrules.formulas.checking import Peeked
from mechrules.formulas.dimensions import FLAG, require_type
from mechrules.formulas.expression import Expression
from mechrules.formulas.functions import RESERVED
from mechrules.formulas.scope import (
    BASIS_BITS,
    Basis,
    Item,
    Node,
    Presumption,
    Source,
)
from mechrules.formulas.syntax import FormulaError, parse
from mechrules.loading.family_files import Location
from mechrules.loading.lints import formula_warnings, shared_side
from mechrules.rulebook.family import Erratum

LONGEST_CHAIN = 40
_RESERVED = frozenset((*RESERVED, "pi", "true", "false"))

N = TypeVar("N", bound=Node)


class Symbols:
    def __init__(self) -> None:
        self.document, self.format = "", 0
        # The inputs that can be peeked at before they are built.
        self.peekable: dict[str, Node] = {}
        self.nodes: dict[str, Node] = {}
        # For older house rules: the name that each of theirs has now.
        self.aliases: dict[str, str] = {}
        self.errata: dict[str, Erratum] = {}
        self.presumptions: dict[str, Presumption] = {}
        self.uses: dict[str, dict[Node, None]] = {}
        self._builders: dict[str, tuple[Location, Callable[[], Node]]] = {}
        self._building: list[str] = []
        self._depths: dict[str, int] = {}
        self.slots: list[Node] = []
        self.warnings: list[str] = []
        # The names of the fields of lists that some formula uses.
        self.fields_read: set[str] = set()
        self._next_bit = max(BASIS_BITS.values())

    def start_layer(self, document: str, format: int, aliases: dict[str, str]) -> None:
        """What is built from here on cites this document."""
        self.document, self.format, self.aliases = document, format, aliases

    def apart(self) -> "Symbols":
        """It knows the names so far. What is added to it stays out of the family."""
        other = copy(self)
        other.nodes, other.uses, other.slots = dict(self.nodes), dict(self.uses), []
        other._builders, other._depths = dict(self._builders), dict(self._depths)
        return other

    def new_bit(self) -> int:
        self._next_bit <<= 1
        return self._next_bit

    def give_slot(self, node: Node) -> None:
        node.slot = len(self.slots)
        self.slots.append(node)

    def declare(self, name: str, place: Location, build: Callable[[], Node]) -> None:
        if name in self._builders or name in self.nodes or name in _RESERVED:
            raise place.error(f"the name '{name}' is already taken")
        self._builders[name] = (place, build)

    def add(self, node: N) -> N:
        node.bit = self.new_bit()
        self.give_slot(node)
        self.nodes[node.name] = node
        return node

    def resolve(self, name: str) -> Node:
        is_peeked, (owner, dot, rest) = isinstance(name, Peeked), name.partition(".")
        name = self.aliases.get(owner, owner) + dot + rest
        peeked = self.peekable.get(name) if is_peeked else None
        if not peeked and name not in self.nodes:
            self._build(name)
        node = peeked or self.nodes[name]
        if self._building:
            user, depth = self._building[-1], 0 if peeked else self._depths.get(name, 0)
            self.uses.setdefault(user, {})[node] = None
            self._depths[user] = max(self._depths.get(user, 0), depth + 1)
        return node

    def _build(self, name: str) -> None:
        if name not in self._builders:
            hint = nearest(name.lower(), self._builders) or nearest(name, self._builders)
            owner, is_dotted, _ = name.partition(".")
            if is_dotted and not nearest(
                owner, {each.partition(".")[0] for each in self._builders if "." in each}
            ):
                hint = f"; for an item's field, this needs `for_each: {owner} in` its list"
            raise FormulaError(f"nothing is named '{name}'{hint}")
        if name in self._building:
            cycle = [*self._building[self._building.index(name) :], name]
            raise FormulaError(f"a cycle: {' uses '.join(cycle)}")
        place, build = self._builders[name]
        too_deep = f"a figure rests on at most {LONGEST_CHAIN} levels of others"
        if len(self._building) > LONGEST_CHAIN:
            raise place.error(too_deep)
        self._building.append(name)
        try:
            with place.blamed():
                self.warn(place, shared_side(self.add(build())))
        except RecursionError:
            raise place.error("it rests on too many levels of long formulas") from None
        self._building.pop()
        if self._depths.get(name, 0) > LONGEST_CHAIN:
            raise place.error(too_deep)

    def build_all(self) -> None:
        for name in self._builders:
            if name not in self.nodes:
                self._build(name)

    def expression(self, text: str, place: Location, item: Item | None = None) -> Expression:
        with place.blamed():
            expression = Expression(parse(text), self.resolve, place.file_and_line, item)
        self.warn(place, *formula_warnings(expression))
        names = (term.value for term in expression.term.walk() if term.op == "name")
        self.fields_read |= {n.partition(".")[2] for n in names if n not in expression.nodes}
        return expression

    def warn(self, place: Location, *problems: str) -> None:
        self.warnings += [str(place.error(f"warning: {each}")) for each in problems if each]

    def item(self, for_each: str | None, place: Location) -> Item | None:
        if for_each is None:
            return None
        with (place / "for_each").blamed():
            words = for_each.split()
            if len(words) != 3 or words[1] != "in" or not self.resolve(words[2]).type.fields:
                raise FormulaError("write a name for the item and a list input: `step in steps`")
        return Item(words[0], self.resolve(words[2]))

    def condition(
        self, text: str | None, place: Location, item: Item | None = None
    ) -> Expression | None:
        if text is None:
            return None
        condition = self.expression(text, place, item)
        with place.blamed():
            require_type(condition.type, FLAG)
        return condition

    def source(self, section: str, place: Location) -> Source:
        return Source(place.file.spec.document or self.document, section)

    def erratum_bit(self, id: str) -> int:
        if id not in self.errata:
            raise FormulaError(f"there is no erratum '{id}'{nearest(id, self.errata)}")
        return self.errata[id].bit

    def presumption(self, id: str, place: Location) -> Presumption:
        if id not in self.presumptions:
            raise place.error(f"there is no presumption '{id}'{nearest(id, self.presumptions)}")
        return self.presumptions[id]

    def marks(self, basis: Basis | None, errata: list[str], place: Location) -> int:
        marks = BASIS_BITS[basis] if basis else 0
        with (place / "errata").blamed():
            for id in errata:
                marks |= self.erratum_bit(id)
        return marks
