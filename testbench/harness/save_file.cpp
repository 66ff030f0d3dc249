// Chooses the rows that GTKWave shows for a run, and the stretch of it that fills the window.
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
    analog = 0x8000 | decimal,  // in steps, scaled to what the window shows
    more_height = 0x20000,
    closed = 0x400000,
    group_begin = 0x800000 | blank,
    group_end = 0x1000000 | blank,
};

constexpr int window_width = 1340;  // which a screen of 1366 x 768 has room for
constexpr int window_height = 680;
constexpr int analog_rows = 3;
constexpr std::size_t most_stage_rows = 16;
constexpr std::uint64_t mismatch_view_ns = 100;  // ten clocks, each as wide as a number

class Rows {
public:
    void signal(unsigned flags, const std::string& name, const std::string& label, int colour = 0) {
        text_ += fmt::format("@{:x}\n[color] {}\n+{{{}}} SystemC.{}\n", flags, colour, label, name);
    }

    void title(const std::string& words) {
        text_ += fmt::format("@{:x}\n-{}\n", unsigned{blank}, words);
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
        : config_{layout.constants.config},
          stages_{layout.constants.stage_count},
          ops_{layout.ops} {
        const bool showcase = layout.showcase && !layout.marker_ns;
        if (showcase) {
            followed(layout);
        }
        rows_.group("Ports, every sample", !showcase, [&] {
            rows_.signal(binary, "testbench.mismatch", "mismatch", red);
            inputs(layout.designs.front()->label + '.');
            for (const Design* design : layout.designs) {
                results(design->label);
            }
            curves(layout.designs.back()->label + '.');
        });
        rows_.group("Stages, every sample", !showcase, [&] {
            for (const Design* design : layout.designs) {
                rows_.group(design->label, true, [&] {
                    config_.serial ? serial_stage(design->label + '.') : stages(*design);
                });
            }
        });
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

    /// The positions at which the design has words to show.
    std::vector<int> probed(const Design& design) const {
        std::vector<int> positions;
        for (int position = 0; position <= stages_; ++position) {
            if (design.probe(position)) {
                positions.push_back(position);
            }
        }
        return positions;
    }

    /// What follows the name of a word: its unit, if it is an angle.
    std::string unit(char letter, bool is_circular = true) const {
        return is_circular && is_angle(letter) ? fmt::format(" ({})", to_string(config_.angle_unit))
                                               : "";
    }

    void bit(const std::string& scope, const std::string& name) {
        rows_.signal(binary, scope + name, name);
    }

    void operation(const std::string& prefix) {
        rows_.signal(ascii, fmt::format("{}op_name[{}:0]", prefix, 8 * name_letters(config_) - 1),
                     "operation", yellow);
    }

    void numbers(const std::string& prefix, const std::string& label, const std::string& letters,
                 Colour colour = green, bool is_circular = true) {
        for (const char letter : letters) {
            rows_.signal(decimal, prefix + letter + "_real",
                         fmt::format("{}{}{}", label, letter, unit(letter, is_circular)), colour);
        }
    }

    void inputs(const std::string& scope) {
        for (const char* name : {"clk", "rst", "in_valid", "in_ready", "out_ready"}) {
            bit(scope, name);
        }
        operation(scope + "in_");
        numbers(scope + "in_", "in_", used(&Signature::arguments));
    }

    /// The first screen: one sample goes in, converges and comes out. A long pipeline is thinned.
    void followed(const WaveLayout& layout) {
        const auto line = [&](const std::string& design, const std::string& name,
                              const std::string& label, Colour colour) {
            rows_.signal(
                ascii,
                fmt::format("{}.{}.{}[{}:0]", design, followed_scope, name, 8 * line_letters - 1),
                label, colour);
        };
        // The RTL's stages, unless the model has more to show.
        const Design& first = *layout.designs.front();
        const Design& last = *layout.designs.back();
        const Design& design_shown = probed(last).size() < probed(first).size() ? first : last;
        const std::string& shown = design_shown.label;
        const Op op = layout.showcase->op;
        const bool is_circular = !contains(hyperbolic_ops | linear_ops, op);
        rows_.title(fmt::format("{} stages{}{}", shown == "rtl" ? "Verilog" : "SystemC",
                                is_circular ? ", z in " : "",
                                is_circular ? to_string(config_.angle_unit) : ""));
        bit(shown + '.', "clk");
        line(shown, "request", "one sample in", yellow);
        const std::vector<int> positions = probed(design_shown);
        const std::size_t count = std::min(positions.size(), most_stage_rows + 1);
        for (std::size_t row = 0; row < count; ++row) {
            const int position =
                positions[row == 0 ? 0 : row * (positions.size() - 1) / (count - 1)];
            line(shown, scope_name(position), shown + ' ' + block_name(position, config_.serial),
                 green);
        }
        for (const Design* design : layout.designs) {
            line(design->label, "result", design->label + " out", yellow);
        }
        const char residue = residue_letter(op);
        rows_.curve(fmt::format("{}.{}.residue", shown, followed_scope),
                    residue + unit(residue, is_circular) + " converges", orange);
    }

    void results(const std::string& design) {
        const std::string scope = design + '.';
        for (const char* name : {"out_valid", "out_invalid", "out_overflow"}) {
            rows_.signal(binary, scope + name, design + ' ' + name);
        }
        numbers(scope + "out_", design + " out_", used(&Signature::results), orange);
    }

    void curves(const std::string& scope) {
        const std::vector<Op> ops = members(ops_);
        operation(scope + "out_");
        for (const char letter : used(&Signature::results)) {
            const std::string name{ops.size() == 1 ? result_name(ops.front(), letter) : ""};
            const std::string label = name.size() > 1 ? name : std::string{"out_"} + letter;
            rows_.curve(scope + "out_" + letter + "_real", label, letter == 'y' ? yellow : orange);
        }
    }

    /// A row for each stage shows the samples moving down; the rest is one click away.
    void stages(const Design& design) {
        const std::string scope = design.label + '.';
        const bool circular = (ops_ & (hyperbolic_ops | linear_ops)) == 0;  // else z is no angle
        for (const int position : probed(design)) {
            const std::string block = scope_name(position);
            numbers(scope + block + '.', block + ' ', "z", position % 2 == 0 ? green : orange,
                    circular);
        }
        rows_.group("valid, x and y", false, [&] {
            for (const int position : probed(design)) {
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
    std::uint64_t begin = 0;
    std::uint64_t length = layout.end_ns;
    if (layout.marker_ns) {
        begin = *layout.marker_ns - std::min(*layout.marker_ns, mismatch_view_ns / 2);
        length = mismatch_view_ns;
    } else if (layout.showcase) {
        begin = layout.showcase->begin_ns;
        length = layout.showcase->end_ns - begin;
    }
    // The values at a marker stand beside the names. At zoom -n, 200 pixels show 2^n time units.
    const int names_width = layout.marker_ns ? 340 : 260;
    const double wave_pixels = window_width - names_width - 70;  // borders and the scroll bar
    const double zoom = -std::log2(200 * static_cast<double>(length) / wave_pixels);
    text += fmt::format("[timestart] {}\n[size] {} {}\n[pos] -1 -1\n*{:.4f} {}\n", begin,
                        window_width, window_height, std::min(zoom, 0.0),
                        layout.marker_ns ? std::to_string(*layout.marker_ns) : "-1");
    text += fmt::format("[signals_width] {}\n[sst_expanded] 0\n", names_width);
    return text + Layout{layout}.text();
}

}  // namespace cordic::tb
