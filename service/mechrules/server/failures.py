"""Why a call failed, as every front reports it."""

from collections.abc import Sequence

from google.protobuf import any_pb2
from google.rpc import error_details_pb2, status_pb2
from grpc import StatusCode

from mechrules.audit.attestations import CannotBeApproved, NotPermitted
from mechrules.audit.database import RecordsLost, StoreError
from mechrules.audit.records import DamagedRecord
from mechrules.audit.submissions import NoSuchRecord
from mechrules.errors import EngineError, InputError, RulebookError, Violation
from mechrules.languages.language import Language
from mechrules.phrases import phrase

# A status travels in gRPC's trailers, which clients cap at 8 KiB.
_LONGEST_MESSAGE = 600
_ROOM_FOR_VIOLATIONS = 3500
_REFUSALS: dict[type, StatusCode] = {
    NoSuchRecord: StatusCode.NOT_FOUND,
    NotPermitted: StatusCode.PERMISSION_DENIED,
    CannotBeApproved: StatusCode.FAILED_PRECONDITION,
}


class Failure(Exception):
    def __init__(
        self, code: StatusCode, message: str, violations: Sequence[Violation] = ()
    ) -> None:
        super().__init__(message)
        self.code, self.violations = code, violations

    def in_words_of(self, language: Language) -> "Failure":
        if language.is_english:
            return self
        if not self.violations:
            return Failure(self.code, language.said(str(self)))
        error = error_in(language, InputError(self.violations))
        return Failure(self.code, str(error), error.violations)

    def status(self) -> status_pb2.Status:
        message = str(self).encode()[:_LONGEST_MESSAGE].decode(errors="ignore")
        status = status_pb2.Status(code=self.code.value[0], message=message)
        if self.violations:
            bad_request, details = error_details_pb2.BadRequest(), any_pb2.Any()
            for field, description in self.violations:
                if bad_request.ByteSize() < _ROOM_FOR_VIOLATIONS:
                    bad_request.field_violations.add(field=field, description=description)
            details.Pack(bad_request)
            status.details.append(details)
        return status


def error_in(language: Language, error: InputError) -> InputError:
    """Programs go by a violation's field, so that stays as it is."""
    return InputError(Violation(field, language.said(why)) for field, why in error.violations)


def failure_from(error: Exception) -> Failure:
    if isinstance(error, Failure):
        return error
    if isinstance(error, InputError):
        return Failure(StatusCode.INVALID_ARGUMENT, str(error), error.violations)
    if code := _REFUSALS.get(type(error)):
        return Failure(code, str(error))
    if isinstance(error, RecordsLost):
        problem = phrase("the audit trail has lost records, and this server waits for its operator")
        return Failure(StatusCode.UNAVAILABLE, problem)
    if isinstance(error, StoreError):
        return Failure(
            StatusCode.UNAVAILABLE, phrase("the audit trail cannot be reached; try again")
        )
    if isinstance(error, DamagedRecord):
        return Failure(StatusCode.DATA_LOSS, phrase("a record is damaged: {typed}", typed=error))
    if isinstance(error, EngineError | RulebookError):
        return Failure(StatusCode.INTERNAL, phrase("nothing was decided: {reason}", reason=error))
    return Failure(
        StatusCode.INTERNAL, phrase("an unexpected fault; the server's log has the details")
    )
