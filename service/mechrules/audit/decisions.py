"""Decides the request that a record holds. Recording and replaying both go through here."""

from dataclasses import replace

from mechrules.assemblies.deciding import evaluate_assembly
from mechrules.assemblies.wire import assembly_from
from mechrules.explain import wire
from mechrules.explain.evaluator import Evaluator
from mechrules.search.advice import evaluate_with_advice
from mechrules.search.selection import select
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.audit_service_pb2 import Record
from mechrules.v1.result_pb2 import Result, Selection


def decide_design(evaluator: Evaluator, record: Record) -> Result:
    options = wire.options_from(record.evaluate.options)
    options = options if options.steps else replace(options, steps=True)
    return evaluate_with_advice(evaluator, wire.design_from(record.evaluate.design), options)


def decide_assembly(evaluator: Evaluator, record: Record) -> AssemblyResult:
    request = record.evaluate_assembly
    options = replace(wire.options_from(request.options), steps=True)
    assembly = assembly_from(request.assembly)
    return evaluate_assembly(evaluator, assembly, options, chooses=request.choose)


def decide_duty(evaluator: Evaluator, record: Record) -> Selection:
    return select(evaluator, *wire.duty_from(record.select), trace_leaders=True)
