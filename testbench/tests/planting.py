"""Plants a fault in Verilog or C++ by the name of a signal, so that no test quotes a line."""

import re


def end_of_value(text: str, start: int) -> int:
    """Where the expression that begins at `start` ends."""
    depth = 0
    for mark in re.compile(r"//.*|[;,(){}]").finditer(text, start):
        if depth == 0 and mark[0] in ";,)}":
            return mark.start()
        depth += (mark[0] in "({") - (mark[0] in ")}")
    return len(text)


def with_fault(text: str, name: str, expression: str) -> str:
    """Wherever `text` gives `name` a value, that becomes `expression`, in which @ is the old one.

    The name is of a register, wire, parameter or C++ variable; failing those, of a port or
    parameter of any instance. INSTANCE.PORT picks one instance.
    """
    instance, _, signal = name.rpartition(".")
    assignment, port = rf"(?<![.\w]){signal}\s*<?=(?!=)", rf"\.{signal}\s*\("
    # A comment, a comparison, or a port's initial value.
    no_setting = rf"//.*|(?:[(&|?]|output reg)\s*{signal}\b"
    for setting in [rf"\b{instance}\s*\([^;]*?{port}"] if instance else [assignment, port]:
        faulty, done = "", 0
        for found in re.finditer(f"{no_setting}|({setting})", text):
            if found[1] and found.start() >= done:
                end = end_of_value(text, found.end())
                old = text[found.end() : end]
                faulty += text[done : found.end()] + " " + expression.replace("@", f"({old}\n)")
                done = end
        if faulty:
            return faulty + text[done:]
    raise LookupError(f"nothing sets {name}; bring the test up to date")
