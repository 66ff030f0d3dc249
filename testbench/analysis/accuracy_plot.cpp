// Accuracy as an SVG picture: a panel for each result, with its error against its input.
#include <fmt/format.h>

#include "analysis/accuracy.hpp"
#include "analysis/svg.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

using namespace svg;

// In pixels. A panel's frame is inset in its cell.
constexpr double cell_width = 520;
constexpr double cell_height = 270;
constexpr double inset_left = 78;
constexpr double inset_top = 48;
constexpr double frame_width = 412;
constexpr double frame_height = 168;
constexpr double header_height = 84;

/// To so many digits, but a large number whole, which is shorter than with an exponent.
std::string brief(double number, int digits) {
    return number < 1000 ? fmt::format("{:.{}g}", number, digits) : fmt::format("{:.0f}", number);
}

std::string titles(const Constants& c, const ResultTally& result) {
    const std::string_view name = result_name(result.op, result.port);
    const double scale = is_angle(result.port) ? c.config.angle_format().to_real(1) : 1;
    const auto all = fmt::group_digits(result.errors.count);
    const std::string count =
        result.over_bound != 0
            ? fmt::format(R"(<tspan fill="{}">{} of {} over the bound</tspan>)", red,
                          fmt::group_digits(result.over_bound), all)
            : fmt::format("{} sample{}", all, result.errors.count == 1 ? "" : "s");
    return text(0, -26, R"(font-size="16" font-weight="bold")",
                fmt::format("{}{}{}", to_string(result.op), name.empty() ? "" : ": ", name)) +
           text(frame_width, -26, fmt::format(R"({} text-anchor="end")", note), count) +
           text(0, -8, note,
                fmt::format("worst {}, RMS {}, bound {}", brief(result.worst.value * scale, 4),
                            brief(result.errors.rms() * scale, 3),
                            describe_bound(c, result.op, result.port)));
}

/// Each column of the profile is a pale bar over its range, with a dark one over its spread.
std::string panel(const Config& config, const ResultTally& result) {
    const Facts& facts = facts_of(result.op);
    const Profile& profile = result.profile;
    const std::string unit{to_string(config.angle_unit)};
    const bool by_angle = is_angle(facts.swept);
    const double lsb = config.format(facts.swept).to_real(1);
    const double first = static_cast<double>(profile.first) * lsb;
    const double last = static_cast<double>(profile.last) * lsb;
    const double margin = std::max(0.02 * (last - first), lsb);
    const auto [scale, error_unit] =
        result.relative         ? std::pair{100.0, std::string{"% of its bound"}}
        : is_angle(result.port) ? std::pair{config.angle_format().to_real(1), unit}
                                : std::pair{1.0, std::string{"LSB"}};
    const double bound = scale * result.profile_bound;
    const double reach =
        1.15 * std::max(bound, scale * (result.relative ? result.nearest : result.worst).value);
    const Frame frame{{first - margin, last + margin,
                       std::string{facts.plot_label} + (by_angle ? " (" + unit + ")" : ""),
                       by_angle && config.angle_unit == AngleUnit::degrees},
                      {-reach, reach, "error (" + error_unit + ")"},
                      frame_width,
                      frame_height};

    const auto width = static_cast<double>(profile.width);
    std::string range;
    std::string spread;
    for (const auto& [start, errors] : profile.columns) {
        const double x = frame.x((static_cast<double>(start) + (width - 1) / 2) * lsb);
        const auto bar = [&, scale = scale](double low, double high) {
            const double top = frame.y(scale * high) - 0.5;
            return vertical(x, top, frame.y(scale * low) + 0.5 - top);
        };
        const double mean = errors.mean();
        const double deviation =
            std::sqrt(std::max(errors.rms() * errors.rms() - mean * mean, 0.0));
        range += bar(errors.low, errors.high);
        spread +=
            bar(std::max(mean - deviation, errors.low), std::min(mean + deviation, errors.high));
    }
    // Full columns overlap a little, or a seam shows between them. Lone samples become dots.
    const std::size_t columns = profile.columns.size();
    const bool dense = columns >= 64 && result.errors.count >= 4 * columns;
    const double pixels = frame.x(width * lsb) - frame.x(0) + 0.8;
    return frame.axes() +
           (dense ? stroke(range, pale, pixels) + stroke(spread, blue, pixels)
                  : dots(range, pale, 4) + dots(spread, blue, 4)) +
           limit(horizontal(0, frame.y(bound), frame_width) +
                 horizontal(0, frame.y(-bound), frame_width));
}

std::string legend() {
    return limit(horizontal(20, 66, 22)) + text(48, 70, note, "bound") +
           stroke(horizontal(100, 66, 22), pale, 10) + text(128, 70, note, "lowest to highest") +
           stroke(horizontal(250, 66, 22), blue, 10) +
           text(278, 70, note, "mean ± standard deviation");
}

}  // namespace

std::string Accuracy::plot_svg() const {
    std::string body;
    int panels = 0;
    for (const auto& [key, result] : results_) {
        const auto [row, place] = std::div(panels++, 2);
        body +=
            moved(place * cell_width + inset_left, row * cell_height + header_height + inset_top,
                  titles(constants_, result) + panel(constants_.config, result));
    }
    body += panels == 0 ? text(20, header_height + 20, "", "No sample was measured.") : legend();
    const int rows = std::max((panels + 1) / 2, 1);
    return page("CORDIC error against exact arithmetic", core(constants_.config),
                std::clamp(panels, 1, 2) * cell_width, rows * cell_height + header_height, body);
}

}  // namespace cordic::tb
