"""What `cordic compare` says of a capture, as each tool writes it and however the run is split.

The captures are of the SystemC model's runs. A run is a list of clocks, and a clock maps each port
to its bits just before the rising edge.
"""

import random
import re
from functools import cache
from pathlib import Path

import pytest
from helpers import RTL, SOURCE, read, refused, run, sanitized, shards, write

INPUTS = ["rst", "in_valid", "out_ready", "in_op", "in_x", "in_y", "in_z", "in_tag"]
RESULTS = ["out_x", "out_y", "out_z", "out_invalid", "out_overflow", "out_tag"]
PORTS = INPUTS + ["in_ready", "out_valid"] + RESULTS
COMPARE = "cordic compare --engine model"
SINCOS = "--ops sincos"
UNKNOWN = dict.fromkeys(PORTS[1:], "x")


def record(options):
    """The clocks of run.vcd, which the command writes for these options."""
    run(f"{COMPARE} --random 60 --vcd run.vcd {options}")
    head, body = read("run.vcd").split("$enddefinitions")
    found = reversed(re.findall(r"\$var wire +(\d+) +(\S+) +(\w+)", head))
    signals = {name: (code, int(width)) for width, code, name in found}
    clk, clocks, values = signals["clk"][0], [], {}
    for changes in body.split("\n#"):
        before = dict(values)
        for bit, bits, code in re.findall(r"^(?:([01])|b([01]+) )(\S+)$", changes, re.MULTILINE):
            values[code] = bit or bits
        if (before.get(clk), values.get(clk)) == ("0", "1"):
            clocks.append({p: before[signals[p][0]].zfill(signals[p][1]) for p in PORTS})
    return clocks


def gives(clock):
    return clock["out_valid"] == clock["out_ready"] == "1"


def stalls(clock):
    return (clock["out_valid"], clock["out_ready"]) == ("1", "0")


def flipped(bits, bit=0):
    return f"{int(bits, 2) ^ 1 << bit:0{len(bits)}b}"


def changed(clocks, first, last=None, **ports):
    """With these values from clock `first` to before `last`, or to the end."""
    return clocks[:first] + [c | ports for c in clocks[first:last]] + clocks[last or len(clocks) :]


def without(clocks, *ports):
    return [{port: bits for port, bits in c.items() if port not in ports} for c in clocks]


def renamed(clocks, **names):
    return [{names.get(port, port): bits for port, bits in c.items()} for c in clocks]


def table(rows):
    return "".join(",".join(row) + "\n" for row in [rows[0], *(row.values() for row in rows)])


def ticking(clocks, levels="01", name="clk"):
    """Each clock once for each of these levels of a new signal."""
    return [clock | {name: level} for clock in clocks for level in levels]


def simulated(clocks):
    """As a simulator has it: the outputs change as clk rises, and the inputs as it falls."""
    rows = []
    for clock, after in zip(clocks, clocks[1:] + clocks[-1:], strict=True):
        inputs = {port: bits for port, bits in clock.items() if port in INPUTS}
        rows += [clock | {"clk": "0"}, after | inputs | {"clk": "1"}]
    return rows


def dump(rows, step=5, scopes=("tb",), path=""):
    """A VCD with a row at every `step`. Each of the scopes has all the signals."""
    names = "".join(
        f"$var wire {len(bits)} c{code} {name if name[0] == '_' else path + name} $end\n"
        for code, (name, bits) in enumerate(rows[0].items())
    )
    text = "".join(f"$scope module {scope} $end\n{names}$upscope $end\n" for scope in scopes)
    text += "$enddefinitions $end\n"
    for time, (before, row) in enumerate(zip([{}] + rows, rows, strict=False)):
        text += f"#{time * step}\n"
        text += "".join(f"b{row[n]} c{i}\n" for i, n in enumerate(row) if row[n] != before.get(n))
    return text


def compare(capture, options="", status=0):
    """Checks a file's content, or clocks as a table of binary words. Gives what is said."""
    is_table = isinstance(capture, list)
    write("in.txt", table(capture) if is_table else capture)
    ran = run(f"{COMPARE} in.txt {'--radix bin' * is_table} {options}", status=status)
    return ran.json if "--json" in options else ran.out + ran.err


