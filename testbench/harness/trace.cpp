// Copies the ports and the stages' registers into variables that SystemC's VCD writer follows.
#include "harness/trace.hpp"

#include <fmt/format.h>

#include <array>
#include <fstream>
#include <systemc>

#include "harness/follower.hpp"
#include "harness/save_file.hpp"
#include "operations/names.hpp"
#include "system/flags.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

using File = sc_core::sc_trace_file;
using Bits = sc_dt::uint64;

constexpr std::string_view vcd_suffix = ".vcd";

/// An operation's name as a vector of ASCII bytes, which GTKWave shows as text.
Bits spelled(const Config& config, const Request* request) {
    std::string name = request != nullptr ? op_text(config, request->op) : "";
    name.resize(name_letters(config), ' ');
    Bits bits = 0;
    for (const char letter : name) {
        bits = bits << 8 | static_cast<unsigned char>(letter);
    }
    return bits;
}

/// The number, with only as many decimals as tell its neighbours apart. GTKWave prints 16 digits,
/// and the double nearest to 89.99751 then ends in 0001: such a number takes one more decimal.
double readable(const Format& format, Code code) {
    for (int decimals = format.fraction_bits * 30103 / 100000 + 1;; ++decimals) {
        const double scale = std::pow(10, decimals);
        const double number = std::round(format.to_real(code) * scale) / scale + 0.0;  // never -0
        if (decimals >= 14 || fmt::format("{:.16g}", number) == fmt::format("{:.15g}", number)) {
            return number;
        }
    }
}

/// x, y and z with their valid bit, as words and as numbers, and the sample's operation.
class Triple {
public:
    /// Between samples the numbers are 0, unless they `hold`, which keeps a curve whole.
    explicit Triple(bool hold = false) : holds_{hold} {}

    void declare(File* file, const std::string& prefix, const Config& config, int value_bits,
                 int angle_bits) {
        config_ = &config;
        op_name_ = spelled(config, nullptr);
        bits_ = {value_bits, value_bits, angle_bits};
        sc_core::sc_trace(file, valid_, prefix + "valid");
        sc_core::sc_trace(file, op_name_, prefix + "op_name",
                          8 * static_cast<int>(name_letters(config)));
        for (std::size_t i = 0; i < 3; ++i) {
            sc_core::sc_trace(file, words_[i], prefix + "xyz"[i], bits_[i]);
            sc_core::sc_trace(file, reals_[i], prefix + "xyz"[i] + "_real");
        }
    }

    void set(bool valid, const Request* request, const std::array<Code, 3>& codes,
             const std::array<double, 3>& reals) {
        valid_ = valid;
        op_name_ = spelled(*config_, valid ? request : nullptr);
        reals_ = valid ? reals : holds_ ? reals_ : std::array<double, 3>{};
        for (std::size_t i = 0; i < 3; ++i) {
            words_[i] = Format{bits_[i], 0}.to_bits(codes[i]);
        }
    }

private:
    bool holds_;
    bool valid_ = false;
    const Config* config_ = nullptr;
    Bits op_name_ = 0;
    std::array<int, 3> bits_{};
    std::array<Bits, 3> words_{};
    std::array<double, 3> reals_{};
};

/// One design's scope.
struct DesignScope {
    Triple in{true};
    Triple out{true};
    Outputs outputs;
    std::vector<Triple> blocks;
    unsigned turns = 0;  ///< in a serial core, which has one block: the position that it holds
};

/// SystemC ignores a failed write, so look for the time stamp that ends a whole file.
bool ends_at(const std::string& path, std::uint64_t time) {
    const std::string ending = fmt::format("#{}\n", time);
    std::string found(ending.size(), '\0');
    std::ifstream file{path, std::ios::binary};
    file.seekg(-static_cast<std::streamoff>(ending.size()), std::ios::end);
    file.read(found.data(), static_cast<std::streamsize>(found.size()));
    return found == ending;
}

