"""Goes through all the results that a machine's result holds."""

from collections.abc import Iterator

from mechrules.v1 import result_pb2 as pb
from mechrules.v1.assembly_pb2 import AssemblyResult


def all_findings(whole: AssemblyResult) -> Iterator[pb.Finding]:
    """Those that apply, each once and with its item."""
    yield from whole.findings
    own = {(finding.item, finding.rule) for finding in whole.findings}
    for result in whole.items:
        for finding in result.findings:
            if finding.status != pb.STATUS_NOT_APPLICABLE and (result.id, finding.rule) not in own:
                named = pb.Finding()
                named.CopyFrom(finding)
                named.item = result.id
                yield named


def clear_steps(whole: AssemblyResult) -> None:
    for result in (*whole.items, *(each.drive for each in whole.links if each.HasField("drive"))):
        result.ClearField("steps")
