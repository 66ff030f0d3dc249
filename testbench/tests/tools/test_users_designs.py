"""The RTL in a user's design: under their top, as one file, by FuseSoC, from VHDL and with DPI."""

import re
import resource
import shutil
from pathlib import Path

import pytest
from helpers import BUILD, RTL, SOURCE, TESTS, fails, read, rtl_files, run, sanitized, write

TOPS = ("cordic", "cordic_axis", "cordic_axil")
LINT = "verilator --lint-only -Wall"


@pytest.fixture(autouse=True)
def no_space_in_paths(empty_folder, tmp_path, monkeypatch):
    """Neither Verilator's makefile nor ABC can take one."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))


@pytest.mark.parametrize("serial", [0, 1])
@pytest.mark.parametrize("timescale", ["", "`timescale 1ns / 1ps"])
def test_the_core_is_clean_under_a_top_whose_ports_have_everyday_names(timescale, serial):
    top = Path("user_top.v").resolve()
    write(top, timescale + "\n" + read(TESTS / "tools/user_top.v"))
    lint = f"{LINT} -I. --top-module user_top -GSERIAL={serial}"
    run(lint, top, *rtl_files("cordic.f", "cordic_bus.f"), cwd=RTL)
    run(lint, *rtl_files("cordic.f", "cordic_bus.f"), top, cwd=RTL)


def test_the_cores_waivers_end_with_its_files():
    top = Path("user_top.v").resolve()
    hides_a_port = "function f(input a); f = a; endfunction\nendmodule"
    write(top, read(TESTS / "tools/user_top.v").replace("endmodule", hides_a_port))
    lint = f"{LINT} -I. --top-module user_top -GSERIAL=1 -f cordic.f"
    fails("VARHIDDEN.*user_top.v", lint, top, cwd=RTL)


@pytest.mark.needs("iverilog")
def test_the_one_file_needs_no_other():
    run("cordic rtl -o all.v")
    for top in TOPS:
        run(f"{LINT} --top-module {top} all.v")
        run(f"iverilog -g2005 -s {top} -o {top} all.v")
    run("cordic compare --rtl all.v --ops walther --stages 8 --frac-bits 8 --random 2000")


@pytest.mark.needs("yosys")
def test_the_instance_that_choose_prints_lints_and_synthesises():
    chosen = run(
        "cordic choose --ops sincos,polar --int-bits 2 --frac-bits 8 --angle-bits 10 --unit turns "
        "--remove-gain 0 --error 2"
    ).out
    ports = """
        input  wire clk, rst, in_valid, out_ready,
        input  wire [4:0] in_op,
        input  wire [9:0] in_x, in_y, in_z,
        input  wire [7:0] in_tag,
        output wire in_ready, out_valid, out_invalid, out_overflow,
        output wire [9:0] out_x, out_y, out_z,
        output wire [7:0] out_tag"""
    instance = chosen[chosen.index("\n//") :]
    write("top.v", f"`default_nettype none\nmodule top ({ports});{instance}endmodule\n")
    run("cordic rtl -o all.v")
    run(f"{LINT} --top-module top all.v top.v")
    run("yosys -q -e . -p 'read_verilog -defer all.v top.v; synth -top top; check -assert'")


def test_the_fusesoc_file_lists_every_source_under_the_projects_version():
    core = read(RTL / "cordic.core")
    includes = [f"{file.name}: {{is_include_file: true}}" for file in sorted(RTL.glob("*.vh"))]
    assert re.findall("^ *- (.*)", core, re.MULTILINE) == includes + rtl_files(
        "cordic.f", "cordic_bus.f"
    )
    assert f'\nname: "::cordic:{run("cordic --version").out.split()[1]}"\n' in core


@pytest.mark.needs("ghdl", "yosys")
@pytest.mark.parametrize("top", TOPS)
def test_the_vhdl_package_declares_what_the_verilog_does(top):
    package = RTL / "cordic_pkg.vhd"
    component = re.search(f"component {top} is.*?end component", read(package), re.DOTALL)[0]
    # The generics in their order, each with its default if that is a plain number.
    generics = re.findall(r"^ +(\w+) +: integer(?: := (\d+))?", component, re.MULTILINE)
    assert generics == re.findall(
        r"^ +parameter integer (\w+) += (\d*)", read(RTL / f"{top}.v"), re.MULTILINE
    )

    sizes = {"INT_BITS": 3, "FRAC_BITS": 11, "ANGLE_BITS": 19, "GUARD_BITS": 4}
    settings = " ".join(f"-chparam {name} {value}" for name, value in sizes.items())
    script = f"read_verilog -defer -I. {top}.v; hierarchy -top {top} {settings}; proc; write_json"
    ports = run("yosys -q -p", script, cwd=RTL).json["modules"][top]["ports"]
    directions = [(name, port["direction"].removesuffix("put")) for name, port in ports.items()]
    assert re.findall(r"^ +(\w+) +: (in|out) ", component, re.MULTILINE) == directions

    # GHDL checks the widths and the codes, in a design that joins a signal to each of those ports.
    codes = re.findall(r"(CORDIC_OP_\w+) += (\d+)", read(SOURCE / "model/dpi/cordic_dpi_pkg.sv"))
    assert codes
    with open("design.vhd", "w") as design:
        design.write("library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n")
        design.write("use work.cordic_pkg.all; entity user is end; architecture a of user is\n")
        for name, port in ports.items():
            high = len(port["bits"]) - 1
            design.write(
                f"signal {name} : std_logic{f'_vector({high} downto 0)' if high else ''};\n"
            )
        generic_map = ", ".join(f"{name} => {value}" for name, value in sizes.items())
        design.write(
            f"begin u : {top} generic map ({generic_map}) port map ({', '.join(ports)});\n"
        )
        design.writelines(f"assert unsigned({name}) = {code};\n" for name, code in codes)
        design.write("end;\n")
    for standard in ("93", "08"):
        analyse = f"ghdl -c --std={standard} -Wno-binding"
        run(analyse, package, "design.vhd", "-r", "user", "--assert-level=error")


@pytest.mark.needs("iverilog")
def test_the_bus_wrappers_leave_reset_as_they_should():
    compiled = Path("reset_tb").resolve()
    iverilog = "iverilog -g2005 -I. -s reset_tb -c cordic.f -c cordic_bus.f -o"
    run(iverilog, compiled, TESTS / "processor/reset_tb.v", cwd=RTL)
    assert run("vvp -n reset_tb").out.startswith("done")


@pytest.mark.skipif(sanitized(), reason="the libraries are sanitized")
def test_the_example_scoreboard_passes_and_notices_a_wrong_bit():
    """It is built as docs/processor.md says."""
    shutil.copytree(RTL, "rtl")
    shutil.copytree(SOURCE / "docs/examples/scoreboard", ".", dirs_exist_ok=True)
    shutil.copy(SOURCE / "model/dpi/cordic_dpi_pkg.sv", ".")
    shutil.copy(BUILD / "libcordic_dpi.so", ".")
    run(
        "verilator --binary --top-module scoreboard_tb -Irtl -F rtl/cordic.f cordic_dpi_pkg.sv "
        "scoreboard.sv scoreboard_tb.sv -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' -LDFLAGS",
        f"-L{Path.cwd()} -lcordic_dpi -Wl,-rpath,{Path.cwd()}",
    )
    assert re.search("^PASS: 10000 results", run("obj_dir/Vscoreboard_tb").out, re.MULTILINE)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    fails("result 5000 is .*, not ", "obj_dir/Vscoreboard_tb +spoil")
