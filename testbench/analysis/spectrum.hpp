// How pure a tone the core gives as an oscillator, or as a mixer of a constant vector.
#pragma once

#include <cordic/golden.hpp>

#include <array>
#include <string>

namespace cordic::tb {

inline constexpr OpSet tone_ops = op_set(Op::sincos, Op::rotate);

/// What drives the core's ports. Where one is empty, the signal is as wide as its port.
struct Feed {
    std::optional<int> argument_bits;     ///< of x and y
    std::optional<int> accumulator_bits;  ///< of the word whose top bits are the phase
};

/// The phases of a period are all that the feed can give, but at most 2 to the power of this.
inline constexpr int most_phase_bits = 20;
int phase_bits(const Config& config, const Feed& feed);

/// The spur, in dBc, that comes of dropping an accumulator's low bits; minus infinity if none are.
double truncation_dbc(const Config& config, const Feed& feed);

/// Powers in dBc, so the lower the better.
struct Impurity {
    double spur;  ///< the highest line beside the carrier, the mean aside
    double rest;  ///< all those lines together
};

class Spectrum {
public:
    /// Transforms one period of 2^bits phases, with no window.
    Spectrum(const Golden& golden, Op op, const Feed& feed, int bits);

    /// Of result 'x' or 'y', from the core alone.
    Impurity of(char port) const;
    /// The worse of the two results, at the accumulator's worse step.
    Impurity worst() const;

    /// "sincos over 65536 phases, behind a 32-bit accumulator"
    std::string method() const;
    std::string plot_svg() const;

private:
    Config config_;
    Op op_;
    Feed feed_;
    std::array<std::vector<double>, 2> powers_;  ///< of x and y, by harmonic; the carrier's is 1
};

}  // namespace cordic::tb
