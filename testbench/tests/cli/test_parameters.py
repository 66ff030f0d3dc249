"""The commands under each parameter: formats besides Q8.F, the gain left in, steps per clock."""

import re

import pytest
from helpers import read, run, shards

Q1_15 = "--int-bits 1 --frac-bits 15 --angle-bits 16 --unit turns --stages 20"
Q16_16 = "--int-bits 16 --frac-bits 16 --angle-bits 8 --unit radians --stages 32"
Q1_31 = "--int-bits 1 --frac-bits 31 --angle-bits 34 --stages 8 --remove-gain 0"
Q2_6 = "--int-bits 2 --frac-bits 6 --angle-bits 12 --remove-gain 0"
in_each_format = pytest.mark.parametrize("core", [Q1_15, Q16_16, Q1_31, Q2_6])


@pytest.mark.parametrize(
    "options, sample, row",
    [
        ("", "sincos 90", "sincos,,,90,0,1,,"),
        ("", "acos 2", "acos,2,,,,,0,invalid"),
        ("", "polar 0 -2", "polar,0,-2,,2,,-90,"),
        ("", "polar -128 0", "polar,-128,0,,127.99998,,180,overflow"),
        ("--raw", "-5898240", "sincos,,,-5898240,0,-65536,,"),
        (f"--raw {Q1_15}", "sincos 0", "sincos,,,0,32767,0,,"),
        (f"--raw {Q1_15}", "sincos 16384", "sincos,,,16384,0,32767,,"),
        (f"--raw {Q1_15}", "sincos 32768", "sincos,,,-32768,-32768,0,,"),
        (f"--raw {Q1_15}", "polar -32768 0", "polar,-32768,0,,32767,,-32768,overflow"),
        (f"--raw {Q1_15}", "polar 3000 4000", "polar,3000,4000,,5000,,9672,"),
        (f"--ops divide {Q16_16}", "divide -30000 1.5", "divide,-30000,1.5,,-20000,,,"),
    ],
)
def test_sim_prints_a_known_row_and_nothing_else(options, sample, row):
    ran = run(f"cordic sim - {options}", input=sample + "\n")
    assert (ran.out, ran.err) == (f"op,x_in,y_in,z_in,x_out,y_out,z_out,flags\n{row}\n", "")


def test_eval_measures_against_the_longer_vector_if_the_gain_is_left_in():
    text = run("cordic eval polar 3 4 --remove-gain 0").out
    assert re.search(r"x_out +8\.233\d* +\d+ +8\.2338013 +[-+]0\.\d+ LSB", text)
    assert "1.6467603 times" in text


def test_eval_keeps_its_columns_apart_however_large_the_error():
    lines = run(f"cordic eval sincos -100 {Q1_31}").out.splitlines()
    assert [len(line.split()) for line in lines if "_out" in line] == [6, 6]


def test_info_follows_the_parameters():
    info = run("cordic info --json --stages 20 --frac-bits 12 --ops sincos").json
    assert (info["stages"], info["frac_bits"], info["latency"]) == (20, 12, 24)
    assert len(info["table"]) == 20
    assert info["table"][0]["angle"] == 45
    assert len(info["bounds"]) == 1
    assert "-512 to 511.99998 degrees" in run("cordic info").out

    info = run(f"cordic info --json --remove-gain 0 --fabric 1 --check-words 1 {Q1_15}").json
    assert info["value_format"]["min"] == -1
    assert info["angle_format"]["bits"] == 16
    assert info["remove_gain"] is False
    assert info["fabric"] == "lut6"
    assert info["check_words"] is True
    assert info["latency"] < run(f"cordic info --json {Q1_15}").json["latency"]


@in_each_format
def test_each_operations_own_sweep_stays_within_them_and_reads_back(core):
    sim = f"cordic sim --ops walther --engine golden {core}"
    for op in range(16):
        run(f"{sim} --op {op} -o a.csv")
        assert run(f"{sim} a.csv").out == read("a.csv")
        assert len(set(read("a.csv").splitlines())) > 20


@in_each_format
def test_workers_and_shards_add_up_to_the_whole_run(core):
    accuracy = f"cordic accuracy --ops walther --random 8000 {core}"
    shards(accuracy)
    assert run("cordic merge 1.json 2.json").out == run(f"{accuracy} --jobs 2 --plot error.svg").out


@pytest.mark.parametrize(("steps", "latency"), [(1, 27), (2, 14), (3, 9), (27, 1), (128, 1)])
def test_steps_per_clock_divides_the_latency(steps, latency):
    info = run(f"cordic info --json --steps-per-clock {steps}").json
    assert (info["steps_per_clock"], info["latency"]) == (steps, latency)


def test_steps_per_clock_changes_no_exported_byte_and_no_serial_clock():
    run("cordic vectors --random 50 -o v.hex")
    assert run("cordic vectors --random 50 --steps-per-clock 3").out == read("v.hex")
    run("cordic sim v.hex --engine golden --steps-per-clock 3")
    timing = run("cordic info --json --serial").json["timing"]
    assert run("cordic info --json --serial --steps-per-clock 3").json["timing"] == timing


def test_eval_takes_the_one_that_a_file_takes():
    row = run("cordic sim - --op asin --int-bits 1", input="1\n").out.splitlines()[1].split(",")
    ran = run("cordic eval asin 1 --int-bits 1")
    assert [line.split()[-1] for line in ran.out.splitlines() if "y_in" in line] == ["65535"]
    assert ran.out.splitlines()[2].split()[2] in row
    assert "1 is read as 0.99998" in ran.err
