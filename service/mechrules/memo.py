"""Small caches, and a quick constructor, for what is done for every figure of every design."""

from collections.abc import Callable
from functools import partial
from typing import Any, Generic, TypeVar, cast

Fields = TypeVar("Fields", bound=tuple[Any, ...])
Key = TypeVar("Key")
Owner = TypeVar("Owner")
Result = TypeVar("Result")


def maker(named_tuple: type[Fields]) -> Callable[[tuple[Any, ...]], Fields]:
    """Makes the named tuple from all its fields in order, in a third of its constructor's time."""
    return partial(tuple.__new__, named_tuple)


class Memo(dict[Key, Result]):
    """`memo[key]` is `function(key)`, for a pure function. A hit costs no call.

    When it is full, it starts again. Threads may share it.
    """

    __slots__ = ("_function", "_most")

    def __init__(self, function: Callable[[Key], Result], most: int) -> None:
        self._function, self._most = function, most

    def __missing__(self, key: Key) -> Result:
        if len(self) >= self._most:
            self.clear()
        result = self[key] = self._function(key)
        return result


class Derived(Generic[Owner]):
    """What functions have computed from one object. That object holds it, so they go together."""

    def __init__(self, owner: Owner) -> None:
        self._owner = owner
        self._results: dict[Callable[[Owner], object], object] = {}

    def of(self, function: Callable[[Owner], Result]) -> Result:
        """`function(owner)`. Two threads may both compute it, but both get the same one."""
        if function not in self._results:
            self._results.setdefault(function, function(self._owner))
        return cast(Result, self._results[function])
