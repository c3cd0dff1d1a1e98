"""Assemblies as protobuf messages, and back."""

from mechrules.assemblies.parts_lists import MOST_ROWS
from mechrules.assemblies.stated import Assembly, AssemblyItem, ListedPart
from mechrules.assemblies.train import require_sound_fields
from mechrules.errors import InputError, shortened
from mechrules.explain.wire import fill_values, sendable, values_from
from mechrules.phrases import phrase
from mechrules.v1 import assembly_pb2 as pb


def assembly_from(message: pb.Assembly) -> Assembly:
    if len(message.parts_list) > MOST_ROWS:
        raise InputError.at("parts_list", phrase("has more than {number:,} rows", number=MOST_ROWS))
    names = sorted(message.items, key=lambda name: (message.items[name].position, name))
    return Assembly(
        [_item_from(name, message.items[name]) for name in names],
        values_from(message.conditions, "conditions"),
        message.assembly,
        message.revision,
        message.project,
        [
            ListedPart(row.part, row.quantity if row.HasField("quantity") else 1.0)
            for row in message.parts_list
        ],
    )


def _item_from(name: str, item: pb.Item) -> AssemblyItem:
    path = f"items.{shortened(name)}"
    return AssemblyItem(
        name,
        item.part,
        item.family,
        list(item.types),
        item.element,
        values_from(item.inputs, f"{path}.inputs"),
        values_from(item.readings, f"{path}.readings"),
        item.quantity if item.HasField("quantity") else None,
        item.driven_by,
        list(item.carried_by),
    )


def assembly_message(assembly: Assembly) -> pb.Assembly:
    """Raises an InputError for what a message cannot carry."""
    require_sound_fields(assembly)
    message = pb.Assembly(
        assembly=assembly.id, revision=assembly.revision, project=assembly.project
    )
    fill_values(message.conditions, assembly.conditions, "conditions")
    for position, item in enumerate(assembly.items):
        path = f"items.{item.name}"
        texts = {
            name: sendable(getattr(item, name), f"{path}.{name}")
            for name in ("part", "family", "element", "driven_by")
        }
        own = pb.Item(
            types=[sendable(each, f"{path}.types") for each in item.types],
            carried_by=[sendable(each, f"{path}.carried_by") for each in item.carried_by],
            quantity=item.quantity,
            position=position,
            **texts,  # type: ignore[arg-type]
        )
        fill_values(own.inputs, item.inputs, f"{path}.inputs")
        fill_values(own.readings, item.readings, f"{path}.readings")
        message.items[item.name].CopyFrom(own)
    for part, quantity in assembly.parts_list:
        message.parts_list.add(part=sendable(part, "parts_list"), quantity=quantity)
    return message
