"""A family's inputs: how each is read from a design, and what stands in when it is absent."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from mechrules.errors import InputError, Violation, nearest, quoted, shortened
from mechrules.formulas.arithmetic import Unknown, Value, exact
from mechrules.formulas.expression import Expression
from mechrules.formulas.scope import AS_GIVEN, GIVEN_FIELDS, Given, Node, Scope, Type, Working
from mechrules.memo import Memo, maker
from mechrules.phrases import phrase
from mechrules.rulebook.implications import Bound, Implied, Withdrawal
from mechrules.rulebook.schema import InputSpec
from mechrules.units.display import DisplayUnit, UnitSystem
from mechrules.units.doubts import require_one_figure
from mechrules.units.kinds import KINDS, bare_name
from mechrules.units.numbers import normalised, split_number
from mechrules.units.reader import as_plain_data, read_number, read_quantity, unit_spelled
from mechrules.units.registry import UnitError, scale_of

LONGEST_LIST = 1000
# Each operating point is a design to decide.
MOST_POINTS = 20
PLAIN_KINDS = ("number", "count", "flag", "choice", "list")

FLAGS = dict.fromkeys(
    ("true", "yes", "y", "1", "wahr", "vrai", "ja", "はい", "有", "あり", "是"), True
)
FLAGS |= dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "faux", "nein", "いいえ", "無", "なし", "无", "否"), False
)


# Most quantities are written like this, and need none of the care that the rest do. Three decimals
# could be a group of thousands.
_PLAIN = re.compile(r"(-?\d{1,9}(?:\.\d\d?|\.\d{4,9})?) ([A-Za-z][A-Za-z*/]{0,9})", re.ASCII)
_given = maker(Given)


def type_of_kind(kind: str) -> tuple[Type, str]:
    """The type and result unit of a quantity kind, `number` or `count`."""
    if kind in ("number", "count"):
        return Type("number"), ""
    if kind not in KINDS:
        hint = nearest(kind, [*KINDS, *PLAIN_KINDS])
        raise UnitError(
            f"there is no kind '{kind}'{hint or ';'} `kinds` can declare it by its unit"
        )
    return Type("number", scale_of(KINDS[kind].unit).dimension), KINDS[kind].unit


def name_key(text: str) -> str:
    """A name or a choice without its letter case, and with spaces and hyphens as underscores."""
    return normalised(text).casefold().replace(" ", "_").replace("-", "_")


def not_one_of(raw: object, words: Iterable[str]) -> str:
    return phrase("{value} is not one of {names}", value=quoted(raw), names=", ".join(words))


def _require_one_figure(raw: object, kinds: tuple[str, ...]) -> None:
    if isinstance(raw, str):
        require_one_figure(raw, kinds)
    elif isinstance(raw, Mapping) and isinstance(raw.get("value"), str):
        require_one_figure(f"{raw['value']} {raw.get('unit', '')}", kinds)


class Input(Node):
    """An input. One that takes several kinds is one node for each, named `input.kind`."""

    def __init__(self, name: str, spec: InputSpec, kind: str) -> None:
        self.fields = {n: Input(n, field, field.kind[0]) for n, field in spec.fields.items()}
        if kind == "flag":
            type, unit = Type("flag"), ""
        elif kind == "choice":
            type, unit = Type("word", choices=frozenset(spec.choices)), ""
        elif kind == "list":
            type, unit = Type("list", fields=self.fields), ""
        else:
            type, unit = type_of_kind(kind)
        if spec.unit:
            unit = unit_spelled(spec.unit, (kind,))[1].pint if kind in KINDS else ""
        if bool(spec.choices) != (kind == "choice") or bool(spec.fields) != (kind == "list"):
            raise UnitError("a choice has `choices`, a list has `fields`, and no other kind has")
        own_name = f"{name}.{bare_name(kind)}" if len(spec.kind) > 1 else name
        super().__init__(own_name, spec.title, spec.symbol, type, unit)
        self.asked_as = name
        self.spec = spec
        self.kind, self.excludes = kind, spec.excludes
        self.default: Expression | None = None
        self.default_when: Expression | None = None
        self.withdrawals: list[Withdrawal] = []
        self.bounds: list[Bound] = []
        self.may_be_asked_again = False
        self.variants = {kind: self}
        # By Pint's name of a unit, the input that takes a figure which is given in it.
        self.by_unit: dict[str, Input] = {}
        # For an input of older house rules: the name that the family has taken since.
        self.former_name = ""
        self._kinds = tuple(spec.kind)
        # Choices such as H7 and h7 must be written exactly.
        keys = list(map(name_key, spec.choices))
        self._choices = {
            k: c for k, c in zip(keys, spec.choices, strict=True) if keys.count(k) == 1
        }
        self.other_names: list[str] = []
        # Spellings of a unit that make sense for this input alone, such as h/day.
        self.other_units: dict[str, str] = {}
        # Formats before 2 took 3/4 kW for 0.75 kW, and their records must replay.
        self.refuses_doubts = False
        self._plain_units = Memo(self._plain_unit, 64)
        self._words = {word: (self, Given(word, word)) for word in spec.choices}
        self._unknown = Unknown(frozenset([name]))
        self._optional_fields = {
            name: Unknown(frozenset([name]))
            for name, field in self.fields.items()
            if field.spec.presence == "optional" and spec.varies
        }
        self._field_defaults = {
            name: field.read(field.spec.default, name, ".")[1].value
            for name, field in self.fields.items()
            if field.spec.default is not None
        }

    @property
    def words(self) -> list[str]:
        """What a choice or a flag can be, as a design writes it."""
        return ["true", "false"] if self.kind == "flag" else self.spec.choices

    def can_be(self, number: float) -> bool:
        return not self.spec.positive if number == 0 else number > 0 or self.spec.signed

    def word_for(self, value: Value) -> str:
        return _as_typed(value)

    @property
    def may_be_assumed(self) -> bool:
        return bool(self.default or self.withdrawals)

    @property
    def stands_alone(self) -> bool:
        """Whether, when it is absent, its value depends on nothing else."""
        has_formula = self.default_when or (self.default and self.default.nodes)
        return not (self.bounds or self.withdrawals or has_formula)

    def work_out(self, scope: Scope) -> tuple[Value, int, Any]:
        """A given input is in its slot already, unless it may be asked again."""
        given = scope.given.get(self)
        edges: tuple[tuple[Bound, float], ...] = ()
        for bound in self.bounds:
            if (edge := bound.edge(scope)) is not None:
                edges += ((bound, edge),)
        for bound, _ in edges if given else ():
            if given and bound.if_broken == "add":
                total = bound.on_top(scope, exact(given.value), self._unknown.needs)
                if total != given.value:
                    scope.details[self] = Implied(edges, "", given.value, is_added=True)
                    return total, 0, Implied
        default, because = (None, "") if given else self._standing_default(scope)
        value = given.value if given else default.run(scope) if default else None
        if value is not None and not (edges and Implied(edges).rules_out(value)):
            return value, 0, AS_GIVEN if given else default
        if not edges and not because:
            return self._unknown, 0, None
        implied = scope.details[self] = Implied(edges, because, given.value if given else None)
        if self.type.category != "number":
            return self._unknown, 0, Implied
        lowest = -math.inf if self.spec.signed else 0.0
        return implied.interval(self._unknown.needs, lowest), 0, Implied

    def is_fixed_by(self, choice: object) -> bool:
        return choice is None or (type(choice) is Expression and not choice.nodes)

    def _standing_default(self, scope: Scope) -> tuple[Expression | None, str]:
        """The default, or why it is withdrawn."""
        if scope.strict or (self.default_when and self.default_when.run(scope) is not True):
            return None, ""
        for withdrawal in self.withdrawals:
            applies = withdrawal.when.run(scope)
            if applies is True and withdrawal.instead:
                return withdrawal.instead, ""
            if applies is not False:
                return None, withdrawal.because
        return self.default, ""

    def explain(self, scope: Scope, system: UnitSystem) -> Working:
        choice = scope.ways[self.slot].choice
        if choice is AS_GIVEN:
            return Working("input", "supplied", substituted=scope.given[self].typed)
        if choice is Implied:
            implied: Implied = scope.details[self]
            note = implied.text(self, system)
            if implied.is_added:
                return Working("input", "supplied", substituted=scope.given[self].typed, note=note)
            return Working("missing", "derived", note=note)
        if choice:
            return Working("default", "derived", formula=choice.symbolic)
        return Working("missing", "supplied")

    def read(self, raw: object, path: str, decimal_mark: str) -> tuple["Input", Given]:
        """The value as given in a design, and the node that takes it."""
        if self.by_unit and (other := self._other_taker(raw)):
            with suppress(InputError):
                return other.read(raw, path, decimal_mark)
        if type(raw) is str:
            if known := self._words.get(raw):
                return known
            plain = _PLAIN.fullmatch(raw) if decimal_mark != "," else None
            if plain and (unit := self._plain_units[plain[2]]):
                node, factor, offset, is_weight = unit
                if (base := float(plain[1]) * factor + offset) > 0:
                    return node, _given((base, raw, is_weight, False, "", (), ()))
        return self._read_with_care(raw, path, decimal_mark)

    def unit_typed(self, typed: str) -> DisplayUnit | None:
        """The unit that a quantity was written in, spelled as it was, if it has a single one."""
        if self.kind in PLAIN_KINDS:
            return None
        with suppress(UnitError):
            spelling = split_number(normalised(typed))[1]
            if unit := KINDS[self.kind].spelled(self._usual(spelling)):
                # A mass stands for a force, and has that force's name.
                return DisplayUnit(unit.pint, f" {spelling}" if unit.is_weight else "")
            if unit := KINDS[self.kind].coded(spelling.upper()):
                return DisplayUnit(unit.pint)
        return None

    def _other_taker(self, raw: object) -> "Input | None":
        with suppress(UnitError):
            unit = self.unit_typed(_as_typed(as_plain_data(raw)))
            return self.by_unit.get(unit.name) if unit else None
        return None

    def _plain_unit(self, spelling: str) -> tuple["Input", float, float, bool] | None:
        if self.kind in PLAIN_KINDS:
            return None
        try:
            kind, unit = unit_spelled(self._usual(spelling), self._kinds)
        except UnitError:
            return None
        factor, offset, _ = scale_of(unit.pint)
        return self.variants[kind.name], factor, offset, unit.is_weight

    def _read_with_care(self, raw: object, path: str, decimal_mark: str) -> tuple["Input", Given]:
        try:
            if self.refuses_doubts and self.type.category == "number":
                _require_one_figure(raw, self._kinds)
            if self.kind not in PLAIN_KINDS:
                quantity = self._in_usual_unit(raw) if self.other_units else raw
                base, kind, is_weight = read_quantity(quantity, self._kinds, decimal_mark)
                if base <= 0:
                    self._check_sign(base)
                return self.variants[kind], Given(
                    base, raw if type(raw) is str else _as_typed(raw), is_weight
                )
            if self.kind == "list":
                return self, self._read_list(raw, path, decimal_mark)
            return self, Given(self._read_plain(raw, decimal_mark), _as_typed(raw))
        except UnitError as error:
            raise InputError.at(path, str(error)) from None

    def add_names(self, of: str, names: list[str]) -> None:
        """Other names of the input itself or, with `of`, of one of its choices or units."""
        if not of:
            self.other_names += names
        elif of in self.spec.choices:
            self._choices |= dict.fromkeys(map(name_key, names), of)
        elif self.kind in KINDS and unit_spelled(of, self._kinds):
            self.other_units |= dict.fromkeys(names, of)
        else:
            raise UnitError(f"{self.name} has no choice '{of}'")

    def _usual(self, spelling: str) -> str:
        units = {name_key(other).replace("_", ""): unit for other, unit in self.other_units.items()}
        return units.get(name_key(spelling).replace("_", ""), spelling)

    def _in_usual_unit(self, raw: object) -> object:
        if isinstance(raw, Mapping) and isinstance(raw.get("unit"), str):
            return {**raw, "unit": self._usual(raw["unit"])}
        if isinstance(raw, str):
            number, unit = split_number(normalised(raw))
            return f"{number[0]} {self._usual(unit)}"
        return raw

    def _check_sign(self, number: float) -> None:
        if number < 0 and not self.spec.signed:
            if self.kind == "temperature":
                raise UnitError(phrase("is below absolute zero"))
            raise UnitError(phrase("is below zero; give a magnitude"))
        if number == 0 and self.spec.positive:
            raise UnitError(phrase("must be above zero"))

    def _read_plain(self, raw: object, decimal_mark: str) -> Value:
        if self.kind == "flag":
            word = name_key(raw) if isinstance(raw, str) else None
            if isinstance(raw, bool | int | float) and raw in (0, 1):
                return bool(raw)
            if word not in FLAGS:
                raise UnitError(phrase("expected true or false, got {value}", value=quoted(raw)))
            return FLAGS[word]
        if self.kind == "choice":
            word = raw if isinstance(raw, str) else _as_typed(raw)
            if word.strip() in self.spec.choices:
                return word.strip()
            word = name_key(word)
            if word not in self._choices:
                raise UnitError(not_one_of(raw, self.spec.choices))
            return self._choices[word]
        number = read_number(raw, decimal_mark)
        self._check_sign(number)
        if self.kind == "count" and not number.is_integer():
            raise UnitError(phrase("expected a whole number, got {value}", value=quoted(raw)))
        return number

    def _read_list(self, raw: object, path: str, decimal_mark: str) -> Given:
        shape = f"{{{', '.join(self.fields)}}}"
        most = MOST_POINTS if self.spec.varies else LONGEST_LIST
        if not isinstance(raw, list | tuple) or not 0 < len(raw) <= most:
            raise UnitError(
                phrase(
                    "expected a list of 1 to {number:,} items, each {names}",
                    number=most,
                    names=shape,
                )
            )
        items: list[dict[str, Given]] = []
        violations: list[Violation] = []
        for index, item in enumerate(raw):
            if not isinstance(item, Mapping):
                raise UnitError(
                    phrase("item {number} is not a mapping {names}", number=index, names=shape)
                )
            items.append(self._read_item(item, f"{path}[{index}]", decimal_mark, violations))
        if violations:
            raise InputError(violations)
        return Given(
            [
                self._optional_fields
                | self._field_defaults
                | {n: g.value for n, g in item.items()}
                | {GIVEN_FIELDS: item}
                for item in items
            ],
            "; ".join(", ".join(f"{n} {g.typed}" for n, g in item.items()) for item in items),
            any(given.is_weight for item in items for given in item.values()),
            defaulted=tuple(
                n for n in self._field_defaults if any(n not in item for item in items)
            ),
        )

    def without_defaults(self, given: Given) -> Given:
        """A list for strict mode, in which a field that is left out is not known."""
        assert type(given.value) is list
        items = [
            item
            | {name: self._unknown for name in given.defaulted if name not in item[GIVEN_FIELDS]}
            for item in given.value
        ]
        return given._replace(value=items)

    def defaults_text(self, given: Given, system: UnitSystem) -> str:
        texts = (
            f"{n} {self.fields[n].text(self._field_defaults[n], system)}" for n in given.defaulted
        )
        return phrase("{defaults} where an item gives none", defaults=", ".join(texts))

    def _read_item(
        self, item: Mapping[Any, Any], path: str, decimal_mark: str, violations: list[Violation]
    ) -> dict[str, Given]:
        given = {}
        for name, raw in sorted(item.items(), key=lambda pair: str(pair[0])):
            field = f"{path}.{shortened(str(name))}"
            if name not in self.fields:
                violations.append(
                    Violation(field, phrase("no such field") + nearest(str(name), self.fields))
                )
                break
            try:
                if raw is not None:
                    given[name] = self.fields[name].read(raw, field, decimal_mark)[1]
            except InputError as error:
                violations += error.violations
        for name in self.fields.keys() - self._field_defaults.keys() - self._optional_fields.keys():
            if item.get(name) is None:
                violations.append(Violation(f"{path}.{name}", phrase("is required in every item")))
        return given


def _as_typed(raw: object) -> str:
    if isinstance(raw, str):
        return raw
    if isinstance(raw, bool):
        return "true" if raw else "false"
    if isinstance(raw, float):
        return f"{raw:.15g}"
    if isinstance(raw, Mapping) and "value" in raw:
        return f"{_as_typed(raw['value'])} {_as_typed(raw.get('unit', raw.get('unece')))}"
    return quoted(raw) if isinstance(raw, list | dict) else str(raw)
