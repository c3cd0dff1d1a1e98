"""Two helpers for what is done for every figure of every design."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

Fields = TypeVar("Fields", bound=tuple[Any, ...])
Key = TypeVar("Key")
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
