// Seeded requests as a processor makes them: three 32-bit words, with no care for the formats.
// And results as a processor sees them.
#pragma once

#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include "operations/random.hpp"

namespace cordic::tb {

/// x, y, z and the flags.
using Words = std::array<Code, 4>;

/// The answer that the manual promises on a bus, where the arguments are words.
inline Words answer_to(const Golden& golden, const Request& in) {
    const Config& config = golden.config();
    for (const char port : signature(in.op).arguments) {
        const bool cut = config.format(port).wrap(field(in, port)) != field(in, port);
        if (config.check_words && cut && (port != 'z' || config.angle_unit != AngleUnit::turns)) {
            return {0, 0, 0, 1};
        }
    }
    const Result out = golden.evaluate(in);
    return {out.x, out.y, out.z, (out.invalid ? 1 : 0) | (out.overflow ? 2 : 0)};
}

class Requests {
public:
    explicit Requests(std::uint64_t seed, const Config& config = {})
        : random_{seed, 0}, constants_{config} {}

    /// A number from 0 to count - 1.
    std::uint32_t below(std::uint64_t count) {
        return static_cast<std::uint32_t>(random_.next() % count);
    }

    /// A word of any length. One in four is at a power of two, or one off it.
    std::int32_t word() {
        const std::uint32_t bits = below(32);
        const Code code = below(4) == 0 ? (below(2) == 0 ? 1 : -1) * (Code{1} << bits) + nudge()
                                        : static_cast<std::int32_t>(random_.next()) >> bits;
        return static_cast<std::int32_t>(code);
    }

    /// One angle in eight is on an axis, or one off it, and half are spread evenly.
    std::int32_t angle() {
        const std::uint32_t kind = below(8);
        return kind == 0
                   ? static_cast<std::int32_t>(constants_.quarters(Code{below(11)} - 5) + nudge())
               : kind < 4 ? word()
                          : static_cast<std::int32_t>(random_.next());
    }

    bool one_in(std::uint64_t count) { return below(count) == 0; }

    Request next(Op op) { return {op, word(), word(), angle()}; }

private:
    Code nudge() { return Code{below(3)} - 1; }

    Random random_;
    Constants constants_;
};

}  // namespace cordic::tb
