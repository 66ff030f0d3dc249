"""scripts/equivalence.sh proves sound cores, and points at a fault that is planted in a copy.

Most faults are too rare for a simulation to meet. CORDIC_EXHAUSTIVE adds the runs that CI omits.
"""

import os
import re
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from helpers import BUILD, RTL, SCRIPTS, SOURCE, plant, read, run, write
from planting import with_fault

PROVER = os.environ.get("CORDIC_PROVER", BUILD / "testbench/proof/equivalence/cordic_equivalence")
EXHAUSTIVE = "CORDIC_EXHAUSTIVE" in os.environ
FOUND = Path("../build/equivalence")
SMALL = "STAGES=8 FRAC_BITS=8"
pytestmark = pytest.mark.needs("yosys", "yosys-abc", "iverilog", "verilator", str(PROVER))


def prove(parameters, says, scripts=SCRIPTS, **settings):
    """It must print `says`, which opens with the verdict unless that is NOT PROVED."""
    status = {"PASS": 0, "FAIL": 1}.get(says[:4], 2)
    env = {"CORDIC_PROVER": PROVER} | settings
    out = run(scripts / "equivalence.sh", *parameters.split(), status=status, env=env).out
    assert re.search(f"^NOT PROVED: .*{says}" if status == 2 else f"^{says}", out, re.MULTILINE), (
        out
    )


def replay(rtl, *options):
    """What the counterexample's bench says of that RTL, under Icarus."""
    bench, program = (FOUND / "counterexample_tb.v").resolve(), Path("bench").resolve()
    run("iverilog -I. -s counterexample_tb -f cordic.f -o", program, *options, bench, cwd=rtl)
    return run("vvp -n bench").out


class Fault(NamedTuple):
    """A signal's wrong value, as `plant` takes it, and Verilog to add to the top module."""

    module: str
    signal: str
    value: str
    says: str
    verilog: str = ""

    def must_be_found(self, parameters):
        """A counterexample must show on the copy, which is returned, and not on the original."""
        copy = plant(self.module, self.signal, self.value)
        top = copy / "cordic.v"
        write(top, read(top).replace("\n);\n", f"\n);\n{self.verilog}\n", 1))
        prove(parameters, self.says, CORDIC_RTL_DIR=copy)
        if (FOUND / "counterexample_tb.v").exists():
            assert "FAIL: " in replay(copy, "-DPOWER_UP")
            assert "does not show" in replay(RTL)
        return copy


@pytest.mark.parametrize(
    "core",
    [
        "OPS=rotate,polar,acos",
        "OPS=polar,divide SERIAL=1",
        "OPS=sincos",
        "OPS=sincos,polar FABRIC=1 STEPS_PER_CLOCK=3",
        "OPS=multiply STEPS_PER_CLOCK=128",
    ],
)
def test_a_sound_core_is_proved(core):
    prove(f"{SMALL} {core}", "PASS: proved")


def test_an_argument_too_wide_is_left_to_compare():
    says = "all is proved but acos, .* cordic compare --exhaustive .*--frac-bits=8"
    prove(f"{SMALL} OPS=acos", says, CORDIC_ARGUMENT_BITS=15)


def test_a_solver_that_gives_up_proves_nothing():
    prove(f"{SMALL} OPS=polar", "the solver gave up", CORDIC_CONFLICTS=1)


# ---- Faults in the arithmetic.

RARE_X, RARE_Y = 0x1BADC0, 0xDE5EED - (1 << 24)
RARE_XY = "{x[23:0], y[23:0]} == 48'h1badc0_de5eed"  # one value in 2^48
ROTATE = "OPS=rotate" if EXHAUSTIVE else "OPS=rotate STAGES=8"
POLAR, ACOS = f"OPS=polar {SMALL}", f"OPS=acos {SMALL}"
TOP, STAGE, FINISH = "cordic", "cordic_stage", "cordic_finish"


@pytest.mark.parametrize(
    "core, module, signal, value, says",
    [
        (ROTATE, TOP, "in_z", "@ ^ {{in_x, in_y} == 48'h1badc0_de5eed, 20'd0}", "prepare: z"),
        (ROTATE, STAGE, "x_d", f"@ ^ {{K == 5 && {RARE_XY}, 9'd0}}", "stage 5: x"),
        (ROTATE, FINISH, "u_value.word", f"@ ^ {{i == 1 && {RARE_XY}, 9'd0}}", "finish: out_y"),
        (POLAR, STAGE, "Y_BITS", "@ - 1", r"stage \d+: (y|the direction)"),
        (ACOS, TOP, "in_x", "@ ^ {in_x == -16'sd165, 3'd0}", "acos: an argument"),
    ],
)
def test_compare_fails_on_the_counterexample(core, module, signal, value, says):
    copy = Fault(module, signal, value, f"FAIL: .*{says} (differs|fails)").must_be_found(core)
    requests = FOUND / "counterexample.csv"
    if signal == "in_z":
        assert f",{RARE_X},{RARE_Y}," in read(requests)
    options = [f"--{pair}" for pair in core.lower().replace("_", "-").split()]
    assert "\nFAIL: the RTL" in run("cordic compare --rtl", copy, requests, *options, status=1).out