def report(clocks, options, status):
    """Jobs and shards must give the same report, but for its cycles and bins."""
    whole = compare(clocks, options, status)
    command = f"{COMPARE} in.txt --radix bin {options}"
    shards(command, of=4, status=None)
    splits = [f"{command} --jobs 3", "cordic merge 1.json 2.json 3.json 4.json"]
    outs = [whole] + [run(split, status=status).out for split in splits]
    assert len({re.sub(r"(?m)^(cycles|bins) .*", "", out) for out in outs}) == 1
    return whole


def first(clocks, test, start=0):
    return next(i for i in range(start, len(clocks)) if test(clocks[i]))


@pytest.fixture
@cache
def window():
    """60 clocks from the middle of a stream, at a latency of 27."""
    clocks = record("--op sincos --sweep 1:300:1.7")[50:110]
    return [{p: c[p] for p in ["in_valid", "out_valid", "in_z", "out_x", "out_y"]} for c in clocks]


@pytest.fixture
@cache
def clocks():
    """A run of sincos from its reset to its last result, with stalls."""
    whole = record("--ops sincos --stall 0.2")
    return whole[: max(i for i, clock in enumerate(whole) if gives(clock)) + 1]


def test_a_pass_names_the_columns_and_counts_what_has_no_partner(window):
    out = report(window, "", 0)
    assert "33 of these have results" in out and "60 of the file's were checked" in out
    assert "27 requests and 27 results have no partner" in out
    assert "y; this leaves out 27 requests with no result, 27 results with no request\n" in out


def test_a_wrong_result_is_named_by_its_line(window):
    out = report(changed(window, 38, 39, out_y="101"), "", 1)
    assert "MISMATCH at line 40, column out_y" in out and "on line 13\n" in out and "lag" not in out


def test_results_that_only_lag_are_named_so(window):
    rows = without(window, "in_valid", "out_valid")
    assert "FAIL: the file's results lag their requests by 27 samples" in report(rows, "", 1)
    assert "FAIL: the file's results differ" in report(changed(rows, 30, 31, out_y="101"), "", 1)
    early = [later | {"in_z": c["in_z"]} for c, later in zip(window, window[7:], strict=False)]
    assert "results lead their requests by 7 samples" in report(early, "", 1)


def test_nothing_checked_is_no_pass(window):
    assert "no request has its result in the capture" in compare(window[:19], "", 2)
    assert "no results under the name" in compare(renamed(window, out_x="a", out_y="b"), "", 2)
    shards(f"{COMPARE} in.txt --radix bin")
    refused("cordic merge 1.json 2.json", "no results under the name")
    silent = changed(window, 0, out_valid="0")
    assert "line 2: this request's result is missing" in compare(silent, "--limit 3", 1)
    lacking = run("cordic sim --op exp").out
    assert "add it with --ops" in compare(lacking, status=2)


def test_results_under_other_names_are_not_passed_over():
    ila = "Sample in Window,u/in_z[25:0],u/cosine[23:0]\n0,0000000,000001\n"
    for text in [ila, "z,out_x_reg\n0,0.5\n"]:
        assert "--map" in compare(text, status=2)
        run("cordic sim in.txt")
    run(f"{COMPARE} in.txt --map out_x=out_x_reg", status=1)
    assert "had no results; this leaves out 1 column" in compare("z,delay_out\n0,5\n")


def test_the_users_own_names_need_a_map(clocks):
    rows = renamed(without(clocks, *PORTS[-4:]), in_valid="u/go", out_x="u/c", out_y="u/s")
    assert "--map" in compare(rows, SINCOS, 2)
    options = "--ops sincos --map in_valid=go,"
    assert "results in out_x, out_y" in compare(rows, options + "out_x=c,out_y=u/s", 0)
    assert "MISMATCH" in compare(rows, options + "out_x=s,out_y=c", 1)
    assert "no column is named 'cos'" in compare(rows, options + "out_x=cos", 2)


def test_every_clock_and_cell_is_in_the_account(clocks):
    gap = [dict.fromkeys(PORTS, "X")] * 3
    last = len(clocks) - 1
    rows = changed(clocks, 0, 1, **UNKNOWN)[:30] + gap + changed(clocks, last, out_y="")[30:]
    json = compare(without(rows, "in_tag"), f"{SINCOS} --json")
    assert sum(count for key, count in json.items() if key.startswith("clocks_")) == len(rows)
    counts = {"clocks_at_power_up": 1, "clocks_not_recorded": 3, "gaps": 1, "empty_cells": 1}
    assert json.items() >= counts.items()
    assert json["tags_without_request"] == json["rows_with_results"] > 0
    assert "37 result cells with no value" in compare("z,x_out,y_out\n" + "0,1,\n" * 37)
    assert "60 arrival times sooner than the latency" in compare(without(clocks, "out_z"), "", 0)


