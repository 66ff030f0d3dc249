"""RTL that the command builds for itself: the cache, a user's copy, and builds that go wrong."""

import os
import re
import shutil
from pathlib import Path
from signal import SIGINT

import pytest
from helpers import (
    RTL,
    files,
    finish,
    read,
    refused,
    run,
    stand_in,
    start,
    wait_until,
    write,
    wrong_rtl,
)

COMPARE = "cordic compare --random 200 --stages 8 --frac-bits 8 --ops sincos"  # the smallest core


@pytest.fixture
def empty_cache(monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", os.path.abspath("my cache"))
    return Path("my cache/cordic")


def copy_rtl_and_add(name, line):
    shutil.copytree(RTL, "mine")
    write(f"mine/{name}", read(f"mine/{name}") + line + "\n")


def test_shards_that_start_together_build_once_and_later_runs_not_at_all(empty_cache):
    shards = [start(f"{COMPARE} --shard {n}/3 --json -o ../{n}.json") for n in (1, 2, 3)]
    assert sum(finish(shard).err.count("building the RTL") for shard in shards) == 1
    assert "PASS" in run("cordic merge ../1.json ../2.json ../3.json").out

    again = run(COMPARE)
    assert "PASS" in again.out
    assert again.err == ""
    assert files() == ["my cache"]

    [library] = empty_cache.glob("*.so")
    os.truncate(library, 8192)  # loading what is left would end in SIGBUS
    damaged = run(COMPARE)
    assert "PASS" in damaged.out
    assert "building the RTL" in damaged.err


def test_the_cache_follows_an_edit_to_the_users_copy():
    shutil.copytree(RTL, "my rtl")
    assert "rtl         my rtl\n" in run(f"{COMPARE} --rtl 'my rtl'").out
    wrong_rtl("my rtl")
    assert "stage 5" in run(f"{COMPARE} --rtl 'my rtl'", status=1).out


def test_a_verilog_error_comes_in_verilators_words():
    copy_rtl_and_add("cordic.v", "wire wire;")
    ran = run("cordic compare --rtl mine", status=2)
    assert re.search("%Error: cordic.v:[0-9]+:.*syntax error", ran.err)
    assert files() == ["mine"]


@pytest.mark.parametrize("ending", ["$finish; $finish;", "$stop;"])
def test_a_copy_that_prints_and_ends_the_simulation_still_gets_its_verdict(ending):
    copy_rtl_and_add("cordic.f", "watch.sv")
    write(
        "mine/watch.sv",
        f"""module watch(input clk, out_valid);
                always @(posedge clk) if (out_valid) begin $display("hello"); {ending} end
            endmodule
            bind cordic watch u_watch(.*);
        """,
    )
    ran = run(f"{COMPARE} --rtl mine -o report", status=1)
    assert ran.out == ""
    assert "hello" in ran.err
    assert "called $finish or $stop" in read("report")


def test_a_source_that_the_cache_could_not_follow_is_refused():
    write("other.v", "module other; endmodule\n")
    copy_rtl_and_add("cordic.f", f'"{os.path.abspath("other.v")}"')
    ran = run(f"{COMPARE} --rtl mine", status=2)
    assert "is named by its absolute path" in ran.err.splitlines()[-1]


def test_a_cache_that_cannot_be_written_costs_only_a_warning():
    ran = run(COMPARE, env={"XDG_CACHE_HOME": "/dev/null"})
    assert "PASS" in ran.out
    assert "set XDG_CACHE_HOME" in ran.err
    assert files() == []


def test_an_interrupt_ends_the_build_and_leaves_nothing(empty_cache):
    pid = Path("../pid").resolve()
    stand_in("slow_compiler", f'[ $# = 1 ] || {{ echo $$ > "{pid}"; exec sleep 500; }}')
    process = start(COMPARE, env={"CXX": "slow_compiler"})
    compiler = wait_until(lambda: pid.exists() and read(pid).strip())
    process.send_signal(SIGINT)
    finish(process, 128 + SIGINT)
    assert not Path(f"/proc/{compiler}").exists()
    assert not [file for file in empty_cache.iterdir() if file.suffix in (".o", ".so")]
    assert files() == ["my cache"]


def test_only_other_rtl_needs_the_tools(monkeypatch):
    refused(COMPARE, "no-such-compiler cannot be started", env={"CXX": "no-such-compiler"})
    monkeypatch.delenv("VERILATOR_ROOT", raising=False)
    monkeypatch.setenv("PATH", "../bin")
    run("cordic compare --limit 9")
    refused(COMPARE, "needs Verilator 5 and a C++ compiler")
