// What the golden model's state keeps to between the stages of a rotation or a vectoring. The RTL's
// words are only wide enough within these bounds. They are guesses until `check_bounds` proves
// them.
#pragma once

#include <golden/circular.hpp>

#include <string>
#include <vector>

#include "prover.hpp"

namespace cordic::equivalence {

using arithmetic::Flag;
using arithmetic::StateOf;

template <typename Word>
struct Bound {
    std::string name;
    Flag<Word> holds;
};

/// The limits before a stage. A vector lies in an octagon, as a square would grow too fast.
struct Limits {
    Code side;  ///< of |x| and |y|
    Code sum;   ///< of |x| + |y|
    Code z_low, z_high;
};

Limits limits(const Constants& c, Op op, int k);

/// The bounds on the state before stage k.
template <typename Word>
std::vector<Bound<Word>> bounds(const Constants& c, Op op, int k, const StateOf<Word>& s) {
    using arithmetic::magnitude;
    const Limits most = limits(c, op, k);
    const Word x = magnitude(s.x);
    const Word y = magnitude(s.y);
    std::vector<Bound<Word>> all{
        {"|x|, |y| <= " + std::to_string(most.side), x <= most.side && y <= most.side},
        {"|x| + |y| <= " + std::to_string(most.sum), x + y <= most.sum},
        {std::to_string(most.z_low) + " <= z <= " + std::to_string(most.z_high),
         s.z >= most.z_low && s.z <= most.z_high}};
    if (!contains(vectoring_ops, op)) {
        all.push_back({"the direction follows z", s.direction == sign_if(s.z < 0)});
        return all;
    }
    all.push_back({"the direction follows y", s.direction == sign_if(s.y >= 0)});
    all.push_back({"x >= 0", s.x >= 0});
    if (k == 0) {
        all.push_back({"y >= 0", s.y >= 0});
    } else {
        all.push_back(
            {"|y| <= x / 2^" + std::to_string(k - 1) + " + 1", y <= (s.x >> (k - 1)) + 1});
    }
    return all;
}

/// Proves that each stage of the golden model takes a state within its bounds to one within the
/// next. Returns what stands in the way, or nothing.
std::string check_bounds(const Constants& c, Op op);

}  // namespace cordic::equivalence
