"""What an evaluator remembers never changes an answer, however little room it has."""

import sys
from concurrent.futures import ThreadPoolExecutor

from mechrules import load_rulebook
from mechrules.engine.design import Options
from mechrules.explain import steps
from mechrules.explain.evaluator import Evaluator
from mechrules.formulas import shown
from mechrules.memo import Memo
from mechrules.search.advice import evaluate_with_advice
from support.designs import varied_designs
from support.shared_families import own_families

OPTIONS = [
    Options(),
    Options(units="us", steps=False),
    Options(strict=True),
    Options(remedies=True, test_assumptions=True),
]


def test_threads_with_tiny_memos_answer_as_fresh_evaluators_do(evaluator, monkeypatch):
    designs = varied_designs(evaluator, 16, seed=4)
    jobs = [(design, OPTIONS[n % len(OPTIONS)]) for n, design in enumerate(designs)]
    expected = [evaluate_with_advice(Evaluator(evaluator.rulebook), *job) for job in jobs]

    make, evictions = Memo.__init__, []
    monkeypatch.setattr(Memo, "__init__", lambda memo, function, most: make(memo, function, 2))
    monkeypatch.setattr(Memo, "clear", lambda memo: (evictions.append(1), dict.clear(memo)))
    monkeypatch.setattr(steps, "_MOST_FORMS", 2)
    shown.shown_in.cache_clear()
    with own_families():
        cramped, interval = Evaluator(load_rulebook()), sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    try:
        with ThreadPoolExecutor(6) as pool:
            found = list(pool.map(lambda job: evaluate_with_advice(cramped, *job), jobs * 2))
    finally:
        sys.setswitchinterval(interval)
        shown.shown_in.cache_clear()
    assert found == expected * 2
    assert len(evictions) > 1000
