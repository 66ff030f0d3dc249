// Chooses the rows that GTKWave shows for a run, and the stretch of it that fills the window.
#include "harness/save_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>

#include "harness/simulator.hpp"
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

enum Colour : std::uint8_t { green, red, orange, yellow };

class Layout {
public:
    Layout(const Testbench& run, OpSet ops, const std::optional<Showcase>& showcase)
        : constants_{run.constants()}, designs_{run.designs()}, ops_{ops} {
        const bool follows = showcase && !run.first_mismatch();
        if (follows) {
            followed(showcase->op);
        }
        group("Ports, every sample", !follows, [&] {
            signal(binary, "testbench.mismatch", "mismatch", red);
            inputs(designs_.front()->label + '.');
            for (const auto& design : designs_) {
                results(design->label);
            }
            curves(designs_.back()->label + '.');
        });
        group("Stages, every sample", !follows, [&] {
            for (const auto& design : designs_) {
                group(design->label, true, [&] {
                    config_.serial ? serial_stage(design->label + '.') : stages(*design);
                });
            }
        });
    }

    const std::string& text() const { return text_; }

private:
    void signal(unsigned flags, const std::string& name, const std::string& label,
                int colour = green) {
        text_ += fmt::format("@{:x}\n[color] {}\n+{{{}}} SystemC.{}\n", flags, colour, label, name);
    }

    /// A row with no signal.
    void caption(unsigned flags, const std::string& words = "") {
        text_ += fmt::format("@{:x}\n-{}\n", flags, words);
    }

    void curve(const std::string& name, const std::string& label, Colour colour) {
        signal(analog, name, label, colour);
        for (int row = 1; row < analog_rows; ++row) {
            caption(more_height);
        }
    }

    void group(const std::string& title, bool open, const std::function<void()>& add_rows) {
        caption(group_begin | (open ? 0U : closed), title);
        add_rows();
        caption(group_end | (open ? 0U : closed | 0x1000), title);
    }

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
        for (int position = 0; position <= constants_.stage_count; ++position) {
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

    void operation(const std::string& prefix) {
        signal(ascii, fmt::format("{}op_name[{}:0]", prefix, 8 * name_letters(config_) - 1),
               "operation", yellow);
    }

    void numbers(const std::string& prefix, const std::string& label, const std::string& letters,
                 Colour colour = green, bool is_circular = true) {
        for (const char letter : letters) {
            signal(decimal, prefix + letter + "_real",
                   fmt::format("{}{}{}", label, letter, unit(letter, is_circular)), colour);
        }
    }

    void inputs(const std::string& scope) {
        for (const char* name : {"clk", "rst", "in_valid", "in_ready", "out_ready"}) {
            signal(binary, scope + name, name);
        }
        operation(scope + "in_");
        numbers(scope + "in_", "in_", used(&Signature::arguments));
    }

    /// The first screen: one sample goes in, converges and comes out. A long pipeline is thinned.
    void followed(Op op) {
        const auto line = [&](const std::string& design, const std::string& name,
                              const std::string& label, Colour colour) {
            signal(
                ascii,
                fmt::format("{}.{}.{}[{}:0]", design, followed_scope, name, 8 * line_letters - 1),
                label, colour);
        };
        // The RTL's stages, unless the model has more to show.
        const Design& first = *designs_.front();
        const Design& last = *designs_.back();
        const Design& design_shown = probed(last).size() < probed(first).size() ? first : last;
        const std::string& shown = design_shown.label;
        const bool is_circular = z_is_angle(op_set(op));
        caption(blank, fmt::format("{} stages{}{}", shown == "rtl" ? "Verilog" : "SystemC",
                                   is_circular ? ", z in " : "",
                                   is_circular ? to_string(config_.angle_unit) : ""));
        signal(binary, shown + ".clk", "clk");
        line(shown, "request", "one sample in", yellow);
        const std::vector<int> positions = probed(design_shown);
        const std::size_t count = std::min(positions.size(), most_stage_rows + 1);
        for (std::size_t row = 0; row < count; ++row) {
            const int position =
                positions[row == 0 ? 0 : row * (positions.size() - 1) / (count - 1)];
            line(shown, scope_name(position), shown + ' ' + block_name(position, config_.serial),
                 green);
        }
        for (const auto& design : designs_) {
            line(design->label, "result", design->label + " out", yellow);
        }
        const char residue = residue_letter(op);
        curve(fmt::format("{}.{}.residue", shown, followed_scope),
              residue + unit(residue, is_circular) + " converges", orange);
    }

    void results(const std::string& design) {
        const std::string scope = design + '.';
        for (const char* name : {"out_valid", "out_invalid", "out_overflow"}) {
            signal(binary, scope + name, design + ' ' + name);
        }
        numbers(scope + "out_", design + " out_", used(&Signature::results), orange);
    }

    void curves(const std::string& scope) {
        const std::vector<Op> ops = members(ops_);
        operation(scope + "out_");
        for (const char letter : used(&Signature::results)) {
            const std::string name{ops.size() == 1 ? result_name(ops.front(), letter) : ""};
            const std::string label = name.size() > 1 ? name : std::string{"out_"} + letter;
            curve(scope + "out_" + letter + "_real", label, letter == 'y' ? yellow : orange);
        }
    }

    /// A row for each stage shows the samples moving down; the rest is one click away.
    void stages(const Design& design) {
        const std::string scope = design.label + '.';
        for (const int position : probed(design)) {
            const std::string block = scope_name(position);
            numbers(scope + block + '.', block + ' ', "z", position % 2 == 0 ? green : orange,
                    z_is_angle(ops_));
        }
        group("valid, x and y", false, [&] {
            for (const int position : probed(design)) {
                const std::string block = scope_name(position);
                signal(binary, scope + block + ".valid", block + " valid");
                numbers(scope + block + '.', block + ' ', "xy");
            }
        });
    }

    /// Curves show each sample converge.
    void serial_stage(const std::string& design) {
        const std::string scope = design + serial_scope + '.';
        signal(binary, scope + "valid", "valid");
        signal(decimal, scope + "turns[5:0]", "turns taken");
        curve(scope + "x_real", "x", orange);
        curve(scope + "y_real", "y", yellow);
        curve(scope + "z_real", "z", green);
    }

    const Constants& constants_;
    const Config& config_ = constants_.config;
    const Designs& designs_;
    OpSet ops_;
    std::string text_;
};

}  // namespace

