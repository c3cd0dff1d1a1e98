"""Decisions that a server makes and records."""

import os
import uuid
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from mechrules.audit.labels import LabelledError, Labels
from mechrules.engine.design import Design, Options, id_or_nothing, id_violations
from mechrules.errors import (
    InputError,
    MechrulesError,
    ServerError,
    bad_argument,
    require_argument,
    require_flags,
)
from mechrules.library import arguments
from mechrules.server.client import Credentials, Patience, ServerConnection
from mechrules.server.settings import Address
from mechrules.units.display import UnitSystem
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.result_pb2 import Result, Selection

# A year. gRPC takes a deadline that is centuries away for one that has passed.
_LONGEST_TIMEOUT = 365 * 86_400

_File = str | os.PathLike[str] | None


class Client:
    """What `connect` returns. Threads may share it. Close it, or use it in a `with` block."""

    def __init__(self, connection: ServerConnection) -> None:
        self._open: ServerConnection | None = connection

    @property
    def _connection(self) -> ServerConnection:
        if self._open is None:
            raise MechrulesError("the client is closed")
        return self._open

    def evaluate(
        self,
        part: str,
        inputs: Mapping[str, Any] | None = None,
        readings: Mapping[str, Any] | None = None,
        *,
        id: str = "",
        strict: bool = False,
        steps: bool = True,
        remedies: bool = False,
        test_assumptions: bool = False,
        units: UnitSystem = "si",
        decimal_mark: str = "",
        language: str = "",
        project: str = "",
        revision: str = "",
        trial: bool = False,
        request_id: str = "",
    ) -> Result:
        """As `mechrules.evaluate`, by the server's rules. The result has a `record_id`.

        Args:
            project: The project that the record is filed under.
            revision: The design's revision.
            trial: Record it without taking its reference, as for a what-if.
            request_id: With an id of your own, even a call from a later run gets the first
                record again. By default each call makes one up for its retries.

        Raises:
            InputError: The design is bad.
            ServerError: The call failed, and its `code` says how.
        """
        require_flags(
            strict=strict, steps=steps, remedies=remedies, test_assumptions=test_assumptions
        )
        require_flags(trial=trial)
        design = Design(part, inputs or {}, readings or {}, id, project, revision=revision)
        advice = remedies, test_assumptions
        options = Options(
            strict, steps, units, decimal_mark, *advice, trial=trial, language=language
        )
        return self._connection.evaluate(design, options, _own_or_new(request_id))

    def evaluate_assembly(
        self,
        assembly: Mapping[str, Any],
        *,
        choose: bool = False,
        strict: bool = False,
        steps: bool = True,
        remedies: bool = False,
        test_assumptions: bool = False,
        units: UnitSystem = "si",
        decimal_mark: str = "",
        language: str = "",
        trial: bool = False,
        request_id: str = "",
    ) -> AssemblyResult:
        """As `mechrules.evaluate_assembly`, by the server's rules. It has a `record_id`.

        Args:
            trial: As for `evaluate`.
            request_id: As for `evaluate`.
        """
        require_flags(strict=strict, steps=steps, remedies=remedies, choose=choose)
        require_flags(test_assumptions=test_assumptions, trial=trial)
        advice = remedies, test_assumptions
        options = Options(
            strict, steps, units, decimal_mark, *advice, trial=trial, language=language
        )
        try:
            stated = arguments.assembly(assembly)
        except InputError as error:
            texts = (assembly.get(key) for key in ("assembly", "project", "revision"))
            labels = Labels(*(id_or_nothing(text) for text in texts))
            if not (trial or choose):
                with suppress(ServerError):
                    self._connection.give_up(LabelledError(error, labels))
            raise
        return self._connection.evaluate_assembly(
            stated, options, _own_or_new(request_id), chooses=bool(choose)
        )

    def select(
        self,
        family: str,
        inputs: Mapping[str, Any] | None = None,
        *,
        types: Sequence[str] = (),
        id: str = "",
        strict: bool = False,
        steps: bool = False,
        units: UnitSystem = "si",
        decimal_mark: str = "",
        language: str = "",
        request_id: str = "",
    ) -> Selection:
        """As `mechrules.select`, by the server's rules. The selection has a `record_id`.

        Args:
            request_id: As for `evaluate`.
        """
        require_flags(strict=strict, steps=steps)
        duty = arguments.duty(family, inputs, types, id)
        options = Options(strict, steps, units, decimal_mark, language=language)
        return self._connection.select(duty, options, _own_or_new(request_id))

    def close(self) -> None:
        if self._open:
            self._open.close()
        self._open = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def connect(
    address: str,
    *,
    token: str | None = None,
    tls: bool = False,
    server_ca: _File = None,
    client_cert: _File = None,
    client_key: _File = None,
    timeout: float = 60,
    retries: int = 5,
) -> Client:
    """A client of a mechrules server, with the same `evaluate` and `select` as the library.

    Nothing is sent before the first call.

    Args:
        address: The server's gRPC port, such as "127.0.0.1:50051".
        token: A bearer token; by default MECHRULES_TOKEN. It leaves this machine only over TLS.
        tls: Use TLS, trusting the public authorities.
        server_ca: Use TLS, trusting the authority in this PEM file.
        client_cert: A PEM file with a certificate to present.
        client_key: A PEM file with that certificate's private key.
        timeout: The seconds that one call may take, its retries included.
        retries: How often to try again while the server is away or busy, after a quarter of a
            second and then twice as long each time. A retry never makes a second record.
    """
    require_argument("address", address, str, "text such as '127.0.0.1:50051'")
    token = os.environ.get("MECHRULES_TOKEN", "") if token is None else token
    if not isinstance(token, str):
        raise TypeError(f"token is text, not {type(token).__name__}")
    require_flags(tls=tls)
    if type(timeout) is bool or not isinstance(timeout, int | float) or not timeout > 0:
        raise bad_argument("timeout", timeout, "a number of seconds above 0")
    if type(retries) is not int or retries < 0:
        raise bad_argument("retries", retries, "a whole number from 0")
    if bool(client_cert) != bool(client_key):
        raise MechrulesError("client_cert and client_key go together")
    if token and not (tls or server_ca or client_cert or Address.parse(address).is_loopback):
        raise MechrulesError("a token is only sent over TLS; add tls=True or server_ca")
    credentials = Credentials(
        token.strip(),
        tls,
        _path("server_ca", server_ca),
        _path("client_cert", client_cert),
        _path("client_key", client_key),
    )
    return Client(
        ServerConnection(address, credentials, Patience(min(timeout, _LONGEST_TIMEOUT), retries))
    )


def _path(name: str, file: _File) -> Path | None:
    if file is None:
        return None
    if file == "":
        raise MechrulesError(f"{name} is empty; name a PEM file, or leave it out")
    # The value is not quoted, since it may be a key that was given in place of its file.
    if not isinstance(file, str | os.PathLike) or "-----BEGIN" in os.fsdecode(file):
        raise TypeError(f"{name} is the path of a PEM file, not {type(file).__name__} content")
    return Path(file)


def _own_or_new(request_id: str) -> str:
    require_argument("request_id", request_id, str, "text")
    if violations := id_violations(request_id, "request_id"):
        raise InputError(violations)
    return request_id or str(uuid.uuid4())
