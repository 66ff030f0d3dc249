// Accuracy and its bounds as text for a terminal.
#include <fmt/format.h>

#include "analysis/accuracy.hpp"
#include "analysis/sample_text.hpp"

namespace cordic::tb {
namespace {

/// To three significant digits, and never less than `bound`.
std::string rounded_up(double bound) {
    const double step = std::pow(10, std::floor(std::log10(bound)) - 2);
    return fmt::format("{:.10g}", std::ceil(bound / step - 1e-9) * step);
}

std::string label(const Config& config, const ResultTally& result) {
    return fmt::format("{:<{}} {}", to_string(result.op), name_letters(config), result.port);
}

std::string figures(const Config& config, const ResultTally& result) {
    const Moments& errors = result.errors;
    const double bound = result.bound.at(config, result.worst.request);
    std::string rows = fmt::format(
        "{} {:>11} {:>11.3f} {:>11.3f} {:>+11.3f} {:>11.3f}  {:<7} {:>6.1f}% {:>6}\n",
        label(config, result), errors.count, result.worst.value, errors.rms(), errors.mean(), bound,
        "LSB", 100 * result.worst.value / bound, result.over_bound);
    if (is_angle(result.port)) {
        const auto one = static_cast<double>(config.angle_format().one());
        rows += fmt::format("{:{}} {:>#11.4g} {:>#11.4g} {:>+11.1e} {:>#11.4g}  {}\n", "",
                            name_letters(config) + 14, result.worst.value / one, errors.rms() / one,
                            errors.mean() / one, bound / one, to_string(config.angle_unit));
    }
    return rows;
}

std::string section(std::string_view heading, const std::string& lines) {
    return lines.empty() ? "" : fmt::format("\n{}\n{}", heading, lines);
}

}  // namespace

std::string describe_bound(const Constants& constants, Op op, char result) {
    const Config& config = constants.config;
    const Bound bound = error_bound(constants, op, result);
    const std::string fixed = rounded_up(bound.fixed) + " LSB";
    if (is_angle(result)) {
        const auto one = static_cast<double>(config.angle_format().one());
        return fmt::format("{} {} ({})", rounded_up(bound.fixed / one),
                           to_string(config.angle_unit), fixed);
    }
    return bound.per_length != 0 ? fmt::format("{} + {} |v|", fixed, rounded_up(bound.per_length))
           : bound.per_result != 0
               ? fmt::format("{} + {} x_out", fixed, rounded_up(bound.per_result))
           : bound.per_slope != 0
               ? fmt::format("{} + {} LSB (1 + x_out^2)", fixed, rounded_up(bound.per_slope))
               : fixed;
}

std::string Accuracy::table() const {
    const Config& config = constants_.config;
    std::string rows;
    std::string worst;
    std::string nearest;
    std::string searched;
    std::string broken;
    bool by_length = true;
    for (const auto& [key, result] : results_) {
        rows += figures(config, result);
        worst += fmt::format("{}  {}\n", label(config, result),
                             arguments_text(config, result.worst.request));
        if (const std::optional<Search>& search = result.search) {
            searched +=
                fmt::format("{}  sampled {:.3f}, found {:.3f}, bound {}\n", label(config, result),
                            search->sampled, search->found, rounded_up(search->ceiling));
        }
        if (result.relative || result.bound.per_length != 0) {
            by_length = by_length && result.bound.per_length != 0;
            nearest += fmt::format("{}  {:.1f}% of {}\n{:10}at {}\n", label(config, result),
                                   100 * result.nearest.value,
                                   describe_bound(constants_, result.op, result.port), "",
                                   arguments_text(config, result.nearest.request));
        }
    }
    for (const auto& [op, tally] : ops_) {
        if (tally.broken_promises != 0) {
            const std::string arguments = arguments_text(config, tally.first_breaker);
            broken += fmt::format("{:<8}  {} of {} samples. The first: {}\n{:10}{} of {}\n",
                                  name(op), tally.broken_promises, tally.samples,
                                  tally.first_promise, "", op_text(config, tally.first_breaker.op),
                                  arguments.empty() ? "a reserved code" : arguments);
        }
    }
    std::string text =
        rows.empty()
            ? "No sample was measured.\n"
            : fmt::format("{:<{}} {:>11} {:>11} {:>11} {:>11} {:>11}  {:<7} {:>7} {:>6}\n{}",
                          "result", name_letters(config) + 2, "samples", "worst", "RMS", "mean",
                          "bound", "unit", "used", "over", rows);
    text += section("Worst inputs:", worst);
    text += section(fmt::format("Where the bound grows with {}, the table has the worst sample's.\n"
                                "The nearest that any sample came to its own bound:",
                                by_length ? "the vector's length |v|" : "the sample"),
                    nearest);
    text += section(
        "A search of the golden model, in LSB. The true worst lies between what it\n"
        "found and the bound, over all that the ports or --argument-bits allow:",
        searched);
    if (spectrum) {
        text +=
            section("The golden model's spectrum, for " + spectrum->method() + ':',
                    fmt::format("spurious-free range  {:.1f} dBc\nSINAD                {:.1f} dB\n",
                                -spectrum->worst().spur, -spectrum->worst().rest));
    }
    text += section("Broken promises (ranges, exact cases, flags):", broken);
    if (rejected() != 0) {
        text += fmt::format("\nNot measured, as the operation is reserved or left out: {}\n",
                            rejected());
    }
    return text;
}

}  // namespace cordic::tb
