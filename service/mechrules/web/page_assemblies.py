"""What the page needs to build an assembly. Only the page calls these routes."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from starlette.requests import Request
from starlette.responses import Response

from mechrules.assemblies.stated import Assembly, AssemblyItem
from mechrules.assemblies.wire import assembly_message
from mechrules.errors import InputError
from mechrules.explain import knowledge
from mechrules.languages.speaking import in_language
from mechrules.loading.book import Rulebook
from mechrules.proto_json import as_json
from mechrules.rulebook.family import Family
from mechrules.rulebook.inputs import Input
from mechrules.server.callers import DESCRIBE
from mechrules.server.service import Service
from mechrules.v1.knowledge_pb2 import FamilyDescription, FamilySummary
from mechrules.web.exchange import json_answer, page_call
from mechrules.web.form_designs import form_value


def kinds(service: Service, request: Request) -> Response:
    """Each kind of item, with its inputs and its place in a machine."""
    with page_call(service, "PageKinds", DESCRIBE, request):
        return json_answer({"kinds": list(_kinds(service.ledger.evaluator.rulebook))})


def _kinds(rulebook: Rulebook) -> Iterator[dict[str, Any]]:
    roles = rulebook.roles
    # A machine is built from its source.
    for word, id in sorted(
        roles.elements.items(), key=lambda e: roles.specs[e[1]].place != "source"
    ):
        described = in_language(knowledge.describe_element(rulebook, word))
        yield {"element": word, "place": roles.specs[id].place, "described": as_json(described)}
    for id, family in rulebook.families.items():
        kind: dict[str, Any] = {
            "family": id,
            "described": as_json(in_language(knowledge.describe_family(rulebook, id))),
        }
        if (role := _role_of(rulebook, family)) and role.role:
            passed = {flow.spec.along for flow in role.role.passes["up"]}
            in_a_drive = FamilyDescription(
                summary=FamilySummary(id=role.id),
                inputs=knowledge.inputs_in_a_drive(rulebook, family),
            )
            kind |= {
                "place": "driven",
                "carries": "platform" in passed,
                "supplied": _always_supplied(family, role),
                "drive_inputs": list(map(as_json, in_language(in_a_drive).inputs)),
            }
        yield kind


def _role_of(rulebook: Rulebook, family: Family) -> Family | None:
    return rulebook.roles.get(rulebook.roles.of_families.get(family.id, ""))


def _always_supplied(family: Family, role: Family) -> list[str]:
    """The form does not ask for the speed and torques on its link, nor for their alternatives."""
    assert role.role
    shown = set(role.role.shows.values())
    names = {
        name
        for name, node in role.role.gives["down_again"].items()
        if node in shown
        or (node.type == role.role.shows["speed"].type if "speed" in role.role.shows else False)
    }
    return [
        name
        for name, node in family.inputs.items()
        if name in names
        or not names.isdisjoint(node.excludes)
        or any(name in family.inputs[each].excludes for each in names)
    ]


def form_assembly(rulebook: Rulebook, assembly: Assembly, decimal_mark: str = "") -> dict[str, Any]:
    """As its message, with each value as the form's controls hold it, and each item's kind."""
    whole: dict[str, Any] = as_json(assembly_message(assembly))
    every: dict[str, Input] = {}
    for item in assembly.items:
        family, own = _family_of(rulebook, item), whole["items"][item.name]
        role = _role_of(rulebook, family) if family else None
        known = (role.inputs if role else {}) | (family.inputs if family else {})
        own["inputs"] = _form_values(known, item.inputs, decimal_mark)
        own["kind"] = item.element or (family.id if family else "")
        every |= known
    whole["conditions"] = _form_values(every, assembly.conditions, decimal_mark)
    return whole


def _family_of(rulebook: Rulebook, item: AssemblyItem) -> Family | None:
    if item.element:
        return rulebook.roles.get(rulebook.roles.elements.get(item.element, ""))
    with suppress(InputError):
        return rulebook.find_part(item.part)[0] if item.part else rulebook.family(item.family)
    return next(rulebook.families.with_prefix_of(item.part.upper()), None)


def _form_values(
    known: Mapping[str, Input], values: Mapping[str, Any], mark: str
) -> dict[str, Any]:
    """What cannot be read is kept as it is, and the check will name it."""
    written = {name: raw for name, raw in values.items() if raw is not None}
    for name in written.keys() & known.keys():
        with suppress(InputError):
            written[name] = form_value(known[name], written[name], mark)
    return written
