// Finds words in a trace, and the places to cut it.
#include "trace.hpp"

namespace cordic::equivalence {

const Bits& Trace::at(int clock, const std::string& name) const {
    for (const auto& [path, word] : clocks.at(static_cast<std::size_t>(clock))) {
        if (path.size() > name.size() &&
            path.compare(path.size() - name.size(), name.size(), name) == 0) {
            return word;
        }
    }
    throw std::runtime_error{"no net " + name + " holds a sample in its clock " +
                             std::to_string(clock)};
}

Nodes Trace::cut(int clock, const std::string& module) const {
    std::vector<Bit> bits;
    for (const auto& [path, word] : clocks.at(static_cast<std::size_t>(clock))) {
        if (path.find(module) != std::string::npos) {
            bits.insert(bits.end(), word.bits().begin(), word.bits().end());
        }
    }
    // A bit that is made of the others stays a gate, as the next block may hold that same gate.
    Nodes nodes = nodes_of(bits);
    Nodes known = nodes;
    for (const Node node : cone(bits)) {
        if (is_gate(node) &&
            known.count(gate(node).a.node()) + known.count(gate(node).b.node()) == 2) {
            known.insert(node);
            nodes.erase(node);
        }
    }
    return nodes;
}

std::optional<int> Trace::last_in_common(const Trace& other) const {
    std::optional<int> last;
    for (std::size_t clock = 0; clock + 1 < clocks.size(); ++clock) {
        for (const auto& [name, word] : clocks[clock]) {
            const auto same = other.clocks[clock].find(name);
            if (same == other.clocks[clock].end() || !(word == same->second).is(true)) {
                return last;
            }
        }
        for (const Bit bit : bits_of(clocks[clock])) {
            last = bit.constant() ? last : static_cast<int>(clock);
        }
    }
    return last;
}

Trace Trace::with(const Words& ports) const {
    Trace trace = *this;
    Substitution substitute = replacing(request, ports);
    for (Words& words : trace.clocks) {
        substitute_in(words, substitute);
    }
    for (const auto& [name, value] : ports) {
        trace.request[name] = value;
    }
    return trace;
}

}  // namespace cordic::equivalence
