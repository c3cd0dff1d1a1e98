"""Decides the request that a record holds. Recording and replaying both go through here."""

from dataclasses import replace

from mechrules.assemblies.deciding import evaluate_assembly
from mechrules.assemblies.stated import Assembly
from mechrules.assemblies.wire import assembly_from
from mechrules.audit.digests import parsed_digest
from mechrules.engine.design import Design, Options, read_design
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.search.advice import advised
from mechrules.search.selection import select
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.result_pb2 import Result, Selection


def asked_in(record: Record) -> tuple[Design | Assembly, Options]:
    if record.HasField("evaluate_assembly"):
        request = record.evaluate_assembly
        return assembly_from(request.assembly), wire.options_from(request.options)
    return wire.design_from(record.evaluate.design), wire.options_from(record.evaluate.options)


def decide_design(evaluator: Evaluator, record: Record) -> tuple[Result, str]:
    """With the design's digest, which costs little once the design has been read."""
    options = wire.options_from(record.evaluate.options)
    options = options if options.steps else replace(options, steps=True)
    design = wire.design_from(record.evaluate.design)
    parsed = read_design(evaluator.rulebook, design, options)
    return advised(evaluator, design, parsed, options), parsed_digest(parsed)


def decide_assembly(evaluator: Evaluator, record: Record) -> AssemblyResult:
    request = record.evaluate_assembly
    options = replace(wire.options_from(request.options), steps=True)
    assembly = assembly_from(request.assembly)
    return evaluate_assembly(evaluator, assembly, options, chooses=request.choose)


def decide_duty(evaluator: Evaluator, record: Record) -> Selection:
    return select(evaluator, *wire.duty_from(record.select), trace_leaders=True)
