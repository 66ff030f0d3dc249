"""What the pytest tests share: running a program, files in the test's folder, and faulty RTL.

The programs on the path are `cordic`, which the environment's CORDIC names, and `faulty_cordic`,
whose SystemC model is wrong in stage 3.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from planting import with_fault

TESTS = Path(__file__).resolve().parent
SOURCE = TESTS.parents[1]
STORED = TESTS / "stored"
RTL = SOURCE / "rtl"
SCRIPTS = SOURCE / "scripts"
CORDIC = Path(os.environ.get("CORDIC", SOURCE / "build/cordic")).resolve()
BUILD = Path(os.environ.get("CORDIC_BINARY_DIR", CORDIC.parent))

started = []  # conftest.py ends those that a failed test leaves running


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def start(command, *more, env=None, **options):
    """Starts a program, with no shell. A `command` string is split into words as a shell would.

    Each of `more`, such as a path, is one more word. `env` adds to the environment.
    """
    words = shlex.split(command) if isinstance(command, str) else [command]
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    process = subprocess.Popen(
        [str(word) for word in (*words, *more)],
        env=os.environ | {name: str(value) for name, value in (env or {}).items()},
        encoding="utf-8",
        errors="backslashreplace",
        **streams | options,
    )
    started.append(process)
    return process


def finish(process, status=0, input=None):
    """Waits for a program. It must end with that status, as a shell gives it. None allows any."""
    out, err = process.communicate(input, timeout=600)
    ended = process.returncode if process.returncode >= 0 else 128 - process.returncode
    assert status in (None, ended), f"{shlex.join(process.args)}\n{out}{err}"
    return Ran(ended, out, err)


def run(command, *more, status=0, input=None, **options):
    """Runs a program to its end, with the text `input` as its standard input."""
    return finish(start(command, *more, **options), status, input)


def wait_until(condition):
    """Returns the condition's value as soon as that is true."""
    for _ in range(30000):
        if value := condition():
            return value
        time.sleep(0.01)
    raise TimeoutError


def refused(command, cause, **options):
    """The command must end with status 2, and with one line that holds `cause`."""
    ran = run(command, status=2, **options)
    assert cause in ran.err
    assert ran.err.count("\n") == 1 and ran.err.endswith("\n")
    return ran


def fails(pattern, command, *more, **options):
    """The command must fail, and say why in words that match the regular expression."""
    ran = run(command, *more, status=None, **options)
    assert ran.status != 0, ran.out + ran.err
    assert re.search(pattern, ran.out + ran.err, re.MULTILINE), ran.out + ran.err


def shard(number, command, *more, of=2, **options):
    """Runs one shard of the command, with its report in NUMBER.json."""
    run(f"{command} --shard {number}/{of} --json -o {number}.json", *more, **options)


def shards(command, of=2, **options):
    for number in range(1, of + 1):
        shard(number, command, of=of, **options)


def write(name, content):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def stand_in(name, script):
    """Puts a shell script on the path, in place of a program."""
    write(f"../bin/{name}", f"#!/bin/sh\n{script}\n")
    os.chmod(f"../bin/{name}", 0o755)


def read(name):
    return Path(name).read_bytes().decode()


def files():
    """The sorted names in the test's folder and in its TMPDIR, hidden ones too."""
    return sorted(os.listdir() + os.listdir("../tmp"))


def cmake_cache(folder=BUILD):
    """The settings of a build."""
    return dict(re.findall(r"^(\w+):\w+=(.*)", read(f"{folder}/CMakeCache.txt"), re.MULTILINE))


def sanitized():
    """True if the libraries link only into programs that have the sanitizers too."""
    return cmake_cache()["CORDIC_SANITIZE"].upper() in ("ON", "1", "TRUE", "YES")


def rtl_files(*lists):
    """The names in these file lists, such as "cordic.f". They are relative to rtl/."""
    return [name for file_list in lists for name in read(RTL / file_list).split()]


def plant(module, name, expression, folder="../wrong"):
    """Gives a signal a wrong value in a copy of rtl/, and returns the copy. See planting.py."""
    if not Path(folder).exists():
        shutil.copytree(RTL, folder)
    source = f"{folder}/{module}.v"
    write(source, with_fault(read(source), name, expression))
    return Path(folder).resolve()


def wrong_rtl(folder="../wrong"):
    """A copy of rtl/ whose pipeline is wrong in stage 5."""
    return plant("cordic_stage", "x_circle", "K == 5 ? -@ : @", folder)