class Recorder {
public:
    Recorder(const std::string& path, const Constants& constants, const Designs& designs,
             const Testbench& testbench)
        : path_{path},
          constants_{constants},
          designs_{designs},
          testbench_{testbench},
          vcd_{path, std::string{vcd_suffix}},
          save_{save_file_path(path)},
          scopes_(designs.size()) {
        std::string stem = vcd_.staging_path();
        if (stem.empty() || save_file_path(path) == path) {
            throw InputError{fmt::format(
                "{} needs the name of a regular file, such as run.vcd, not '{}'", flag::vcd, path)};
        }
        stem.resize(stem.size() - vcd_suffix.size());
        file_.reset(sc_core::sc_create_vcd_trace_file(stem.c_str()));
        file_->set_time_unit(1, sc_core::SC_NS);
        sc_core::sc_trace(file_.get(), mismatch_, "testbench.mismatch");
        for (std::size_t i = 0; i < designs.size(); ++i) {
            declare(designs[i]->label + '.', scopes_[i]);
            followers_.emplace_back(file_.get(), constants, *designs[i]);
        }
    }

    void observe(bool clk) {
        clk_ = clk;
        inputs_ = testbench_.inputs();
        op_ = static_cast<Bits>(inputs_.request.op);
        ops_ |= inputs_.in_valid && constants_.config.knows(inputs_.request.op)
                    ? op_set(inputs_.request.op)
                    : 0;
        mismatch_ = testbench_.cycle_failed();
        for (std::size_t i = 0; i < designs_.size(); ++i) {
            const Request& request = inputs_.request;
            set_ports(scopes_[i].in, inputs_.in_valid, &request, {request.x, request.y, request.z});
            if (clk) {
                observe_registers(*designs_[i], scopes_[i]);
                followers_[i].observe(testbench_);
            }
            // The blocks before the first register change with the inputs.
            for (int position = 0;
                 !clk && position <= constants_.stage_count && testbench_.clocks_to(position) == 0;
                 ++position) {
                observe_block(*designs_[i], position,
                              scopes_[i].blocks[static_cast<std::size_t>(position)]);
            }
        }
    }

    void commit() {
        file_.reset();
        const std::uint64_t end = testbench_.cycles() * clock_period_ns;
        if (!ends_at(vcd_.staging_path(), end)) {
            throw InputError{fmt::format("cannot write all of {}: the disk may be full", path_)};
        }
        WaveLayout layout{
            path_, constants_, designs_, ops_, end, {}, followers_.front().showcase()};
        if (const auto& mismatch = testbench_.first_mismatch()) {
            layout.marker_ns = mismatch->cycle * clock_period_ns;
        }
        save_.writer().write(save_file_text(layout));
        save_.writer().flush();
        vcd_.commit();
        save_.commit();
    }

private:
    void declare(const std::string& prefix, DesignScope& scope) {
        const Config& config = constants_.config;
        File* const file = file_.get();
        sc_core::sc_trace(file, clk_, prefix + "clk");
        sc_core::sc_trace(file, inputs_.rst, prefix + "rst");
        sc_core::sc_trace(file, scope.outputs.in_ready, prefix + "in_ready");
        sc_core::sc_trace(file, op_, prefix + "in_op", op_bits);
        sc_core::sc_trace(file, inputs_.tag, prefix + "in_tag", config.tag_bits);
        scope.in.declare(file, prefix + "in_", config, config.value_format().bits,
                         config.angle_format().bits);
        sc_core::sc_trace(file, inputs_.out_ready, prefix + "out_ready");
        sc_core::sc_trace(file, scope.outputs.result.invalid, prefix + "out_invalid");
        sc_core::sc_trace(file, scope.outputs.result.overflow, prefix + "out_overflow");
        sc_core::sc_trace(file, scope.outputs.tag, prefix + "out_tag", config.tag_bits);
        scope.out.declare(file, prefix + "out_", config, config.value_format().bits,
                          config.angle_format().bits);
        if (config.serial) {
            const std::string stage = prefix + serial_scope + '.';
            scope.blocks.emplace_back(true).declare(file, stage, config, constants_.width,
                                                    constants_.z_width);
            sc_core::sc_trace(file, scope.turns, stage + "turns", 6);
            return;
        }
        scope.blocks.resize(static_cast<std::size_t>(constants_.stage_count) + 1);
        for (std::size_t position = 0; position < scope.blocks.size(); ++position) {
            scope.blocks[position].declare(file,
                                           prefix + scope_name(static_cast<int>(position)) + '.',
                                           config, constants_.width, constants_.z_width);
        }
    }

