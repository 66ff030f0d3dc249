"""The proofs of the handshake and of the bus pass, and name the rule that a broken copy breaks."""

import pytest
from helpers import SCRIPTS, fails, plant, run

pytestmark = pytest.mark.needs("yosys", "yosys-abc", "verilator")
SMALL = ["STAGES=8", "FRAC_BITS=8", "OPS=sincos", "TAG_BITS=2"]
BUFFER, CONTROL = "cordic_output_buffer", "cordic_serial_control"


@pytest.mark.parametrize(
    "command",
    [
        "prove.sh",
        "prove.sh STAGES=8 FRAC_BITS=8 OPS=sincos STEPS_PER_CLOCK=128",
        "prove.sh STAGES=8 FRAC_BITS=8 OPS=sincos,polar SERIAL=1",
        "prove_bus.sh",
        "prove_bus.sh CHECK_WORDS=1",
    ],
)
def test_the_proof_passes(command):
    script, *parameters = command.split()
    assert "PASS: proved" in run(SCRIPTS / script, *parameters).out


@pytest.mark.parametrize(
    "module, signal, fault, rule",
    [
        (BUFFER, "out_data", "in_data", "tags_in_order|result_intact"),
        (BUFFER, "spare_valid_d", "1'b0", "tags_in_order|result_intact|drains"),
        (
            BUFFER,
            "out_valid",
            "@ || (out_valid && !rst)",
            "nothing_extra|tags_in_order|result_intact|latency_fixed",
        ),
        (BUFFER, "stalled", "1'b0", "stall_holds"),
        (BUFFER, "spare_q", "@ << 1 >> 1", "result_intact"),
        (BUFFER, "out_valid", "@ || (out_valid && rst)", "reset_empties"),
        (BUFFER, "out_valid", "@ && (out_valid || out_ready)", "latency_fixed"),
        (CONTROL, "in_ready", "@ || (stalled && !rst)", "one_at_a_time"),
        (CONTROL, "in_ready", "@ && !out_valid && !in_valid", "ready_returns"),
        (CONTROL, "out_valid", "@ || (out_valid && rst)", "reset_empties"),
        (CONTROL, "done", "1'b0", "drains"),
        ("cordic_serial", "u_control.out_ready", "1'b1", "stall_holds"),
        ("cordic_serial", "u_control.out_ready", "1'b0", "nothing_extra"),
        ("cordic_serial", "u_tag.d", "@ >> 1", "tags_in_order"),
        ("cordic_serial", "u_control.steps", "@ + out_tag[0]", "latency_fixed"),
    ],
)
def test_a_broken_core_breaks_its_rule(module, signal, fault, rule):
    wrong = {"CORDIC_RTL_DIR": plant(module, signal, fault)}
    serial = f"SERIAL={int('serial' in module)}"
    fails(f"^FAIL: .*({rule})", SCRIPTS / "prove.sh", *SMALL, serial, env=wrong)


def test_a_path_from_an_input_to_an_output_is_named():
    plant("cordic", "u_pipeline.out_overflow", "")
    wrong = {"CORDIC_RTL_DIR": plant("cordic", "BAD", "@; assign out_overflow = out_ready")}
    fails("^FAIL: .*path .*out_overflow", SCRIPTS / "prove.sh", *SMALL, env=wrong)


@pytest.mark.parametrize(
    "signal, fault, rule",
    [
        ("s_axi_bvalid", "@ || (s_axi_bvalid && !aresetn)", "reset_silences"),
        ("awake_q", "1'b1", "reset_refuses"),
        ("s_axi_bvalid", "aresetn && write", "b_holds"),
        ("read", "ar_full_q && !read_waits", "r_holds"),
        ("write", "aw_full_q && !s_axi_bvalid && !write_waits", "b_was_asked"),
        ("s_axi_rvalid", "aresetn && (s_axi_rvalid || read)", "r_was_asked|r_is_right"),
        ("s_axi_rvalid", "@ || (aresetn && s_axi_rvalid && !s_axi_arvalid)", "r_was_asked"),
        ("write", "@ && s_axi_bready", "b_comes"),
        ("busy", "@ || (!ran_q && ar_full_q && !aw_full_q)", "r_comes"),
        ("s_axi_wready", "@ && aw_full_q", "ready_if_idle"),
        ("s_axi_rresp", "OKAY", "r_is_right"),
        ("write_waits", "offer_q", "one_at_a_time"),
        ("s_axi_awready", "@ && s_axi_wvalid", "path .*s_axi_awready"),
        ("read_waits", "1'b0", "read_waited is out of reach"),
    ],
)
def test_a_broken_bus_breaks_its_rule(signal, fault, rule):
    wrong = {"CORDIC_RTL_DIR": plant("cordic_axil", signal, fault)}
    fails(f"^FAIL: .*({rule})", SCRIPTS / "prove_bus.sh", env=wrong)
