"""One order list for any number of designs and assemblies, with equal numbers on one line."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple, get_args

from mechrules.assemblies.results import assembly_result
from mechrules.assemblies.solving import SolvedItem, solve
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.train import Station
from mechrules.engine.design import Design, Options, read_design
from mechrules.errors import EngineError, InputError, Violation, as_input_error, shortened
from mechrules.explain.evaluator import Evaluator
from mechrules.explain.messages import status_name
from mechrules.phrases import phrase
from mechrules.rulebook.schema import LineKind
from mechrules.search.order_lines import Article, FittingNote, Needs, needs_of_design
from mechrules.v1 import result_pb2 as pb


class OrderedFor(NamedTuple):
    """A design or an item, with its share of a line."""

    name: str
    quantity: float | None
    verdict: "pb.Status.ValueType"


@dataclass
class OrderLine:
    article: Article
    shares: list[OrderedFor]

    @property
    def quantity(self) -> float | None:
        known = [each.quantity for each in self.shares if each.quantity is not None]
        return sum(known) if len(known) == len(self.shares) else None

    @property
    def verdict(self) -> "pb.Status.ValueType":
        return min(each.verdict for each in self.shares)


class LeftOut(NamedTuple):
    """What is on no line: bad input, with its faults, or an element, with its title."""

    name: str
    what: str
    faults: tuple[Violation, ...] = ()


class Fitted(NamedTuple):
    family: str
    number: str
    notes: tuple[FittingNote, ...]


class OrderList:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._lines: dict[Hashable, OrderLine] = {}
        # The verdict of each design and assembly that could be read.
        self.verdicts: list[pb.Status.ValueType] = []
        self.bad: list[LeftOut] = []
        self.elements: list[LeftOut] = []
        # With the names of all that are fitted alike.
        self.fitting: dict[Fitted, list[str]] = {}

    @property
    def lines(self) -> list[OrderLine]:
        """The parts, then their accessories, and then the spares."""
        kinds = get_args(LineKind)
        return sorted(self._lines.values(), key=lambda line: kinds.index(line.article.kind))

    def add(
        self, asked: Design | Assembly, options: Options, name: str, count: float | None = None
    ) -> None:
        """`count` is a design's quantity in a parts list. Bad input is listed, not raised."""
        options = replace(options, steps=False, is_brief=True)
        try:
            if isinstance(asked, Assembly):
                self._add_assembly(asked, options, f"{name}/" if name else "")
            else:
                self._add_design(asked, options, name, count)
        except (InputError, EngineError) as error:
            part = asked.part if isinstance(asked, Design) else ""
            self.add_bad(name, part, as_input_error(error).violations)

    def add_bad(self, name: str, part: object, faults: Iterable[Violation]) -> None:
        typed = shortened(part) if isinstance(part, str) else ""
        self.bad.append(LeftOut(name, typed, tuple(faults)))

    def _add_design(self, design: Design, options: Options, name: str, count: float | None) -> None:
        parsed = read_design(self._evaluator.rulebook, design, options)
        verdict = self._evaluator.evaluate_parsed(parsed, options, "").verdict
        needs = needs_of_design(parsed, count)
        if count and needs.pieces and count % needs.pieces > 0:
            needs = _with_too_few(needs, count)
        self._add_needs(parsed.family.id, needs, name, verdict)
        self.verdicts.append(verdict)

    def _add_assembly(self, assembly: Assembly, options: Options, prefix: str) -> None:
        items = solve(self._evaluator, assembly, options)
        whole = assembly_result(self._evaluator, assembly, items, options)
        needed = {item: found for item in items if (found := _needs_of_item(item))}
        in_sets = {item.member.station for item, each in needed.items() if (each.pieces or 1) > 1}
        for item, link in zip(items, whole.links, strict=True):
            member, name = item.member, prefix + item.name
            if member.faults:
                self.add_bad(name, member.station.item.part, member.faults)
            elif member.family and (needs := needed.get(item)):
                if needs.pieces and (count := _in_line(member.station, in_sets)) < needs.pieces:
                    needs = _with_too_few(needs, count)
                if whole.verdict < link.verdict:
                    needs = _with_note(needs, link.verdict, whole.verdict)
                self._add_needs(member.family.id, needs, name, whole.verdict)
            else:
                self.elements.append(LeftOut(name, link.title))
        faults = [
            Violation(e.field, e.description) for e in whole.errors if e.field == "parts_list"
        ]
        if faults:
            self.add_bad(f"{prefix}parts_list", "", faults)
        self.verdicts.append(whole.verdict)

    def _add_needs(
        self, family: str, needs: Needs, name: str, verdict: "pb.Status.ValueType"
    ) -> None:
        for article in needs.articles:
            # Two gaps may yet be filled differently, and a count must not get lost in an open one.
            key: Hashable = (article.kind, family, article.number, article.specification)
            why_open = (
                article.notes if article.quantity is None and article.kind != "spare" else None
            )
            key = len(self._lines) if article.has_gaps else (key, why_open)
            line = self._lines.setdefault(key, OrderLine(article, []))
            line.article = _merged(line.article, article)
            line.shares.append(OrderedFor(name, article.quantity, verdict))
        if needs.fitting:
            number = next(each.number for each in needs.articles if each.kind == "part")
            self.fitting.setdefault(Fitted(family, number, needs.fitting), []).append(name)


