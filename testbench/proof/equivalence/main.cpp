// The program behind scripts/equivalence.sh, which goes on to the handshake and gives the verdict.
// It exits 0 for a proof, 1 for a counterexample and 2 for neither. It exits 3 when it leaves work
// to another: the operations in left.txt to `cordic compare`, or a planted fault's miter.blif to
// ABC.
#include <cordic/parameters.hpp>

#include <fstream>
#include <functional>
#include <iostream>

#include "harmless.hpp"
#include "replay.hpp"

namespace {

using namespace cordic;
using namespace cordic::equivalence;

constexpr int work_is_left = 3;

/// The arguments that prover.sh gives the program: NETLIST NAME=NUMBER...
struct Settings {
    Settings(int argc, char** argv) {
        if (argc < 2) {
            throw std::invalid_argument{"scripts/equivalence.sh runs this program"};
        }
        netlist = argv[1];
        for (const std::string& pair : std::vector<std::string>{argv + 2, argv + argc}) {
            const std::string name = pair.substr(0, pair.find('='));
            const int value = std::stoi(pair.substr(name.size() + 1));
            if (name == "CONFLICTS") {
                effort.conflicts = value;
            } else if (name == "ARGUMENT_BITS") {
                effort.argument_bits = value;
            } else if (name == "FAULT") {
                fault = value;
            } else {
                parameter_named(name).set(config, value);
            }
        }
    }

    std::string netlist;
    Config config;
    Effort effort;
    /// For a netlist with planted faults: the one to prove harmless, or 0 for the equivalence.
    std::optional<int> fault;
};

void save(const std::string& path, const std::function<void(std::ostream&)>& write) {
    std::ofstream file{path};
    write(file);
    if (!file.flush()) {
        throw std::runtime_error{"cannot write " + path};
    }
}

/// For a finding that is no proof: looks for a run of the netlist that bears it out.
int confirm_by_replay(const Design& design, Code fault, const Finding& finding) {
    const std::optional<Counterexample> run = replay(design, fault, finding.samples);
    if (!run) {
        std::cout << "NOT PROVED: " << finding.reason
                  << (finding.samples.empty() ? "\n" : "; but the library agrees with the RTL\n");
        return static_cast<int>(Verdict::undecided);
    }
    const Config& config = design.c.config;
    save("counterexample.csv", [&](std::ostream& out) { run->write_table(config, out); });
    save("counterexample_tb.v", [&](std::ostream& out) { run->write_bench(config, out); });
    std::cout << "FAIL: " << finding.reason << '\n' << run->story << '\n';
    if (!run->unreset.empty()) {
        std::cout << run->power_up_text() << '\n';
    }
    return static_cast<int>(Verdict::refuted);
}

int judge_fault(const Design& design, Code fault, int conflicts) {
    const std::optional<Finding> finding = prove_harmless(design, fault, conflicts);
    if (!finding) {
        save("miter.blif", [&](std::ostream& out) { write_miter(design, fault, out); });
        return work_is_left;
    }
    if (finding->verdict != Verdict::proved) {
        return confirm_by_replay(design, fault, *finding);
    }
    std::cout << "PASS: no request's result changes\n";
    return 0;
}

}  // namespace

int main(int argc, char** argv) try {
    const Settings settings{argc, argv};
    const Design design{settings.config, Netlist::read(settings.netlist),
                        settings.fault.has_value()};
    if (const int fault = settings.fault.value_or(0); fault != 0) {
        return judge_fault(design, fault, settings.effort.conflicts);
    }
    const Finding finding = prove_equivalence(design, settings.effort, std::cout);
    if (finding.verdict != Verdict::proved) {
        return confirm_by_replay(design, 0, finding);
    }
    save("left.txt", [&](std::ostream& out) { out << op_names(finding.left) << '\n'; });
    return finding.left == 0 ? 0 : work_is_left;
} catch (const std::exception& error) {
    std::cout << "NOT PROVED: " << error.what() << '\n';
    return static_cast<int>(Verdict::undecided);
}
