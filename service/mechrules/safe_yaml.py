"""YAML as plain data with line numbers: no tags, no duplicate keys, bounded depth and size.

Only JSON's scalars are resolved. YAML 1.1 would read `no` as false, `010` as 8 and `1:20` as 80.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from mechrules.errors import quoted
from mechrules.phrases import phrase

DEEPEST_NESTING = 16
MOST_ALIASED_NODES = 20_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_CONSTANTS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(\.\d{1,20})?([eE][-+]?\d{1,3})?", re.ASCII)
_OPENINGS = (yaml.MappingStartEvent, yaml.SequenceStartEvent)
_CLOSINGS = (yaml.MappingEndEvent, yaml.SequenceEndEvent)
_BROKEN = phrase("broken YAML")


class YamlError(ValueError):
    def __init__(self, line: int, problem: str) -> None:
        super().__init__(phrase("line {number}", number=line) + f": {problem}")
        self.line, self.problem = line, problem


class LinedDict(dict[str, Any]):
    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[Any, int] = {}
        # Scalars as they were written: the reference 1.10 is not the number 1.1.
        self.written: dict[str, str] = {}


class LinedList(list[Any]):
    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[Any, int] = {}


def line_of(data: Any, path: tuple[Any, ...]) -> int:
    """The line of the deepest part of `path` that exists in `data`."""
    line: int = getattr(data, "line", 1)
    for key in path:
        if key in getattr(data, "lines", ()):
            line, data = data.lines[key], data[key]
    return line


class YamlReader:
    """Reads one text, or several pieces of one file that share their anchors."""

    def __init__(self) -> None:
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._events: Iterator[Any] = iter(())
        self._first_line = 1
        self._nodes = self._aliased = self._deepest = 0

    def documents(self, text: str, first_line: int = 1) -> list[Any]:
        self._events = yaml.parse(text, _LOADER)
        self._first_line, self._aliased = first_line, 0
        try:
            return [
                self._node(next(self._events), 0)
                for event in self._events
                if isinstance(event, yaml.DocumentStartEvent)
            ]
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line if error.problem_mark else 0
            problem = f"{_BROKEN}: {error.problem}{_unseen_cause(text, line)}"
            raise YamlError(first_line + line, problem) from None
        except (yaml.YAMLError, UnicodeError) as error:
            line = text.count("\n", 0, getattr(error, "position", 0))
            problem = f"{_BROKEN}: " + phrase("a control character")
            raise YamlError(first_line + line, problem) from None

    def _line(self, event: Any) -> int:
        return int(event.start_mark.line) + self._first_line

    def _node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag:
            problem = phrase("the tag {value} is not allowed", value=quoted(event.tag))
            raise YamlError(self._line(event), problem)
        nodes_before, deepest_before = self._nodes, self._deepest
        self._nodes += 1
        self._deepest = depth
        node: Any
        if not isinstance(event, _OPENINGS):
            node = _scalar(event)
        elif depth >= DEEPEST_NESTING:
            problem = phrase("nested deeper than {number} levels", number=DEEPEST_NESTING)
            raise YamlError(self._line(event), problem)
        elif isinstance(event, yaml.MappingStartEvent):
            node = self._mapping(event, depth + 1)
        else:
            node = self._sequence(event, depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._nodes - nodes_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            problem = phrase("no anchor is named {value}", value=quoted(event.anchor))
            raise YamlError(self._line(event), problem)
        node, size, height = self._anchors[event.anchor]
        self._nodes += size
        self._aliased += size
        self._deepest = max(self._deepest, depth + height)
        if self._aliased > MOST_ALIASED_NODES or depth + height > DEEPEST_NESTING:
            problem = phrase(
                "aliases expand to more than {number:,} values or {high} levels",
                number=MOST_ALIASED_NODES,
                high=DEEPEST_NESTING,
            )
            raise YamlError(self._line(event), problem)
        return node

    def _sequence(self, start: Any, depth: int) -> LinedList:
        items = LinedList(self._line(start))
        while not isinstance(event := next(self._events), _CLOSINGS):
            items.lines[len(items)] = self._line(event)
            items.append(self._node(event, depth))
        return items

    def _mapping(self, start: Any, depth: int) -> LinedDict:
        mapping = LinedDict(self._line(start))
        while not isinstance(event := next(self._events), _CLOSINGS):
            line = self._line(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise YamlError(line, phrase("a key must be plain text"))
            key = event.value
            if key in mapping:
                raise YamlError(line, phrase("the key {value} appears twice", value=quoted(key)))
            event = next(self._events)
            mapping[key], mapping.lines[key] = self._node(event, depth), line
            if isinstance(event, yaml.ScalarEvent):
                mapping.written[key] = event.value
        if "<<" in mapping:
            _merge(mapping)
        return mapping


def _unseen_cause(text: str, line: int) -> str:
    """A mistake on this line or the one before that an editor does not show."""
    near = "".join(text.split("\n", line + 1)[max(0, line - 1) : line + 1])
    if ":\xa0" in near:
        return "; " + phrase("a colon is followed by a no-break space")
    return "; " + phrase("indent with spaces, not tabs") if "\t" in near else ""


def _merge(mapping: LinedDict) -> None:
    merged, line = mapping.pop("<<"), mapping.lines.pop("<<")
    for source in merged if isinstance(merged, list) else [merged]:
        if not isinstance(source, LinedDict):
            raise YamlError(line, phrase("<< merges mappings only"))
        for key in (key for key in source if key not in mapping):
            mapping[key], mapping.lines[key] = source[key], line
            if key in source.written:
                mapping.written[key] = source.written[key]


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or len(text) > 50:
        return text
    if text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[1] or number[2] else int(text)
    return text
