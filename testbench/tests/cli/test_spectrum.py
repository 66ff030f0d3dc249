"""`accuracy --spectrum` and `choose --sfdr`, held to NumPy's transform behind an accumulator."""

import re

import numpy as np
import pytest
from helpers import SCRIPTS, read, refused, run

OSCILLATOR = "--ops sincos --unit turns --int-bits 1 --frac-bits 15"


def purity(options, angle_bits, accumulator_bits, op="sincos"):
    """The worst spurious-free range and SINAD, of both results and at both steps."""
    sweep = f"--op {op} --raw --sweep 0:{2**angle_bits - 1}:1"
    rows = run(f"cordic sim --engine golden {options} --angle-bits {angle_bits} {sweep}").out
    table = np.loadtxt(rows.splitlines()[1:], delimiter=",", usecols=(4, 5))
    figures = []
    for bits in {min(angle_bits, accumulator_bits), min(angle_bits + 1, accumulator_bits)}:
        step = 77 << (accumulator_bits - bits)
        accumulator = np.arange(2**bits) * step % 2**accumulator_bits
        for tone in table[(accumulator << angle_bits) >> accumulator_bits].T:
            *spurs, carrier = np.sort(np.abs(np.fft.rfft(tone))[1:] ** 2)
            figures.append(10 * np.log10([carrier / spurs[-1], carrier / np.sum(spurs)]))
    return np.min(figures, axis=0)


@pytest.mark.parametrize(
    ("op", "stages", "accumulator_bits"),
    [("sincos", 14, 12), ("sincos", 14, 32), ("sincos", 9, 13), ("rotate", 11, 10)],
)
def test_the_figures_are_numpys(op, stages, accumulator_bits):
    options = f"--unit turns --int-bits 2 --frac-bits 11 --stages {stages}"
    report = run(
        f"cordic accuracy {options} --angle-bits 12 --op {op} --random 1 --json --plot tone.svg",
        *("--spectrum", "--accumulator-bits", accumulator_bits),
    ).json
    expected = purity(options, 12, accumulator_bits, op)
    assert [report["sfdr_dbc"], report["sinad_db"]] == pytest.approx(expected, abs=0.001)
    assert f">spurious-free range {expected[0]:.1f} dBc" in read("tone.svg")


def test_the_core_for_100_decibels_reaches_them():
    core = run("cordic choose --sfdr 100 --accumulator-bits 32 --json").json
    assert (core["int_bits"], core["frac_bits"], core["angle_bits"]) == (1, 15, 18)
    assert core["stages"] <= 16
    size = f"--stages {core['stages']} --guard-bits {core['guard_bits']}"
    assert purity(f"{OSCILLATOR} {size}", 18, 32)[0] >= 100


def test_the_best_range_that_it_names_is_the_best():
    command = "cordic choose --json --frac-bits 9 --angle-bits 10 --sfdr"
    named = float(re.search(r"is (\S+) dBc", refused(f"{command} 200", "out of reach").err)[1])
    run(f"{command} {named}")
    refused(f"{command} {named + 0.1}", f"the best is {named} dBc")


def test_both_goals_hold_at_once():
    command = f"cordic choose --json {OSCILLATOR} --angle-bits 12"
    by_range, by_error = (run(f"{command} {goal}").json for goal in ("--sfdr 50", "--error 1"))
    assert by_range != run(f"{command} --sfdr 50 --error 1").json == by_error


def test_the_script_gives_the_sine():
    parameters = ["INT_BITS=1", "ANGLE_BITS=16", "GUARD_BITS=3"]
    assert run(SCRIPTS / "spectrum.sh", 17, 15, *parameters).out.splitlines()[:3] == [
        "spurious-free range  109.6 dBc",
        "signal to the rest   95.5 dB",
        "mean error           -0.0022 LSB in the sine, 0.0041 LSB in the cosine",
    ]


def test_what_has_no_spectrum_is_refused():
    refused("cordic accuracy --spectrum --op polar", "needs sincos or rotate")
    refused("cordic accuracy --spectrum --accumulator-bits 32", "--unit turns")
    refused("cordic accuracy --unit turns --accumulator-bits 32", "needs --spectrum")
    for option in ("--spectrum", "--search"):
        refused(f"cordic accuracy {option} --shard 1/2", "--shard cannot split")
