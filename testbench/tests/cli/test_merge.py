"""Shards add up to the whole run, and only the shards of one run merge."""

import json
import re

import pytest
from helpers import files, read, refused, run, shard, shards, write, wrong_rtl

MERGE = "cordic merge 1.json 2.json"


@pytest.mark.parametrize(
    "stimulus",
    ["--random 101", "--sweep 0:100:1", "in.csv", "-", "--exhaustive --skip 67108800 --limit 101"],
)
def test_shards_of_any_stimulus_add_up_to_the_whole(stimulus):
    def rows(options):
        return run(f"cordic sim {stimulus} {options}", input=read("in.csv")).out.splitlines()[1:]

    run("cordic sim --random 101 -o in.csv")
    assert len(rows("")) == 101
    assert [row for n in (1, 2, 3) for row in rows(f"--jobs 2 --shard {n}/3")] == rows("")
    assert files() == ["in.csv"]


def test_exhaustive_covers_the_one_argument_operations():
    report = run("cordic accuracy --exhaustive --shard 1/100000 --json").json
    assert report["samples_in_all_shards"] == 117440512


@pytest.mark.parametrize(
    "command, figure",
    [
        ("compare", lambda report: report["bins"]["polar overflow"]),
        ("accuracy", lambda report: report["operations"]["asin"]["results"]["z"]["worst_lsb"]),
    ],
)
def test_merge_gives_what_one_run_gives(command, figure):
    shards(f"cordic {command} --random 3001", of=3)
    merged = run("cordic merge --json 3.json 1.json 2.json").json
    assert (merged["samples"], merged["passed"]) == (3001, True)
    assert figure(merged) == figure(run(f"cordic {command} --random 3001 --json").json)


@pytest.mark.parametrize(
    "others, cause",
    [
        ("", "shard 2 of 2 is missing"),
        ("2.json 1.json", "shard 1 is repeated"),
        ("died.json", "died.json"),
        ("cut.json", "interrupted"),
        ("short.json", "hold 49 samples"),
        ("damaged.json", "damaged"),
        ("absent.json", "absent.json"),
        ("2.json -o 1.json", "overwrite"),
    ],
)
def test_merge_refuses_missing_repeated_and_failed_shards(others, cause):
    shards("cordic compare --random 50")
    write("died.json", "")
    write("cut.json", read("2.json").replace('"complete": true', '"complete": false'))
    write("short.json", read("2.json").replace('"samples": 25', '"samples": 24'))
    write("damaged.json", re.sub('.*"cycles".*', "", read("2.json")))
    refused(f"cordic merge 1.json {others}", cause)


@pytest.mark.parametrize(
    "command, first, second, key",
    [
        ("compare --random 50", "", "--seed 2", "stimulus"),
        ("compare columns.csv", "--map 'in_z=a 1'", "--map 'in_z=a 2'", "stimulus"),
        ("compare", "- < first.csv", "- < other_inputs.csv", "file_checksum"),
        # Each file is right in just the half that its shard checks.
        ("compare", "- < first.csv", "- < other_results.csv", "result_checksum"),
        ("compare --sweep 0:90:90", "", "--rtl ../wrong", "rtl_checksum"),
        ("accuracy --random 9", "", "--remove-gain 0", "parameters"),
        ("accuracy --random 9", "", "--steps-per-clock 2", "parameters"),
    ],
)
def test_shards_of_different_runs_do_not_merge(command, first, second, key):
    wrong_rtl()
    write("columns.csv", "a 1,a 2\n5,5\n6,6\n")
    write("first.csv", "z,x_out\n0,1\n90,1\n")
    write("other_inputs.csv", "z,x_out\n0,1\n0,1\n")
    write("other_results.csv", "z,x_out\n0,0\n90,0\n")
    for n, options in ((1, first), (2, second)):
        run("bash -c", f"cordic {command} {options} --shard {n}/2 --json -o {n}.json")
    refused(MERGE, f'1.json and 2.json are from different runs: "{key}" differs')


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
    shards("cordic accuracy in.txt --ops sincos")
    assert json.loads(read("2.json"))["passed"] is False
    assert run(MERGE).out == run("cordic accuracy in.txt --ops sincos").out

    shards("cordic compare --engine model --ops polar --op atan --random 4")
    refused(MERGE, "rejects the operation of every sample")
