// Drives a run in each lane of a simulation, and checks every result against the library.
#include "replay.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <cordic/golden.hpp>

#include <algorithm>
#include <deque>

#include "simulation.hpp"

namespace cordic::equivalence {
namespace {

using Row = std::map<std::string, Code>;

constexpr int latencies_per_run = 5;

/// The operation, the tag and single bits are unsigned; the rest are signed codes.
Code as_shown(const Port& port, Code value) {
    const bool is_signed = port.bits > 1 && port.name.back() >= 'x';
    const Format format{port.bits, 0};
    return is_signed ? format.wrap(value) : static_cast<Code>(format.to_bits(value));
}

Row offer(const Sample& sample) {
    return {{"in_valid", 1},    {"in_op", static_cast<Code>(sample.op)},
            {"in_x", sample.x}, {"in_y", sample.y},
            {"in_z", sample.z}, {"in_tag", sample.tag}};
}

/// The source and the sink of one run. Two neighbouring lanes differ only in their power-up.
class Run {
public:
    Run(const Golden& golden, const std::vector<Sample>& samples, std::size_t lane)
        : golden_{golden}, samples_{samples}, lane_{lane}, random_{lane / 2} {}

    Row inputs() {
        Row row;
        if (!samples_.empty()) {
            row = taken_ < samples_.size() ? offer(samples_[taken_]) : Row{};
            row["out_ready"] = 1;
        } else {
            const std::vector<Op> ops = members(golden_.config().ops);
            const Op op = one_in(8) ? static_cast<Op>(any()) : ops[random_() % ops.size()];
            row = offer({{op, any(), any(), any()}, any()});
            // The lanes differ in how busy they are, and half have no second reset.
            row["in_valid"] = one_in(1 + lane_ / 2 % 4);
            row["out_ready"] = !one_in(2U << (lane_ / 8 % 4));
            row["rst"] = lane_ / 32 % 2 != 0 && one_in(32);
        }
        if (clocks_.empty()) {
            row["rst"] = 1;
            row["in_valid"] = 0;
        }
        return row;
    }

    /// Takes note of the ports in one clock.
    std::optional<Counterexample> watch(const Row& ports) {
        if (failed_) {
            return std::nullopt;
        }
        clocks_.push_back(ports);
        if (clocks_.size() > 1 && ports.at("out_valid") != 0) {
            if (inside_.empty()) {
                return wrong("out_valid", 0, "with no request inside");
            }
            const Row& in = clocks_[inside_.front()];
            const Request request{static_cast<Op>(in.at("in_op")), in.at("in_x"), in.at("in_y"),
                                  in.at("in_z")};
            const Result right = golden_.evaluate(request);
            const Row due{{"out_x", right.x},
                          {"out_y", right.y},
                          {"out_z", right.z},
                          {"out_invalid", right.invalid},
                          {"out_overflow", right.overflow},
                          {"out_tag", in.at("in_tag")}};
            for (const auto& [port, code] : due) {
                if (ports.at(port) != code) {
                    return wrong(port, code, "for " + describe(inside_.front()));
                }
            }
            if (ports.at("out_ready") != 0) {
                inside_.pop_front();
            }
        }
        if (ports.at("rst") != 0) {
            inside_.clear();
        } else if (ports.at("in_valid") != 0 && ports.at("in_ready") != 0) {
            inside_.push_back(clocks_.size() - 1);
            ++taken_;
        }
        return std::nullopt;
    }

    static bool power_up(std::size_t lane) { return lane % 2 != 0; }

private:
    bool one_in(std::size_t count) { return random_() % count == 0; }
    /// Of any size.
    Code any() { return static_cast<Code>(random_()) >> (24 + random_() % 40); }

    std::string describe(std::size_t clock) const {
        const Row& in = clocks_[clock];
        return fmt::format("the {} that entered in clock {} with in_x={} in_y={} in_z={} in_tag={}",
                           to_string(static_cast<Op>(in.at("in_op"))), clock, in.at("in_x"),
                           in.at("in_y"), in.at("in_z"), in.at("in_tag"));
    }

