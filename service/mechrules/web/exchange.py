"""An HTTP request and its response, apart from the connection that carries them."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from mechrules.server.gate import Knock


class Request(NamedTuple):
    method: str
    path: str
    knock: Knock
    # Called only once the caller has been admitted, with the most bytes that it may have.
    body: Callable[[int], bytes]


class Response(NamedTuple):
    status: int
    content_type: str
    content: bytes | Iterable[bytes]
