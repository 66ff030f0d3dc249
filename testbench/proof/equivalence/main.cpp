// The program behind scripts/equivalence.sh, which goes on to the handshake and gives the verdict.
// It exits 0 for a proof, 1 for a counterexample and 2 for neither. It exits 3 when it leaves work
// to another: the operations in left.txt to `cordic compare`, or a planted fault's miter.blif to
// ABC. Usage, in the folder of core.aag: cordic_equivalence "NAME=VALUE..." [FAULT]
#include <fmt/os.h>
#include <cordic/parameters.hpp>

#include <cstdlib>
#include <iostream>

#include "harmless.hpp"
#include "proof.hpp"
#include "replay.hpp"

namespace {

using namespace cordic;
using namespace cordic::equivalence;

enum Status : std::uint8_t { proved, refuted, undecided, work_is_left };

std::optional<int> from_environment(const std::string& name) try {
    const char* const text = std::getenv(name.c_str());
    return text != nullptr && *text != '\0' ? std::optional{std::stoi(text)} : std::nullopt;
} catch (const std::logic_error&) {
    throw std::invalid_argument{name + " must be a whole number"};
}

/// For a proof that has failed: looks for a run of the netlist that bears it out.
Status confirm(const Design& design, const Unproved& unproved) {
    const std::string story = write_counterexample(design, unproved.requests);
    if (story.empty()) {
        std::cout << "NOT PROVED: " << unproved.what()
                  << (unproved.requests.empty() ? "\n" : "; but the library agrees with the RTL\n");
        return undecided;
    }
    std::cout << "FAIL: " << unproved.what() << '\n' << story;
    return refuted;
}

}  // namespace

int main(int argc, char** argv) try {
    Effort effort;
    effort.conflicts = from_environment("CORDIC_CONFLICTS").value_or(effort.conflicts);
    effort.argument_bits = from_environment("CORDIC_ARGUMENT_BITS").value_or(effort.argument_bits);
    const Config config = parse_parameters(argc > 1 ? argv[1] : "");
    const Netlist netlist = Netlist::read("core.aag");
    // In a netlist with planted faults, an input switches one on. With 0 it is the sound core.
    const auto with_fault = [&](int fault) {
        return Design{config, argc > 2 ? netlist.with({{"fault", fault}}, netlist.state) : netlist};
    };
    const int fault = argc > 2 ? std::stoi(argv[2]) : 0;
    const Design sound = with_fault(0);
    const Design design = fault > 0 ? with_fault(fault) : sound;
    try {
        if (fault > 0) {
            const bool harmless = prove_harmless(sound, design, effort.conflicts);
            std::cout << (harmless ? "PASS: no request's result changes\n" : "");
            return harmless ? proved : work_is_left;
        }
        const OpSet left = prove_equivalence(design, effort);
        fmt::output_file("left.txt").print("{}\n", op_names(left));
        return left == 0 ? proved : work_is_left;
    } catch (const Unproved& unproved) {
        return confirm(design, unproved);
    }
} catch (const std::exception& error) {
    std::cout << "NOT PROVED: " << error.what() << '\n';
    return undecided;
}
