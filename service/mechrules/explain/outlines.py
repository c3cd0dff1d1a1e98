"""Reads a result's mask: which steps, assumptions, errata and presumptions it must show."""

from itertools import compress
from typing import NamedTuple

from mechrules.explain import messages
from mechrules.memo import Memo
from mechrules.rulebook.family import Family
from mechrules.v1 import result_pb2 as pb

_DIGITS_AS_BYTES = bytes.maketrans(b"01", b"\0\1")


class Outline(NamedTuple):
    """What all results with one mask have in common."""

    # A serialized Result with the family, its errata, what is not covered, and the digest.
    heading: bytes
    # The slots of the nodes that it rests on, each after those that it uses.
    traced: list[int]
    # Those of them that are inputs with a default, in the order of the family's inputs.
    defaultable: list[int]
    # A serialized Result with an assumption for each presumption.
    presumptions: bytes


class Outlines:
    def __init__(self, family: Family, digest: str) -> None:
        self._family, self._digest = family, digest
        slots = {node.bit.bit_length() - 1: node.slot for node in family.nodes.values()}
        # Some bits stand for no node, but for a basis, an erratum or a presumption.
        self._slots_by_bit = [slots.get(bit) for bit in range(max(slots) + 1)]
        self._defaultable = [node for node in family.inputs.values() if node.may_be_assumed]
        self._note_bits = family.marks_mask | sum(each.bit for each in family.presumptions.values())
        self.by_mask = Memo(self._outline, 2048)
        # Far fewer results differ in their notes than in their steps.
        self._notes = Memo(self._notes_for, 512)

    def _outline(self, mask: int) -> Outline:
        heading, presumptions = self._notes[mask & self._note_bits]
        defaultable = [node.slot for node in self._defaultable if mask & node.bit]
        return Outline(heading, self._slots_in(mask), defaultable, presumptions)

    def _slots_in(self, mask: int) -> list[int]:
        # One byte for each bit, the lowest first. It is far quicker than testing each in a loop.
        bits = f"{mask:b}".encode()[::-1].translate(_DIGITS_AS_BYTES)
        return [slot for slot in compress(self._slots_by_bit, bits) if slot is not None]

    def _notes_for(self, mask: int) -> tuple[bytes, bytes]:
        family = self._family
        heading = pb.Result(
            family=family.id,
            errata=[messages.erratum(each) for each in family.errata.values() if mask & each.bit],
            not_covered=family.header.not_covered,
            rulebook_digest=self._digest,
        )
        presumptions = pb.Result()
        for each in family.presumptions.values():
            if mask & each.bit:
                presumptions.assumptions.add(input=each.about, text=each.sentence)
        return heading.SerializeToString(), presumptions.SerializeToString()
