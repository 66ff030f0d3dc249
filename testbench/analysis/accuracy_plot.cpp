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

std::string with_commas(std::uint64_t number) {
    return number < 1000 ? std::to_string(number)
                         : fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

/// To so many digits, but a large number whole, which is shorter than with an exponent.
std::string brief(double number, int digits) {
    return number < 1000 ? fmt::format("{:.{}g}", number, digits) : fmt::format("{:.0f}", number);
}

class Panel {
public:
    Panel(const Constants& constants, const OpTally& tally, const ResultTally& result)
        : constants_{constants},
          tally_{tally},
          result_{result},
          columns_{result.profile.columns()},
          input_{reference(tally.op).facts},
          input_lsb_{constants.config.format(input_.plotted).to_real(1)},
          error_scale_{result.relative         ? 100
                       : is_angle(result.port) ? constants.config.angle_format().to_real(1)
                                               : 1},
          bound_{result.profile_bound * error_scale_} {
        const auto first = static_cast<double>(columns_.front().first);
        const auto last = static_cast<double>(columns_.back().last);
        const double margin = std::max(0.02 * (last - first), 1.0);
        const bool angle = is_angle(input_.plotted);
        frame_.across = {(first - margin) * input_lsb_, (last + margin) * input_lsb_,
                         std::string{input_.plot_label} + (angle ? " (" + unit() + ")" : ""),
                         angle && constants.config.angle_unit == AngleUnit::degrees};
        double reach = bound_;
        for (const Profile::Column& column : columns_) {
            reach = std::max(reach, column.errors.worst() * error_scale_);
        }
        frame_.up = {-1.15 * reach, 1.15 * reach,
                     "error (" + (result.relative ? "% of its bound" : error_unit()) + ")"};
    }

    /// With the frame's top left corner at the origin.
    std::string drawing() const {
        return titles() + frame_.axes() + (dense() ? bands() : points()) +
               limit(horizontal(0, frame_.y(bound_), frame_width) +
                     horizontal(0, frame_.y(-bound_), frame_width));
    }

    /// Enough samples, side by side, to be drawn as bands.
    bool dense() const { return columns_.size() >= 64 && tally_.samples >= 8 * columns_.size(); }

private:
    std::string unit() const { return std::string{to_string(constants_.config.angle_unit)}; }
    std::string error_unit() const { return is_angle(result_.port) ? unit() : "LSB"; }
    double error_pixel(double error) const { return frame_.y(error * error_scale_); }

    std::string name() const {
        const std::string_view result = result_name(tally_.op, result_.port);
        return result.empty() ? tally_.name : fmt::format("{}: {}", tally_.name, result);
    }

    std::string titles() const {
        const double scale = is_angle(result_.port) ? error_scale_ : 1;
        const std::string count =
            result_.over_bound != 0
                ? fmt::format(R"(<tspan fill="{}">{} of {} over the bound</tspan>)", red,
                              with_commas(result_.over_bound), with_commas(tally_.samples))
                : with_commas(tally_.samples) + (tally_.samples == 1 ? " sample" : " samples");
        return text(0, -26, R"(font-size="16" font-weight="bold")", name()) +
               text(frame_width, -26, fmt::format(R"({} text-anchor="end")", note), count) +
               text(0, -8, note,
                    fmt::format("worst {}, RMS {}, bound {}", brief(result_.worst.value * scale, 4),
                                brief(result_.errors.rms() * scale, 3),
                                describe_bound(constants_, tally_.op, result_.port)));
    }

    double input_pixel(double code) const { return frame_.x(code * input_lsb_); }

    std::string bands() const {
        const Code width = result_.profile.column_width();
        std::string range;
        std::string spread;
        const auto bar = [&](double x, double low, double high) {
            const double top = error_pixel(high) - 0.5;
            return vertical(x, top, error_pixel(low) + 0.5 - top);
        };
        for (const auto& [first, last, errors] : columns_) {
            const double x = input_pixel(static_cast<double>(2 * (first & -width) + width - 1) / 2);
            const double mean = errors.mean();
            const double deviation =
                std::sqrt(std::max(errors.rms() * errors.rms() - mean * mean, 0.0));
            range += bar(x, errors.low, errors.high);
            spread += bar(x, std::max(mean - deviation, errors.low),
                          std::min(mean + deviation, errors.high));
        }
        // Neighbours overlap a little, or a seam shows between them.
        const double pixels = input_pixel(static_cast<double>(width)) - input_pixel(0) + 0.8;
        return stroke(range, pale, pixels) + stroke(spread, blue, pixels);
    }

    std::string points() const {
        std::string range;
        std::string ends;
        for (const auto& [first, last, errors] : columns_) {
            const double x = input_pixel(static_cast<double>(first + last) / 2);
            const double top = error_pixel(errors.high);
            const double bottom = error_pixel(errors.low);
            range += errors.count > 2 ? vertical(x, top, bottom - top) : "";
            ends += dot(x, top) + (bottom != top ? dot(x, bottom) : "");
        }
        return stroke(range, pale, 1.5) + dots(ends, blue, columns_.size() < 64 ? 6 : 3.5);
    }

    const Constants& constants_;
    const OpTally& tally_;
    const ResultTally& result_;
    std::vector<Profile::Column> columns_;
    const Facts& input_;
    double input_lsb_;
    double error_scale_;  ///< from the profile's numbers to those on the axis
    double bound_;
    Frame frame_{{}, {}, frame_width, frame_height};
};

std::string legend(bool bands, bool points) {
    constexpr double y = 66;
    double x = 20;
    std::string entries;
    const auto entry = [&](const std::string& sample, std::string_view words) {
        entries += sample + text(x + 28, y + 4, note, words);
        x += 48 + 5.8 * static_cast<double>(words.size());
    };
    entry(limit(horizontal(x, y, 22)), "bound");
    if (bands) {
        entry(stroke(horizontal(x, y, 22), pale, 10), "lowest to highest");
        entry(stroke(horizontal(x, y, 22), blue, 10), "mean ± standard deviation");
    }
    if (points) {
        entry(dots(dot(x + 16, y), blue, 6), "a sample; where they crowd, the extremes");
    }
    return entries;
}

}  // namespace

std::string Accuracy::plot_svg() const {
    std::vector<Panel> panels;
    for (const OpTally& tally : tallies_) {
        for (const ResultTally& result : tally.results) {
            if (for_plot_ && tally.samples != 0) {
                panels.emplace_back(constants_, tally, result);
            }
        }
    }
    const std::size_t across = panels.size() > 1 ? 2 : 1;
    const std::size_t down = std::max<std::size_t>((panels.size() + 1) / 2, 1);
    const auto is_dense = [](const Panel& panel) { return panel.dense(); };

    std::string body = panels.empty()
                           ? text(20, header_height + 20, "", "No sample was measured.")
                           : legend(std::any_of(panels.begin(), panels.end(), is_dense),
                                    !std::all_of(panels.begin(), panels.end(), is_dense));
    for (std::size_t i = 0; i < panels.size(); ++i) {
        const std::size_t row = i / across;
        body += moved(static_cast<double>(i % across) * cell_width + inset_left,
                      static_cast<double>(row) * cell_height + header_height + inset_top,
                      panels[i].drawing());
    }
    return page("CORDIC error against exact arithmetic", core(constants_.config),
                static_cast<double>(across) * cell_width,
                static_cast<double>(down) * cell_height + header_height, body);
}

}  // namespace cordic::tb
