// Every odd step visits the same N phases in another order, which moves the lines of the spectrum
// and keeps their heights. So one transform, at a step of 1, stands for them all.
//
// It also gives the step whose dropped bits are a half. That step holds each phase twice, which
// splits harmonic k into two lines, with the shares cos^2 and sin^2 of pi k / 2N. No spur of the
// core grows by that, but the carrier gains an image.
#include "analysis/spectrum.hpp"

#include <fmt/format.h>
#include <kissfft/kissfft.hh>

#include <map>
#include <numeric>

#include "analysis/parallel.hpp"
#include "analysis/svg.hpp"
#include "operations/exact.hpp"
#include "stimulus/generators.hpp"

namespace cordic::tb {
namespace {

/// A perfect tone counts as -300 dBc, since JSON has no infinity.
double decibels(double power) {
    return 10 * std::log10(std::max(power, 1e-30));
}

double power_of(double decibels) {
    return std::pow(10, decibels / 10);
}

/// The power of the second line that a step with a half makes of a harmonic, over the first's.
double image(const Config& config, double harmonic) {
    return std::pow(std::tan(std::ldexp(std::acos(0.0) * harmonic, -config.angle_format().bits)),
                    2);
}

bool truncates(const Config& config, const Feed& feed) {
    return feed.accumulator_bits > config.angle_format().bits;
}

/// Of the vector that rotate turns: 1, or all of the argument's bits, but no longer than fits.
Code tone_length(const Config& config, Op op, const Feed& feed) {
    const Format value = config.value_format();
    const auto fits = static_cast<Code>(static_cast<double>(value.max()) / kept_gain(config, op));
    const Code longest = argument_format(config, 'x', feed.argument_bits).max();
    return std::min(feed.argument_bits ? longest : value.one(), fits);
}

}  // namespace

int phase_bits(const Config& config, const Feed& feed) {
    return std::min({config.angle_format().bits, feed.accumulator_bits.value_or(most_phase_bits),
                     most_phase_bits});
}

double truncation_dbc(const Config& config, const Feed& feed) {
    return truncates(config, feed) ? decibels(image(config, 1)) : -HUGE_VAL;
}

Spectrum::Spectrum(const Golden& golden, Op op, const Feed& feed, int bits)
    : config_{golden.config()}, op_{op}, feed_{feed} {
    const std::size_t size = std::size_t{1} << bits;
    const Code length = tone_length(config_, op, feed);
    const double step = std::ldexp(4 * quarter_turn(config_), -bits);
    constexpr std::size_t parts = 16;
    std::vector<std::complex<double>> tone(size);
    in_parallel(parts, [&](std::size_t part) {
        for (std::size_t i = part * size / parts; i < (part + 1) * size / parts; ++i) {
            const Result out =
                golden.evaluate({op, length, 0, std::llround(static_cast<double>(i) * step)});
            tone[i] = {static_cast<double>(out.x), static_cast<double>(out.y)};
        }
    });
    thread_local std::map<std::size_t, kissfft<double>> transforms;  // each is slow to set up
    std::vector<std::complex<double>> lines(size);
    transforms.try_emplace(size, size, false).first->second.transform(tone.data(), lines.data());

    // The transform of x + iy holds that of x as its even part, and that of y as its odd part.
    for (const double sign : {1, -1}) {
        const auto power = [&](std::size_t k) {
            return std::norm(lines[k] + sign * std::conj(lines[size - k]));
        };
        std::vector<double>& powers = powers_[sign > 0 ? 0 : 1] = {0};
        for (std::size_t k = 1; k <= size / 2; ++k) {
            powers.push_back(power(k) / power(1));
        }
        powers.back() /= 2;  // the only line with no twin at a negative frequency
    }
}

Impurity Spectrum::of(char port) const {
    const std::vector<double>& powers = powers_[port == 'x' ? 0 : 1];
    return {decibels(*std::max_element(powers.begin() + 2, powers.end())),
            decibels(std::accumulate(powers.begin() + 2, powers.end(), 0.0))};
}

Impurity Spectrum::worst() const {
    const Impurity x = of('x');
    const Impurity y = of('y');
    const double truncation = truncation_dbc(config_, feed_);
    const double rest = power_of(std::max(x.rest, y.rest));
    return {std::max({x.spur, y.spur, truncation}),
            decibels(rest + (1 + rest) * power_of(truncation))};
}

std::string Spectrum::method() const {
    return fmt::format("{} over {} phases{}", to_string(op_), 2 * (powers_[0].size() - 1),
                       feed_.accumulator_bits ? fmt::format(", behind an accumulator of {} bits",
                                                            *feed_.accumulator_bits)
                                              : "");
}

std::string Spectrum::plot_svg() const {
    const char port = of('x').spur >= of('y').spur ? 'x' : 'y';
    const std::vector<double>& powers = powers_[port == 'x' ? 0 : 1];
    const bool half = truncates(config_, feed_);
    const double phases = 2 * static_cast<double>(powers.size() - 1);
    const double carrier = (2 * std::floor(0.0618 * phases) + (half ? 1.5 : 1)) / phases;
    const Impurity impurity = worst();
    const svg::Frame frame{{0, 0.5, "frequency (cycles a sample)"},
                           {10 * std::floor(impurity.spur / 10) - 50, 5, "level (dBc)"}};

    // Of the lines in a column of pixels, only the highest shows.
    std::map<double, double> columns;
    const auto add_line = [&](double frequency, double power) {
        double& highest = columns[std::round(frame.x(std::abs(std::remainder(frequency, 1))))];
        highest = std::max(highest, power);
    };
    for (std::size_t k = 1; k < powers.size(); ++k) {
        const auto harmonic = static_cast<double>(k);
        const double second = half ? image(config_, harmonic) : 0;
        add_line(harmonic * carrier, powers[k] / (1 + second));
        add_line(0.5 - harmonic * carrier, powers[k] * second / (1 + second));
    }
    std::string path;
    for (const auto& [x, power] : columns) {
        const double top = std::min(frame.y(decibels(power)), frame.height);
        path += svg::vertical(x, top, frame.height - top);
    }
    const double range = frame.y(impurity.spur);
    return svg::page("CORDIC spectrum", svg::core(config_), frame,
                     svg::text(0, -8, svg::note, fmt::format("Result {} of {}", port, method())) +
                         svg::stroke(path, svg::blue, 1.2) +
                         svg::limit(svg::horizontal(0, range, frame.width)) +
                         svg::text(frame.width - 6, range - 7, R"(text-anchor="end")",
                                   fmt::format("spurious-free range {:.1f} dBc, SINAD {:.1f} dB",
                                               -impurity.spur, -impurity.rest)));
}

}  // namespace cordic::tb
