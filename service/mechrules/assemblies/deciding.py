"""One assembly from start to end: choose its parts if asked, solve it, and add the advice."""

from mechrules.assemblies.choosing import choose, completed
from mechrules.assemblies.remedies import MachineRemedies
from mechrules.assemblies.results import assembly_result
from mechrules.assemblies.solving import solve
from mechrules.assemblies.stated import Assembly
from mechrules.engine.design import Design, Options
from mechrules.explain.evaluator import Evaluator
from mechrules.search.advice import evaluate_with_advice
from mechrules.search.assumptions import AssumptionTest
from mechrules.v1.assembly_pb2 import AssemblyResult
from mechrules.v1.result_pb2 import STATUS_FAIL, Result


def evaluate_either(
    evaluator: Evaluator, asked: Design | Assembly, options: Options
) -> Result | AssemblyResult:
    if isinstance(asked, Assembly):
        return evaluate_assembly(evaluator, asked, options)
    return evaluate_with_advice(evaluator, asked, options)


def evaluate_assembly(
    evaluator: Evaluator, assembly: Assembly, options: Options, *, chooses: bool = False
) -> AssemblyResult:
    chosen = choose(evaluator, assembly, options) if chooses else {}
    assembly = completed(assembly, chosen)
    items = solve(evaluator, assembly, options)
    whole = assembly_result(evaluator, assembly, items, options)
    results = {result.id: result for result in whole.items}
    for name, (_, inputs) in chosen.items():
        for input, value in inputs.items():
            results[name].chosen_inputs.add(input=input, value=value)
    if options.remedies and whole.verdict == STATUS_FAIL:
        remedies = MachineRemedies(evaluator, assembly, options, items, results).best_first()
        of_the_list = [each.status for each in whole.findings if each.item not in results]
        for remedy in remedies:
            remedy.verdict = min([remedy.verdict, *of_the_list])
        whole.remedies.extend(remedies)
    for item in items if options.test_assumptions else ():
        if item.parsed and not item.member.faults:
            AssumptionTest(evaluator, item.parsed, options.units).mark(results[item.name])
    return whole
