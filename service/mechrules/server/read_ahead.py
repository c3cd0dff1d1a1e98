"""Reads a stream ahead in its own thread, so that what has arrived can be taken as one batch."""

import threading
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

# Past either bound nothing more is read, and flow control then holds the sender back.
MOST_AHEAD = 128
MOST_BYTES_AHEAD = 2**20
_TICK_SECONDS = 0.5

T = TypeVar("T")


class _Buffer(Generic[T]):
    def __init__(self) -> None:
        self.items: list[T] = []
        self.size = 0
        self.is_over = False
        self.error: Exception | None = None
        self.changed = threading.Condition()

    def has_room(self) -> bool:
        return self.is_over or (len(self.items) < MOST_AHEAD and self.size < MOST_BYTES_AHEAD)

    def fill(self, source: Iterator[T], size_of: Callable[[T], int]) -> None:
        try:
            for item in source:
                with self.changed:
                    self.items.append(item)
                    self.size += size_of(item)
                    self.changed.notify()
                    self.changed.wait_for(self.has_room)
                    if self.is_over:
                        return
        except Exception as error:
            self.error = error
        finally:
            self.end()

    def take(self, meanwhile: Callable[[], None]) -> list[T]:
        while not (self.items or self.is_over):
            meanwhile()
            with self.changed:
                self.changed.wait_for(lambda: self.items or self.is_over, _TICK_SECONDS)
        with self.changed:
            items, self.items, self.size = self.items, [], 0
            self.changed.notify()
        return items

    def end(self) -> None:
        with self.changed:
            self.is_over = True
            self.changed.notify()


def batches(
    source: Iterator[T], size_of: Callable[[T], int], meanwhile: Callable[[], None]
) -> Iterator[list[T]]:
    """Never waits for more than one item, so a caller who waits for each answer is not stalled.

    `meanwhile` is called while nothing comes, and may end the stream by raising.
    """
    buffer: _Buffer[T] = _Buffer()
    threading.Thread(target=buffer.fill, args=(source, size_of), daemon=True).start()
    try:
        while items := buffer.take(meanwhile):
            yield items
    finally:
        buffer.end()
    if buffer.error:
        raise buffer.error