def test_a_fault_in_a_state_that_no_request_reaches_is_not_called_a_failure():
    says = "stage 1: x differs; no request was found"
    Fault(STAGE, "x_d", "@ ^ {K == 1 && x[4:0] == 5'd9, 9'd0}", says).must_be_found(POLAR)


def test_an_x_is_found():
    says = r"FAIL: out_\w+ may depend on an x"
    Fault(FINISH, "u_value.word", "@ ^ (x[4:0] == 5'd9 ? 'bx : 0)", says).must_be_found(POLAR)


@pytest.mark.skipif(not EXHAUSTIVE, reason="it builds the prover again")
def test_a_fault_in_the_golden_model_is_found():
    shutil.copytree(SOURCE, "copy", ignore=shutil.ignore_patterns("build", ".git"))
    source = "copy/model/src/golden/circular.hpp"
    fault = f"@ ^ select(request.x == {RARE_X} && request.y == {RARE_Y}, 64, 0)"
    write(source, with_fault(read(source), "y", fault))
    prove(ROTATE, "FAIL: .*prepare: y differs", Path("copy/scripts"), CORDIC_PROVER="")
    assert f",{RARE_X},{RARE_Y}," in read(FOUND / "counterexample.csv")


# ---- Faults that hang on timing, reset, history or the ports.

RARE = "(in_x == 16'h1bad && in_z == 18'h2beef)"
ENTERS = "(in_valid && in_ready)"
TWINS = """reg [5:0] a_q = 0, b_q = 0; wire differ = a_q[5] != b_q[5];
    always @(posedge clk) {a_q, b_q} <= {a_q[4:0], rst, b_q[4:0], rst};"""
BY_REGISTER = r"out_\w+ may depend on the register bad_q"
HANDSHAKE = "(in_ready|out_valid) may depend on"
BY_STALLS = "may depend on stalls"
OTHER_CLOCK = "has another clock than clk"
AMBIGUOUS = "a simulator and synthesis may read this differently:.*"


def register(next_value, bits=1, start="", edge="posedge clk"):
    return f"reg [{bits}-1:0] bad_q {start}; always @({edge}) bad_q <= {next_value};"


def wrong_request(verilog, says=BY_REGISTER, when="&bad_q"):
    """A bit of in_z is inverted at times."""
    return Fault(TOP, "in_z", f"@ ^ {{{when}, 12'd0}}", says, verilog)


def wrong_result(verilog, says=BY_REGISTER, when="&bad_q"):
    """So is out_invalid."""
    wiring = f"wire flag; {verilog}\nassign out_invalid = flag ^ ({when});"
    return Fault(TOP, "out_invalid", "flag", says, wiring)


