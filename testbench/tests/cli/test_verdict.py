"""A PASS has something behind it, the right party gets the blame, and splitting a run changes
neither."""

import json
import re

import pytest
from helpers import read, refused, run, shard, write, wrong_rtl

MERGE = "cordic merge 1.json 2.json"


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


def test_a_file_may_check_that_an_operation_is_rejected():
    write("right.csv", "op,z,x_out,y_out,flags\nsincos,30,0,0,invalid\n")
    write("wrong.csv", "op,z,x_out,y_out,flags\nsincos,90,0,1,\n")
    assert "PASS" in run("cordic compare --engine model --ops polar right.csv").out
    run("cordic compare --engine model --ops polar wrong.csv", status=1)


@pytest.mark.parametrize(
    "command",
    [
        "faulty_cordic vectors --random 50 --stall 0.1 -o kept",
        "faulty_cordic sim -o kept",
        "faulty_cordic eval sincos 30",
        "cordic eval sincos 30 --engine rtl --rtl ../wrong -o kept",
    ],
)
def test_no_command_passes_on_a_wrong_designs_results(command):
    wrong_rtl()
    write("kept", "before")
    assert "MISMATCH" in run(command, status=1).err
    assert read("kept") == "before"


def test_vectors_hold_the_golden_results_even_if_the_design_is_wrong():
    ran = run("faulty_cordic vectors --random 50 --stall 0.1", status=1)
    assert ran.out == run("cordic vectors --random 50").out


def test_the_replay_of_an_eval_meets_the_fault_again():
    first = run("faulty_cordic eval sincos 30", status=1)
    replay = re.search("^ *replay *(.*)", first.err, re.MULTILINE)[1]
    assert "sincos z = 30 " in run("bash -c", replay, status=1).err


def test_a_right_capture_is_not_blamed_for_a_wrong_design():
    run("cordic sim -o capture.csv")
    report = run("faulty_cordic compare capture.csv --json", status=1).json
    assert report["model_mismatches"] > 0
    assert report["rows_that_differ"] == 0

    write("wrong.csv", run("faulty_cordic sim", status=1).out)
    report = run("faulty_cordic compare wrong.csv --json", status=1).json
    assert report["rows_that_differ"] == report["model_mismatches"]


def test_shards_of_files_with_other_results_do_not_merge():
    # Each file is right in just the half that its shard checks.
    shard(1, "cordic compare -", input="z,x_out\n0,1\n90,1\n")
    shard(2, "cordic compare -", input="z,x_out\n0,0\n90,0\n")
    refused(MERGE, "result_checksum")


def test_shards_of_other_rtl_do_not_merge():
    wrong_rtl()
    shard(1, "cordic compare --sweep 0:90:90")
    shard(2, "cordic compare --sweep 0:90:90 --rtl ../wrong")
    refused(MERGE, "rtl_checksum")


def test_the_spelling_of_an_option_does_not_part_shards():
    shard(1, "cordic compare --random 1e2 --op ATAN --sweep 0:1:.50 --stall .10 --seed 1")
    shard(2, "cordic compare --random 100 --op 3 --sweep 0:1e0:0.5 --stall 0.1 --skip 0")
    assert "samples     103\n" in run(MERGE).out


def test_nor_does_a_files_path_or_an_earlier_releases_spelling():
    write("it's --raw.txt", "0\n30\n")
    shard(1, "cordic compare", "it's --raw.txt")
    shard(2, "cordic compare", "./it's --raw.txt")
    write("2.json", re.sub('("stimulus": .*)",', r'\1 --seed 1e0",', read("2.json")))
    assert "--seed 1e0" in read("2.json")
    assert "PASS" in run(MERGE).out


def test_a_shard_of_only_rejected_samples_leaves_the_verdict_to_the_merge():
    write("in.txt", "sincos 30\natan 1\n")
    for number in (1, 2):
        shard(number, "cordic accuracy in.txt --ops sincos")
    assert json.loads(read("2.json"))["passed"] is False
    assert run(MERGE).out == run("cordic accuracy in.txt --ops sincos").out

    for number in (1, 2):
        shard(number, "cordic compare --engine model --ops polar --op atan --random 4")
    refused(MERGE, "rejects the operation of every sample")


@pytest.mark.parametrize("split", ["", "--jobs 2", "--shard 1/1 --jobs 3"])
def test_a_bad_row_past_the_limit_is_never_read(split):
    write("in.csv", "z\n0\n30\n60\noops\n")
    assert "samples     3\n" in run(f"cordic compare in.csv --limit 3 {split}").out
    refused(f"cordic compare in.csv --limit 4 {split}", "line 5")


@pytest.mark.parametrize("split", ["", "--jobs 2"])
def test_a_late_bad_row_keeps_the_mismatches_before_it(split):
    write("in.csv", "z,x_out\n0,1\n90,0.5\n180,-1\noops,1\n")
    write("kept", "before")
    ran = run(f"cordic compare in.csv -o kept {split}", status=1)
    assert "MISMATCH at line 3" in ran.out
    assert "stopped early" in ran.out
    assert "line 5" in ran.err
    assert read("kept") == "before"


def test_a_sweep_ends_inside_the_format():
    swept = run("cordic sim --op atan --sweep 127:127.999992:0.9999925")
    alone = run("cordic sim -", input="atan 127.999992\n")
    assert swept.out.splitlines()[-1] == alone.out.splitlines()[-1]