    void set_ports(Triple& ports, bool valid, const Request* request,
                   const std::array<Code, 3>& codes,
                   std::optional<Code> angle = std::nullopt) const {
        const Format value = constants_.config.value_format();
        ports.set(valid, request, codes,
                  {readable(value, codes[0]), readable(value, codes[1]),
                   readable(constants_.config.angle_format(), angle.value_or(codes[2]))});
    }

    void observe_registers(const Design& design, DesignScope& scope) const {
        const Scoreboard& scoreboard = testbench_.scoreboard();
        const Request* const due =
            scoreboard.in_flight() > 0 ? &scoreboard.flying(0).sample.request : nullptr;
        scope.outputs = design.outputs();
        Result& result = scope.outputs.result;
        // Between results the flags mean nothing, and each design has its own leftovers there.
        result.invalid = result.invalid && scope.outputs.out_valid;
        result.overflow = result.overflow && scope.outputs.out_valid;
        set_ports(scope.out, scope.outputs.out_valid, due, {result.x, result.y, result.z},
                  due != nullptr ? constants_.config.unwrap_angle(due->op, result.z) : result.z);

        if (constants_.config.serial) {
            for (int position = 0; position <= constants_.stage_count; ++position) {
                scope.turns = testbench_.entry_at(position) != nullptr
                                  ? static_cast<unsigned>(position)
                                  : scope.turns;
            }
            observe_block(design, static_cast<int>(scope.turns), scope.blocks.front());
            return;
        }
        for (std::size_t position = 0; position < scope.blocks.size(); ++position) {
            observe_block(design, static_cast<int>(position), scope.blocks[position]);
        }
    }

    void observe_block(const Design& design, int position, Triple& block) const {
        const Probe probe = design.probe(position).value_or(Probe{});
        const Entry* const entry = testbench_.entry_at(position);
        const Request* const request = entry != nullptr ? &entry->sample.request : nullptr;
        const Op op = request != nullptr ? request->op : Op{};
        const Format word = constants_.word_format(op);
        const State& s = probe.state;
        block.set(
            probe.valid, request, {s.x, s.y, s.z},
            {readable(word, s.x), readable(word, s.y), readable(constants_.z_format(op), s.z)});
    }

    std::string path_;
    const Constants& constants_;
    const Designs& designs_;
    const Testbench& testbench_;
    OutputFile vcd_;
    OutputFile save_;

    bool clk_ = false;
    bool mismatch_ = false;
    Bits op_ = 0;
    OpSet ops_ = 0;
    Inputs inputs_;
    std::vector<DesignScope> scopes_;
    std::deque<Follower> followers_;
    std::unique_ptr<File, void (*)(File*)> file_{nullptr, sc_core::sc_close_vcd_trace_file};
};

}  // namespace

double trace_bytes(const Config& config, std::size_t designs, double samples) {
    constexpr double bytes_per_block = 180;
    return samples * static_cast<double>(designs) * (config.stages + 3) * bytes_per_block;
}

void run_traced(Simulator& simulator, Testbench& testbench, const Constants& constants,
                const std::string& path) {
    Recorder recorder{path, constants, simulator.designs(), testbench};
    simulator.run(testbench, [&](bool clk) { recorder.observe(clk); });
    if (interrupt_signal() == 0) {
        recorder.commit();
    }
}

}  // namespace cordic::tb
