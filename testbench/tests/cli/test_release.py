"""Replays what earlier releases printed, and holds today's command to the part that programs read.

Reports, notes and plots are for people, and may improve.
"""

import json
import re

import pytest
from helpers import STORED, read, run, shard


def transcript(release):
    """Each (release, command, output, status), but those that hold only an error's wording."""
    text = read(STORED / release / "transcript.txt")
    runs = re.findall(r"^\$ (.*?)\n(.*?)^exit (\d+)$", text, re.MULTILINE | re.DOTALL)
    return [pytest.param(release, *ran, id=ran[0]) for ran in runs if "2>&1" not in ran[0]]


def assert_still_holds(now, then, path="report"):
    """JSON may gain keys, and another libm may differ in the last places."""
    if isinstance(then, dict | list) and then:
        for key in then if isinstance(then, dict) else range(len(then)):
            assert_still_holds(now[key], then[key], f"{path}/{key}")
    elif isinstance(then, float):
        assert now == pytest.approx(then, rel=1e-6, abs=0), path
    else:
        assert (now, isinstance(now, bool)) == (then, isinstance(then, bool)), path


def what_programs_read(command, text):
    """All the rows of sim and vectors, eval's table, or the verdict's first word."""
    if command.startswith(("cordic sim", "cordic vectors")):
        return text
    return re.findall(
        "^[xyz]_(?:in|out) .*|.* value +code +exact +error$|^PASS|^FAIL", text, re.MULTILINE
    )


def test_the_transcripts_are_read_whole():
    assert (len(transcript("release-1")), len(transcript("release-2"))) == (44, 22)


@pytest.mark.parametrize(
    "release, command, recorded, status", transcript("release-1") + transcript("release-2")
)
def test_a_command_gives_what_it_gave(release, command, recorded, status):
    ran = run("bash -o pipefail -c", command, cwd=STORED / release, status=int(status))
    if recorded.startswith("{"):
        assert_still_holds(ran.json, json.loads(recorded))
    else:
        assert what_programs_read(command, ran.out) == what_programs_read(command, recorded)


@pytest.mark.parametrize(
    "stored, other_shard, command",
    [
        ("release-1/compare-1.json", 2, "compare --stall 0.2"),
        ("release-1/accuracy-2.json", 1, "accuracy --stages 12 --unit turns"),
        ("release-2/serial-1.json", 2, "compare --stall 0.2 --ops walther --serial --engine model"),
        ("release-2/accuracy-2.json", 1, "accuracy --ops walther"),
    ],
)
def test_stored_shards_merge_with_those_of_today(stored, other_shard, command):
    shard(other_shard, f"cordic {command} --random 301")
    whole = run(f"cordic merge --json {other_shard}.json", STORED / stored).json
    assert whole["samples"] == 301
    assert whole["passed"] is True
