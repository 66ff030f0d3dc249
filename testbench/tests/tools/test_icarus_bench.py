"""cordic_tb must fail on a wrong result, on a file that it cannot trust, and on a broken core."""

import re

import pytest
from helpers import SCRIPTS, fails, plant, read, run, write

pytestmark = pytest.mark.needs("iverilog")
SMALL = ("STAGES=8", "FRAC_BITS=8")
OUT = "../build/icarus"


def bench(file):
    return run(f"vvp -n {OUT}/cordic_tb +vectors={file}").out


def assert_refused(text, cause):
    assert text != read(f"{OUT}/vectors.hex")
    write("changed.hex", text)
    said = bench("changed.hex")
    assert re.search(f"^FAIL: .*{cause}", said, re.MULTILINE), text
    assert not re.search("^PASS", said, re.MULTILINE)


def test_a_file_that_is_wrong_or_damaged_fails():
    run(SCRIPTS / "icarus.sh", *SMALL, "--random", 200)
    good = read(f"{OUT}/vectors.hex")
    write("copy.hex", good)
    assert re.search("^PASS", bench("copy.hex"), re.MULTILINE)
    assert re.fullmatch("(?s)(?!.*PASS).*FAIL: [^\n]*cannot be opened.*", bench("missing.hex"))

    lines = good.splitlines(keepends=True)
    for column in (4, 5, 6, 7):  # one bit of each expected word of the last sample
        words = lines[-1].split()
        words[column] = f"{int(words[column], 16) ^ 1:x}"
        assert_refused("".join(lines[:-1]) + " ".join(words) + "\n", "result differs")
    for name in ("STAGES", "FRAC_BITS", "GUARD_BITS", "OPS", "ANGLE_UNIT"):
        assert_refused(good.replace(f" {name}=", f" {name}=1"), "other parameters")

    header, samples, middle = "".join(lines[:3]), "".join(lines[3:]), lines[99]
    for text, cause in [
        (good.replace("format 1", "format 3"), "another format"),
        (good.replace("format 1", "format 2"), "not give its parameters"),
        (samples, "not from"),
        ("", "not from"),
        (good.replace(lines[1], ""), "not give its parameters"),
        (header, "no samples"),
        (good[:-3] + "\n", "within a sample"),
        (good.replace(middle, "; " + middle), "other than hex"),
        (good.replace(middle, middle.replace(" ", " 1", 1)), "not fit"),
        (good.replace(middle, middle[:-2] + "x\n"), "not fit"),
        (good + samples, "too long"),
    ]:
        assert_refused(text, cause)


def test_a_file_of_format_2_must_have_the_cores_formats_too():
    core = ("INT_BITS=2", "ANGLE_BITS=14", "OPS=polar", "REMOVE_GAIN=0")
    run(SCRIPTS / "icarus.sh", *SMALL, *core, "--random", 20)
    good = read(f"{OUT}/vectors.hex")
    for name in ("INT_BITS", "ANGLE_BITS", "REMOVE_GAIN"):
        assert_refused(good.replace(f" {name}=", f" {name}=1"), "other parameters")


@pytest.mark.parametrize(
    "module, signal, fault, cause",
    [
        ("cordic_pipeline", "u_output_buffer.rst", "1'b0", "unknown"),
        ("cordic_pipeline", "u_valid.rst", "1'b0", "unknown"),
        ("cordic_pipeline", "u_output_buffer.in_valid", "1'b0", "stopped"),
        # Only an X can show this one: z - z is 0 for every number.
        ("cordic_pipeline", "u_prepare.in_y", "@ + in_z[0] - in_z[0]", "differs"),
        ("cordic_output_buffer", "in_ready", "1'b0", "low without a stall"),
        ("cordic_output_buffer", "out_valid", "@ && !(out_valid && !out_ready)", "withdrawn"),
        ("cordic_output_buffer", "waiting", "1'b1", "no sample asked"),
        ("cordic_output_buffer", "out_data", "in_data", "differs"),
        ("cordic_serial_control", "in_ready", "!rst", "high with a sample inside"),
    ],
)
def test_a_broken_core_fails(module, signal, fault, cause):
    wrong = {"CORDIC_RTL_DIR": plant(module, signal, fault)}
    core = (*SMALL, f"SERIAL={int('serial' in module)}")
    fails(f"^FAIL: .*{cause}", SCRIPTS / "icarus.sh", *core, "--random", 200, env=wrong)


@pytest.mark.needs("yosys")
def test_the_netlist_of_a_broken_core_fails():
    wrong = {"CORDIC_RTL_DIR": plant("cordic_serial", "u_tag.d", "@ >> 1")}
    core = (*SMALL, "OPS=sincos", "SERIAL=1")
    fails("^FAIL: .*differs", SCRIPTS / "netlist.sh", *core, "--random", 20, env=wrong)
