"""The trace, its save file, and the hand-over to GTKWave."""

import re
import signal
from itertools import takewhile

import pytest
from helpers import files, finish, read, run, stand_in, start, write, wrong_rtl

CLOCK = 10  # ns


def read_vcd(name):
    """Each signal's changes, as (time, text), by a name such as "rtl.clk"."""
    words = iter(read(name).split())
    scope, names, changes, time = [], {}, {}, 0
    for word in takewhile(lambda word: word != "$dumpvars", words):
        if word == "$scope":
            _kind, name = next(words), next(words)
            scope.append(name)
        elif word == "$upscope":
            scope.pop()
        elif word == "$var":
            _kind, _width, code, name = (next(words) for _ in range(4))
            names[code] = ".".join([*scope, name]).removeprefix("SystemC.")
    for word in words:
        if word[0] == "#":
            time = int(word[1:])
        elif word[0] != "$":
            text, code = (word[1:], next(words)) if word[0] in "br" else (word[0], word[1:])
            changes.setdefault(names[code], []).append((time, text))
    return changes


def saved_signals(name):
    return re.findall(r"SystemC\.([^[\s]*)", read(name))


def test_a_sample_moves_down_the_stages_of_both_designs_a_clock_at_a_time():
    run("cordic compare - --vcd one.vcd", input="30\n")
    vcd = read_vcd("one.vcd")
    arrival, _ = vcd["model.prepare.valid"][1]
    for stage in (f"stage_{k:02}" for k in range(16)):
        arrival += CLOCK
        for design in ("model", "rtl"):
            assert vcd[f"{design}.{stage}.valid"] == [
                (0, "0"),
                (arrival, "1"),
                (arrival + CLOCK, "0"),
            ]
            assert all(f"{design}.{stage}.{word}" in vcd for word in "xyz")
        assert vcd[f"model.{stage}.y_real"] == vcd[f"rtl.{stage}.y_real"]
    assert vcd["rtl.stage_00.z_real"][1][1] == "-15"
    assert float(vcd["rtl.out_y_real"][-1][1]) == pytest.approx(0.5, abs=1e-4)
    assert len(vcd["testbench.mismatch"]) == 1


def test_both_fabrics_show_the_same_stages():
    """The model always mirrors y and z, and this RTL does not."""
    run(
        "cordic wave --no-open --ops walther --int-bits 1 --frac-bits 15 --angle-bits 16 "
        "--unit turns --fabric lut6 --op rotate --random 50"
    )
    vcd = read_vcd("cordic.vcd")
    for word in ("prepare.y", "stage_03.y", "stage_03.z", "stage_15.z"):
        assert len(vcd[f"rtl.{word}_real"]) > 20
        assert vcd[f"rtl.{word}_real"] == vcd[f"model.{word}_real"]


def test_a_sample_converges_in_the_one_stage_of_a_serial_core():
    write("two.csv", "op,x,y,z\nsincos,,,30\nmultiply,3,5,\n")
    run("cordic compare two.csv --serial --ops walther --vcd two.vcd")
    vcd = read_vcd("two.vcd")
    for name in ("valid", "op_name", "turns", "x_real", "y_real", "z_real"):
        assert vcd[f"model.stage.{name}"] == vcd[f"rtl.stage.{name}"]
    z = vcd["rtl.stage.z_real"]
    loaded, _ = z[1]
    assert z[1:3] == [(loaded, "30"), (loaded + CLOCK, "-15")]
    assert float(z[17][1]) == pytest.approx(0, abs=0.002)
    assert vcd["rtl.stage.y_real"][-1][1] == "3"

    saved = {name for name in saved_signals("two.gtkw") if name.startswith("rtl.stage")}
    assert saved and saved <= set(vcd)


@pytest.mark.parametrize("options", ["", "--random 50", "--engine model --stages 9 --op acos"])
def test_the_save_file_names_only_signals_of_the_trace(options):
    run(f"cordic wave --no-open {options}")
    saved = saved_signals("cordic.gtkw")
    assert len(saved) > 40
    assert set(saved) <= set(read_vcd("cordic.vcd"))


def test_numbers_are_short_in_gtkwaves_sixteen_digits():
    run("cordic wave --no-open --op atan2 --sweep 64:100:0.37")
    angles = [text for _, text in read_vcd("cordic.vcd")["rtl.out_z_real"]]
    assert len(angles) > 90
    assert not [text for text in angles if re.search("(00000|99999)[0-9]$", text)]


