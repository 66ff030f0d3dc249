"""Runs that are cut short: by a signal, by a worker that dies, or by a write that fails."""

import os
import pty
import re
import resource
from pathlib import Path
from signal import SIGINT, SIGKILL, SIGPIPE, SIGTERM

import pytest
from helpers import files, finish, read, refused, run, start, wait_until, write


def stop(process, signal):
    """Sends the signal, which the exit status must name. The input stays open till the end."""
    process.send_signal(signal)
    process.wait(timeout=600)
    return finish(process, 128 + signal)


def two_workers(process):
    def children():
        return run(f"pgrep -P {process.pid}", status=None).out.split()

    wait_until(lambda: len(children()) == 2)
    return [int(pid) for pid in children()]


@pytest.mark.parametrize("signal", [SIGKILL, SIGTERM])
def test_a_worker_that_dies_fails_the_run(signal):
    process = start("cordic compare --random 1e12 --jobs 2")
    os.kill(two_workers(process)[-1], signal)
    [message] = finish(process, 2).err.splitlines()
    assert "worker" in message


def test_an_interrupt_reports_what_was_checked_and_keeps_the_output_file(kept):
    os.mkfifo("../pipe")
    process = start("cordic compare ../pipe --json -o kept")
    with open("../pipe", "w") as pipe:
        # The pipe holds little, so once all this has gone in, most of it has been checked.
        print("30.000000000000000\n" * 50000, end="", file=pipe, flush=True)
        report = stop(process, SIGINT).json
    assert report["samples"] > 10000
    assert (report["complete"], report["passed"]) == (False, False)


def test_an_interrupt_stops_every_worker(kept):
    process = start("cordic sim --random 1e12 --jobs 2 -o kept")
    workers = two_workers(process)
    stop(process, SIGTERM)
    assert not any(Path(f"/proc/{pid}").exists() for pid in workers)


@pytest.mark.parametrize("waits", ["compare --random 100 --stall 0.999999999999", "sim -"])
def test_an_interrupt_ends_a_wait_for_the_core_or_for_input(waits):
    process = start(f"cordic {waits} -o out")
    wait_until(os.listdir)  # the output file is begun once the signal handlers are in place
    stop(process, SIGTERM)
    assert files() == []


def test_an_interrupt_ends_a_wait_for_the_reader():
    process = start("cordic sim --random 1e12")
    process.stdout.read(1)
    stop(process, SIGTERM)
    assert files() == []


def test_shows_progress_on_a_terminal():
    screen, terminal = pty.openpty()
    process = start("cordic compare --random 1e12", stderr=terminal)
    os.close(terminal)
    shown = ""
    while "left" not in shown:
        shown += os.read(screen, 4096).decode()
    assert "INTERRUPTED" in stop(process, SIGINT).out
    assert re.search("million a second, 0% done, [0-9:]+ left", shown)


def test_output_to_an_open_stream_adds_to_it():
    write("log", "kept\n")
    with open("log", "a") as log:
        run("cordic eval sincos 0 -o /dev/stderr", stderr=log)
    assert read("log").startswith("kept\n")
    assert "x_out" in read("log")


def test_a_failed_run_keeps_the_output_file(kept):
    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8192, 8192))

    refused("cordic sim - -o kept", "line 20001", input="30\n" * 20000 + "oops\n")
    refused("cordic sim --random 10000 -o kept", "cannot write kept", preexec_fn=small_files)
    refused("cordic wave --no-open --vcd kept", "cannot write all of kept", preexec_fn=small_files)


@pytest.mark.parametrize("command", ["sim", "info", "compare --limit 9", "eval sincos 1", "--help"])
def test_a_full_disk_is_an_error(command):
    with open("/dev/full", "w") as full:
        refused(f"cordic {command}", "No space left", stdout=full)


def test_a_closed_pipe_is_no_error():
    process = start("cordic sim --random 1e12")
    assert "op,x_in" in process.stdout.readline()
    process.stdout.close()
    assert finish(process, 128 + SIGPIPE).err == ""
