"""Arrays on their way to and from the compiled model: formats, checks and rows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

ROW_LENGTH = 2**15  # some milliseconds of work


def map_rows(
    work: Callable[..., None],
    arguments: Sequence[NDArray[Any]],
    argument_type: DTypeLike,
    result_types: Sequence[DTypeLike],
) -> list[NDArray[Any]]:
    """Broadcasts the arguments, and has `work` fill arrays of zeros, a row of each at a time.

    Only a row is ever converted to `argument_type`, so no array is copied whole. Python sees Ctrl-C
    between two rows.
    """
    shape = np.broadcast_shapes(*(argument.shape for argument in arguments))
    results = [np.zeros(shape, result_type) for result_type in result_types]
    access: list[Any] = [["readonly", "aligned"]] * len(arguments) + [["readwrite"]] * len(results)
    with np.nditer(
        [*arguments, *results],
        flags=["buffered", "external_loop", "refs_ok", "zerosize_ok"],
        op_flags=access,
        op_dtypes=[*[argument_type] * len(arguments), *result_types],
        casting="unsafe",  # the caller has checked the range
        buffersize=ROW_LENGTH,
    ) as rows:
        for row in rows:
            work(*row)
    return results


@dataclass(frozen=True)
class Format:
    """A port's fixed-point format. A code stands for code / 2**fraction_bits."""

    bits: int
    fraction_bits: int
    min: int  # the lowest code
    max: int  # the highest code
    _highest_given: int = field(repr=False)  # more than `max` for turns, which may be unsigned

    def encode(self, numbers: ArrayLike) -> NDArray[np.int64]:
        """The nearest codes; a half goes away from zero. An angle in turns may be up to under 1."""
        array = np.asarray(numbers)
        if not (array.dtype.kind == "f" or _holds_integers(array)):
            raise TypeError(f"only real numbers have codes, not {array.dtype}")
        one = 2**self.fraction_bits
        wraps = self._highest_given > self.max
        below, above = (self.min - 0.5) / one, 1 if wraps else (self.max + 0.5) / one
        for number in _extremes(array):
            if not below < number < above:
                top = "under 1" if wraps else self.max / one
                raise ValueError(f"{number} is beyond the format, {self.min / one} to {top}")

        def work(row: NDArray[Any], codes: NDArray[np.int64]) -> None:
            halves = (row * (2 * one)).astype(np.int64)  # exact, and then cut toward zero
            nearest = np.sign(halves) * ((np.abs(halves) + 1) // 2)
            codes[...] = (nearest - self.min) % 2**self.bits + self.min

        exact = np.longdouble if array.dtype.type is np.longdouble else np.float64
        return map_rows(work, [array], exact, [np.int64])[0]

    def decode(self, codes: ArrayLike) -> NDArray[np.float64]:
        """The numbers that the codes stand for, exactly."""
        numbers = self._checked("codes", codes).astype(np.float64)
        numbers /= 2**self.fraction_bits
        return numbers

    def _checked(self, name: str, codes: ArrayLike) -> NDArray[Any]:
        array = np.asarray(codes)
        # NumPy makes floats of an empty list.
        if not _holds_integers(array) and (array.size or isinstance(codes, np.ndarray)):
            hint = "; encode() turns numbers into codes" if array.dtype.kind == "f" else ""
            raise TypeError(f"{name} must hold integer codes, not {array.dtype}{hint}")
        for code in _extremes(array):
            if not self.min <= code <= self._highest_given:
                limits = f"{self.min} to {self._highest_given}"
                raise ValueError(f"the code {code} in {name} is beyond the format, {limits}")
        return array


def _holds_integers(array: NDArray[Any]) -> bool:
    if array.dtype.kind == "O":  # as NumPy keeps integers beyond 64 bits
        return all(isinstance(element, Integral) for element in array.flat)
    return array.dtype.kind in "iu"


def _extremes(array: NDArray[Any]) -> list[Any]:
    """The least and the greatest element, as Python's own numbers, which compare exactly."""
    return [np.asarray(end).item() for end in (array.min(), array.max())] if array.size else []
