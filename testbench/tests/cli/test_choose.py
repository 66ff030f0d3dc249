"""`cordic choose`, held to what `accuracy` measures. CORDIC_EXHAUSTIVE=1 tries more formats."""

import math
import os
import random
import re

import pytest
from helpers import read, refused, run

JOB = "--frac-bits 15 --angle-bits 16 --unit turns"
MIXER = f"--ops rotate --int-bits 2 {JOB}"


def random_format(seed):
    draw = random.Random(seed)
    int_bits = draw.randint(1, 16)
    unit = draw.choice(["degrees", "turns", "radians"])
    return (
        f"--int-bits {int_bits} --frac-bits {draw.randint(max(6, 8 - int_bits), 32 - int_bits)} "
        f"--unit {unit} --angle-bits {draw.randint(12 if unit == 'degrees' else 8, 34)} "
        f"--remove-gain {draw.choice('011')} --serial={draw.choice('0001')} "
        f"--ops {sum(1 << op for op in draw.sample(range(16), draw.randint(1, 3)))}"
    )


def stimulus(core, op):
    if op == "tan":  # within 45 degrees of 0
        turn = {"degrees": 360, "turns": 1, "radians": math.tau}[core["angle_unit"]]
        eighth = int(turn / 8 * 2 ** core["angle_format"]["fraction_bits"])
        return f"--raw --sweep -{eighth}:{eighth}:{1 + (eighth >> 17)}"
    value, angle = core["value_format"]["bits"], core["angle_bits"]
    bits = dict.fromkeys(("atan2", "polar", "multiply", "divide"), 2 * value)
    bits |= {"sincos": angle, "rotate": 2 * value + angle}
    return "--exhaustive" if bits.get(op, value) <= 20 else "--random 100000"


def measured(options, core):
    """The worst error that `accuracy` finds in that core, which must also pass."""
    options += f" --stages {core['stages']} --guard-bits {core['guard_bits']}"
    errors = []
    for op in core["ops"]:
        report = run(f"cordic accuracy --json {options} --op {op} {stimulus(core, op)}").json
        errors += [result["worst_lsb"] for result in report["operations"][op]["results"].values()]
    return max(errors)


def choose(options, error, status=0):
    return run(f"cordic choose --json {options} --error {error}", status=status)


def least(refusal):
    assert refusal.status == 2
    return float(re.search(r"the least is (\S+) LSB", refusal.err)[1])


@pytest.mark.parametrize("seed", range(1, 201 if os.environ.get("CORDIC_EXHAUSTIVE") else 7))
def test_its_core_keeps_the_error_in_a_random_format(seed):
    options, asked = random_format(seed), [0.6, 0.8, 1, 1.25, 1.5, 2.5, 10][seed % 7]
    ran = choose(options, asked, status=None)
    if ran.status != 0:
        assert least(ran) > asked
        asked = least(ran)
        ran = choose(options, asked)
    assert 0.2 < measured(options, ran.json) <= asked


def test_no_core_with_fewer_stages_or_guard_bits_would_do():
    options = "--int-bits 1 --frac-bits 9 --angle-bits 12 --ops sincos,atan"
    chosen = choose(options, 1.1).json
    for stages in range(8, chosen["stages"] + 1):
        for guard_bits in range(2, chosen["guard_bits"] + 1):
            core = chosen | {"stages": stages, "guard_bits": guard_bits}
            assert (measured(options, core) <= 1.1) == (core == chosen)


@pytest.mark.parametrize("op", ["exp", "polar"])
def test_the_least_error_that_it_names_is_the_least(op):
    options = f"--frac-bits 8 --ops {op} --stages 14"
    named = least(choose(options, 0, status=2))
    assert named > 0.5
    assert choose(options, named).json["stages"] == 14
    assert least(choose(options, named - 0.001, status=2)) == named


def test_it_says_how_it_knows_and_its_options_give_its_core():
    command = "cordic choose --ops exp,tan --frac-bits 11 --error 2"
    text = run(command).out
    assert re.search(r"exp +x +[.0-9]+ LSB  by trying every input\n", text)
    assert re.search(r"tan +x +[.0-9]+ LSB  by the derived bound, within 45", text)
    options = re.search("^options(.*)", text, re.MULTILINE)[1]
    assert run(f"cordic info --json {options}").out == run(f"{command} --json").out


def test_sincos_in_the_widest_format_gets_within_two_and_a_half():
    options = "--ops sincos --int-bits 1 --frac-bits 31 --angle-bits 32 --unit turns"
    assert measured(options, choose(options, 2.5).json) <= 2.5


def test_narrow_arguments_give_a_smaller_mixer_whose_promise_the_search_cannot_break():
    whole, narrow = (choose(MIXER + more, 2.75).json for more in ("", " --argument-bits 16"))
    assert (whole["stages"], whole["guard_bits"]) == (18, 4)
    assert narrow["adder_bits"] < whole["adder_bits"]
    size = f"--stages {narrow['stages']} --guard-bits {narrow['guard_bits']} --argument-bits 16"
    report = run(f"cordic accuracy --json {MIXER} {size} --random 1 --search").json
    for result in report["operations"]["rotate"]["results"].values():
        assert result["worst_lsb"] <= result["search"]["bound_lsb"] <= 2.75


def test_more_steps_in_a_clock_save_registers_and_no_adder():
    one, two = (run(f"cordic info --json {MIXER} --steps-per-clock {n}").json for n in (1, 2))
    assert two["adder_bits"] == one["adder_bits"]
    assert two["register_bits"] == pytest.approx(one["register_bits"] / 2, rel=0.1)


def test_it_lists_and_draws_neighbours_that_give_more_as_they_cost_more():
    options = "--ops sincos --int-bits 1 --frac-bits 11 --angle-bits 12 --unit turns"
    text = run(f"cordic choose {options} --error 1.5 --plot trade.svg").out
    rows = re.findall(
        r"^([ >]) +(\d+) +(\d+) +12 +([.\d]+) +(\d+) +(\d+) +(\d+)$", text, re.MULTILINE
    )
    assert "".join(row[0] for row in rows) == "   >   "
    for _, stages, guard, error, *cost in rows:
        core = run(f"cordic info --json {options} --stages {stages} --guard-bits {guard}").json
        assert cost == [str(core[key]) for key in ("latency", "adder_bits", "register_bits")]
        assert 0 <= float(error) - measured(options, core) < 0.001
        assert f">{stages}, {guard}, 12<" in read("trade.svg")
    assert sorted(rows, key=lambda row: int(row[5])) == rows
    assert sorted(rows, key=lambda row: -float(row[3])) == rows


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--error 1 --accumulator-bits 32", "needs --sfdr"),
        ("--error 1 --argument-bits 25", "only 24 bits"),
        ("--sfdr 80 --unit degrees", "needs --unit turns"),
        ("--sfdr 80 --ops polar", "sincos or rotate"),
        ("--sfdr 40 --error 0.4 --angle-bits 10", "an error of 0.4 LSB is out of reach"),
        ("--sfdr 80 --angle-bits 12 --accumulator-bits 32", "68.3 dBc, for want of angle bits"),
        ("--error 1 --plot same -o same", "twice"),
    ],
)
def test_a_bad_goal_is_refused(options, cause):
    refused(f"cordic choose {options}", cause)
