"""The manual is true: the tutorial runs as shown, choose gives the table, and the links work."""

import os
import re
from pathlib import Path

import pytest
from helpers import CORDIC, SOURCE, read, run, start

FOLDERS = ("docs", "model", "rtl", "scripts", "testbench")
PAGES = [
    SOURCE / "README.md",
    *(page for name in FOLDERS for page in (SOURCE / name).rglob("*.md")),
]


@pytest.mark.needs("iverilog")
def test_the_tutorial_prints_what_it_shows():
    """Its console blocks run in one shell. Each line shown must begin a line that is printed."""
    os.mkdir("build")
    Path("build/cordic").symlink_to(CORDIC)
    Path("docs").symlink_to(SOURCE / "docs")
    shell = start("bash", env={"HOME": Path.cwd()}, bufsize=1)

    blocks = re.findall(
        "^```console\n(.*?)^```", read("docs/tutorial.md"), re.MULTILINE | re.DOTALL
    )
    steps = re.split(r"^\$ ", "".join(blocks), flags=re.MULTILINE)[1:]
    assert len(steps) >= 10
    for command, *shown in map(str.splitlines, steps):
        print(f"{{ {command}\n}} >~/printed 2>&1 </dev/null; echo $?", file=shell.stdin)
        status, printed = int(shell.stdout.readline()), "\n" + read("printed")
        for line in shown:
            assert line == "..." or "\n" + line.removesuffix(" ...") in printed, command + printed
        assert status == 0 or (status == 1 and "\nFAIL" in "\n".join(["", *shown])), printed


def test_choose_gives_what_the_table_of_jobs_says():
    row = r"^\|[^|]+\| `(--ops[^`]*)` \| ([^|]+) \| (\d+), (\d+) \|"
    page = read(SOURCE / "docs/choosing.md")
    jobs = re.findall(row, page, re.MULTILINE)
    assert len(jobs) == page.count("| `--ops") >= 5
    for options, error, stages, guard_bits in jobs:
        chosen = run(f"cordic choose {options} --error {error}").out.splitlines()[0]
        assert f" {stages} stages and {guard_bits} guard bits" in chosen


def prose(page):
    return re.sub("^```.*?^```", "", read(page), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall("^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_relative_link_leads_somewhere(page):
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
