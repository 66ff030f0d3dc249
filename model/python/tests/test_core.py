"""The package against the RTL, and as its user meets it: arrays, formats, errors and Ctrl-C."""

import csv
import inspect
import os
import pickle
import signal
import subprocess
import sys
import threading
import tracemalloc
from importlib.metadata import version
from pathlib import Path
from typing import Any

import cordic
import numpy as np
import pytest
from numpy.testing import assert_array_equal

Q15 = cordic.Core(int_bits=1, frac_bits=15, angle_bits=16, angle_unit="turns")


def rtl_rows(core: cordic.Core) -> list[dict[str, str]]:
    """Random samples of each of the core's operations, with the results of the Verilated RTL."""
    names = {name: name.lower().replace("_", "-") for name in core.parameters}
    names["ANGLE_UNIT"] = "unit"
    options = [f"--{names[name]}={value}" for name, value in core.parameters.items()]
    command = [os.environ["CORDIC"], "sim", "--engine=rtl", "--raw", "--random=8000", *options]
    return list(csv.DictReader(subprocess.check_output(command, text=True).splitlines()))


# testbench/tests/CMakeLists.txt runs these cores too, so their RTL is in the cache.
@pytest.mark.parametrize(
    "keywords",
    [
        {},
        {"int_bits": 1, "frac_bits": 15, "angle_bits": 16, "angle_unit": "turns", "fabric": "lut6"},
        {"int_bits": 16, "angle_unit": "radians", "serial": True},
    ],
)
def test_gives_the_rtls_bits(keywords: dict[str, Any]) -> None:
    core = cordic.Core(ops="walther", **keywords)
    rows = rtl_rows(core)
    assert len(core.ops) == 16
    for op in core.ops:
        own = [row for row in rows if row["op"] == op]
        assert len(own) > 100
        result = core.run(op, **{p: [int(row[f"{p}_in"] or 0) for row in own] for p in "xyz"})
        for port in "xyz":
            assert getattr(result, port).tolist() == [int(row[f"{port}_out"] or 0) for row in own]
        for flag in ("invalid", "overflow"):
            assert getattr(result, flag).tolist() == [row["flags"] == flag for row in own]


def test_has_the_defaults_of_the_verilog() -> None:
    names = "STAGES FRAC_BITS GUARD_BITS OPS ANGLE_UNIT TAG_BITS SERIAL INT_BITS ANGLE_BITS"
    values = [16, 16, 5, 127, 0, 8, 0, 8, 26]
    expected = dict(zip(names.split(), values, strict=True), REMOVE_GAIN=1, FABRIC=0)
    expected["STEPS_PER_CLOCK"] = 1
    assert cordic.Core().parameters == expected
    other = cordic.Core(ops=["polar", "linear"], serial=True, remove_gain=False, fabric="lut6")
    expected.update(OPS=0xC010, SERIAL=1, REMOVE_GAIN=0, FABRIC=1)
    assert other.parameters == pickle.loads(pickle.dumps(other)).parameters == expected
    assert cordic.Core(steps_per_clock=3).parameters["STEPS_PER_CLOCK"] == 3
    assert list(inspect.signature(cordic.Core).parameters) == [name.lower() for name in expected]


def test_is_built_with_the_oldest_nanobind_that_it_allows() -> None:
    project = (Path(__file__).parents[1] / "pyproject.toml").read_text()
    assert f'"nanobind>={version("nanobind").removesuffix(".0")}"' in project


@pytest.mark.parametrize("dtype", [*np.typecodes["AllInteger"], ">i4", ">u8", "O"])
def test_takes_any_integer_type_shape_and_stride(dtype: str) -> None:
    one_by_one = np.array([Q15.run("rotate", x=code, y=-900, z=code) for code in range(120)])
    codes = np.arange(120).astype(dtype)
    cube = codes.reshape(4, 5, 6)
    arrays = [codes, codes[::-3], cube.T, cube[1:, ::2, ::-1], cube[:, :0], codes[7:8].reshape(())]
    arrays.append(np.broadcast_to(codes, (600, 120)))  # read-only, and several rows long
    packed = np.zeros(120, [("pad", "u1"), ("code", dtype)])  # not aligned
    packed["code"] = codes
    for array in [*arrays, packed["code"]]:
        result = np.stack(Q15.run("rotate", x=array, y=-900, z=array), axis=-1)
        assert_array_equal(result, one_by_one[array.astype(int)], strict=True)


def test_broadcasts() -> None:
    one_by_one = [[Q15.run("atan2", y=y, x=x).z for x in (5, 0, -5)] for y in (0, 7)]
    assert_array_equal(Q15.run("atan2", y=[[0], [7]], x=[5, 0, -5]).z, one_by_one, strict=True)
    assert Q15.run("sincos", z=[]).y.shape == (0,)


def test_turns_numbers_into_codes_and_back() -> None:
    halves = np.array([0.5, -0.5, 1.5, 2.5, 0.49, 32767.49, -32768.49]) / 32768
    assert_array_equal(Q15.value.encode(halves), [1, -1, 2, 3, 0, 32767, -32768])
    codes = np.arange(Q15.value.min, Q15.value.max + 1, dtype=np.int16)
    assert_array_equal(Q15.value.decode(codes), codes / 32768)
    assert_array_equal(Q15.value.encode(codes / 32768), codes)
    assert cordic.Core().angle.encode(90) == 5898240


