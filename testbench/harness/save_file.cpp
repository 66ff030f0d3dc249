// Chooses the rows that GTKWave shows for a run, and a zoom at which the run fits the window.
#include "harness/save_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>

#include "operations/names.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {
namespace {

namespace fs = std::filesystem;

/// The flags of a row, from GTKWave's analyzer.h.
enum Flag : unsigned {
    decimal = 0x24,  // and right-justified, as the next two are
    binary = 0x28,
    ascii = 0x820,
    blank = 0x200,
    analog = 0x88000 | decimal,  // in steps, scaled to the whole run
    more_height = 0x20000,
    closed = 0x400000,
    group_begin = 0x800000 | blank,
    group_end = 0x1000000 | blank,
    collapsed = 0x1,
};

constexpr int window_width = 1280;  // which a laptop has room for
constexpr int window_height = 900;
constexpr int names_width = 280;
constexpr int analog_rows = 3;

class Rows {
public:
    void signal(unsigned flags, const std::string& name, const std::string& label, int colour = 0) {
        text_ += fmt::format("@{:x}\n[color] {}\n+{{{}}} SystemC.{}\n", flags, colour, label, name);
    }

    void curve(const std::string& name, const std::string& label, int colour) {
        signal(analog, name, label, colour);
        for (int row = 1; row < analog_rows; ++row) {
            text_ += fmt::format("@{:x}\n-\n", unsigned{more_height});
        }
    }

    template <typename Body>
    void group(const std::string& title, bool open, const Body& body) {
        text_ += fmt::format("@{:x}\n-{}\n", group_begin | (open ? 0U : closed), title);
        body();
        text_ += fmt::format("@{:x}\n-{}\n", group_end | (open ? 0U : closed | 0x1000), title);
    }

    const std::string& text() const { return text_; }

private:
    std::string text_;
};

enum Colour : std::uint8_t { green, red, orange, yellow };

class Layout {
public:
    explicit Layout(const WaveLayout& layout)
        : config_{layout.config}, stages_{layout.stages}, ops_{layout.ops} {
        rows_.group("Inputs", true, [&] { inputs(layout.designs.front() + '.'); });
        rows_.signal(binary, "testbench.mismatch", "mismatch", red);
        const auto groups = [&](const std::string& title,
                                void (Layout::*body)(const std::string&)) {
            for (const std::string& design : layout.designs) {
                rows_.group(title + design, true, [&] { (this->*body)(design + '.'); });
            }
        };
        if (config_.serial) {
            groups("Stage: ", &Layout::serial_stage);
            groups("Results: ", &Layout::results);
        } else {
            groups("Results: ", &Layout::results);
            groups("Stages: ", &Layout::stages);
        }
    }

    const std::string& text() const { return rows_.text(); }

private:
    /// The letters, in order, that some operation of the run has among its arguments or results.
    std::string used(std::string_view Signature::*side) const {
        std::set<char> letters;
        for (const Op op : members(ops_)) {
            const std::string_view theirs = signature(op).*side;
            letters.insert(theirs.begin(), theirs.end());
        }
        return {letters.begin(), letters.end()};
    }

    void bit(const std::string& scope, const std::string& name) {
        rows_.signal(binary, scope + name, name);
    }

    void operation(const std::string& prefix) {
        rows_.signal(ascii, fmt::format("{}op_name[{}:0]", prefix, 8 * name_letters(config_) - 1),
                     "operation", yellow);
    }

    void numbers(const std::string& prefix, const std::string& label, const std::string& letters,
                 Colour colour = green, bool with_unit = true) {
        for (const char letter : letters) {
            const std::string unit = with_unit && is_angle(letter)
                                         ? fmt::format(" ({})", to_string(config_.angle_unit))
                                         : "";
            rows_.signal(decimal, prefix + letter + "_real",
                         fmt::format("{}{}{}", label, letter, unit), colour);
        }
    }

