// Boolean formulas as AND gates and inverters. All belong to one graph, in which no gate exists
// twice, so logic that two designs share is the same Bit and needs no proof.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace cordic::equivalence {

/// Gates are numbered after their inputs. Node 0 is the constant.
using Node = std::uint32_t;
using Nodes = std::unordered_set<Node>;

class Bit {
public:
    Bit(bool value = false) : literal_{value ? 1U : 0U} {}
    static Bit of(Node node, bool inverted = false);
    /// A new variable.
    static Bit unknown();

    Node node() const { return literal_ / 2; }
    bool inverted() const { return literal_ % 2 != 0; }
    bool constant() const { return node() == 0; }
    /// The very same formula. Others may still be equal to it.
    bool is(Bit other) const { return literal_ == other.literal_; }

    friend Bit operator&&(Bit a, Bit b);

private:
    std::uint32_t literal_;
};

inline Bit operator!(Bit a) {
    return Bit::of(a.node(), !a.inverted());
}
inline Bit operator||(Bit a, Bit b) {
    return !(!a && !b);
}
inline Bit operator|(Bit a, Bit b) {
    return a || b;
}
Bit operator^(Bit a, Bit b);
Bit choose(Bit condition, Bit if_true, Bit if_false);

struct Gate {
    Bit a, b;
};

/// False for a variable and for the constant.
bool is_gate(Node node);
Gate gate(Node node);

Nodes nodes_of(const std::vector<Bit>& bits);

/// The nodes that `roots` are made of, in rising order. What lies behind a node of `cut` is left
/// out.
std::vector<Node> cone(const std::vector<Bit>& roots, const Nodes& cut = {});

/// Builds formulas again, with other formulas in the place of some nodes.
class Substitution {
public:
    void set(Node node, Bit formula) { images_[node] = formula; }
    Bit operator()(Bit bit);
    std::vector<Bit> operator()(std::vector<Bit> bits);

private:
    std::unordered_map<Node, Bit> images_;
};

}  // namespace cordic::equivalence