IN_BOTH = {
    "first_after_reset": wrong_request(register("rst | bad_q & !in_ready"), when=f"bad_q & {RARE}"),
    "initial_value": wrong_request(register("bad_q << 1", 8, "= 255"), when=f"bad_q[7] & {RARE}"),
    "never_set": wrong_request(register("bad_q", start="= 0"), when=f"bad_q & {RARE}"),
    "millionth_sample": wrong_request(register(f"rst ? 0 : bad_q + {ENTERS}", 20)),
    "long_idle": wrong_request(register("rst || in_valid ? 0 : bad_q + 1", 20)),
    "previous_sample": wrong_request(register(f"!rst && ({ENTERS} ? {RARE} : bad_q)")),
    "long_stall": wrong_result(register("rst || out_ready || !out_valid ? 0 : bad_q + 1", 20)),
    "later_input": wrong_result(register(f"!rst && {RARE}")),
    "reset_when_stalled": wrong_request(
        register("rst ? out_valid === 1 && !out_ready : bad_q"), "FAIL: .* the register bad_q"
    ),
    "power_up": wrong_result(
        register("bad_q", start="= 0"),
        "FAIL: .*\n.*\n.*state at power-up: the reset does not clear bad_q, whose bits start at 1",
    ),
    "reset_ignored": Fault(TOP, "rst", f"@ && !{RARE}", HANDSHAKE),
    "sample_lost": Fault(TOP, "in_valid", f"@ && !{RARE}", f"{HANDSHAKE} a request's"),
    "sink_at_entry": wrong_request("", "FAIL: .* the port out_ready", when="!out_ready"),
    "rare_tag": wrong_request(
        "", "FAIL: .*\n.*in_x=7085 .*in_z=-82193 in_tag=165", when=f"in_tag == 165 && {RARE}"
    ),
    "gated_clock": Fault(TOP, "clk", "gated", OTHER_CLOCK, f"wire gated = clk && !{RARE};"),
    "stopped_clock": wrong_result(register(0, edge="posedge 1'b0"), f"bad_q {OTHER_CLOCK}"),
    "falling_edge": wrong_result(register(RARE, edge="negedge clk"), "bad_q is no plain register"),
    "two_drivers": Fault(
        TOP, "rst", "@", "out_overflow has two drivers", "assign out_overflow = 0;"
    ),
    "narrow_port": Fault(
        TOP, "ANGLE_BITS", "@ - 1", "the port in_z has 17 bits, where the parameters give it 18"
    ),
    "beyond_word": wrong_result(
        "wire [2:0] zeros = 0; " + register("out_valid ? bad_q : 3", 2),
        "FAIL: out_invalid may depend on an x",
        when="zeros[bad_q]",
    ),
    "beyond_array": wrong_result(
        f"""// verilator lint_off WIDTH
        wire zeros [0:1]; assign zeros[0] = 0, zeros[1] = 0; {register("in_x[1:0]", 2)}""",
        f"{AMBIGUOUS}Bit extraction of array",
        when="zeros[bad_q]",
    ),
    "short_sensitivity": wrong_result(
        "reg bad_q; always @(out_valid) bad_q = out_valid && flag && !flag;",
        rf"{AMBIGUOUS}cordic.v:\d+: .* sensitivity list",
    ),
    "blocking_register": wrong_result(register(0).replace("<=", "="), f"{AMBIGUOUS}Blocking"),
    "hidden_from_synthesis": wrong_result(
        "wire bad_q = 0;\n// synthesis translate_off\nassign bad_q = 1;\n// synthesis translate_on",
        f"{AMBIGUOUS}translate_off",
    ),
    "branch_on_tool": wrong_result(
        "`ifdef YOSYS\nwire bad_q = 0;\n`else\nwire bad_q = 1;\n`endif", f"{AMBIGUOUS}macro YOSYS"
    ),
}
PIPELINE, SERIAL, BUFFER = "cordic_pipeline", "cordic_serial", "cordic_output_buffer"
IN_PIPELINE = IN_BOTH | {
    "sample_invented": Fault(TOP, "in_valid", f"@ || {RARE}", "FAIL: .*broken in"),
    "twin_registers": Fault(TOP, "in_valid", "@ || differ", "FAIL: .*broken in", TWINS),
    "sink_at_finish": Fault(
        PIPELINE,
        "u_output_buffer.in_data",
        "@ ^ {{16{!out_ready}}, 44'd0}",
        "FAIL: out_x may depend on (stalls|the port out_ready)",
    ),
    "spare_inverted": Fault(BUFFER, "spare_q", "~@", f"FAIL: out_.* {BY_STALLS}.*u_output_buffer"),
    "stall_ignored": Fault(
        FINISH, "u_value.advance", "@ || i == 0", f"FAIL: out_x {BY_STALLS}.*u_finish"
    ),
    "stage_not_reset": Fault(
        PIPELINE, "u_valid.rst", "@ && k != 5", "FAIL: .*(nothing_extra|tags_in_order)"
    ),
}
IN_SERIAL = IN_BOTH | {
    "sample_invented": Fault(TOP, "in_valid", f"@ || {RARE}", "in_ready may .* the port in_[xz]"),
    "twin_registers": Fault(TOP, "in_valid", "@ || differ", "out_valid may be high with no", TWINS),
    "not_reset": Fault(
        SERIAL, "u_control.rst", "@ && !({out_valid, in_ready} === 0 && in_tag == 165)", HANDSHAKE
    ),
    "request_replaced": Fault(
        SERIAL, "u_tag.advance", "@ || (out_valid && !out_ready)", r"FAIL: out_\w+ may depend on"
    ),
}
PIPELINE_IN_CI = """first_after_reset initial_value sink_at_finish narrow_port spare_inverted
    two_drivers sample_invented rare_tag beyond_array short_sensitivity power_up"""
SERIAL_IN_CI = "previous_sample long_stall reset_when_stalled gated_clock"


@pytest.mark.parametrize("name", IN_PIPELINE if EXHAUSTIVE else PIPELINE_IN_CI.split())
def test_a_fault_in_the_pipeline_is_found(name):
    IN_PIPELINE[name].must_be_found(f"{SMALL} OPS=sincos")


def test_a_fault_in_a_pipeline_of_one_clock_is_found():
    IN_PIPELINE["spare_inverted"].must_be_found(f"{SMALL} OPS=sincos STEPS_PER_CLOCK=128")


@pytest.mark.parametrize("name", IN_SERIAL if EXHAUSTIVE else SERIAL_IN_CI.split())
def test_a_fault_in_the_serial_core_is_found(name):
    IN_SERIAL[name].must_be_found(f"{SMALL} OPS=sincos SERIAL=1")
