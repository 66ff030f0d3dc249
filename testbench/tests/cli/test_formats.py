"""The commands in other formats than Q8.F, and with the gain left in."""

import re

import pytest
from helpers import STORED, read, refused, run, shard

Q1_15 = "--int-bits 1 --frac-bits 15 --angle-bits 16 --unit turns --stages 20"
Q16_16 = "--int-bits 16 --frac-bits 16 --angle-bits 8 --unit radians --stages 32"
Q1_31 = "--int-bits 1 --frac-bits 31 --angle-bits 34 --stages 8 --remove-gain 0"
Q2_6 = "--int-bits 2 --frac-bits 6 --angle-bits 12 --remove-gain 0"
in_each_format = pytest.mark.parametrize("core", [Q1_15, Q16_16, Q1_31, Q2_6])


@pytest.mark.parametrize(
    "options, sample, row",
    [
        (f"--raw {Q1_15}", "sincos 0", "sincos,,,0,32767,0,,"),
        (f"--raw {Q1_15}", "sincos 16384", "sincos,,,16384,0,32767,,"),
        (f"--raw {Q1_15}", "sincos 32768", "sincos,,,-32768,-32768,0,,"),
        (f"--raw {Q1_15}", "polar -32768 0", "polar,-32768,0,,32767,,-32768,overflow"),
        (f"--raw {Q1_15}", "polar 3000 4000", "polar,3000,4000,,5000,,9672,"),
        (f"--ops divide {Q16_16}", "divide -30000 1.5", "divide,-30000,1.5,,-20000,,,"),
    ],
)
def test_sim_gives_known_values(options, sample, row):
    assert run(f"cordic sim - {options}", input=sample + "\n").out.splitlines()[1:] == [row]


def test_eval_measures_against_the_longer_vector_if_the_gain_is_left_in():
    text = run("cordic eval polar 3 4 --remove-gain 0").out
    assert re.search(r"x_out +8\.233\d* +\d+ +8\.2338013 +[-+]0\.\d+ LSB", text)
    assert "1.6467603 times" in text


def test_eval_keeps_its_columns_apart_however_large_the_error():
    lines = run(f"cordic eval sincos -100 {Q1_31}").out.splitlines()
    assert [len(line.split()) for line in lines if "_out" in line] == [6, 6]


def test_info_follows_them():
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
    shard(1, accuracy)
    shard(2, accuracy)
    assert run("cordic merge 1.json 2.json").out == run(f"{accuracy} --jobs 2 --plot error.svg").out


def test_shards_with_and_without_the_gain_do_not_merge():
    shard(1, "cordic accuracy --ops walther --random 8000 " + Q2_6.replace("gain 0", "gain 1"))
    shard(2, "cordic accuracy --ops walther --random 8000 " + Q2_6)
    refused("cordic merge 1.json 2.json", "different runs")


def test_stored_vectors_of_format_2_check_out():
    core = "--int-bits 2 --frac-bits 15 --angle-bits 16 --unit turns --remove-gain 0 --ops walther"
    report = run(f"cordic compare --json --engine model {core}", STORED / "format-2.hex").json
    assert report["rows_with_results"] == 160
