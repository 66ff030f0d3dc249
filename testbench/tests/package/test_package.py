"""The project as others build it: installed, as a subproject, with their SystemC and parameters."""

import re
from pathlib import Path

import pytest
from helpers import BUILD, SOURCE, TESTS, cmake_cache, read, run, sanitized, write

EXAMPLES = SOURCE / "docs/examples"
NO_SYSTEMC = ("-UCordicSystemC_*", "-DSYSTEMC_HOME=/no systemc")
# The projects that are configured here get this build's tools, and its way to SystemC.
TOOLS = ("CMAKE_CXX_COMPILER", "CMAKE_CXX_STANDARD", "CMAKE_MAKE_PROGRAM", "CMAKE_PREFIX_PATH")
SYSTEMC = (
    "SYSTEMC_HOME",
    "SystemCLanguage_DIR",
    "CordicSystemC_INCLUDE_DIR",
    "CordicSystemC_LIBRARY",
)


def configure(source, *options, folder="build", status=0):
    """Returns CMake's complaints, on one line."""
    ours = cmake_cache()
    settings = [f"-D{name}={ours[name]}" for name in TOOLS + SYSTEMC if ours.get(name)]
    project = ("-G", ours["CMAKE_GENERATOR"], "-S", source, "-B", folder)
    return " ".join(run("cmake", *project, *settings, *options, status=status).err.split())


@pytest.mark.skipif(sanitized(), reason="the libraries are sanitized")
def test_the_examples_build_and_run_against_an_install():
    # Naming the component keeps this from overwriting the manifest of a real install.
    install = "cmake --install", BUILD, "--prefix", "/prefix", "--component", "Unspecified"
    run(*install, env={"DESTDIR": Path.cwd()})
    installed = f"-Dcordic_ROOT={Path.cwd()}/prefix"

    for name in ("golden", "systemc", "experiment", "firmware"):
        configure(
            EXAMPLES / name, installed, *(NO_SYSTEMC if name == "golden" else ()), folder=name
        )
        run(f"cmake --build {name}")
        run(f"{name}/{name}_example")
    refusal = configure(EXAMPLES / "systemc", installed, *NO_SYSTEMC, status=1)
    assert "Install libsystemc-dev" in refusal

    run("prefix/bin/cordic eval sincos 30")
    assert run("prefix/bin/cordic compare example.vcd --json").json["rows_with_results"] == 12
    rtl = Path("prefix/share/cordic/rtl")
    others = ["cordic_ops.vh", "cordic_bus.f", "../cordic_dpi_pkg.sv"]
    assert all((rtl / name).exists() for name in read(rtl / "cordic.f").split() + others)


def test_a_subproject_needs_no_systemc_or_verilator_and_adds_no_tests_or_installs():
    options = (f"-DCORDIC_SOURCE={SOURCE}", "-DCMAKE_DISABLE_FIND_PACKAGE_verilator=ON")
    for method in ("add_subdirectory", "FetchContent"):
        configure(TESTS / "package/subproject", f"-DMETHOD={method}", *options, *NO_SYSTEMC)
        run("cmake --build build")
        run("build/example/golden_example")
        assert "Total Tests: 0" in run("ctest --test-dir build -N").out
        run("cmake --install build", env={"DESTDIR": Path("installed").resolve()})
        assert not Path("installed").exists()
        # The next method starts afresh, but need not compile the same objects again.
        run("rm build/CMakeCache.txt build/example/golden_example")


def test_systemc_home_wins_from_the_environment_or_the_command_line(monkeypatch):
    """It only configures, so empty files can stand in for an install."""
    first, second = Path("first").resolve(), Path("second").resolve()
    for home in (first, second):
        for file in (home / "include/systemc.h", home / "lib-linux64/libsystemc.a"):
            file.parent.mkdir(parents=True)
            write(file, "")

    def assert_found(home):
        found = cmake_cache("build")
        assert found["CordicSystemC_INCLUDE_DIR"] == f"{home}/include"
        assert found["CordicSystemC_LIBRARY"] == f"{home}/lib-linux64/libsystemc.a"

    monkeypatch.setenv("SYSTEMC_HOME", str(first))
    configure(SOURCE, "-USYSTEMC_HOME", "-DCORDIC_BUILD_COMMAND=OFF")
    assert_found(first)
    monkeypatch.delenv("SYSTEMC_HOME")
    run("cmake build")  # a later build from a shell without the variable
    assert_found(first)
    run("cmake build", f"-DSYSTEMC_HOME={second}")
    assert_found(second)
    refusal = configure(SOURCE, *NO_SYSTEMC, "-DCORDIC_BUILD_COMMAND=ON", status=1)
    assert "SystemC was not found (SYSTEMC_HOME is '/no systemc'" in refusal


def test_configuring_takes_the_ends_of_each_range_and_refuses_a_bad_parameter_by_name():
    def configure_with(parameters, status=0):
        options = [f"-DCORDIC_{setting}" for setting in parameters.split()]
        return configure(
            SOURCE, "-UCORDIC_*", "-DCORDIC_BUILD_COMMAND=OFF", *options, status=status
        )

    configure_with(
        "STAGES=8 FRAC_BITS=6 INT_BITS=16 GUARD_BITS=24 OPS=hyperbolic,polar ANGLE_UNIT=turns "
        "ANGLE_BITS=8 TAG_BITS=1 REMOVE_GAIN=0 FABRIC=lut6 SERIAL=OFF"
    )
    configure_with(
        "STAGES=32 FRAC_BITS=31 INT_BITS=1 GUARD_BITS=2 OPS=65535 ANGLE_UNIT=2 ANGLE_BITS=34 "
        "TAG_BITS=32 SERIAL=1"
    )
    for name, values in {
        "STAGES": [7, 33, 16.5, ""],
        "FRAC_BITS": [5, 32],
        "GUARD_BITS": [1, 25],
        "OPS": [0, 65536, "sincos,sinh"],
        "ANGLE_UNIT": [3, "grads"],
        "TAG_BITS": [0, 33],
        "SERIAL": [2],
        "INT_BITS": [0, 17],
        "ANGLE_BITS": [7, 35],
        "REMOVE_GAIN": [2],
        "FABRIC": ["lut5"],
    }.items():
        for value in values:
            refusal = configure_with(f"{name}={value}", status=1)
            assert re.search(f"CORDIC_{name} must be .*, not '{value}'", refusal)
    for parameters, refusal in {
        "FRAC_BITS=25": "INT_BITS + CORDIC_FRAC_BITS must be 8 to 32, not '33'",
        "FRAC_BITS=17 GUARD_BITS=24": "GUARD_BITS must be 8 to 40, not '41'",
        "ANGLE_BITS=11": "in degrees must be 12 to 34, not '11'",
    }.items():
        assert refusal in configure_with(parameters, status=1)
