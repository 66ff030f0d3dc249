// The operations on words that the blocks of the SystemC model share.
#pragma once

#include <cordic/operation.hpp>

#include <algorithm>

namespace cordic::systemc {

/// All ones or all zeros: XOR with it inverts a word, AND with it gates one.
constexpr Code fill(bool bit) {
    return -static_cast<Code>(bit);
}

constexpr Code low_bits(Code word, int count) {
    return word & ((Code{1} << count) - 1);
}

/// The word shifted right by 1 or more, plus the first bit shifted out as an adder's carry-in.
constexpr Code shift_rounding(Code word, int shift) {
    const Code with_half = word >> std::min(shift - 1, 63);
    return (with_half >> 1) + (with_half & 1);
}

}  // namespace cordic::systemc