def test_an_unknown_handshake_is_no_pass_once_the_run_has_begun(clocks):
    for rows in [
        changed(clocks, 1, 17, out_valid="x"),
        clocks + clocks[:1] + changed(clocks[1:], 0, out_valid="x"),
        changed(clocks, 50, **UNKNOWN),
    ]:
        assert "out_valid: this is unknown" in compare(dump(simulated(rows)), SINCOS, 2)
    assert "clk: this is unknown" in compare(dump(changed(simulated(clocks), 99, clk="x")), "", 2)


def test_a_core_that_is_neither_ready_nor_valid_has_hung(clocks):
    dead = clocks[1] | {"in_ready": "0", "in_valid": "0"}
    pulsed = [dead, dead | {"in_valid": "1"}] * 15
    assert "it has hung" in compare(clocks + clocks[:1] + pulsed + clocks[1:], SINCOS, 1)
    assert "it has hung" in compare(clocks[:1] + pulsed, SINCOS, 2)
    serial = record("--ops sincos --serial")
    hung = changed(serial, first(serial, gives) + 1, in_ready="0", out_valid="0")
    assert "it has hung" in compare(hung, "--ops sincos --serial", 1)


def test_a_reset_that_no_column_shows_needs_right_results_after_it():
    clocks = record("--ops sincos --reset 0.02 --stall 0.2")
    assert "excused" not in compare(clocks, SINCOS, 0)
    assert "requests excused by a reset" in report(without(clocks, "rst"), SINCOS, 0)
    hung = changed(record(SINCOS), 39, in_ready="0", out_valid="0")
    assert re.search("line 41 on.*rst", report(without(hung, "rst"), SINCOS, 1))


def test_a_serial_core_that_is_ready_again_without_a_result_has_lost_it():
    core = "--ops sincos --serial"
    assert "PASS" in compare(without(record(f"{core} --stall 0.3"), "rst"), core, 0)
    clocks = without(record(core), "rst")
    for lost in (first(clocks, gives), first(clocks, gives, 50)):
        assert re.search(
            "never came.*rst", compare(changed(clocks, lost, lost + 1, out_valid="0"), core, 1)
        )


def test_a_stalled_result_must_be_right_and_hold_still(clocks):
    at = first(clocks, stalls, 40)
    out = compare(changed(clocks, at, at + 1, out_x="101"), SINCOS, 1)
    assert "column out_x changes while" in out and "may" not in out
    assert "out_valid falls while" in compare(
        changed(clocks, at + 1, at + 2, out_valid="0"), SINCOS, 1
    )
    never_taken = clocks[: first(clocks, stalls, first(clocks, gives, 40)) + 1]
    assert "column out_x" in compare(changed(never_taken, -1, out_x="101"), SINCOS, 1)


def test_the_streams_of_the_axis_wrapper_are_split_into_words():
    def stream(clock, side, top):
        words = [clock[f"{side}_{port}"] for port in "zyx"]
        return top.zfill(32) + "".join(word.rjust(32, word[0]) for word in words)

    clocks = record("--stall 0.3 --idle 0.2 --reset 0.01")
    rows = [
        {"aresetn": flipped(c["rst"]), "s_axis_tdata": stream(c, "in", c["in_op"])}
        | {"m_axis_tdata": stream(c, "out", c["out_overflow"] + c["out_invalid"])}
        | {f"s_axis_t{wire}": c[f"in_{wire}"] for wire in ("valid", "ready")}
        | {f"m_axis_t{wire}": c[f"out_{wire}"] for wire in ("valid", "ready")}
        for c in clocks
    ]
    assert "results in m_axis_tdata" in compare(rows, "", 0)
    compare(dump([row | {"clk": "0"} for row in ticking(rows, name="aclk")]))
    at = next(i for i, c in enumerate(clocks) if gives(c) and not stalls(clocks[i - 1]))
    for bit, cause in [(32, "tdata, y"), (97, "tdata, overflow"), (31, "a word beyond its format")]:
        wrong = changed(rows, at, at + 1, m_axis_tdata=flipped(rows[at]["m_axis_tdata"], bit))
        assert cause in compare(wrong, "", 1)


