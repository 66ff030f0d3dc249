# The types of what binding.cpp exports.
from typing import Any

from numpy.typing import NDArray

ARGUMENTS: dict[str, str]  # the ports that each operation reads, in the order of the codes
OP_SETS: dict[str, int]  # OPS for the name of an operation or of a group
# Of each: its keyword, the words for its values, and whether it is a switch or may be derived.
PARAMETERS: list[tuple[str, list[str], bool, bool]]

class Golden:
    def __init__(self, parameters: str, /) -> None: ...
    def parameters(self) -> dict[str, int]: ...
    def port(self, letter: str, /) -> tuple[int, int, int, int, int]: ...
    def run(self, op: int, /, *rows: NDArray[Any]) -> None: ...
