"""eval, sim, accuracy and the help, and how bad usage is refused."""

import re

import pytest
from helpers import files, read, refused, run, write

COMMANDS = "eval sim compare wave accuracy vectors info choose rtl merge"
LSB = 2**-16


@pytest.mark.parametrize(
    "arguments, result, exact, tolerance",
    [
        ("sincos 30", "x_out", 0.8660254, 2.6 * LSB),
        ("sincos -30", "y_out", -0.5, 2.6 * LSB),
        ("atan2 -1 -1", "z_out", 225, 0.0019),
        ("asin 1", "z_out", 90, 0),
        ("acos -0.5", "z_out", 120, 0.002),
        ("acos -.5 --engine rtl", "z_out", 120, 0.002),
        ("polar 3 4", "x_out", 5, LSB),
        ("polar 3 4", "z_out", 53.1301024, 0.0019),
        ("--raw asin -65536", "z_out", -90, 0),
        ("atan2 -1 0 --unit turns", "z_out", 0.75, 0),
        # The default core lacks these operations. Naming one adds it.
        ("sqrt 2", "x_out", 1.4142136, LSB),
        ("exp -3", "x_out", 0.0497871, LSB),
        ("ln 100", "x_out", 4.6051702, 2.7 * LSB),
        ("tanh 0.5", "x_out", 0.4621172, 1.7 * LSB),
        ("tan 60", "x_out", 1.7320508, 10.6 * LSB),
        ("divide 1 3", "x_out", 1 / 3, LSB),
    ],
)
def test_eval_gives_known_values_within_the_bounds(arguments, result, exact, tolerance):
    table = run(f"cordic eval {arguments}").out
    value = re.search(rf"^{result}(?: \(\w+\))? +(\S+)", table, re.MULTILINE)[1]
    assert abs(float(value) - exact) <= tolerance


def test_eval_shows_an_overflow():
    assert "overflow" in run("cordic eval polar 127 127").out


def test_eval_shows_each_stage():
    assert run("cordic eval sincos 30 --steps --stages 12").out.count("\nstage ") == 12
    assert run("cordic eval divide 1 3 --steps").out.count("\nst") == 25
    z = re.search(r"^stage 0 .* (\S+)$", run("cordic eval sincos 30 --steps").out, re.MULTILINE)[1]
    assert float(z) == pytest.approx(30 - 45, abs=1e-4)


def test_an_option_adds_an_operation_to_the_core_and_a_file_does_not():
    swept = run("cordic sim --op multiply --sweep -3:-3:1")
    assert swept.out.split()[1:] == ["multiply,-3,-3,,9,,,"]
    assert run("cordic sim -", input="exp 1\n").out.split()[1:] == ["8,,,,,,,invalid"]


def test_sweeps_include_both_ends():
    def column(options, index):
        return " ".join(row.split(",")[index] for row in run(f"cordic sim {options}").out.split())

    assert column("--sweep -0.3:0.3:0.1", 3) == "z_in -0.3 -0.2 -0.1 0 0.1 0.2 0.3"
    assert column("--op asin --sweep 1:-1:-1", 6) == "z_out 90 0 -90"
    assert "stops short" in run("cordic sim --sweep 0:10:3").err


def test_every_engine_and_timing_gives_the_same_rows():
    def rows(options):
        return run(f"cordic sim --random 2000 {options}").out.split("\n")

    for options in ("", "--engine rtl", "--idle 0.3 --stall 0.5 --reset 0.02", "--jobs 3"):
        assert rows(options) == rows("--engine golden")
    assert rows("--seed 2") != rows("--engine golden")


@pytest.mark.parametrize(
    "options", ["", "--raw", "--unit turns", "--unit turns --raw", "--unit radians --frac-bits 24"]
)
def test_sim_output_reads_back_to_the_same_rows(options):
    run(f"cordic sim --random 3000 -o a.csv {options}")
    assert run(f"cordic sim a.csv {options}").out == read("a.csv")
    run(f"cordic compare a.csv --engine model {options}")


def test_accuracy_measures_and_plots():
    report = run("cordic accuracy --random 20000 --stages 26 --json --plot e.svg --jobs 2").json
    assert report["passed"] is True
    assert len(report["operations"]) == 7
    for operation in report["operations"].values():
        assert all(0.3 < result["worst_lsb"] < 1 for result in operation["results"].values())
    assert "</svg>" in read("e.svg")
    ran = run("cordic accuracy - --ops sincos", input="atan 1\n", status=2)
    assert "nothing was measured" in ran.err