@pytest.mark.parametrize(
    "core",
    ["", "--serial", "--int-bits 1 --frac-bits 31 --angle-bits 34 --unit turns --ops walther"],
)
def test_the_commands_own_dump_is_a_capture(core):
    record(f"--stall 0.3 --idle 0.2 {core}")
    assert "60 of these have results" in compare(read("run.vcd"), core)


def plain(clocks, old="", new="", **options):
    return dump(simulated(clocks), **options).replace(old, new)


def litescope_dump(clocks):
    text = dump(ticking(clocks, "10", "scope_clk"))
    return text.replace("module ", "").replace("$upscope", "$unscope")


def timed(rows):
    return table([{"Time [s]": f"{i * 1e-8:.9f}"} | row for i, row in enumerate(rows)])


def with_widths(rows):
    return table([{name: str(len(bits)) for name, bits in rows[0].items()}, *rows])


def probed(clocks, **marks):
    return dump(
        [{"_TRIGGER": "0", "_WINDOW": "1", "_GAP": "0"} | marks | c for c in clocks],
        1,
        path="top/dsp/",
    )


TOOLS = {
    "unnamed scope": (lambda c: plain(c, "module tb", "module"), ""),
    "ports twice": (lambda c: plain(c, scopes=["$rootio", "tb"]), ""),
    "ILA": (probed, ""),
    "ILA with a clock probe": (lambda c: probed(c, clk="1") + f"#{len(c)}\n", ""),
    "no clock": (lambda c: dump(c, 1), "--period 1"),
    "flat clock": (lambda c: dump(ticking(c, "0"), 10), "--period 10"),
    "LiteScope's dump": (litescope_dump, ""),
    "LiteScope's table": (lambda c: with_widths(ticking(c, "10")), ""),
    "row per change": (lambda c: timed(ticking(c, "001")), "--radix bin"),
    "table of times": (lambda c: timed(ticking(c, "00")), "--radix bin --period 2e-8"),
    "log with a flat clock": (lambda c: ticking(c, "1"), ""),
    "log that counts clocks": (lambda c: [row | {"clk": str(i)} for i, row in enumerate(c)], ""),
    "no end of definitions": (lambda c: plain(c, "$enddefinitions", "$dumpvars"), ""),
    "fractional times": (lambda c: plain(c, step=2.5), ""),
    "Python's prefix": (lambda c: plain(c, "\nb", "\nb0b"), ""),
    "empty signal": (lambda c: plain(c, "$upscope", "$var wire 0 z e $end $upscope") + "b z\n", ""),
    "second clock": (lambda c: plain(ticking(c, "0", "aclk")), ""),
    "loop variable": (
        lambda c: plain(renamed(ticking(c, "0", "i"), out_x="I", out_y="Q")),
        "--map out_x=I,out_y=Q",
    ),
}


@pytest.mark.parametrize("tool", TOOLS)
def test_each_tools_file_is_checked_to_its_last_result(clocks, tool):
    form, options = TOOLS[tool]
    assert compare(form(clocks), f"{SINCOS} --json {options}")["rows_with_results"] == 60
    wrong = changed(clocks, -1, out_y=flipped(clocks[-1]["out_y"]))
    assert "FAIL" in compare(form(wrong), f"--ops sincos {options}", 1)


def test_a_gap_is_what_the_tool_marks(clocks):
    lost = [clocks[0] | UNKNOWN | {"_GAP": "1"}] * 5
    off = f"#400\n$dumpoff\nbx c{len(PORTS)}\n$end\n#497 $dumpon\n"
    state = "".join(f"b{bits} c{i}\n" for i, bits in enumerate(simulated(clocks)[99].values()))
    for text in [
        probed(clocks[:40] + changed(clocks, 50, _WINDOW="0")[50:]),
        probed(clocks[:40] + lost + clocks[50:]),
        re.sub(r"(?s)#400\n.*(?=#500\n)", off + state, plain(clocks)),
    ]:
        assert "1 gap in the recording" in compare(text, SINCOS)
    compare(probed(clocks[:40] + clocks[50:]), SINCOS, 1)


