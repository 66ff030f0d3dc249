"""Holds the core's size, as scripts/synth.sh counts it, within 2% of what docs/silicon.md gives."""

import re

import pytest
from helpers import SCRIPTS, plant, run

pytestmark = pytest.mark.needs("yosys")
SINCOS = "ice40 OPS=sincos TAG_BITS=1"
SINCOS_BUDGET = {"LUTs": 1249, "carries": 781, "flip-flops": 1103}


def over_budget(core, budget, **env):
    """What the core has too many of, and how many."""
    out = run(SCRIPTS / "synth.sh", *core.split(), env={"CORDIC_SEEDS": "none"} | env).out
    counts = {what: int(re.search(rf"(\d+) {what}", out)[1]) for what in budget}
    assert all(counts.values()), out
    return {what: count for what, count in counts.items() if count > budget[what]}


@pytest.mark.parametrize(
    "core, budget",
    [
        ("oscillator xilinx FABRIC=1", {"LUTs": 768, "flip-flops": 761, "clocks": 21}),
        ("polar xilinx FABRIC=1", {"LUTs": 847, "flip-flops": 1116, "clocks": 26}),
        ("mixer xilinx FABRIC=1", {"LUTs": 1171, "flip-flops": 1294, "clocks": 26}),
        (
            "mixer xilinx FABRIC=1 STEPS_PER_CLOCK=2",
            {"LUTs": 1156, "flip-flops": 665, "clocks": 13},
        ),
        (SINCOS, SINCOS_BUDGET),
        (f"{SINCOS} SERIAL=1", {"LUTs": 479, "carries": 112, "flip-flops": 179}),
    ],
)
def test_a_core_keeps_to_its_budget(core, budget):
    assert not over_budget(core, budget)


def test_a_core_whose_z_never_narrows_does_not():
    wide = plant("cordic_pipeline", "Z_BITS", "Z_WIDTH")
    assert "flip-flops" in over_budget(SINCOS, SINCOS_BUDGET, CORDIC_RTL_DIR=wide)
