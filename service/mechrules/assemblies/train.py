"""Which item drives or carries which. A machine whose shape makes no sense is refused here."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from mechrules.assemblies.stated import (
    MOST_ITEMS,
    MOST_OF_ONE_ITEM,
    Assembly,
    AssemblyItem,
    at_item,
)
from mechrules.engine.design import id_violations
from mechrules.errors import InputError, Violation, nearest, quoted, shortened
from mechrules.loading.book import Rulebook
from mechrules.phrases import phrase

LONGEST_NAME = 100


@dataclass(eq=False)
class Station:
    """An item in its place."""

    item: AssemblyItem
    driver: "Station | None" = None
    carrier: "Station | None" = None
    driven: list["Station"] = field(default_factory=list)
    carrying: list["Station"] = field(default_factory=list)
    # The motor at the top of its train, or else itself.
    source: "Station | None" = None
    quantity: int = 1
    # How many of it work side by side. The rest of its quantity stand in line with those.
    lanes: int = 1

    @property
    def name(self) -> str:
        return self.item.name


def stations_of(rulebook: Rulebook, assembly: Assembly) -> list[Station]:
    """Each after the items that drive it or stand on it."""
    require_sound_fields(assembly)
    stations = {item.name: Station(item) for item in assembly.items}
    _refuse(violation for each in stations.values() for violation in _linked(each, stations))
    ordered = _in_order(stations)
    _refuse(violation for each in ordered for violation in _misplaced(rulebook, each))
    for each in ordered:
        each.source = each.driver.source if each.driver else each
        each.quantity = each.item.quantity or (each.driver.quantity if each.driver else 1)
    for each in reversed(ordered):
        each.lanes = math.gcd(each.quantity, *(other.lanes for other in each.driven))
    return ordered


def require_sound_fields(assembly: Assembly) -> None:
    _refuse(_bad_fields(assembly))


def _refuse(violations: Iterator[Violation]) -> None:
    if found := list(violations):
        raise InputError(found[:20])


def _bad_fields(assembly: Assembly) -> Iterator[Violation]:
    yield from id_violations(assembly.id, "assembly")
    yield from id_violations(assembly.revision, "revision")
    yield from id_violations(assembly.project, "project")
    if not assembly.items:
        yield Violation("items", phrase("is required: a mapping of names to items"))
    if len(assembly.items) > MOST_ITEMS:
        problem = phrase(
            "has {number:,} items, and the most is {high}; {value} is the first too many",
            number=len(assembly.items),
            high=MOST_ITEMS,
            value=quoted(assembly.items[MOST_ITEMS].name),
        )
        yield Violation("items", problem)
        return
    for item in assembly.items:
        name = item.name
        if not (0 < len(name) <= LONGEST_NAME and name.isprintable()) or "/" in name:
            problem = phrase(
                "a name is 1 to {number} printable characters, without a slash", number=LONGEST_NAME
            )
            yield at_item(shortened(name), "", problem)
        elif item.quantity is not None and not 0 < item.quantity <= MOST_OF_ONE_ITEM:
            problem = phrase("is a whole number from 1 to {number:,}", number=MOST_OF_ONE_ITEM)
            yield at_item(name, "quantity", problem)


def _linked(station: Station, stations: dict[str, Station]) -> Iterator[Violation]:
    def unknown(field: str, name: str) -> Violation:
        problem = phrase("there is no item {value}", value=quoted(name))
        return at_item(station.name, field, problem + nearest(name, stations))

    item = station.item
    if item.driven_by in stations:
        station.driver = stations[item.driven_by]
        station.driver.driven.append(station)
    elif item.driven_by:
        yield unknown("driven_by", item.driven_by)
    for name in item.carried_by[: MOST_ITEMS + 1]:
        if (jack := stations.get(name)) is None:
            yield unknown("carried_by", name)
        elif jack.carrier:
            problem = phrase(
                "{name} carries {platform_name} already, and can carry only one",
                name=name,
                platform_name=jack.carrier.name,
            )
            yield at_item(station.name, "carried_by", problem)
        else:
            jack.carrier = station
            station.carrying.append(jack)


def _in_order(stations: dict[str, Station]) -> list[Station]:
    above = {each: filter(None, (each.driver, each.carrier)) for each in stations.values()}
    try:
        return list(TopologicalSorter(above).static_order())
    except CycleError as error:
        circle: list[Station] = error.args[1]
        names = " → ".join(each.name for each in circle[:12]) + " → …" * (len(circle) > 12)
        field = "driven_by" if circle[1].driver is circle[0] else "carried_by"
        problem = phrase("goes in a circle: {typed}", typed=names)
        raise InputError([at_item(circle[1].name, field, problem)]) from None


def _misplaced(rulebook: Rulebook, station: Station) -> Iterator[Violation]:
    item, name, roles = station.item, station.name, rulebook.roles
    if item.element and item.element not in roles.elements:
        value, known = quoted(item.element), ", ".join(roles.elements)
        if hint := nearest(item.element, roles.elements):
            problem = phrase("there is no element {value}", value=value) + hint
        else:
            problem = phrase(
                "there is no element {value}; there are {names}", value=value, names=known
            )
        yield at_item(name, "element", problem)
        return
    place = roles.specs[roles.elements[item.element]].place if item.element else "driven"
    if place == "driven" and not station.driver and (item.element or station.driven):
        yield at_item(name, "driven_by", phrase("is required: no motor drives this item"))
    if place != "driven" and station.driver:
        yield at_item(name, "driven_by", phrase("nothing drives a {name}", name=item.element))
    if place != "carrier" and item.carried_by:
        yield at_item(name, "carried_by", phrase("is for a platform"))
    if place == "carrier":
        if not item.carried_by:
            yield at_item(name, "carried_by", phrase("is required: the names of its jacks"))
        if item.quantity not in (None, 1):
            problem = phrase("must be 1; each {name} is an item of its own", name=item.element)
            yield at_item(name, "quantity", problem)
        for each in station.driven:
            yield at_item(
                each.name, "driven_by", phrase("a {name} drives nothing", name=item.element)
            )
