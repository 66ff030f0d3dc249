// Follows one sample at a time through a design, for the waveform's first screen. A clock is too
// narrow there for a number, so each block gets a line of text that outlasts the sample.
#pragma once

#include <fmt/format.h>
#include <cordic/systemc/waveform.hpp>

#include <algorithm>

#include "harness/save_file.hpp"
#include "harness/simulator.hpp"
#include "harness/testbench.hpp"
#include "operations/names.hpp"
#include "operations/reference.hpp"

namespace cordic::tb {

class Follower {
public:
    /// Adds the scope `design.label`.followed to the file.
    Follower(systemc::Waveform& wave, const Testbench& testbench, const Design& design)
        : wave_{wave}, testbench_{testbench}, design_{design} {
        clear();
    }

    /// After each rising edge.
    void observe() {
        const Scoreboard& scoreboard = testbench_.scoreboard();
        const std::uint64_t cycle = testbench_.cycles() - 1;
        if (testbench_.inputs().rst) {
            followed_.reset();
        }
        if (scoreboard.in_flight() == 0) {
            return;
        }
        const Entry& newest = scoreboard.flying(scoreboard.in_flight() - 1);
        if (newest.cycle_in == cycle && (!followed_ || (ends_ && cycle > *ends_) ||
                                         (!settled_ && !typical(*followed_) && typical(newest)))) {
            begin(newest);
        }
        if (!followed_ || ends_) {
            return;
        }
        for (int position = 0; position <= constants_.stage_count; ++position) {
            if (testbench_.is_at(position, *followed_)) {
                show_block(position);
            }
        }
        if (design_.outputs().out_valid && scoreboard.oldest()->index == followed_->index) {
            show_result(design_.outputs().result, cycle);
        }
    }

    /// The sample that is best to look at first, once it has come out.
    const std::optional<Showcase>& showcase() const { return showcase_; }

private:
    /// A sweep often begins near zero or outside the domain, where the stages have little to show.
    bool typical(const Entry& entry) const {
        const auto large = [&](const auto& fields, std::string_view letters) {
            return std::all_of(letters.begin(), letters.end(), [&](char letter) {
                const long double one = is_angle(letter) ? full_turn(config_.angle_unit) / 2 : 1;
                return 20 * std::abs(config_.format(letter).to_real(field(fields, letter))) > one;
            });
        };
        const Signature ports = ports_of(config_, entry.sample.request.op);
        return !entry.golden.invalid && !entry.golden.overflow &&
               large(entry.sample.request, ports.arguments) && large(entry.golden, ports.results);
    }

    /// With as many decimals as `port` can tell apart.
    static std::string number(double value, const Format& port) {
        return fmt::format("{:.{}f}", value, port.fraction_bits * 3 / 10 + 1);
    }

    void write(const std::string& line, const std::string& text) {
        wave_.set_text(scope_ + line, line_letters, text);
    }

    void clear() {
        write("request", "");
        for (int position = 0; position <= constants_.stage_count; ++position) {
            write(scope_name(position), "");
        }
        write("result", "");
        wave_.real(scope_ + "residue") = 0;
    }

    void begin(const Entry& entry) {
        followed_ = entry;
        ends_.reset();
        clear();
        const Request& request = entry.sample.request;
        std::string text = op_text(config_, request.op);
        for (const char letter : ports_of(config_, request.op).arguments) {
            text += port(letter, {&letter, 1}, field(request, letter));
        }
        write("request", text);
    }

    void show_block(int position) {
        const Op op = followed_->sample.request.op;
        const std::optional<Probe> probe = design_.probe(position);
        if (!probe || followed_->golden.invalid) {
            return;
        }
        const Format value = config_.value_format();
        const double x = constants_.word_format(op).to_real(probe->state.x);
        const double y = constants_.word_format(op).to_real(probe->state.y);
        const double z = constants_.z_format(op).to_real(probe->state.z);
        wave_.real(scope_ + "residue") = residue_letter(op) == 'y' ? y : z;
        write(scope_name(position),
              fmt::format("x={}  y={}  z={}", number(x, value), number(y, value),
                          number(z, z_is_angle(op_set(op)) ? config_.angle_format() : value)));
    }

    void show_result(const Result& result, std::uint64_t cycle) {
        const Op op = followed_->sample.request.op;
        std::string text = result.invalid ? "  invalid" : result.overflow ? "  overflow" : "";
        for (const char letter : followed_->golden.invalid ? "" : signature(op).results) {
            const std::string_view name = result_name(op, letter);
            text += port(letter, name.empty() ? signature(op).name : name,
                         unwrapped(config_, op, letter, field(result, letter)));
        }
        write("result", text.empty() ? "  " : text.substr(2));

        // The result stays long enough to leave room for the last lines.
        const std::uint64_t began = followed_->cycle_in;
        ends_ = cycle + std::max<std::uint64_t>((cycle - began) * 3 / 4, 3);
        if (!showcase_ || (!settled_ && typical(*followed_))) {
            showcase_ = {op, began * clock_period_ns + clock_period_ns / 2,
                         *ends_ * clock_period_ns};
            settled_ = typical(*followed_);
        }
    }

    std::string port(char letter, std::string_view name, Code code) const {
        const Format format = config_.format(letter);
        return fmt::format("  {}={}", name, number(format.to_real(code), format));
    }

    systemc::Waveform& wave_;
    const Testbench& testbench_;
    const Constants& constants_ = testbench_.constants();
    const Config& config_ = constants_.config;
    const Design& design_;
    const std::string scope_ = design_.label + '.' + followed_scope + '.';

    std::optional<Entry> followed_;
    std::optional<std::uint64_t> ends_;  ///< the last cycle in which its result is shown
    bool settled_ = false;               ///< a typical sample has come out
    std::optional<Showcase> showcase_;
};

}  // namespace cordic::tb
