"""`accuracy --search` and `--argument-bits`. CORDIC_EXHAUSTIVE=1 makes the runs long."""

import os

import pytest
from helpers import run

LONG = os.environ.get("CORDIC_EXHAUSTIVE")
JOB = "--int-bits 2 --frac-bits 15 --angle-bits 16 --unit turns --guard-bits 3 --argument-bits 16"


def results(op, options):
    report = run(f"cordic accuracy --json --ops {op} --op {op} {options}").json
    return report["operations"][op]["results"]


@pytest.mark.parametrize("seed", range(1, 11 if LONG else 2))
@pytest.mark.parametrize(("op", "known"), [("polar", 1.78), ("rotate", 3.02)])
def test_it_finds_an_input_as_bad_as_the_worst_known(op, known, seed):
    found = results(op, f"{JOB} --random 1000 --search --seed {seed}")
    port, worst = max(found.items(), key=lambda item: item[1]["worst_lsb"])
    assert worst["search"]["sampled_lsb"] < known <= worst["worst_lsb"]
    assert worst["worst_lsb"] < worst["search"]["bound_lsb"]
    codes = {name: worst["worst_input"].get(name, {"code": 0})["code"] for name in "xyz"}
    assert -32768 <= min(codes.values()) <= max(codes.values()) < 32768
    row = "x,y,z\n{x},{y},{z}\n".format(**codes)
    again = run(f"cordic accuracy - --raw --json --op {op} {JOB}", input=row).json
    assert again["operations"][op]["results"][port]["worst_lsb"] == worst["worst_lsb"]


def test_it_comes_near_the_true_worst_and_repeats_itself():
    options = "--int-bits 1 --frac-bits 12 --angle-bits 16 --guard-bits 3"  # 2^26 inputs
    found = results("atan2", f"{options} --random 1 --search")
    true_worst = results("atan2", f"{options} --exhaustive")["z"]["worst_lsb"] if LONG else 4.702
    assert 0.95 * true_worst <= found["z"]["worst_lsb"] <= true_worst
    assert results("atan2", f"{options} --random 1 --search") == found


def test_narrow_arguments_leave_few_enough_inputs_to_try_them_all():
    options = "cordic accuracy --op atan2 --argument-bits 6"
    report = run(f"{options} --exhaustive --json").json
    assert report["samples"] == 4096
    worst = report["operations"]["atan2"]["results"]["z"]["worst_lsb"]
    assert f"found {worst:.3f}, bound 122\n" in run(f"{options} --random 1 --search").out
