"""Messages as proto3 JSON, with the proto's own field names."""

import json
from typing import Any

from google.protobuf import json_format
from google.protobuf.message import Message

from mechrules.phrases import phrase


def as_json(message: Message) -> dict[str, Any]:
    return json_format.MessageToDict(
        message, preserving_proto_field_name=True, always_print_fields_with_no_presence=True
    )


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """For `json.loads`. A repeated key could show a reader one value and a program another."""
    if len(mapping := dict(pairs)) < len(pairs):
        raise ValueError(phrase("an object has a duplicate key"))
    return mapping


def json_line(data: object) -> str:
    text = json.dumps(data, ensure_ascii=False)
    # Some readers end a line at these, although JSON allows them in a string.
    for separator in "\x85\u2028\u2029":
        text = text.replace(separator, f"\\u{ord(separator):04x}")
    return text + "\n"