def order_list(evaluator: Evaluator, asked: Design | Assembly, options: Options) -> OrderList:
    """Of one design or assembly. An assembly's items go by their own names."""
    order = OrderList(evaluator)
    order.add(asked, options, asked.id if isinstance(asked, Design) else "")
    return order


def _needs_of_item(item: SolvedItem) -> Needs | None:
    """Its quantity is the one that a parts list is held against."""
    if item.parsed and not item.member.faults:
        try:
            return needs_of_design(item.parsed, float(item.member.station.quantity))
        except EngineError as error:
            item.member.add_faults(as_input_error(error).violations)
    return None


def _in_line(station: Station, in_sets: set[Station]) -> int:
    """How many such parts, its own among them, work together where it stands."""
    if station not in in_sets:
        return station.quantity
    if station.driver is None:
        return sum(each.quantity for each in in_sets if each.driver is None)
    lanes = station.lanes if station.driven else station.driver.lanes
    others, above, below = [], station, station
    while (driver := above.driver) and driver in in_sets:
        others.append(above := driver)
    while following := [each for each in below.driven if each in in_sets]:
        others.append(below := following[0])
    return max(1, station.quantity // lanes) + sum(each.quantity // each.lanes for each in others)


def _with_too_few(needs: Needs, count: float) -> Needs:
    text = phrase(
        "The quantity, since it was checked as one of {pieces:g} in line "
        "and the count here is {count:g}.",
        pieces=needs.pieces,
        count=count,
    )
    return _on_the_part(needs, to_state=(text,))


def _with_note(needs: Needs, own: int, whole: int) -> Needs:
    text = phrase(
        "By itself it is {own_name}, but its assembly is {whole_name}.",
        own_name=status_name(own),
        whole_name=status_name(whole),
    )
    return _on_the_part(needs, notes=(text,))


def _on_the_part(
    needs: Needs, to_state: tuple[str, ...] = (), notes: tuple[str, ...] = ()
) -> Needs:
    articles = [
        each._replace(to_state=each.to_state + to_state, notes=notes + each.notes)
        if each.kind == "part"
        else each
        for each in needs.articles
    ]
    return needs._replace(articles=articles)


def _merged(first: Article, second: Article) -> Article:
    def both(one: tuple[str, ...], other: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(one + other))

    return first._replace(
        to_state=both(first.to_state, second.to_state),
        assumed=both(first.assumed, second.assumed),
        notes=both(first.notes, second.notes),
    )
