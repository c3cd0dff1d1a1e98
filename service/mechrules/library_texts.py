"""What libraries and the system commonly say about a bad file, marked so that it is translated.

Errors pass these texts on as they come, so nothing imports them.
"""

from mechrules.phrases import phrase

OF_THE_SYSTEM = (
    phrase("No such file or directory"),
    phrase("Permission denied"),
    phrase("Operation not permitted"),
    phrase("Is a directory"),
    phrase("Not a directory"),
    phrase("File exists"),
    phrase("File name too long"),
    phrase("No space left on device"),
    phrase("Read-only file system"),
    phrase("Input/output error"),
    phrase("Invalid argument"),
    phrase("Address already in use"),
)
OF_LIBYAML = (
    phrase("mapping values are not allowed in this context"),
    phrase("mapping keys are not allowed in this context"),
    phrase("block sequence entries are not allowed in this context"),
    phrase("could not find expected ':'"),
    phrase("did not find expected key"),
    phrase("did not find expected node content"),
    phrase("did not find expected '-' indicator"),
    phrase("did not find expected ',' or {bracket}"),
    phrase("did not find expected <document start>"),
    phrase("did not find expected alphabetic or numeric character"),
    phrase("did not find expected comment or line break"),
    phrase("did not find expected hexdecimal number"),
    phrase("did not find expected whitespace or line break"),
    phrase("found character that cannot start any token"),
    phrase("found a tab character that violates indentation"),
    phrase("found a tab character where an indentation space is expected"),
    phrase("found unexpected ':'"),
    phrase("found unexpected document indicator"),
    phrase("found unexpected end of stream"),
    phrase("found unknown escape character"),
    phrase("exceeded maximum nesting depth"),
)
OF_JSON = (
    phrase("Expecting value"),
    phrase("Expecting {mark} delimiter"),
    phrase("Expecting property name enclosed in double quotes"),
    phrase("Unterminated string starting at"),
    phrase("Invalid control character at"),
    phrase("Invalid \\escape"),
    phrase("Invalid \\uXXXX escape"),
    phrase("Illegal trailing comma before end of object"),
    phrase("Illegal trailing comma before end of array"),
)
