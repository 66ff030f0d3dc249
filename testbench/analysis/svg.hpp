// What all plots are drawn with: text, lines, a frame with two axes, and the page. Sizes are in
// pixels, and words are the program's own, so they may hold markup.
#pragma once

#include <cordic/config.hpp>

#include <string>

namespace cordic::tb::svg {

inline constexpr std::string_view pale = "#9ec5e8", blue = "#1f5fa6", red = "#c8372d";
inline constexpr std::string_view note = R"(font-size="12" fill="#555")";

std::string text(double x, double y, std::string_view style, std::string_view words);

/// Pieces of a path. Several may be joined before they are drawn.
std::string horizontal(double x, double y, double length);
std::string vertical(double x, double y, double length);
std::string dot(double x, double y);

std::string stroke(std::string_view path, std::string_view colour, double width,
                   std::string_view style = "");
std::string dots(std::string_view path, std::string_view colour, double size);
/// A bound or a goal: red and dashed.
std::string limit(std::string_view path);

struct Axis {
    double low;
    double high;
    std::string label;
    bool degrees = false;  ///< then the marks are at parts of a turn
};

/// Its top left corner is at the origin.
struct Frame {
    double x(double number) const { return (number - across.low) / span(across) * width; }
    double y(double number) const { return (up.high - number) / span(up) * height; }
    static double span(const Axis& axis) { return axis.high - axis.low; }

    /// The border, the grid and the labels.
    std::string axes() const;

    Axis across;
    Axis up;
    double width = 700;
    double height = 340;
};

std::string moved(double x, double y, std::string_view drawing);

/// "Q1.15, 16-bit angles"
std::string formats(const Config& config);
/// The same, with the stages and guard bits.
std::string core(const Config& config);

/// A whole file. The two lines of its heading take the top 50 pixels.
std::string page(std::string_view title, std::string_view subtitle, double width, double height,
                 std::string_view drawing);
/// A file with one frame, and `drawing` in it.
std::string page(std::string_view title, std::string_view subtitle, const Frame& frame,
                 const std::string& drawing);

}  // namespace cordic::tb::svg
