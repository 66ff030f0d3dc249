// A small random generator (SplitMix64). Unlike the standard distributions it gives the same
// numbers on every machine, and a stream costs nothing to start.
#pragma once

#include <cstdint>

namespace cordic::tb {

class Random {
public:
    /// Each pair of `seed` and `stream` gives its own sequence.
    Random(std::uint64_t seed, std::uint64_t stream) : state_{mix(mix(seed) + stream)} {}

    std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15); }

    /// From 0 to `count` - 1.
    int below(int count) {
        return static_cast<int>((next() >> 32) * static_cast<unsigned>(count) >> 32);
    }

    /// Any two's-complement number of this many bits.
    std::int64_t of_width(int bits) { return static_cast<std::int64_t>(next()) >> (64 - bits); }

    /// -1 or 1.
    int sign() { return 2 * below(2) - 1; }

    bool chance(double probability) {
        return probability > 0 && static_cast<double>(next() >> 11) < probability * 0x1p53;
    }

    static constexpr std::uint64_t mix(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

private:
    std::uint64_t state_;
};

}  // namespace cordic::tb
