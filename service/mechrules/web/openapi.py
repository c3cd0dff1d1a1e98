"""The OpenAPI description of the JSON routes, made from the proto files' descriptors."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.descriptor_pb2 import FileDescriptorSet
from google.rpc.status_pb2 import Status

from mechrules.server.service import Method
from mechrules.version import VERSION
from mechrules.web.exchange import JSON

# The descriptors with their comments, which the generated Python code leaves out.
_COMMENTED = Path(__file__).parent.parent / "v1" / "descriptors.binpb"

Schema = dict[str, Any]

_SCALARS: dict[int, Schema] = {
    FieldDescriptor.TYPE_STRING: {"type": "string"},
    FieldDescriptor.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptor.TYPE_DOUBLE: {"type": "number"},
    FieldDescriptor.TYPE_INT32: {"type": "integer", "format": "int32"},
    FieldDescriptor.TYPE_UINT32: {"type": "integer", "minimum": 0, "maximum": 2**32 - 1},
    FieldDescriptor.TYPE_UINT64: {"type": "string", "pattern": "^[0-9]{1,19}$"},
    FieldDescriptor.TYPE_BYTES: {"type": "string", "contentEncoding": "base64"},
}
_WELL_KNOWN: dict[str, Schema] = {
    "google.protobuf.Value": {},
    "google.protobuf.Timestamp": {"type": "string", "format": "date-time"},
    "google.protobuf.Any": {"type": "object"},
}
# Generators of clients do not know JSON Lines.
_AS_ARRAY = {
    "name": "format",
    "in": "query",
    "required": True,
    "description": "Without it, a stream is JSON Lines in place of an array.",
    "schema": {"type": "string", "enum": ["array"], "default": "array"},
}


@cache
def _comments() -> dict[str, str]:
    """By "Message", "Message.field" or "Service.Method"."""
    comments = {}
    for file in FileDescriptorSet.FromString(_COMMENTED.read_bytes()).file:
        for location in file.source_code_info.location:
            match list(location.path):
                case [file.MESSAGE_TYPE_FIELD_NUMBER, index]:
                    name = file.message_type[index].name
                case [file.MESSAGE_TYPE_FIELD_NUMBER, index, 2, member]:
                    message = file.message_type[index]
                    name = f"{message.name}.{message.field[member].name}"
                case [file.SERVICE_FIELD_NUMBER, index, 2, member]:
                    name = f"{file.service[index].name}.{file.service[index].method[member].name}"
                case _:
                    continue
            comments[name] = " ".join(location.leading_comments.split())
    return comments


def _described(schema: Schema, name: str) -> Schema:
    return schema | {"description": _comments()[name]} if name in _comments() else schema


def _reference(message: Descriptor, schemas: dict[str, Schema]) -> Schema:
    if message.full_name in _WELL_KNOWN:
        return _WELL_KNOWN[message.full_name]
    if message.full_name not in schemas:
        properties: Schema = {}
        schemas[message.full_name] = _described(
            {"type": "object", "properties": properties}, message.name
        )
        for field in message.fields:
            properties[field.name] = _described(
                _field(field, schemas), f"{message.name}.{field.name}"
            )
    return {"$ref": f"#/components/schemas/{message.full_name}"}


def _field(field: Any, schemas: dict[str, Schema]) -> Schema:
    if field.message_type and field.message_type.GetOptions().map_entry:
        value = field.message_type.fields_by_name["value"]
        return {"type": "object", "additionalProperties": _field(value, schemas)}
    if field.message_type:
        item = _reference(field.message_type, schemas)
    elif field.enum_type:
        item = {"type": "string", "enum": [value.name for value in field.enum_type.values]}
    else:
        item = _SCALARS[field.type]
    return {"type": "array", "items": item} if field.is_repeated else item


def _content(message: Any, is_stream: bool, schemas: dict[str, Schema]) -> Schema:
    one = _reference(message, schemas)
    return {"content": {JSON: {"schema": {"type": "array", "items": one} if is_stream else one}}}


def description(methods: Mapping[str, Method]) -> Schema:
    schemas: dict[str, Schema] = {}
    failure = {"description": "Why the call failed."} | _content(Status.DESCRIPTOR, False, schemas)
    paths: Schema = {}
    for path, method in methods.items():
        proto = method.descriptor
        answer = (
            "The answers. A failure on the way ends them with {status}, and leaves the array open."
            if proto.server_streaming
            else "The answer."
        )
        operation = {
            "operationId": method.name,
            "tags": [proto.containing_service.name],
            "summary": f"{method.name}, with the scope '{method.scope}'"
            if method.scope
            else f"{method.name}, with any scope",
            "parameters": [_AS_ARRAY] * proto.server_streaming,
            "requestBody": {"required": True}
            | _content(proto.input_type, proto.client_streaming, schemas),
            "responses": {
                "200": {"description": answer}
                | _content(proto.output_type, proto.server_streaming, schemas),
                "default": failure,
            },
        }
        paths[path] = {
            "post": _described(operation, f"{proto.containing_service.name}.{method.name}")
        }
    sheet = {"description": "The sheet.", "content": {"text/html": {"schema": {"type": "string"}}}}
    paths["/sheets/{id}"] = {
        "get": {
            "operationId": "Sheet",
            "summary": "The sheet of one's own record, or of any for an auditor or an approver",
            "parameters": [
                {"name": "id", "in": "path", "required": True, "schema": {"type": "string"}}
            ],
            "responses": {"200": sheet, "default": failure},
        }
    }
    security = {"token": {"type": "http", "scheme": "bearer"}, "certificate": {"type": "mutualTLS"}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "mechrules", "version": VERSION},
        # Relative to this description, so that it holds under any path prefix.
        "servers": [{"url": "."}],
        "paths": paths,
        "components": {"schemas": schemas, "securitySchemes": security},
        "security": [{"token": []}, {"certificate": []}, {}],
    }
