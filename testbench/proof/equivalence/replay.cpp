// Drives a run in each lane of a simulation, and checks every result against the library.
#include "replay.hpp"

#include <fmt/os.h>
#include <fmt/ranges.h>
#include <cordic/golden.hpp>

#include <algorithm>
#include <deque>
#include <optional>
#include <set>

#include "simulation.hpp"

namespace cordic::equivalence {
namespace {

constexpr int latencies_per_run = 5;
constexpr std::size_t random_runs = 128;

/// The ports before each rising edge.
using Run = Rows;

struct Counterexample {
    Run clocks;
    bool power_up;     ///< of every register, and every x
    std::string port;  ///< that is wrong in the last clock
    Code expected;
    std::string story;  ///< the same in words
};

/// The operation, the tag and single bits are unsigned.
bool is_signed(const Port& port) {
    return port.bits > 1 && port.name.back() >= 'x';
}

// ---- Finding one.

/// The lanes differ in how busy they are, and half have no second reset.
Row random_inputs(const Config& config, std::size_t lane, std::mt19937_64& random) {
    const auto one_in = [&](std::size_t count) { return random() % count == 0; };
    const auto of_any_size = [&] { return static_cast<Code>(random()) >> (24 + random() % 40); };
    const std::vector<Op> ops = members(config.ops);
    return {{"in_op", one_in(8) ? of_any_size() : static_cast<Code>(ops[random() % ops.size()])},
            {"in_x", of_any_size()},
            {"in_y", of_any_size()},
            {"in_z", of_any_size()},
            {"in_tag", of_any_size()},
            {"in_valid", one_in(1 + lane % 4)},
            {"out_ready", !one_in(2U << (lane / 4 % 4))},
            {"rst", lane / 16 % 2 != 0 && one_in(32)}};
}

/// Offers the request from the clock after the reset, until it is taken.
Row offer(const Row& request, const Run& run) {
    const bool waits = run.size() < 2 || run.back().at("in_valid") > run.back().at("in_ready");
    Row row = waits ? request : Row{};
    row.insert({{"in_valid", waits}, {"out_ready", 1}});
    return row;
}

std::vector<Run> simulate(const Design& design, const Rows& requests, bool power_up) {
    const Netlist& netlist = design.netlist;
    Simulation simulation{bits_of(netlist.inputs, bits_of(netlist.outputs, netlist.next))};
    for (const Node variable : simulation.variables()) {
        simulation.set(variable, all_lanes(power_up));
    }
    std::mt19937_64 random;
    std::vector<Run> runs(requests.empty() ? random_runs : requests.size());
    const int clocks = latencies_per_run * std::max(design.c.latency(), design.c.steps());
    for (int clock = 0; clock < clocks; ++clock) {
        for (std::size_t lane = 0; lane < runs.size(); ++lane) {
            Row row = requests.empty() ? random_inputs(design.c.config, lane, random)
                                       : offer(requests[lane], runs[lane]);
            if (clock == 0) {
                row["rst"] = 1;
                row["in_valid"] = 0;
            }
            for (const auto& [name, variables] : netlist.inputs) {
                simulation.set(variables, lane, row[name]);
            }
            runs[lane].emplace_back();
        }
        simulation.run();
        for (const Port& port : ports(design.c.config)) {
            const auto codes =
                simulation.values((port.input ? netlist.inputs : netlist.outputs).at(port.name));
            const Code mask = is_signed(port) ? -1 : power_of_two(port.bits) - 1;
            for (std::size_t lane = 0; lane < runs.size(); ++lane) {
                runs[lane].back()[port.name] = codes[lane] & mask;
            }
        }
        std::vector<Lanes> next(netlist.next.size());
        std::transform(netlist.next.begin(), netlist.next.end(), next.begin(),
                       [&](Bit bit) { return simulation[bit]; });
        for (std::size_t i = 0; i < next.size(); ++i) {
            simulation.set(netlist.state[i].node(), next[i]);
        }
    }
    return runs;
}

/// The run up to its first wrong output, if it has one.
std::optional<Counterexample> check(const Golden& golden, Run run, bool power_up) {
    std::deque<std::size_t> inside;  // the clocks in which those samples entered
    for (std::size_t clock = 1; clock < run.size(); ++clock) {
        const Row& now = run[clock];
        Row due{{"out_valid", 0}};
        std::string when = "with no request inside";
        if (now.at("out_valid") != 0 && !inside.empty()) {
            const Row& in = run[inside.front()];
            const Request request{static_cast<Op>(in.at("in_op")), in.at("in_x"), in.at("in_y"),
                                  in.at("in_z")};
            const auto [x, y, z, invalid, overflow] = golden.evaluate(request);
            due = {{"out_x", x},
                   {"out_y", y},
                   {"out_z", z},
                   {"out_invalid", invalid},
                   {"out_overflow", overflow},
                   {"out_tag", in.at("in_tag")}};
            when = fmt::format(
                "for the {} that entered in clock {} with in_x={} in_y={} in_z={} in_tag={}",
                to_string(request.op), inside.front(), request.x, request.y, request.z,
                in.at("in_tag"));
            if (now.at("out_ready") != 0) {
                inside.pop_front();
            }
        }
        for (const auto& [port, code] : due) {
            if (now.at(port) != code) {
                const std::string story = fmt::format("In clock {}, {} is {} and not {}, {}.",
                                                      clock, port, now.at(port), code, when);
                run.resize(clock + 1);
                return Counterexample{run, power_up, port, code, story};
            }
        }
        if (now.at("rst") != 0) {
            inside.clear();
        } else if (now.at("in_valid") != 0 && now.at("in_ready") != 0) {
            inside.push_back(clock);
        }
    }
    return std::nullopt;
}

/// The shortest. One that needs a state at power-up is second best, as a simulator starts
/// otherwise.
std::optional<Counterexample> find_best(const Design& design, const Rows& requests) {
    const Golden golden{design.c.config};
    const auto from_zeros = simulate(design, requests, false),
               from_ones = simulate(design, requests, true);
    std::map<std::pair<bool, std::size_t>, Counterexample> ranked;
    for (std::size_t lane = 0; lane < from_zeros.size(); ++lane) {
        const auto low = check(golden, from_zeros[lane], false);
        const auto high = check(golden, from_ones[lane], true);
        const bool needs_state = !low || !high || low->clocks.size() != high->clocks.size();
        if (const auto& found = low ? low : high) {
            ranked.insert({{needs_state, found->clocks.size()}, *found});
        }
    }
    return ranked.empty() ? std::nullopt : std::optional{ranked.begin()->second};
}

/// The registers whose values at power-up reach the wrong port, in spite of the reset.
std::set<std::string> unreset_registers(const Netlist& netlist, const Counterexample& run) {
    Netlist clock = netlist;
    clock.next = netlist.state;
    for (const Row& row : run.clocks) {
        Words inputs;
        for (const auto& [name, variables] : netlist.inputs) {
            inputs[name] = row.at(name);
        }
        clock = netlist.with(inputs, clock.next);
    }
    std::set<std::string> names;
    for (const Node node :
         cone(bits_of({*clock.outputs.find(run.port), *clock.outputs.find("out_valid")}))) {
        if (!netlist.is_input(node) && !is_gate(node)) {
            names.insert(word_of(netlist.names.at(node)));
        }
    }
    return names;
}

// ---- Writing it.

/// A vector file. It has no results, so that `cordic compare` passes on it once the RTL is mended.
void write_table(const Config& config, const Counterexample& run) {
    auto out = fmt::output_file("counterexample.csv");
    out.print("# {}\n# Every register starts at {:d}.\nclock", run.story, run.power_up);
    std::vector<std::string> columns;
    for (const Port& port : ports(config)) {
        if ((port.input && port.name != "clk") || port.name == "in_ready") {
            columns.push_back(port.name);
            out.print(",{}{}", port.name, is_signed(port) ? " (raw)" : "");
        }
    }
    for (std::size_t clock = 0; clock < run.clocks.size(); ++clock) {
        out.print("\n{}", clock);
        for (const std::string& name : columns) {
            out.print(",{}", run.clocks[clock].at(name));
        }
    }
    out.print("\n");
    out.close();
}

/// A bare number has only 32 bits in Verilog.
std::string literal(Code code) {
    return fmt::format("{}{}{}", code < 0 ? "-" : "", std::abs(code) >> 31 != 0 ? "64'sd" : "",
                       std::abs(code));
}

/// A Verilog bench that drives those clocks, and says whether the last is wrong.
void write_bench(const Config& config, const Counterexample& run,
                 const std::set<std::string>& unreset, const std::vector<std::string>& story) {
    auto out = fmt::output_file("counterexample_tb.v");
    out.print("// {}\nmodule counterexample_tb;\n", fmt::join(story, "\n// "));
    std::vector<std::string> parameters, connections;
    for (const auto& [name, value] : config.parameters()) {
        parameters.push_back(fmt::format(".{}({})", name, value));
    }
    for (const Port& port : ports(config)) {
        out.print("    {} {}[{}:0] {};\n", port.input ? "reg" : "wire",
                  is_signed(port) ? "signed " : "", port.bits - 1, port.name);
        connections.push_back(fmt::format(".{0}({0})", port.name));
    }
    out.print("    cordic #({})\n        u_core ({});\n", fmt::join(parameters, ", "),
              fmt::join(connections, ", "));
    out.print(
        "    initial begin\n        $dumpfile(\"counterexample.vcd\");\n        $dumpvars;\n");
    for (const std::string& name : unreset) {  // after any initial value, and before the first edge
        out.print("`ifdef POWER_UP\n        #1 force u_core.{0} = {1};\n", name,
                  run.power_up ? "~0" : "0");
        out.print("        #1 release u_core.{};\n`endif\n", name);
    }
    for (const Row& row : run.clocks) {
        out.print("       ");
        for (const Port& port : ports(config)) {
            if (port.input) {
                out.print(" {} = {};", port.name, literal(row.at(port.name)));
            }
        }
        out.print(" #5{};\n", &row == &run.clocks.back() ? "" : " clk = 1; #5");
    }
    out.print(
        R"(        if (out_valid !== 0 && {0} !== {1}) $display("FAIL: {0} is %0d and not {2}", {0});
        else $display("The fault does not show.");
        $finish;
    end
endmodule
)",
        run.port, literal(run.expected), run.expected);
    out.close();
}

}  // namespace

std::string write_counterexample(const Design& design, const Rows& requests) {
    const std::optional<Counterexample> run = find_best(design, requests);
    if (!run) {
        return {};
    }
    const std::set<std::string> unreset = unreset_registers(design.netlist, *run);
    std::vector<std::string> story{run->story};
    if (!unreset.empty()) {
        story.push_back(fmt::format(
            "This run needs a state at power-up: the reset does not clear {}, whose bits start at "
            "{:d} in it. Define POWER_UP to have the bench start so.",
            fmt::join(unreset, ", "), run->power_up));
    }
    write_table(design.c.config, *run);
    write_bench(design.c.config, *run, unreset, story);
    return fmt::format("{}\n", fmt::join(story, "\n"));
}

}  // namespace cordic::equivalence