    Counterexample wrong(const std::string& port, Code expected, const std::string& when) {
        failed_ = true;
        return {power_up(lane_), clocks_, port, expected,
                fmt::format("In clock {}, {} is {} and not {}, {}.", clocks_.size() - 1, port,
                            clocks_.back().at(port), expected, when)};
    }

    const Golden& golden_;
    const std::vector<Sample>& samples_;
    std::size_t lane_;
    std::mt19937_64 random_;
    std::vector<Row> clocks_;
    std::deque<std::size_t> inside_;  ///< the clocks in which those samples entered
    std::size_t taken_ = 0;
    bool failed_ = false;
};

std::optional<Counterexample> find_run(const Design& design, Code fault,
                                       const std::vector<Sample>& samples) {
    const Netlist& netlist = design.netlist;
    const std::vector<Bit> state = netlist.unknown_state();
    Words words = design.any_inputs(fault);
    const std::vector<Bit> nets = netlist.evaluate(words, state);
    const std::vector<Bit> next = netlist.next_state(nets);
    words.merge(netlist.read_outputs(nets));
    std::vector<Bit> roots = bits_of(words);
    roots.insert(roots.end(), next.begin(), next.end());
    Simulation simulation{roots};

    const Golden golden{design.c.config};
    std::vector<Run> runs;
    Lanes power_up;
    for (std::size_t lane = 0; lane < (samples.empty() ? lane_count / 2 : 2); ++lane) {
        runs.emplace_back(golden, samples, lane);
        power_up[lane] = Run::power_up(lane);
    }
    for (const Node variable : simulation.variables()) {
        simulation.set(variable, power_up);
    }
    std::vector<Port> watched = ports(design.c.config);
    watched.erase(watched.begin());             // clk
    std::optional<Counterexample> by_power_up;  // second best, as a simulator starts otherwise
    for (int clock = 0; clock < latencies_per_run * std::max(design.c.latency(), design.c.steps());
         ++clock) {
        std::vector<Row> rows;
        for (std::size_t lane = 0; lane < runs.size(); ++lane) {
            rows.push_back(runs[lane].inputs());
            for (const Port& port : watched) {
                if (port.input) {
                    simulation.set(words.at(port.name), lane, rows[lane][port.name]);
                }
            }
        }
        simulation.run();
        for (const Port& port : watched) {
            const auto values = simulation.values(words.at(port.name));
            for (std::size_t lane = 0; lane < runs.size(); ++lane) {
                rows[lane][port.name] = as_shown(port, values[lane]);
            }
        }
        for (std::size_t lane = 0; lane < runs.size(); lane += 2) {
            auto low = runs[lane].watch(rows[lane]);
            auto high = runs[lane + 1].watch(rows[lane + 1]);
            if (low && high) {
                return low;
            }
            by_power_up = by_power_up ? by_power_up : low ? low : high;
        }
        std::vector<Lanes> taken(next.size());
        std::transform(next.begin(), next.end(), taken.begin(),
                       [&](Bit bit) { return simulation[bit]; });
        for (std::size_t i = 0; i < state.size(); ++i) {
            simulation.set(state[i].node(), taken[i]);
        }
    }
    return by_power_up;
}

/// Runs the clocks again, with a variable for each register's value at power-up.
std::set<std::string> unreset_registers(const Netlist& netlist, Code fault,
                                        const Counterexample& run) {
    const std::vector<Bit> at_power_up = netlist.unknown_state();
    std::vector<Bit> nets;
    for (const Row& row : run.clocks) {
        Words inputs{row.begin(), row.end()};
        inputs["fault"] = fault;
        nets = netlist.evaluate(inputs, nets.empty() ? at_power_up : netlist.next_state(nets));
    }
    const Words outputs = netlist.read_outputs(nets);
    const std::vector<Node> reached =
        cone(bits_of({*outputs.find(run.port), *outputs.find("out_valid")}));
    std::set<std::string> names;
    for (std::size_t i = 0; i < at_power_up.size(); ++i) {
        if (std::binary_search(reached.begin(), reached.end(), at_power_up[i].node())) {
            names.insert(Netlist::word_of(netlist.names[netlist.registers[i]]));
        }
    }
    return names;
}

}  // namespace

std::optional<Counterexample> replay(const Design& design, Code fault,
                                     const std::vector<Sample>& samples) {
    std::optional<Counterexample> run = find_run(design, fault, samples);
    if (run) {
        run->unreset = unreset_registers(design.netlist, fault, *run);
    }
    return run;
}

std::string Counterexample::power_up_text() const {
    return fmt::format(
        "This run needs a state at power-up: the reset does not clear {}, whose bits start at {:d} "
        "in it. Define POWER_UP to have the bench start so.",
        fmt::join(unreset, ", "), power_up);
}

void Counterexample::write_table(const Config& config, std::ostream& out) const {
    // It has no results, so that `cordic compare` passes on it once the RTL is mended.
    std::vector<std::string> columns;
    out << "# " << story << "\n# Every register starts at " << power_up << ".\nclock";
    for (const auto& [name, bits, input] : ports(config)) {
        if ((input && name != "clk") || name == "in_ready") {
            columns.push_back(name);
            out << ',' << name << (bits > 1 && name.back() >= 'x' ? " (raw)" : "");
        }
    }
    for (std::size_t clock = 0; clock < clocks.size(); ++clock) {
        out << '\n' << clock;
        for (const std::string& name : columns) {
            out << ',' << clocks[clock].at(name);
        }
    }
    out << '\n';
}

void Counterexample::write_bench(const Config& config, std::ostream& out) const {
    out << "// " << story << (unreset.empty() ? "" : "\n// " + power_up_text())
        << "\nmodule counterexample_tb;\n";
    std::string parameters, connections;
    for (const auto& [name, value] : config.parameters()) {
        parameters.append(", .").append(name).append("(" + std::to_string(value) + ")");
    }
    for (const Port& pin : ports(config)) {
        out << (pin.input ? "    reg " : "    wire ") << (as_shown(pin, -1) < 0 ? "signed [" : "[")
            << pin.bits - 1 << ":0] " << pin.name << ";\n";
        connections.append(", .").append(pin.name).append("(" + pin.name + ")");
    }
    out << "    cordic #(" << parameters.substr(2) << ")\n        u_core (" << connections.substr(2)
        << ");\n    initial begin\n        $dumpfile(\"counterexample.vcd\");\n        "
           "$dumpvars;\n";
    for (const std::string& name : unreset) {  // after any initial value, and before the first edge
        out << "`ifdef POWER_UP\n        #1 force u_core." << name
            << (power_up ? " = ~0;" : " = 0;") << "\n        #1 release u_core." << name
            << ";\n`endif\n";
    }
    const auto literal = [](Code code) {
        return (code < 0 ? "-64'sd" : "64'sd") + std::to_string(std::abs(code));
    };
    for (const Row& row : clocks) {
        out << "        clk = 0;";
        for (const auto& [name, bits, input] : ports(config)) {
            if (input && name != "clk") {
                out << ' ' << name << " = "
                    << (bits > 31 ? literal(row.at(name)) : std::to_string(row.at(name))) << ';';
            }
        }
        out << (&row == &clocks.back() ? " #5;\n" : " #5 clk = 1; #5;\n");
    }
    out << "        if (out_valid !== 0 && " << port << " !== " << literal(expected)
        << ") $display(\"FAIL: " << port << " is %0d and not " << expected << "\", " << port
        << ");\n        else $display(\"The fault does not show.\");\n"
        << "        $finish;\n    end\nendmodule\n";
}

}  // namespace cordic::equivalence
