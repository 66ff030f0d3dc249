"""The core's parameters on the command line, and where they go from there."""

import pytest
from helpers import refused, run, write


@pytest.mark.parametrize(("steps", "latency"), [(1, 27), (2, 14), (3, 9), (27, 1), (128, 1)])
def test_steps_per_clock_divides_the_latency(steps, latency):
    info = run(f"cordic info --json --steps-per-clock {steps}").json
    assert (info["steps_per_clock"], info["latency"]) == (steps, latency)


def test_steps_per_clock_changes_no_exported_byte_and_no_serial_clock():
    vectors = run("cordic vectors --random 50").out
    assert run("cordic vectors --random 50 --steps-per-clock 3").out == vectors
    write("v.hex", vectors)
    run("cordic sim v.hex --engine golden --steps-per-clock 3")
    timing = run("cordic info --json --serial").json["timing"]
    assert run("cordic info --json --serial --steps-per-clock 3").json["timing"] == timing


def test_steps_per_clock_keeps_its_range_and_its_shards_apart():
    for steps in (0, 129):
        refused(f"cordic info --steps-per-clock {steps}", "STEPS_PER_CLOCK must be 1 to 128")
    for n in (1, 2):
        run(f"cordic accuracy --random 9 --shard {n}/2 --steps-per-clock {n} --json -o {n}.json")
    refused("cordic merge 1.json 2.json", '"parameters" differs')


def test_eval_takes_the_one_that_a_file_takes():
    row = run("cordic sim - --op asin --int-bits 1", input="1\n").out.splitlines()[1].split(",")
    ran = run("cordic eval asin 1 --int-bits 1")
    assert [line.split()[-1] for line in ran.out.splitlines() if "y_in" in line] == ["65535"]
    assert ran.out.splitlines()[2].split()[2] in row
    assert "1 is read as 0.99998" in ran.err
    refused("cordic eval asin 1.001 --int-bits 1", "beyond")
    refused("cordic eval asin 65536 --raw --int-bits 1", "beyond")
