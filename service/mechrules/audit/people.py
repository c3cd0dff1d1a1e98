"""Who made a record, and whether two callers are one person."""

from typing import NamedTuple

from mechrules.v1.audit_service_pb2 import Record

ANONYMOUS_NAME = "anonymous"


class Person(NamedTuple):
    """With an issuer, the subject is who it is, and the name is only for display."""

    name: str
    issuer: str = ""
    subject: str = ""
    on_behalf_of: str = ""
    # An issuer may say that it has not verified an address.
    is_name_proved: bool = True

    def __str__(self) -> str:
        return f"{self.on_behalf_of} (through {self.name})" if self.on_behalf_of else self.name

    def named_in(self, alone: str, through: str) -> str:
        """One of two whole messages, so that "through" is translated and the names are not."""
        if self.on_behalf_of:
            return through.format(name=self.on_behalf_of, account_name=self.name)
        return alone.format(name=self.name)


def person_of(record: Record) -> Person:
    return Person(record.caller, record.issuer, record.subject, record.on_behalf_of)


def may_be_one(first: Person, second: Person) -> bool:
    """In doubt they are. This keeps people from approving their own work, or counting twice."""
    if first.on_behalf_of and second.on_behalf_of:
        return first.on_behalf_of.casefold() == second.on_behalf_of.casefold()
    if first.on_behalf_of.casefold() in _names(second):
        return True
    if second.on_behalf_of.casefold() in _names(first):
        return True
    if first.subject and second.subject:
        return (first.issuer, first.subject) == (second.issuer, second.subject)
    return bool(_names(first) & _names(second))


def made(caller: Person, record: Record) -> bool:
    """In doubt they did not. This lets people withdraw their own word, and nobody else's."""
    if is_account_of(caller, record):
        return caller.on_behalf_of.casefold() == record.on_behalf_of.casefold()
    own = {caller.subject, caller.name if caller.is_name_proved else ""} - {""}
    return not caller.on_behalf_of and record.on_behalf_of in own


def is_account_of(caller: Person, record: Record) -> bool:
    if record.subject:
        return (caller.issuer, caller.subject) == (record.issuer, record.subject)
    return caller.is_name_proved and caller.name == record.caller


def _names(person: Person) -> set[str]:
    return {person.name.casefold(), person.subject.casefold()} - {""}
