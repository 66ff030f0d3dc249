// Runs a cone of gates as a straight list of steps.
#include "simulation.hpp"

#include <algorithm>

namespace cordic::equivalence {

Lanes all_lanes(bool value) {
    return value ? ~Lanes{} : Lanes{};
}

Lanes random_lanes(std::mt19937_64& random) {
    Lanes lanes;
    for (std::size_t filled = 0; filled < lane_count; filled += 64) {
        lanes = lanes << 64 | Lanes{random()};
    }
    return lanes;
}

std::size_t first_lane(const Lanes& lanes) {
    std::size_t lane = 0;
    while (lane < lane_count && !lanes[lane]) {
        ++lane;
    }
    return lane;
}

Simulation::Simulation(const std::vector<Bit>& roots, const Nodes& cut)
    : nodes_{cone(roots, cut)}, slots_(nodes_.back() + 1), values_(nodes_.size()) {
    const auto in_slots = [&](Bit bit) { return Bit::of(slot(bit.node()), bit.inverted()); };
    for (Node place = 1; place < nodes_.size(); ++place) {
        const Node node = nodes_[place];
        slots_[node] = place;
        if (is_gate(node) && cut.count(node) == 0) {
            steps_.push_back({in_slots(gate(node).a), in_slots(gate(node).b), place});
        } else {
            variables_.push_back(node);
        }
    }
}

void Simulation::set(Node variable, const Lanes& lanes) {
    if (slot(variable) != 0) {
        values_[slot(variable)] = lanes;
    }
}

void Simulation::set(const Bits& variables, std::size_t lane, Code value) {
    for (const Bit bit : variables.bits()) {
        if (slot(bit.node()) != 0) {
            values_[slot(bit.node())][lane] = (value & 1) != 0;
        }
        value >>= 1;
    }
}

void Simulation::randomise(std::mt19937_64& random) {
    Lanes lanes;
    for (const Node variable : variables_) {
        // The lanes' four quarters change once in 2, 4, 8 and 16 times.
        Lanes changes = ~Lanes{};
        for (std::size_t quarter = 0; quarter < 4; ++quarter) {
            changes &= random_lanes(random) | ~(~Lanes{} << quarter * lane_count / 4);
        }
        set(variable, lanes ^= changes);
    }
}

void Simulation::run() {
    const std::array<Lanes, 2> invert{Lanes{}, ~Lanes{}};
    for (const Step& step : steps_) {
        values_[step.result] = (values_[step.a.node()] ^ invert[step.a.inverted() ? 1 : 0]) &
                               (values_[step.b.node()] ^ invert[step.b.inverted() ? 1 : 0]);
    }
}

Lanes Simulation::operator[](Bit bit) const {
    const Lanes& lanes = values_[slot(bit.node())];
    return bit.inverted() ? ~lanes : lanes;
}

std::array<Code, lane_count> Simulation::values(const Bits& word) const {
    std::array<Code, lane_count> codes{};
    const std::size_t sign = std::min<std::size_t>(word.width(), 64) - 1;
    for (std::size_t i = sign + 1; i-- > 0;) {
        const Lanes lanes = (*this)[word[i]];
        const Code weight = i == sign ? -1 : 1;
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            codes[lane] = 2 * codes[lane] + weight * static_cast<Code>(lanes[lane]);
        }
    }
    return codes;
}

}  // namespace cordic::equivalence
