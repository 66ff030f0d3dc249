// The program behind scripts/equivalence.sh, which goes on to the handshake and gives the verdict.
// It exits 0 for a proof, 1 for a counterexample and 2 for neither. It exits 3 when it leaves work
// to another: the operations in left.txt to `cordic compare`, or a planted fault's miter.blif to
// ABC. Usage, in the folder of core.aag: cordic_equivalence "NAME=VALUE..." [FAULT]
#include <cordic/parameters.hpp>

#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>

#include "harmless.hpp"
#include "replay.hpp"

namespace {

using namespace cordic;
using namespace cordic::equivalence;

constexpr int work_is_left = 3;

std::optional<int> from_environment(const std::string& name) try {
    const char* const text = std::getenv(name.c_str());
    return text != nullptr && *text != '\0' ? std::optional{std::stoi(text)} : std::nullopt;
} catch (const std::logic_error&) {
    throw std::invalid_argument{name + " must be a whole number"};
}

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
    Effort effort;
    effort.conflicts = from_environment("CORDIC_CONFLICTS").value_or(effort.conflicts);
    effort.argument_bits = from_environment("CORDIC_ARGUMENT_BITS").value_or(effort.argument_bits);
    const bool is_planted = argc > 2;
    // The planted fault to prove harmless, or 0 for the equivalence.
    const int fault = is_planted ? std::stoi(argv[2]) : 0;
    const Design design{parse_parameters(argc > 1 ? argv[1] : ""), Netlist::read("core.aag"),
                        is_planted};
    if (fault > 0) {
        return judge_fault(design, fault, effort.conflicts);
    }
    const Finding finding = prove_equivalence(design, effort, std::cout);
    if (finding.verdict != Verdict::proved) {
        return confirm_by_replay(design, 0, finding);
    }
    save("left.txt", [&](std::ostream& out) { out << op_names(finding.left) << '\n'; });
    return finding.left == 0 ? 0 : work_is_left;
} catch (const std::exception& error) {
    std::cout << "NOT PROVED: " << error.what() << '\n';
    return static_cast<int>(Verdict::undecided);
}