    void inputs(const std::string& scope) {
        for (const char* name : {"clk", "rst", "in_valid", "in_ready", "out_ready"}) {
            bit(scope, name);
        }
        operation(scope + "in_");
        numbers(scope + "in_", "in_", used(&Signature::arguments));
    }

    void results(const std::string& scope) {
        const std::vector<Op> ops = members(ops_);
        const Facts* const only = ops.size() == 1 ? &reference(ops.front()).facts : nullptr;
        bit(scope, "out_valid");
        operation(scope + "out_");
        numbers(scope + "out_", "out_", used(&Signature::results));
        if (only == nullptr || only->overflows || !only->domain.empty() ||
            !config_.enables_any(ops_)) {
            bit(scope, "out_invalid");
            bit(scope, "out_overflow");
        }
        for (const char letter : used(&Signature::results)) {
            const std::string name{only != nullptr ? result_name(ops.front(), letter) : ""};
            const std::string label = name.size() > 1 ? name : std::string{"out_"} + letter;
            rows_.curve(scope + "out_" + letter + "_real", label, letter == 'y' ? yellow : orange);
        }
    }

    /// A row for each stage shows the samples moving down; the rest is one click away.
    void stages(const std::string& scope) {
        const bool circular = (ops_ & (hyperbolic_ops | linear_ops)) == 0;  // else z is no angle
        for (int position = 0; position <= stages_; ++position) {
            const std::string block = scope_name(position);
            numbers(scope + block + '.', block + ' ', "z", position % 2 == 0 ? green : orange,
                    circular);
        }
        rows_.group("valid, x and y", false, [&] {
            for (int position = 0; position <= stages_; ++position) {
                const std::string block = scope_name(position);
                rows_.signal(binary, scope + block + ".valid", block + " valid");
                numbers(scope + block + '.', block + ' ', "xy");
            }
        });
    }

    /// Curves show each sample converge.
    void serial_stage(const std::string& design) {
        const std::string scope = design + serial_scope + '.';
        bit(scope, "valid");
        rows_.signal(decimal, scope + "turns[5:0]", "turns taken");
        rows_.curve(scope + "x_real", "x", orange);
        rows_.curve(scope + "y_real", "y", yellow);
        rows_.curve(scope + "z_real", "z", green);
    }

    Config config_;
    int stages_;
    OpSet ops_;
    Rows rows_;
};

}  // namespace

std::string scope_name(int position) {
    return position == 0 ? "prepare" : fmt::format("stage_{:02}", position - 1);
}

std::string save_file_path(const std::string& vcd_path) {
    return fs::path{vcd_path}.replace_extension(".gtkw");
}

std::string save_file_text(const WaveLayout& layout) {
    // GTKWave finds a moved dump by where it lay relative to the save file, so it needs both
    // paths. The format cannot quote a line break; `gtkwave VCD GTKW` opens such a pair.
    const std::string dump = fs::absolute(layout.vcd_path).lexically_normal();
    std::string text;
    if (dump.find_first_of("\r\n") == std::string::npos) {
        text = fmt::format("[dumpfile] \"{}\"\n[savefile] \"{}\"\n", dump, save_file_path(dump));
    }
    // At zoom -n, 200 pixels show 2^n time units.
    const double wave_pixels =
        window_width - names_width - 130;  // borders, scroll bar and a margin
    const double zoom = -std::log2(200 * static_cast<double>(layout.end_ns) / wave_pixels);
    text += fmt::format("[timestart] 0\n[size] {} {}\n[pos] -1 -1\n*{:.4f} {}\n", window_width,
                        window_height, std::min(zoom, 0.0),
                        layout.marker_ns ? std::to_string(*layout.marker_ns) : "-1");
    text += fmt::format("[signals_width] {}\n[sst_expanded] 0\n", names_width);
    return text + Layout{layout}.text();
}

}  // namespace cordic::tb
