"""Starts each pytest test in an empty folder of its own, with the command on its path."""

import os
import shutil
import tempfile
from pathlib import Path

import pytest

pytest.register_assert_rewrite("helpers")
from helpers import BUILD, CORDIC, files, read, started, write  # noqa: E402


@pytest.fixture(autouse=True)
def empty_folder(monkeypatch):
    """Beside the folder lie ../bin, ../tmp and ../build. Their path has a space in it."""
    with tempfile.TemporaryDirectory(prefix="cordic test ") as name:
        top = Path(name)
        for folder in ("work", "bin", "tmp", "build"):
            (top / folder).mkdir()
        (top / "bin/cordic").symlink_to(CORDIC)
        (top / "bin/faulty_cordic").symlink_to(BUILD / "testbench/tests/cordic_faulty")
        monkeypatch.chdir(top / "work")
        monkeypatch.setenv("PATH", str(top / "bin"), prepend=os.pathsep)
        monkeypatch.setenv("TMPDIR", str(top / "tmp"))
        monkeypatch.delenv("DISPLAY", raising=False)
        monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
        # The scripts then neither build nor install.
        monkeypatch.setenv("CORDIC", str(CORDIC))
        monkeypatch.setenv("CORDIC_BUILD_DIR", str(top / "build"))
        monkeypatch.setenv("CORDIC_NO_INSTALL", "1")
        # All tests share the RTL that is built on demand. Their runs are too short to optimise it.
        monkeypatch.setenv("XDG_CACHE_HOME", os.environ.get("XDG_CACHE_HOME", str(BUILD / "cache")))
        monkeypatch.setenv("CXXFLAGS", "-O0")
        yield
        while started:
            with started.pop() as process:
                process.terminate()


@pytest.fixture
def kept(empty_folder):
    """The file "kept" must outlast the test as it was, with no temporary file left anywhere."""
    write("kept", "before")
    yield
    assert read("kept") == "before"
    assert [name for name in files() if not name.endswith(".csv")] == ["kept"]


def pytest_runtest_setup(item):
    for mark in item.iter_markers("needs"):
        for tool in mark.args:
            if not shutil.which(tool):
                pytest.skip(f"{tool} is not installed")