def test_a_long_quiet_stretch_is_counted_at_once(clocks):
    idle = clocks[-1] | {"in_valid": "0", "out_valid": "0"}
    text = dump(clocks + [idle], 1) + f"#{10**15}\n"
    assert compare(text, "--ops sincos --period 1 --json")["clocks_checked"] == 10**15


def test_a_million_scopes_take_little_memory(clocks):
    cell = "$scope module g{0} $end $var wire 1 n{0} clk $end $upscope $end\n"
    write("in.vcd", plain(clocks, "$upscope", "".join(map(cell.format, range(10**6))) + "$upscope"))
    limit = "unlimited" if sanitized() else 2**26  # the sanitizer reserves terabytes
    run(f"prlimit --data={limit} {COMPARE} {SINCOS} in.vcd")


def test_a_dump_that_cannot_be_read_says_what_would_help(clocks):
    assert "--period" in compare(dump(clocks), SINCOS, 2)
    assert "--period" in compare(dump(ticking(clocks, "0")), SINCOS, 2)
    assert "begins with 'time'" in compare(clocks, "--period 1", 2)
    fst = b"\0" + (329).to_bytes(8, "big") + bytes(321)
    assert re.search("FST.*fst2vcd", compare(fst, "", 2))

    rows = simulated(clocks)
    with_edge = [r | {p: rows[i - 1 + i % 2][p] for p in INPUTS} for i, r in enumerate(rows) if i]
    assert "same time as the clock" in compare(dump(with_edge), SINCOS, 1)
    faster = dump(ticking(rows, "01", "fast"), scopes=["tb", "dut"]).replace(" clk ", " slow ", 1)
    faster = faster.replace(" fast ", " clk ", 1).replace("$upscope $end", "", 1)
    assert "With --scope tb.dut, every" in compare(faster, SINCOS, 1)


OTHER_CORES = ["--stages 18", "--guard-bits 3", "--unit turns", "--serial", "--remove-gain 0"]


@pytest.mark.parametrize("core", [*OTHER_CORES, "--steps-per-clock 2", "--ops sincos --stages 12"])
def test_other_parameters_are_named(core):
    assert f"With {core}, every result is right" in report(record(core)[8:], "", 1)
    if "--stages" in core:
        assert f"{core[-12:]}, every result" in compare(read("run.vcd"), "", 1)


def test_an_option_that_only_hides_a_fault_is_not_named(clocks):
    lost = changed(clocks, -1, out_valid="0") + changed(clocks[-1:] * 3, 0, out_valid="0")
    assert "With" not in compare(lost, SINCOS, 1)


def test_what_a_capture_lacks_is_named():
    assert "With --op polar," in compare(without(record("--op polar"), "in_op"), "", 1)
    clocks = without(record("--stall 0.3 --idle 0.5"), "in_tag", "out_tag")
    assert "Capture in_op" in compare(without(clocks, "in_op"), "", 1)
    assert re.search(
        "A stall may.*out_ready", compare(without(clocks, "rst", "in_ready", "out_ready"), "", 1)
    )
    transfers = [c for c in clocks if gives(c) or c["in_valid"] == c["in_ready"] == "1"]
    assert "only the transfers" in compare(transfers, "", 1)
    assert "both edges" in compare(without(ticking(record("--idle 0.2")), "clk"), "", 1)
    cut = table(without(record("--op atan2")[:49], *PORTS[-3:]))[:-9]
    assert "may be cut of" in compare(cut, "--radix bin", 1)


