// A sample as a user of one core sees it, to whom an operation that it cannot have is only a
// number.
#pragma once

#include <cordic/config.hpp>

#include <algorithm>
#include <string>

namespace cordic::tb {

inline std::string op_text(const Config& config, Op op) {
    return config.knows(op) ? to_string(op) : std::to_string(static_cast<int>(op));
}

/// Of the longest name that `op_text` gives. A waveform has room for eight.
inline std::size_t name_letters(const Config& config) {
    std::size_t letters = 0;
    for (const Operation& operation : operations) {
        letters = std::max(letters, config.knows(operation.op) ? operation.name.size() : 0);
    }
    return std::min<std::size_t>(letters, 8);
}

inline Signature ports_of(const Config& config, Op op) {
    return config.knows(op) ? signature(op) : Signature{};
}

/// A result's code as the number that it stands for.
inline Code unwrapped(const Config& config, Op op, char port, Code code) {
    return is_angle(port) ? config.unwrap_angle(op, code) : code;
}

}  // namespace cordic::tb