def test_rounds_a_long_double_once() -> None:
    ties = np.array([32767.5, -32768.5, 0.5, -100.5], np.longdouble) / 32768
    assert_array_equal(Q15.value.encode(np.nextafter(ties, 0)), [32767, -32768, 0, -100])


def test_an_angle_in_turns_may_be_unsigned() -> None:
    phases = np.arange(2**16, dtype=np.uint16)
    assert_array_equal(Q15.run("sincos", z=phases), Q15.run("sincos", z=phases.view(np.int16)))
    assert_array_equal(Q15.angle.encode([0.25, 0.75, 0.9999999]), [16384, -16384, 0])


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: cordic.Core(stages=7), ValueError, "STAGES must be 8 to 32, not 7"),
        (lambda: cordic.Core(guard_bits=0), ValueError, "GUARD_BITS must be 2 to 24, not 0"),
        (lambda: cordic.Core(int_bits=2**32 + 8), ValueError, "int_bits cannot be 4294967304"),
        (lambda: cordic.Core(frac_bits=np.sqrt(225)), TypeError, "frac_bits must be an integer"),
        (lambda: cordic.Core(angle_unit="grads"), ValueError, "angle_unit must be .*'grads'"),
        (lambda: cordic.Core(fabric=256), ValueError, "fabric must be one of lut4, lut6"),
        (lambda: cordic.Core(steps_per_clock=0), ValueError, "STEPS_PER_CLOCK must be 1 to 128"),
        (lambda: cordic.Core(serial=2), ValueError, "serial must be True or False"),
        (lambda: cordic.Core(ops=["sine"]), ValueError, "ops takes the names sincos, .*'sine'"),
        (lambda: cordic.Core(ops=[]), ValueError, "OPS must be 1 to 65535, not 0"),
        (lambda: Q15.run("sine", z=0), ValueError, "op must be one of sincos, .*'sine'"),
        (lambda: Q15.run("exp", x=0), ValueError, "this core lacks exp"),
        (lambda: Q15.run("rotate", x=0, z=0), TypeError, "rotate needs the argument y"),
        (lambda: Q15.run("sincos", z=1.0), TypeError, "z must hold integer codes, not float64"),
        (lambda: Q15.run("atan", y=[True]), TypeError, "y must hold integer codes, not bool"),
        (lambda: Q15.run("atan", y=[0, 32768]), ValueError, "32768 in y is beyond the format"),
        (lambda: Q15.run("atan", y=np.uint64(2**64 - 1)), ValueError, "in y is beyond"),
        (lambda: Q15.run("atan", y=-(2**64)), ValueError, "in y is beyond"),
        (lambda: Q15.run("sincos", z=65536), ValueError, "-32768 to 65535"),
        (lambda: cordic.Core().run("sincos", z=2**25), ValueError, "in z is beyond"),
        (lambda: Q15.run("polar", x=[1, 2], y=[1, 2, 3]), ValueError, "broadcast"),
        (lambda: Q15.value.decode(0.5), TypeError, "must hold integer codes"),
        (lambda: Q15.value.decode(-32769), ValueError, "-32769 in codes is beyond"),
        (lambda: Q15.value.encode(32767.5 / 32768), ValueError, "beyond the format, -1.0 to 0.99"),
        (lambda: Q15.value.encode([0, np.nan]), ValueError, "nan is beyond"),
        (lambda: Q15.value.encode(1j), TypeError, "only real numbers"),
        (lambda: Q15.angle.encode(1), ValueError, "beyond the format, -0.5 to under 1"),
    ],
)
def test_names_the_cause_of_an_error(call: Any, error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        call()


def test_copies_no_argument_whole() -> None:
    codes = np.zeros(10**6, np.int16)
    tracemalloc.start()
    result = Q15.run("sincos", z=codes)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert 0 <= peak - sum(array.nbytes for array in result) < 4 * codes.size


def test_lets_another_thread_run_and_stops_at_its_ctrl_c(monkeypatch: pytest.MonkeyPatch) -> None:
    rows_begun = []
    started = threading.Event()
    golden = Q15._golden

    class Counting:
        parameters = golden.parameters

        def run(self, op: int, *rows: Any) -> None:
            rows_begun.append(op)
            started.set()
            golden.run(op, *rows)

    def interrupt() -> None:
        started.wait()
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Q15, "_golden", Counting())
    codes = np.zeros(300 * 2**15, np.int8)
    thread = threading.Thread(target=interrupt)
    interval = sys.getswitchinterval()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.setswitchinterval(1000)  # now the thread runs only if the model lets go of the lock
    try:
        thread.start()
        with pytest.raises(KeyboardInterrupt):
            Q15.run("sincos", z=codes)
    finally:
        sys.setswitchinterval(interval)
        signal.signal(signal.SIGINT, handler)
    assert 0 < len(rows_begun) < 300
