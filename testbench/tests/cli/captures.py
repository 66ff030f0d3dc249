"""Records a run of the SystemC model, and writes it out as analysers and simulators do.

A run is a list of clocks. A clock maps each port to its bits just before the rising edge.
"""

import re

from helpers import read, run, write

INPUTS = ["rst", "in_valid", "out_ready", "in_op", "in_x", "in_y", "in_z", "in_tag"]
RESULTS = ["out_x", "out_y", "out_z", "out_invalid", "out_overflow", "out_tag"]
PORTS = INPUTS + ["in_ready", "out_valid"] + RESULTS


def record(options):
    """The clocks of run.vcd, which the command writes for these options."""
    run(f"cordic compare --engine model --random 60 --vcd run.vcd {options}")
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


def compare(text, options="", status=0):
    write("in.txt", text)
    return run(f"cordic compare in.txt --engine model {options}", status=status)
