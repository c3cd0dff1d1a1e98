"""Decides a design, and adds the advice that was asked for."""

from mechrules.engine.design import Design, Options, ParsedDesign, read_design
from mechrules.explain.evaluator import Evaluator
from mechrules.search.assumptions import AssumptionTest
from mechrules.search.remedies import Remedies
from mechrules.v1 import result_pb2 as pb


def evaluate_with_advice(evaluator: Evaluator, design: Design, options: Options) -> pb.Result:
    return advised(evaluator, design, read_design(evaluator.rulebook, design, options), options)


def advised(
    evaluator: Evaluator, design: Design, parsed: ParsedDesign, options: Options
) -> pb.Result:
    result = evaluator.evaluate_parsed(parsed, options, design.id)
    if options.remedies and result.verdict == pb.STATUS_FAIL:
        result.remedies.extend(Remedies(evaluator, design, options, parsed, result).best_first())
    if options.test_assumptions:
        AssumptionTest(evaluator, parsed, options.units).mark(result)
    return result
