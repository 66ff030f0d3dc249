// What all plots are drawn with: text, lines, a frame with two axes, and the page. Sizes are in
// pixels, and words are the program's own, so they may hold markup.
#pragma once

#include <fmt/format.h>
#include <cordic/config.hpp>

#include <algorithm>
#include <string>

namespace cordic::tb::svg {

inline constexpr std::string_view pale = "#9ec5e8", blue = "#1f5fa6", red = "#c8372d";
inline constexpr std::string_view note = R"(font-size="12" fill="#555")";

inline std::string text(double x, double y, std::string_view style, std::string_view words) {
    return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", x, y, style, words);
}

/// A piece of a path, as are the next two. Several may be joined before they are drawn.
inline std::string horizontal(double x, double y, double length) {
    return fmt::format("M{:.1f} {:.1f}h{:.1f}", x, y, length);
}

inline std::string vertical(double x, double y, double length) {
    return fmt::format("M{:.1f} {:.1f}v{:.1f}", x, y, length);
}

inline std::string dot(double x, double y) {
    return horizontal(x, y, 0.1);
}

inline std::string stroke(std::string_view path, std::string_view colour, double width,
                          std::string_view style = "") {
    return fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{:.2f}\" {}/>\n",
                       path, colour, width, style);
}

inline std::string dots(std::string_view path, std::string_view colour, double size) {
    return stroke(path, colour, size, R"(stroke-linecap="round")");
}

/// A bound or a goal: red and dashed.
inline std::string limit(std::string_view path) {
    return stroke(path, red, 1.5, R"(stroke-dasharray="6 4")");
}

inline std::string moved(double x, double y, std::string_view drawing) {
    return fmt::format("<g transform=\"translate({} {})\">\n{}</g>\n", x, y, drawing);
}

struct Axis {
    double span() const { return high - low; }

    /// At most `most` + 1 round numbers along it.
    std::vector<double> marks(int most) const {
        const double least = span() / most;
        const double decade = std::pow(10, std::floor(std::log10(least)));
        const auto steps = degrees && least > 10
                               ? std::vector<double>{15, 30, 45, 90, 180, 360}
                               : std::vector<double>{decade, 2 * decade, 5 * decade, 10 * decade};
        const double step = *std::lower_bound(steps.begin(), steps.end() - 1, least);
        std::vector<double> numbers;
        for (auto n = static_cast<Code>(std::ceil(low / step));
             static_cast<double>(n) * step <= high; ++n) {
            numbers.push_back(static_cast<double>(n) * step);
        }
        return numbers;
    }

    double low;
    double high;
    std::string label;
    bool degrees = false;  ///< then the marks are at parts of a turn
};

/// Its top left corner is at the origin.
struct Frame {
    double x(double number) const { return (number - across.low) / across.span() * width; }
    double y(double number) const { return (up.high - number) / up.span() * height; }

    /// The border, the grid and the labels.
    std::string axes() const {
        constexpr std::string_view centred = R"(text-anchor="middle")";
        const bool long_labels = across.span() < 0.01;
        std::string grid;
        std::string labels;
        for (const double mark : across.marks(long_labels ? 4 : 9)) {
            grid += vertical(x(mark), 0, height);
            labels += text(x(mark), height + 17, centred, fmt::format("{:.12g}", mark));
        }
        for (const double mark : up.marks(7)) {
            grid += horizontal(0, y(mark), width);
            labels += text(-6, y(mark) + 4, R"(text-anchor="end")", fmt::format("{:.12g}", mark));
        }
        return stroke(grid, "#e4e4e4", 1) + labels +
               text(width / 2, height + 36, centred, across.label) +
               text(-height / 2, -61, R"svg(text-anchor="middle" transform="rotate(-90)")svg",
                    up.label) +
               stroke(fmt::format("M0 0H{}V{}H0Z", width, height), "#888", 1);
    }

    Axis across;
    Axis up;
    double width = 700;
    double height = 340;
};

inline std::string core(const Config& config) {
    return fmt::format("Q{}.{}, {}-bit angles, {} stages, {} guard bits{}", config.int_bits,
                       config.frac_bits, config.angle_format().bits, config.stages, config.guard(),
                       config.remove_gain ? "" : ", gain left in");
}

/// A whole file. The two lines of its heading take the top 50 pixels.
inline std::string page(std::string_view title, std::string_view subtitle, double width,
                        double height, std::string_view drawing) {
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
        R"(font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#222">)"
        "\n<rect width=\"{0}\" height=\"{1}\" fill=\"white\"/>\n{2}{3}{4}</svg>\n",
        width, height, text(20, 28, R"(font-size="20" font-weight="bold")", title),
        text(20, 48, R"(fill="#555")", subtitle), drawing);
}

/// A file with one frame, and `drawing` in it.
inline std::string page(std::string_view title, std::string_view subtitle, const Frame& frame,
                        const std::string& drawing) {
    return page(title, subtitle, frame.width + 110, frame.height + 130,
                moved(80, 80, frame.axes() + drawing));
}

}  // namespace cordic::tb::svg
