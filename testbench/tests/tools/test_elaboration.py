"""A parameter out of range stops each tool with its name, and the ends of its range do not."""

from pathlib import Path

import pytest
from helpers import RTL, cmake_cache, fails, rtl_files, run, write

VERILATOR = cmake_cache()["VERILATOR_BIN"]  # its script in Perl would double the time
TOOLS = {
    "verilator": f"'{VERILATOR}' --lint-only -Wno-PINMISSING -I. --top-module top",
    "iverilog": "iverilog -g2005 -t null -I. -s top",
    "yosys": "yosys -q -f 'verilog -defer -I.' -p 'hierarchy -check -top top'",
}
pytestmark = pytest.mark.parametrize(
    "tool", [pytest.param(name, marks=pytest.mark.needs(name)) for name in TOOLS]
)

OUT_OF_RANGE = {
    "STAGES": [-1, 0, 7, 33, 100],
    "FRAC_BITS": [-100, -1, 0, 5, 32, 100],
    "GUARD_BITS": [-1, 0, 1, 25, 100],
    "OPS": [-1, 0, 65536, 65537],
    "ANGLE_UNIT": [-1, 3, 100],
    "TAG_BITS": [-1, 0, 33, 100],
    "SERIAL": [-1, 2],
    "INT_BITS": [-1, 0, 17],
    "ANGLE_BITS": [0, 7, 35],
    "REMOVE_GAIN": [-1, 2],
    "FABRIC": [-1, 2],
    "STEPS_PER_CLOCK": [-1, 0, 129],
}
LEAST = "STAGES=8 INT_BITS=2 FRAC_BITS=6 GUARD_BITS=2 ANGLE_BITS=12 OPS=1"
MOST = "STAGES=32 INT_BITS=16 FRAC_BITS=16 GUARD_BITS=24 ANGLE_BITS=34 OPS=65535"
BUS = "cordic_axil OPS=1"  # it holds a cordic_axis


def sources(instance):
    """A user's design with that module and parameters, and the files that it needs."""
    module, *settings = instance.split()
    parameters = ", ".join(".{}({})".format(*setting.split("=")) for setting in settings)
    write("top.v", f"module top; {module} #({parameters}) u_core (); endmodule\n")
    wrappers = [] if module == "cordic" else rtl_files("cordic_bus.f")
    return [Path("top.v").resolve(), *wrappers, *rtl_files("cordic.f")]


@pytest.mark.parametrize(
    "instance",
    [
        f"cordic {LEAST} ANGLE_UNIT=0 TAG_BITS=1 SERIAL=1 REMOVE_GAIN=0",
        f"cordic {MOST} ANGLE_UNIT=2 TAG_BITS=32 SERIAL=0 FABRIC=1",
        "cordic STAGES=8 INT_BITS=1 FRAC_BITS=31 ANGLE_BITS=8 ANGLE_UNIT=1 OPS=1",
        f"{BUS} STAGES=8 FRAC_BITS=22",
        f"{BUS} STAGES=8 INT_BITS=1 FRAC_BITS=31 ANGLE_BITS=32 CHECK_WORDS=1",
    ],
)
def test_the_ends_of_the_ranges_are_taken(tool, instance):
    run(TOOLS[tool], *sources(instance), cwd=RTL)


@pytest.mark.parametrize(
    "instance, message",
    [
        *((f"cordic {n}={v}", f"{n}_must_be") for n in OUT_OF_RANGE for v in OUT_OF_RANGE[n]),
        ("cordic FRAC_BITS=25", "INT_BITS_plus_FRAC_BITS_must_be"),
        ("cordic INT_BITS=1 FRAC_BITS=6", "INT_BITS_plus_FRAC_BITS_must_be"),
        ("cordic FRAC_BITS=17 GUARD_BITS=24", "FRAC_BITS_plus_GUARD_BITS_must_be"),
        ("cordic ANGLE_BITS=11", "ANGLE_BITS_in_degrees_must_be"),
        (f"{BUS} FRAC_BITS=23", "ANGLE_BITS_must_be_at_most_32_on_a_bus"),
        (f"{BUS} INT_BITS=16 FRAC_BITS=20", "INT_BITS_plus_FRAC_BITS_must_be"),
        (f"{BUS} CHECK_WORDS=2", "CHECK_WORDS_must_be_0_or_1"),
        (f"{BUS} FABRIC=2", "FABRIC_must_be"),
    ],
)
def test_a_bad_parameter_is_refused_by_name(tool, instance, message):
    fails(message, TOOLS[tool], *sources(instance), cwd=RTL)
