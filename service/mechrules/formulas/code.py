"""Builds one Python function line by line, and compiles it.

Formulas run for every figure of every design, so each node's is written out once as a flat
function. `compiler.py` turns a formula into lines; this module holds what they go into. The node
`torque`, with the formula `power / speed`, becomes about this:

    def function(scope, values, masks):
        reads, mask = (), 0x20            # its own bit
        v3 = values[3]                    # the slot of power
        if v3 is None: v3 = c3.fill(scope, values, masks)
        v4 = values[4]                    # the slot of speed
        if v4 is None: v4 = c4.fill(scope, values, masks)
        t1 = v3 / v4
        reads += (3, 4)
        mask |= masks[3] | masks[4]
        values[5], masks[5] = t1, mask
        scope.ways[5] = c5[reads, None]
        return t1

`v3` is the value in slot 3, and `t1` a temporary. Names with a `c` are constants: `c3` is the node
`power`, and `c5` is the node's memo of ways, by what it read and the case that it took.

No text of a rule file is written into the source: words, numbers and nodes are all handed over
as constants.
"""

import linecache
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

from mechrules.formulas import arithmetic as ops
from mechrules.formulas.scope import Fill, Node

_INDENT = "    "
_serial_numbers = count(1)


class Code:
    """A function that is being written. Most methods return the name that holds their result."""

    def __init__(self, name: str, *, is_node: bool = False, item: str = "") -> None:
        """`name` is what tracebacks and profiles show. `is_node` must be set to use `as_node`."""
        self._name, self._is_node = name, is_node
        # While it is writing for one item of a list: that item's name in the formula.
        self.item = item
        self._lines: list[str] = []
        self._depth = 1
        self._temporaries = 0
        self._constants: dict[str, Any] = {
            "at_most": ops.at_most,
            "equal": ops.equal,
            "gap": ops.gap,
        }
        # For each open block, the slots that it has loaded. An `if` block may be skipped at run
        # time, so code after it must load those slots again.
        self._loaded: list[set[int]] = [set()]
        # Loaded slots that are not yet in `reads`. One line adds several, which is quicker.
        self._untracked: list[int] = []

    def line(self, text: str) -> None:
        self._lines.append(_INDENT * self._depth + text)

    def let(self, expression: str) -> str:
        """Assigns an expression to a new temporary."""
        self._temporaries += 1
        self.line(f"t{self._temporaries} = {expression}")
        return f"t{self._temporaries}"

    def constant(self, value: object) -> str:
        name = f"c{len(self._constants)}"
        self._constants[name] = value
        return name

    def call(self, function: Callable[..., Any], *arguments: str) -> str:
        return self.let(f"{self.constant(function)}({', '.join(arguments)})")

    def read(self, node: Node) -> str:
        """Loads a node's value, and has it worked out first if its slot is empty."""
        name = f"v{node.slot}"
        if not any(node.slot in slots for slots in self._loaded):
            self.line(f"{name} = values[{node.slot}]")
            self.line(
                f"if {name} is None: {name} = {self.constant(node)}.fill(scope, values, masks)"
            )
            self._loaded[-1].add(node.slot)
            self._untracked.append(node.slot)
        return name

    @contextmanager
    def block(self, opening: str) -> Iterator[None]:
        """What is written inside goes under an `if`, `for` or `while`."""
        self._track_reads()
        self.line(f"{opening}:")
        self._loaded.append(set())
        self._depth += 1
        start = len(self._lines)
        yield
        self._track_reads()
        if len(self._lines) == start:
            self.line("pass")
        self._depth -= 1
        self._loaded.pop()

    @contextmanager
    def guarded(self, fault: Callable[[Exception], Exception]) -> Iterator[None]:
        """A division by zero or the like in what is written inside is raised as `fault(…)`."""
        self.line("try:")
        self._depth += 1
        self.line("pass")
        yield
        self._depth -= 1
        self.line("except (ArithmeticError, ValueError) as error:")
        self.line(f"{_INDENT}raise {self.constant(fault)}(error) from error")

    def leave_loop(self) -> None:
        self._track_reads()
        self.line("break")

    def _track_reads(self) -> None:
        """Writes the lines by which the trace learns what was read."""
        slots, self._untracked = tuple(self._untracked), []
        if not slots:
            return
        # A loop over a list reads the same slots for every item.
        once = f"if not {self.constant(set(slots))}.issubset(reads): " if self.item else ""
        self.line(f"{once}reads += {slots}")
        if self._is_node:
            self.line(f"mask |= {' | '.join(f'masks[{slot}]' for slot in slots)}")

    def as_node(self, node: Node, result: str, choice: str = "None") -> Fill:
        """A function that fills the node's slot: its value, its mask and its way."""
        self._track_reads()
        self._lines = [_INDENT + line for line in self._lines]
        before = [f"reads, mask = (), {node.bit:#x}", "try:"]
        after = [
            "except (ArithmeticError, ValueError) as error:",
            f"{_INDENT}raise {self.constant(node)}.fault(error) from error",
            f"values[{node.slot}], masks[{node.slot}] = {result}, mask",
            f"scope.ways[{node.slot}] = {self.constant(node.ways)}[reads, {choice}]",
        ]
        return self._compiled("scope, values, masks", before, [*after, f"return {result}"])

    def as_formula(self, result: str) -> Callable[..., Any]:
        """A function of a scope. What it reads counts as read by the node that calls it."""
        self._track_reads()
        before = ["values, masks = scope.values, scope.masks", "reads = ()"]
        after = ["scope.reads += reads", f"return {result}"]
        return self._compiled("scope, item=None, index=0", before, after)

    def as_function(self, parameters: str, result: str) -> Callable[..., Any]:
        """A function that reads no node."""
        return self._compiled(parameters, [], [f"return {result}"])

    def _compiled(self, parameters: str, before: list[str], after: list[str]) -> Callable[..., Any]:
        lines = [
            f"def function({parameters}):",
            *(_INDENT + line for line in before),
            *self._lines,
            *(_INDENT + line for line in after),
        ]
        source = "\n".join(lines) + "\n"
        file_name = f"<formula {next(_serial_numbers)}: {self._name}>"
        exec(compile(source, file_name, "exec"), self._constants)
        function: Callable[..., Any] = self._constants["function"]
        function.__name__ = function.__qualname__ = self._name
        function.__code__ = function.__code__.replace(co_name=self._name, co_qualname=self._name)
        # Tracebacks and debuggers look here for a source that is in no file.
        linecache.cache[file_name] = (len(source), None, source.splitlines(True), file_name)
        weakref.finalize(function, linecache.cache.pop, file_name, None).atexit = False
        return function
