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
_LARGEST_KEPT = 2048
_pack_double = struct.Struct("<Bd").pack
_VALUE, _LOW, _HIGH = (
    Amount.DESCRIPTOR.fields_by_name[name].number << 3 | _DOUBLE
    for name in ("value", "low", "high")
)


class Field(dict[int, bytes]):
    """A field that holds text or a message. As a mapping, it gives its prefix for each size."""

    def __init__(self, number: int) -> None:
        self._tag = number << 3 | _DELIMITED

    def __missing__(self, size: int) -> bytes:
        prefix = bytearray()
        for value in (self._tag, size):
            while value > 0x7F:
                prefix.append(value & 0x7F | 0x80)
                value >>= 7
            prefix.append(value)
        if size < _LARGEST_KEPT:
            self[size] = bytes(prefix)
        return bytes(prefix)

    def of(self, content: bytes) -> bytes:
        return self[len(content)] + content

    def text(self, text: str) -> bytes:
        content = text.encode()
        return self[len(content)] + content

    def amount(self, value: Value, unit: DisplayUnit) -> bytes:
        """Nothing if the value is no number or interval."""
        if type(value) is float:
            content = _pack_double(_VALUE, unit.magnitude(value)) + _unit_field(unit)
        elif type(value) is Interval:
            low, high = value.low, value.high
            content = _pack_double(_LOW, unit.magnitude(low)) if low > -math.inf else b""
            content += _pack_double(_HIGH, unit.magnitude(high)) if high < math.inf else b""
            content += _unit_field(unit)
        else:
            return b""
        return self[len(content)] + content


def double(number: int, value: float) -> bytes:
    """For field numbers below 16, whose tag is one byte."""
    return _pack_double(number << 3 | _DOUBLE, value)


@lru_cache(maxsize=1024)
def _unit_field(unit: DisplayUnit) -> bytes:
    return Amount(unit=unit.name).SerializeToString()