@pytest.mark.needs("iverilog")
@pytest.mark.parametrize(("serial", "length"), [(0, 1000), (1, 3000)])
def test_pieces_of_a_run_in_icarus_pass(serial, length):
    sets = f"-Pcapture_tb.SERIAL={serial} -Pcapture_tb.CLOCKS={length}"
    tb, bench = Path.cwd() / "tb", SOURCE / "testbench/verilog/capture_tb.v"
    run(f"iverilog -g2005 -I. -s capture_tb {sets} -c cordic.f -o", tb, bench, cwd=RTL)
    run("vvp -n tb")
    options = f"--radix hex --serial={serial}"
    assert compare(read("capture.vcd"), options).startswith(compare(read("capture.csv"), options))

    names, *lines = (line.split(",") for line in read("capture.csv").split())
    clocks = [dict(zip(names, line, strict=True)) for line in lines]
    pieces = [clocks[start : length - start - 3] for start in [0, *range(98, 160, 5)]]
    for piece in pieces + [without(pieces[-1], "rst")]:
        json = compare(table(piece), f"{options} --json")
        assert json["rows_with_results"] > 20
        assert json["rows_with_results"] + json["results_without_request"] == sum(map(gives, piece))
    at = [i for i, clock in enumerate(piece) if gives(clock)][-20]
    wrong = changed(piece, at, at + 1, out_y=f"{int(piece[at]['out_y'], 16) ^ 1:06x}")
    assert re.search(rf"line {at + 2}\b", compare(table(wrong), options, 1))


CORES = ["--ops sincos", "--steps-per-clock 7", "--serial --ops sincos,atan --stages 8"]
WRITERS = [
    table,
    lambda clocks: table(ticking(clocks, "10")),
    lambda clocks: dump(simulated(clocks)),
    lambda clocks: dump(ticking(clocks, "10")),
    lambda clocks: dump(ticking(clocks, "01")),
    lambda clocks: dump([clock | {"_WINDOW": "1"} for clock in clocks], step=1),
]
TRAFFIC = "--stall 0.3 --idle 0.3 --reset 0.005"


def verdict(text, core):
    """Through a pipe, the command spends no time on a failure's cause."""
    return run(f"{COMPARE} - --radix bin {core}", input=text, status=None)


def damaged(clocks, draw):
    """The run with one fault in the core's outputs, at a random place or near the end."""
    clock = draw.choice([draw.randrange(2, len(clocks)), len(clocks) - 2])
    offers = [i for i, c in enumerate(clocks) if c["out_valid"] == "1"]
    offer, port = draw.choice([draw.choice(offers), offers[-1]]), draw.choice(RESULTS)
    bits = clocks[offer][port]
    bit = draw.randrange(len(bits))
    held = [
        i
        for i in offers
        if stalls(clocks[i - 1]) and clocks[i - 1]["rst"] == clocks[i]["rst"] == "0"
    ]
    due = draw.choice(held[:-1])
    idle = draw.choice([i for i in range(2, len(clocks)) if clocks[i]["out_valid"] != "1"])
    level = draw.choice(["in_ready", "out_valid"])
    return draw.choice(
        [
            changed(clocks, offer, offer + 1, **{port: flipped(bits, bit)}),
            changed(clocks, offer, offer + 1, **{port: bits[:bit] + "x" + bits[bit + 1 :]}),
            changed(clocks, clock, clock + draw.choice([1, 16, 999]), **{level: "x"}),
            changed(clocks, clock, **{name: "x" * len(bits) for name, bits in clocks[0].items()}),
            changed(clocks, due, due + 1, out_valid="0"),
            changed(clocks, idle, idle + 1, out_valid="1", out_tag="1" * 8),
            clocks[:clock]
            + changed(clocks[2:3] * 60, 0, rst="0", in_valid="0", in_ready="0", out_valid="0"),
        ]
    )


@pytest.mark.parametrize("core", CORES)
def test_damaged_outputs_never_pass(core):
    clocks = record(f"{core} {TRAFFIC}")
    for seed in range(100):
        draw = random.Random(f"{core} {seed}")
        ran = verdict(draw.choice(WRITERS)(damaged(clocks, draw)), core)
        assert ran.status in (1, 2), f"seed {seed}: {ran.out}"


@pytest.mark.parametrize("core", CORES)
def test_a_good_run_never_fails_wherever_it_is_cut(core):
    clocks, passes = record(f"{core} {TRAFFIC}"), 0
    for seed in range(100):
        draw = random.Random(f"{core} {seed}")
        text = draw.choice(WRITERS)(clocks[draw.randrange(len(clocks) // 2) :])
        end = draw.randrange(len(text) // 2, len(text))
        end = end if text[0] == "$" and draw.random() < 0.5 else text.index("\n", end) + 1
        ran = verdict(text[:end], core)
        is_too_short = "no request has its result" in ran.err or "has no samples" in ran.err
        assert ran.status == 0 or is_too_short, f"seed {seed}: {ran.out}{ran.err}"
        passes += ran.status == 0
    assert passes > 70