def test_it_has_a_version():
    assert run("cordic --version").out.startswith("cordic 0.")


@pytest.mark.parametrize("name", ["", *COMMANDS.split()])
def test_each_help_has_an_example_that_works(name):
    run("cordic compare --shard 1/1 --limit 9 --json -o shard-1.json")
    examples = re.findall("^Example: (.*)", run(f"cordic {name} --help").out, re.MULTILINE)
    assert examples[0].startswith(f"cordic {name}")
    for example in examples:
        run("bash -e -o pipefail -c", example)


# The arguments, and words of the one line that refuses them.
BAD_USAGE = {
    "": "name a command",
    "simulate": "'simulate' is not a command",
    "sim --bogus": "--bogus",
    "sim a.csv b.csv": "b.csv",
    "eval": "needs an operation",
    "eval cot 1": "'cot' is not an operation",
    "eval atan2 1": "takes 2 arguments",
    "eval sincos abc": "'abc'",
    "eval asin 1.1": "domain",
    "eval polar 200 1": "200",
    "eval asin 1.001 --int-bits 1": "beyond",
    "eval asin 65536 --raw --int-bits 1": "beyond",
    "eval asin 0 --ops sincos": "OPS leaves out asin",
    "info --stages 7": "STAGES must be 8 to 32",
    "info --stages 99999999999": "STAGES",
    "info --steps-per-clock 0": "STEPS_PER_CLOCK must be 1 to 128",
    "info --steps-per-clock 129": "STEPS_PER_CLOCK must be 1 to 128",
    "info --frac-bits 25": "FRAC_BITS",
    "info --guard-bits 1": "GUARD_BITS",
    "info --int-bits 16 --frac-bits 17": "--int-bits",
    "info --angle-bits 11": "ANGLE_BITS",
    "info --remove-gain 2": "--remove-gain",
    "info --fabric lut5": "lut4, lut6",
    "choose": "--error",
    "choose --error -1": "--error",
    "choose --error 1 --stages 7": "STAGES",
    "info --tag-bits 0": "TAG_BITS",
    "info --ops sincos,cot": "OPS",
    "info --unit grads": "ANGLE_UNIT",
    "compare --rtl nowhere": "nowhere/cordic.f",
    "compare --rtl nowhere --engine model": "runs no RTL",
    "eval sqrt -1": "domain",
    "eval sqrt 2 --ops all": "OPS leaves out sqrt",
    "compare --engine golden": "--engine",
    "compare --random 0": "--random",
    "compare --random -5": "--random",
    "compare --stall 1": "--stall",
    "compare --idle nan": "--idle",
    "compare --shard 0/2": "--shard",
    "compare --shard 3/2": "--shard",
    "compare --jobs 0": "--jobs",
    "compare --jobs 2 --vcd a.vcd": "--jobs",
    "compare --exhaustive --op polar": "2^48",
    "compare empty.csv": "empty.csv has no samples",
    "compare --random 5 --skip 5": "no samples",
    "compare --random 1 --shard 2/2": "no samples",
    "sim --scope top": "--scope says how to read a file",
    "sim --sweep 0:10": "FROM:TO:STEP",
    "sim --sweep 0:1,5:1": "FROM:TO:STEP",
    "sim --sweep 0:10:0": "STEP",
    "sim --sweep 10:0:1": "STEP",
    "sim --raw --sweep 0:2:0.5": "whole number",
    "sim --op atan --sweep 0:200:1": "200",
    "sim --engine golden --vcd a.vcd": "no clock",
    "sim missing.csv": "missing.csv",
    "sim .": "directory",
    "sim bad.csv": "bad.csv: line 3, column y",
    "sim bad.csv --jobs 2": "bad.csv: line 3, column y",
    "sim bad.csv --random 5": "not both",
    "sim bad.csv -o ./bad.csv": "overwrite",
    "sim -o no/such/folder.csv": "no/such/folder.csv",
}


@pytest.mark.parametrize("arguments", BAD_USAGE)
def test_bad_usage_gets_one_line_and_leaves_no_file(arguments):
    write("empty.csv", "# nothing\n")
    write("bad.csv", "op,x,y\npolar,3,4\npolar,3,four\n")
    refused(f"cordic {arguments}", BAD_USAGE[arguments])
    assert files() == ["bad.csv", "empty.csv"]
