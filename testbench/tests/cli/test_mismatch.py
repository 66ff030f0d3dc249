"""What `compare` says of a good core, of one with a changed operator, and of a file of results."""

import re

import pytest
from helpers import STORED, plant, read, run, shards, write, wrong_rtl


def report_line(text, label):
    return re.search(f"^ *{label} +(.*)", text, re.MULTILINE)[1]


def test_the_default_stimulus_hits_every_bin():
    report = run("cordic compare --json").json
    assert report["mismatches"] == 0
    assert report["cycles"] > report["samples"]
    assert len(report["bins"]) > 30
    assert [name for name, hits in report["bins"].items() if hits == 0] == []


@pytest.mark.parametrize(
    "design, options, stage",
    [
        ("rtl", "--rtl ../wrong", "stage 5"),
        ("rtl", "--rtl ../table --ops sincos --stages 8", "the start table (stages 0 to 3)"),
        ("rtl", "--rtl ../serial --serial --ops sincos", "step 5"),
        ("model", "--serial --ops sincos", "step 3"),
        *(("model", f"--steps-per-clock {n}", "stage 3") for n in (1, 2, 7, 128)),
    ],
)
def test_names_the_stage_with_the_changed_operator(design, options, stage):
    wrong_rtl()
    plant("cordic_start_table", "x_d", "~@", "../table")
    plant("cordic_serial_stage", "x_term", "shift == 5 ? -@ : @", "../serial")
    ran = run(f"faulty_cordic compare --limit 500 --json --engine {design} {options}", status=1)
    first = ran.json["first_mismatch"]
    assert (first["design"], first["stage"]) == (design, stage)
    assert first["expected"]["code"] != first["actual"]["code"]


def test_the_report_has_all_that_is_needed_and_its_replay_works():
    # On the axes the result is exact whatever the stages do.
    write("it's mine.csv", "0\n90\n180\n270\n360\n30\n")
    wrong_rtl()
    command = "faulty_cordic compare --rtl ../wrong --engine rtl --stall 0.5"
    report = run(command, "it's mine.csv", status=1).out
    for part in (
        "MISMATCH in the rtl at cycle ",
        "5, line 6",
        "sincos z = 30 (code 1966080)",
        "out_x",
        "0.86601 (code 56755)",
        "stage 5: y is ",
        "5 samples before",
        "FAIL",
    ):
        assert part in report

    replayed = run("bash -c", report_line(report, "replay") + " --json", status=1)
    first = replayed.json["first_mismatch"]
    assert first["sample"] == 5
    assert f" {first['cycle'] * 10}\n" in read("mismatch.gtkw")  # the marker
    code = re.search(r"(\S+) +mismatch ", read("mismatch.vcd"))[1]
    assert read("mismatch.vcd").splitlines().count("1" + code) == 1


@pytest.mark.parametrize(
    "command, input",
    [("compare --limit 99", ""), ("wave --no-open", ""), ("compare -", "0\n90\n7\n")],
)
def test_a_replay_meets_the_same_sample_wherever_it_came_from(command, input):
    wrong_rtl()
    first = run(f"faulty_cordic {command} --rtl ../wrong", input=input, status=1).out
    second = run("bash -c", report_line(first, "replay"), status=1).out
    assert report_line(first, "inputs") == report_line(second, "inputs")
    assert "both designs are wrong" in first


def test_the_replay_of_an_eval_meets_the_fault_again():
    replay = report_line(run("faulty_cordic eval sincos 30", status=1).err, "replay")
    assert "sincos z = 30 " in run("bash -c", replay, status=1).err


def test_a_mismatch_fails_jobs_merge_and_accuracy():
    run("faulty_cordic compare --random 100 --jobs 2", status=1)
    shards("faulty_cordic compare --random 100", status=1)
    run("cordic merge 1.json 2.json", status=1)
    run("cordic accuracy --random 100 --rtl", wrong_rtl(), status=1)


def test_checks_a_files_results_bit_for_bit_and_names_the_line():
    write(
        "bad.csv",
        "op,x,z,x_out,y_out,z_out,flags\nsincos,,90,0,1,,\n\nsincos,,0,1,0.00002,,\nacos,2,,,,0,\n",
    )
    out = run("cordic compare bad.csv", status=1).out
    assert (
        "line 4, column y_out: the file has 0.00002 (code 1) but the core gives 0 (code 0)" in out
    )
    assert "line 5, column flags" in out
    assert "mismatches  2\n" in out


def test_exported_and_stored_vectors_check_out():
    run("cordic vectors --random 500 -o v.hex")
    for file in ("v.hex", STORED / "format-1.hex", STORED / "sim.csv"):
        report = run("cordic compare --json", file).json
        assert report["rows_with_results"] == report["samples"] >= 50
    core = "--int-bits 2 --frac-bits 15 --angle-bits 16 --unit turns --remove-gain 0 --ops walther"
    report = run(f"cordic compare --json --engine model {core}", STORED / "format-2.hex").json
    assert report["rows_with_results"] == 160


def test_a_seed_gives_the_samples_and_results_that_it_always_has():
    """Users quote seeds in bug reports, and keep results."""
    run("cordic sim --random 60 --seed 1 -o sim.csv")
    assert read("sim.csv") == read(STORED / "sim.csv")
