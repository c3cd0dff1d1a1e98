"""Writes the changing fields of a result in protobuf's wire format.

Protobuf merges serialized messages that are joined end to end. So what is fixed about a finding
or a step is serialized once by the library, and only its figures and words are written here,
which is several times faster than building a message for each.
"""

import math
import struct
from functools import lru_cache

from mechrules.rulebook.arithmetic import Interval, Value
from mechrules.units.display import DisplayUnit
from mechrules.v1.result_pb2 import Amount

_DELIMITED, _DOUBLE = 2, 1
_pack_double = struct.Struct("<Bd").pack


@lru_cache(maxsize=2**14)
def _prefix(number: int, size: int) -> bytes:
    written = bytearray()
    for value in (number << 3 | _DELIMITED, size):
        while value > 0x7F:
            written.append(value & 0x7F | 0x80)
            value >>= 7
        written.append(value)
    return bytes(written)


def nested(number: int, content: bytes) -> bytes:
    """The field with this number, holding a serialized message or encoded text."""
    return _prefix(number, len(content)) + content


def double(number: int, value: float) -> bytes:
    """For field numbers below 16, whose tag is one byte."""
    return _pack_double(number << 3 | _DOUBLE, value)


@lru_cache(maxsize=1024)
def _unit_field(unit: DisplayUnit) -> bytes:
    return Amount(unit=unit.name).SerializeToString()


def amount(number: int, value: Value, unit: DisplayUnit) -> bytes:
    """An Amount field, or nothing if the value is no number or interval."""
    if type(value) is float:
        content = double(Amount.VALUE_FIELD_NUMBER, unit.magnitude(value))
    elif type(value) is Interval:
        content = b""
        if value.low > -math.inf:
            content = double(Amount.LOW_FIELD_NUMBER, unit.magnitude(value.low))
        if value.high < math.inf:
            content += double(Amount.HIGH_FIELD_NUMBER, unit.magnitude(value.high))
    else:
        return b""
    return nested(number, content + _unit_field(unit))