std::string scope_name(int position) {
    return position == 0 ? "prepare" : fmt::format("stage_{:02}", position - 1);
}

std::string save_file_path(const std::string& vcd_path) {
    return fs::path{vcd_path}.replace_extension(".gtkw");
}

std::string save_file_text(const std::string& vcd_path, const Testbench& run, OpSet ops,
                           const std::optional<Showcase>& showcase) {
    // GTKWave finds a moved dump by where it lay relative to the save file, so it needs both
    // paths. The format cannot quote a line break; `gtkwave VCD GTKW` opens such a pair.
    const std::string dump = fs::absolute(vcd_path).lexically_normal();
    std::string text;
    if (dump.find_first_of("\r\n") == std::string::npos) {
        text = fmt::format("[dumpfile] \"{}\"\n[savefile] \"{}\"\n", dump, save_file_path(dump));
    }
    const std::optional<Mismatch>& mismatch = run.first_mismatch();
    const std::uint64_t marker = mismatch ? mismatch->cycle * clock_period_ns : 0;
    std::uint64_t begin = 0;
    std::uint64_t length = run.cycles() * clock_period_ns;
    if (mismatch) {
        begin = marker - std::min(marker, mismatch_view_ns / 2);
        length = mismatch_view_ns;
    } else if (showcase) {
        begin = showcase->begin_ns;
        length = showcase->end_ns - begin;
    }
    // The values at a marker stand beside the names. At zoom -n, 200 pixels show 2^n time units.
    const int names_width = mismatch ? 340 : 260;
    const double wave_pixels = window_width - names_width - 70;  // borders and the scroll bar
    const double zoom = -std::log2(200 * static_cast<double>(length) / wave_pixels);
    text +=
        fmt::format("[timestart] {}\n[size] {} {}\n[pos] -1 -1\n*{:.4f} {}\n", begin, window_width,
                    window_height, std::min(zoom, 0.0), mismatch ? std::to_string(marker) : "-1");
    text += fmt::format("[signals_width] {}\n[sst_expanded] 0\n", names_width);
    return text + Layout{run, ops, showcase}.text();
}

}  // namespace cordic::tb
