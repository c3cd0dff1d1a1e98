"""Writes chosen parts into the text of an assembly file, and leaves all else as it was."""

import json
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import yaml

from mechrules.assemblies.choosing import Chosen

Pair = tuple[yaml.Node, yaml.Node]


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


def completed_text(text: str, chosen: Mapping[str, Chosen]) -> str:
    """An item that is an alias, or is merged from one, may come out wrong: read it back to see."""
    root = yaml.compose(text, yaml.SafeLoader)
    items = _pairs(_pairs(root).get("items", (root, None))[1])
    edits = {edit for name, each in chosen.items() for edit in _edits(text, items, name, each)}
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _pairs(node: yaml.Node | None) -> dict[str, Pair]:
    is_mapping = isinstance(node, yaml.MappingNode)
    return {key.value: (key, value) for key, value in node.value} if node and is_mapping else {}


def _edits(text: str, items: dict[str, Pair], name: str, chosen: Chosen) -> Iterator[_Edit]:
    item = items[name][1] if name in items else None
    fields = _pairs(item)
    if not isinstance(item, yaml.MappingNode) or not fields:
        return
    is_json = item.value[0][0].style == '"'

    def entry(key: str, value: str) -> str:
        return f"{json.dumps(key)}: {json.dumps(value)}" if is_json else f"{key}: {value}"

    if chosen.part and "family" in fields:
        yield _replaced(fields["family"], entry("part", chosen.part))
        if "types" in fields:
            yield _removed(text, item, fields["types"])
    inputs = fields["inputs"][1] if "inputs" in fields else None
    stated = _pairs(inputs)
    new = [entry(key, value) for key, value in chosen.inputs.items() if key not in stated]
    yield from (_replaced(stated[k], entry(k, v)) for k, v in chosen.inputs.items() if k in stated)
    if new and isinstance(inputs, yaml.MappingNode) and stated:
        yield _added(inputs, new)
    elif new:
        whole = f"{json.dumps('inputs') if is_json else 'inputs'}: {{{', '.join(new)}}}"
        yield _replaced(fields["inputs"], whole) if inputs else _added(item, [whole])


def _end_of(node: yaml.Node) -> int:
    """A block's own end lies past the comments that follow it."""
    is_block_list = isinstance(node, yaml.SequenceNode) and not node.flow_style
    return int((node.value[-1] if is_block_list else node).end_mark.index)


def _replaced(pair: Pair, new: str) -> _Edit:
    return _Edit(pair[0].start_mark.index, _end_of(pair[1]), new)


def _added(mapping: yaml.MappingNode, entries: list[str]) -> _Edit:
    first = mapping.value[0][0].start_mark
    between = ", " if mapping.flow_style else "\n" + " " * first.column
    return _Edit(first.index, first.index, "".join(each + between for each in entries))


def _removed(text: str, mapping: yaml.MappingNode, pair: Pair) -> _Edit:
    start, end, _ = _replaced(pair, "")
    if mapping.flow_style:
        index = mapping.value.index(pair)
        if index:
            return _Edit(_end_of(mapping.value[index - 1][1]), end, "")
        return _Edit(start, mapping.value[1][0].start_mark.index, "")
    is_alone = not text[end:].partition("\n")[0].strip()
    return _Edit(text.rfind("\n", 0, start) if is_alone else start, end, "")
