"""A PASS has something behind it, the right party gets the blame, and splitting a run changes
neither."""

import pytest
from helpers import refused, run, write, wrong_rtl


@pytest.mark.parametrize("samples", ["--sweep 0:90:15", "--op atan --random 9 --jobs 2", "in.txt"])
def test_a_run_of_only_rejected_samples_is_no_pass(samples):
    write("in.txt", "0\n30\n")
    ran = run(f"cordic compare --engine model --ops polar {samples}", status=2)
    assert "rejects the operation of every sample" in ran.err
    assert "PASS" not in ran.out


def test_accuracy_needs_an_argument_in_the_domain():
    write("in.txt", "2\n-3\n0.5\n")
    refused("cordic accuracy --op asin in.txt --limit 2 --jobs 2", "no argument is in the domain")
    ran = run("cordic accuracy --op asin in.txt --jobs 3")
    assert "leaves out 2 samples outside the domain" in ran.out


@pytest.mark.parametrize(
    "options, text, status, words",
    [
        # A file may check that an operation is rejected.
        ("--ops polar", "op,z,x_out,y_out,flags\nsincos,30,0,0,invalid", 0, "PASS"),
        ("--ops polar", "op,z,x_out,y_out,flags\nsincos,90,0,1,", 1, "FAIL"),
        ("", "op,x,z,x_out,y_out,flags\nsincos,,90,0,1,", 0, "so do the file's results"),
        ("", "z,x_out,y_out,flags\n30,,,", 0, "bit, and so does the file in flags; this leaves"),
        ("", "in_z,out_x,out_y\n90,0,0.5", 1, "FAIL"),
    ],
)
def test_the_verdict_claims_just_what_the_file_holds(options, text, status, words):
    write("in.csv", text + "\n")
    assert words in run(f"cordic compare in.csv --engine model {options}", status=status).out


@pytest.mark.parametrize(
    "command",
    [
        "faulty_cordic vectors --random 50 --stall 0.1 -o kept",
        "faulty_cordic sim -o kept",
        "faulty_cordic eval sincos 30",
        "cordic eval sincos 30 --engine rtl --rtl ../wrong -o kept",
    ],
)
def test_no_command_passes_on_a_wrong_designs_results(command, kept):
    wrong_rtl()
    assert "MISMATCH" in run(command, status=1).err


def test_vectors_hold_the_golden_results_even_if_the_design_is_wrong():
    ran = run("faulty_cordic vectors --random 50 --stall 0.1", status=1)
    assert ran.out == run("cordic vectors --random 50").out


def test_a_right_capture_is_not_blamed_for_a_wrong_design():
    run("cordic sim -o capture.csv")
    report = run("faulty_cordic compare capture.csv --json", status=1).json
    assert report["model_mismatches"] > 0
    assert report["rows_that_differ"] == 0

    write("wrong.csv", run("faulty_cordic sim", status=1).out)
    report = run("faulty_cordic compare wrong.csv --json", status=1).json
    assert report["rows_that_differ"] == report["model_mismatches"]


@pytest.mark.parametrize("split", ["", "--jobs 2", "--shard 1/1 --jobs 3"])
def test_a_bad_row_past_the_limit_is_never_read(split):
    write("in.csv", "z\n0\n30\n60\noops\n")
    assert "samples     3\n" in run(f"cordic compare in.csv --limit 3 {split}").out
    refused(f"cordic compare in.csv --limit 4 {split}", "line 5")


@pytest.mark.parametrize("split", ["", "--jobs 2"])
def test_a_late_bad_row_keeps_the_mismatches_before_it(split, kept):
    write("in.csv", "z,x_out\n0,1\n90,0.5\n180,-1\noops,1\n")
    ran = run(f"cordic compare in.csv -o kept {split}", status=1)
    assert "MISMATCH at line 3" in ran.out
    assert "stopped early" in ran.out
    assert "line 5" in ran.err


def test_a_sweep_ends_inside_the_format():
    swept = run("cordic sim --op atan --sweep 127:127.999992:0.9999925")
    alone = run("cordic sim -", input="atan 127.999992\n")
    assert swept.out.splitlines()[-1] == alone.out.splitlines()[-1]