class FirstScreen:
    """What GTKWave shows first, by the save file's start, zoom and sizes."""

    def __init__(self, options, status=0):
        run(f"cordic wave --no-open {options}", status=status)
        self.vcd = read_vcd("cordic.vcd")
        self.begin, zoom, window, names = (
            float(re.search(f"^{re.escape(key)} ?(\\S+)", read("cordic.gtkw"), re.MULTILINE)[1])
            for key in ("[timestart]", "*", "[size]", "[signals_width]")
        )
        self.ns_per_pixel = 2**-zoom / 200
        self.end = self.begin + (window - names - 70) * self.ns_per_pixel

    def line(self, name):
        """The text of a followed line, which must stand alone and have room for its letters."""
        [(time, bits)] = [
            (time, bits)
            for time, bits in self.vcd[name]
            if self.begin <= time <= self.end - 1 and bits[-1] not in "zZ"
        ]
        text = int(bits, 2).to_bytes(len(bits), "big").lstrip(b"\0").decode()
        assert (self.end - time) / self.ns_per_pixel > 7 * len(text)
        return text


@pytest.mark.parametrize(
    "options",
    ["", "--stall 0.6", "--serial"]
    + [f"--engine model --steps-per-clock {steps}" for steps in (2, 7, 128)],
)
def test_the_first_screen_follows_one_sample_in_through_the_stages_and_out(options):
    screen = FirstScreen(options)
    design, language = ("model", "SystemC") if "model" in options else ("rtl", "Verilog")
    assert f"{language} stages, z in degrees" in read("cordic.gtkw")
    assert screen.line(f"{design}.followed.request") == "sincos  z=10.00000"
    assert screen.line(f"{design}.followed.prepare") == "x=0.60725  y=0.00000  z=10.00000"
    assert screen.line(f"{design}.followed.stage_00") == "x=0.60725  y=0.60725  z=-35.00000"
    assert screen.line(f"{design}.followed.stage_01") == "x=0.91088  y=0.30363  z=-8.43495"
    assert screen.line(f"{design}.followed.stage_15").startswith("x=0.98480  y=0.1736")
    assert screen.line("model.followed.result") == "cosine=0.98480  sine=0.17368"


def test_the_first_screen_shows_the_same_flags_for_both_designs():
    screen = FirstScreen("--ops walther --op exp --reset 0.02")
    assert screen.line("rtl.followed.result").startswith("exp=0.")
    for flag in ("out_invalid", "out_overflow"):
        assert screen.vcd[f"model.{flag}"] == screen.vcd[f"rtl.{flag}"]
    assert len(screen.vcd["rtl.out_overflow"]) > 1


def test_the_first_screen_is_close_around_a_mismatch():
    wrong_rtl()
    screen = FirstScreen("--rtl ../wrong", status=1)
    mismatch, _ = screen.vcd["testbench.mismatch"][1]
    assert mismatch == pytest.approx((screen.begin + screen.end) / 2, abs=CLOCK)
    assert CLOCK / screen.ns_per_pixel > 80  # a clock has room for a number


def test_says_how_to_open_gtkwave_without_a_display_or_without_the_program():
    assert "gtkwave 'a b.vcd' 'a b.gtkw'" in run("cordic wave --vcd 'a b.vcd'").err
    ran = run("cordic wave", env={"DISPLAY": "none", "PATH": "../bin"})
    assert "cannot start gtkwave" in ran.err


def test_the_line_for_gtkwave_names_a_file_with_control_characters():
    name = "a\n\t\x1b[0m'\r"
    [line] = run("cordic wave --no-open --vcd", f"{name}.vcd").err.splitlines()
    assert line.isprintable()
    stand_in("gtkwave", 'printf "%s|" "$@" > opened')
    run("bash -c", line[line.index("gtkwave ") :])
    assert read("opened") == f"{name}.vcd|{name}.gtkw|"


def test_opens_gtkwave_unless_told_not_to():
    stand_in("gtkwave", 'printf "%s|" "$@" > opened')
    run("cordic wave --no-open", env={"DISPLAY": "none"})
    assert "opened" not in files()
    run("cordic wave --vcd 'a; $b.vcd'", env={"DISPLAY": "none"})
    assert read("opened") == "a; $b.vcd|a; $b.gtkw|"


def test_warns_of_a_large_trace_before_writing_it():
    process = start("cordic compare --random 1e6 --vcd big.vcd")
    warning = process.stderr.readline()
    process.terminate()
    finish(process, 128 + signal.SIGTERM)
    assert re.search("warning: a trace of 1000000 samples takes about .* GB", warning)
    assert files() == []
