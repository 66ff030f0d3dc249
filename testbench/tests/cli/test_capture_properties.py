"""No damage to the core's outputs passes, and no cut of a good run fails."""

import random

import pytest
from captures import (
    RESULTS,
    changed,
    dump,
    flipped,
    gives,
    record,
    simulated,
    stalls,
    table,
    ticking,
)
from helpers import run

CORES = ["--ops sincos", "--steps-per-clock 7", "--serial --ops sincos,atan --stages 8"]
WRITERS = [
    table,
    lambda clocks: table(ticking(clocks, "10")),
    lambda clocks: dump(simulated(clocks)),
    lambda clocks: dump(ticking(clocks, "10")),
    lambda clocks: dump(ticking(clocks, "01")),
    lambda clocks: dump([clock | {"_WINDOW": "1"} for clock in clocks], step=1),
]
TRAFFIC = "--stall 0.3 --idle 0.3 --reset 0.005"


def verdict(text, core):
    """Through a pipe, the command spends no time on a failure's cause."""
    return run(f"cordic compare - --engine model --radix bin {core}", input=text, status=None)


def damaged(clocks, draw):
    """The run with one fault in the core's outputs, at a random place or near the end."""
    clock = draw.choice([draw.randrange(2, len(clocks)), len(clocks) - 2])
    offers = [i for i, c in enumerate(clocks) if c["out_valid"] == "1"]
    offer, port = draw.choice([draw.choice(offers), offers[-1]]), draw.choice(RESULTS)
    bits = clocks[offer][port]
    bit = draw.randrange(len(bits))
    due = draw.choice(
        [
            i
            for i in offers[:-1]
            if gives(clocks[i]) and stalls(clocks[i - 1]) and clocks[i]["rst"] == "0"
        ]
    )
    idle = draw.choice([i for i in range(2, len(clocks)) if i not in offers])
    level = draw.choice(["in_ready", "out_valid"])
    return draw.choice(
        [
            changed(clocks, offer, offer + 1, **{port: flipped(bits, bit)}),
            changed(clocks, offer, offer + 1, **{port: bits[:bit] + "x" + bits[bit + 1 :]}),
            changed(clocks, clock, clock + draw.choice([1, 16, 999]), **{level: "x"}),
            changed(clocks, clock, **{name: "x" * len(bits) for name, bits in clocks[0].items()}),
            changed(clocks, due, due + 1, out_valid="0"),
            changed(clocks, idle, idle + 1, out_valid="1", out_tag="1" * 8),
            clocks[:clock]
            + changed(clocks[2:3] * 60, 0, rst="0", in_valid="0", in_ready="0", out_valid="0"),
        ]
    )


@pytest.mark.parametrize("core", CORES)
def test_damaged_outputs_never_pass(core):
    clocks = record(f"{core} {TRAFFIC}")
    for seed in range(100):
        draw = random.Random(f"{core} {seed}")
        ran = verdict(draw.choice(WRITERS)(damaged(clocks, draw)), core)
        assert ran.status in (1, 2), f"seed {seed}: {ran.out}"


@pytest.mark.parametrize("core", CORES)
def test_a_good_run_never_fails_wherever_it_is_cut(core):
    clocks, passes = record(f"{core} {TRAFFIC}"), 0
    for seed in range(100):
        draw = random.Random(f"{core} {seed}")
        text = draw.choice(WRITERS)(clocks[draw.randrange(len(clocks) // 2) :])
        end = draw.randrange(len(text) // 2, len(text))
        end = end if text[0] == "$" and draw.random() < 0.5 else text.index("\n", end) + 1
        ran = verdict(text[:end], core)
        is_too_short = "no request has its result" in ran.err or "has no samples" in ran.err
        assert ran.status == 0 or is_too_short, f"seed {seed}: {ran.out}{ran.err}"
        passes += ran.status == 0
    assert passes > 70
