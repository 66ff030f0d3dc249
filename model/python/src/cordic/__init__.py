"""The cordic core's bits, for NumPy arrays. The arithmetic is the C++ golden model's.

core = cordic.Core(int_bits=1, frac_bits=15, angle_bits=16, angle_unit="turns")
sine = core.value.decode(core.run("sincos", z=core.angle.encode([0, 0.125, 0.25])).y)
"""

from collections.abc import Iterable, Sequence
from functools import partial
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _golden
from ._arrays import Format, map_rows

__all__ = ["OPERATIONS", "Core", "Format", "Result"]

OPERATIONS: tuple[str, ...] = tuple(_golden.ARGUMENTS)
"""The names of the operations. A name's index is its code on `in_op`."""


class Result(NamedTuple):
    """The core's result ports. One that the operation does not give holds zeros."""

    x: NDArray[np.int64]
    y: NDArray[np.int64]
    z: NDArray[np.int64]
    invalid: NDArray[np.bool_]
    overflow: NDArray[np.bool_]


class Core:
    """A core with the given Verilog parameters. `None` derives one as the Verilog does.

    `value` is the format of x and y, and `angle` that of z.
    """

    def __init__(
        self,
        *,
        stages: int = 16,
        frac_bits: int = 16,
        guard_bits: int | None = None,
        ops: Iterable[str] | str | int = "default",
        angle_unit: str | int = "degrees",
        tag_bits: int = 8,
        serial: bool | int = False,
        int_bits: int = 8,
        angle_bits: int | None = None,
        remove_gain: bool | int = True,
        fabric: str | int = "lut4",
        steps_per_clock: int = 1,
    ) -> None:
        given = locals()
        settings = [
            f"{name.upper()}={_number(name, given[name], words, is_switch)}"
            for name, words, is_switch, may_be_derived in _golden.PARAMETERS
            if not (may_be_derived and given[name] is None)
        ]
        self._golden = _golden.Golden(" ".join(settings))
        self.value = Format(*self._golden.port("x"))
        self.angle = Format(*self._golden.port("z"))

    @property
    def parameters(self) -> dict[str, int]:
        """Every parameter of the Verilog module `cordic`, the derived ones too."""
        return self._golden.parameters()

    @property
    def ops(self) -> tuple[str, ...]:
        """The names of the operations that this core has."""
        mask = self.parameters["OPS"]
        return tuple(name for name in OPERATIONS if mask & _golden.OP_SETS[name])

    def run(
        self,
        op: str | int,
        *,
        x: ArrayLike | None = None,
        y: ArrayLike | None = None,
        z: ArrayLike | None = None,
    ) -> Result:
        """Runs one operation, given by name or code, on arrays of codes, which broadcast."""
        code = _choice("op", op, OPERATIONS)
        name = OPERATIONS[code]
        if name not in self.ops:
            raise ValueError(f"this core lacks {name}; its ops are {', '.join(self.ops)}")
        arguments = []
        for letter, given, port in (
            ("x", x, self.value),
            ("y", y, self.value),
            ("z", z, self.angle),
        ):
            if given is None and letter in _golden.ARGUMENTS[name]:
                raise TypeError(f"{name} needs the argument {letter}")
            arguments.append(port._checked(letter, 0 if given is None else given))
        work = partial(self._golden.run, code)
        return Result(*map_rows(work, arguments, np.int64, [np.int64] * 3 + [np.bool_] * 2))

    def __repr__(self) -> str:
        return f"Core({', '.join(f'{name}={value}' for name, value in self._keywords().items())})"

    def __reduce__(self) -> tuple[Any, ...]:
        """Lets a core be copied, and sent to another process."""
        return partial(type(self), **self._keywords()), ()

    def _keywords(self) -> dict[str, Any]:
        return {name.lower(): value for name, value in self.parameters.items()}


def _number(name: str, value: Any, words: Sequence[str], is_switch: bool) -> int:
    """A parameter's value, as the Verilog takes it."""
    if name == "ops":
        return _op_set(value)
    if words:
        return _choice(name, value, words)
    if is_switch and value not in (0, 1):
        raise ValueError(f"{name} must be True or False, not {value!r}")
    return int(bool(value)) if is_switch else _integer(name, value)


def _integer(name: str, value: object) -> int:
    """The model checks a parameter's range, once it is known to fit the model's `int`."""
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not 0 <= int(value) < 2**31:
        raise ValueError(f"{name} cannot be {value}")
    return int(value)


def _choice(name: str, value: object, words: Sequence[str]) -> int:
    """The index of one of `words`, given as that word or as the index."""
    if isinstance(value, str) and value.lower() in words:
        return words.index(value.lower())
    if isinstance(value, Integral) and 0 <= int(value) < len(words):
        return int(value)
    raise ValueError(f"{name} must be one of {', '.join(words)}, not {value!r}")


def _op_set(ops: Iterable[str] | str | int) -> int:
    """OPS, from the mask itself or from names, in a list or between commas."""
    if isinstance(ops, str):
        ops = [name.strip() for name in ops.split(",")]
    if not isinstance(ops, Iterable):
        return _integer("ops", ops)
    mask = 0
    for name in ops:
        if not isinstance(name, str) or name.lower() not in _golden.OP_SETS:
            raise ValueError(f"ops takes the names {', '.join(_golden.OP_SETS)}, not {name!r}")
        mask |= _golden.OP_SETS[name.lower()]
    return mask
