// The arguments that prover.sh gives the programs: NETLIST NAME=NUMBER...
#pragma once

#include <cordic/parameters.hpp>

#include <stdexcept>

#include "proof.hpp"

namespace cordic::equivalence {

struct Settings {
    Settings(int argc, char** argv) {
        if (argc < 2) {
            throw std::invalid_argument{"scripts/equivalence.sh runs this program"};
        }
        netlist = argv[1];
        for (const std::string& pair : std::vector<std::string>{argv + 2, argv + argc}) {
            set(pair.substr(0, pair.find('=')), std::stoi(pair.substr(pair.find('=') + 1)));
        }
    }

    void set(const std::string& name, int value) {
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

    std::string netlist;
    Config config;
    Effort effort;
    /// For a netlist with planted faults: the one to prove harmless, or 0 for the equivalence.
    std::optional<int> fault;
};

}  // namespace cordic::equivalence
