// Shows each design's ports and probes after every clock edge, and writes the two files at the end.
#include "harness/trace.hpp"

#include <fmt/format.h>
#include <cordic/systemc/waveform.hpp>

#include <deque>
#include <fstream>

#include "harness/follower.hpp"
#include "harness/save_file.hpp"
#include "operations/names.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

constexpr std::string_view vcd_suffix = ".vcd";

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

/// SystemC ignores a failed write, so look for the time stamp that ends a whole file.
bool ends_at(const std::string& path, std::uint64_t time) {
    const std::string ending = fmt::format("#{}\n", time);
    std::string found(ending.size(), '\0');
    std::ifstream file{path, std::ios::binary};
    file.seekg(-static_cast<std::streamoff>(ending.size()), std::ios::end);
    file.read(found.data(), static_cast<std::streamsize>(found.size()));
    return found == ending;
}

/// Shows a design's ports and probes.
class Recorder {
public:
    Recorder(systemc::Waveform& wave, const Testbench& testbench, const Design& design)
        : wave_{wave}, testbench_{testbench}, design_{design} {
        observe(true);  // which names every signal
    }

    void observe(bool clk) {
        const std::string scope = design_.label + '.';
        wave_.bit(scope + "clk") = clk;
        show_inputs(scope, testbench_.inputs());
        if (clk) {
            show_outputs(scope, design_.outputs());
        }
        for (int position = 0; position <= constants_.stage_count; ++position) {
            if (config_.serial) {
                turns_ = clk && testbench_.entry_at(position) != nullptr ? position : turns_;
            } else if (clk || testbench_.clocks_to(position) == 0) {  // or it follows the inputs
                show_block(scope + scope_name(position) + '.', position);
            }
        }
        if (config_.serial && clk) {
            show_block(scope + serial_scope + '.', turns_);
            wave_.set_word(scope + serial_scope + ".turns", 6, turns_);
        }
    }

private:
    void show_inputs(const std::string& scope, const Inputs& in) {
        wave_.bit(scope + "rst") = in.rst;
        wave_.bit(scope + "out_ready") = in.out_ready;
        wave_.set_word(scope + "in_op", op_bits, static_cast<Code>(in.request.op));
        wave_.set_word(scope + "in_tag", config_.tag_bits, in.tag);
        show_valid(scope + "in_", in.in_valid, &in.request);
        for (const char letter : {'x', 'y', 'z'}) {
            show_word(scope + "in_" + letter, config_.format(letter), field(in.request, letter),
                      in.in_valid);
        }
    }

    void show_outputs(const std::string& scope, const Outputs& out) {
        const Entry* const oldest = testbench_.scoreboard().oldest();
        const Request* const due = oldest != nullptr ? &oldest->sample.request : nullptr;
        wave_.bit(scope + "in_ready") = out.in_ready;
        // Between results the flags mean nothing, and each design has its own leftovers there.
        wave_.bit(scope + "out_invalid") = out.out_valid && out.result.invalid;
        wave_.bit(scope + "out_overflow") = out.out_valid && out.result.overflow;
        wave_.set_word(scope + "out_tag", config_.tag_bits, out.tag);
        show_valid(scope + "out_", out.out_valid, due);
        for (const char letter : {'x', 'y', 'z'}) {
            const Code code = field(out.result, letter);
            show_word(scope + "out_" + letter, config_.format(letter),
                      due != nullptr ? unwrapped(config_, due->op, letter, code) : code,
                      out.out_valid);
        }
    }

    void show_block(const std::string& scope, int position) {
        const Probe probe = design_.probe(position).value_or(Probe{});
        const Entry* const entry = testbench_.entry_at(position);
        const Op op = entry != nullptr ? entry->sample.request.op : Op{};
        show_valid(scope, probe.valid, entry != nullptr ? &entry->sample.request : nullptr);
        for (const char letter : {'x', 'y', 'z'}) {
            const Format format =
                letter == 'z' ? constants_.z_format(op) : constants_.word_format(op);
            show_word(scope + letter, format, field(probe.state, letter), probe.valid);
            if (!probe.valid && !config_.serial) {
                wave_.real(scope + letter + "_real") = 0;  // so that a gap shows in the pipeline
            }
        }
    }

    void show_valid(const std::string& prefix, bool valid, const Request* request) {
        wave_.bit(prefix + "valid") = valid;
        std::string name = valid && request != nullptr ? op_text(config_, request->op) : "";
        name.resize(name_letters(config_), ' ');
        wave_.set_text(prefix + "op_name", name.size(), name);
    }

    /// Between samples its number holds, which keeps a curve whole.
    void show_word(const std::string& name, const Format& format, Code code, bool valid) {
        wave_.set_word(name, format.bits, code);
        double& number = wave_.real(name + "_real");
        number = valid ? readable(format, code) : number;
    }

    systemc::Waveform& wave_;
    const Testbench& testbench_;
    const Design& design_;
    const Constants& constants_ = testbench_.constants();
    const Config& config_ = constants_.config;
    int turns_ = 0;  ///< in a serial core, which has one block: the position that it holds
};

}  // namespace

double trace_bytes(const Config& config, std::size_t designs, double samples) {
    constexpr double bytes_per_block = 180;
    return samples * static_cast<double>(designs) * (config.stages + 3) * bytes_per_block;
}

void run_traced(Simulator& simulator, Testbench& testbench, const std::string& path) {
    OutputFile vcd{path, std::string{vcd_suffix}};
    OutputFile save{save_file_path(path)};
    std::string stem = vcd.path();
    if (stem.empty() || save_file_path(path) == path) {
        throw InputError{
            fmt::format("--vcd needs the name of a regular file, such as run.vcd, not '{}'", path)};
    }
    stem.resize(stem.size() - vcd_suffix.size());
    std::shared_ptr<sc_core::sc_trace_file> file{sc_core::sc_create_vcd_trace_file(stem.c_str()),
                                                 sc_core::sc_close_vcd_trace_file};
    file->set_time_unit(1, sc_core::SC_NS);

    systemc::Waveform wave{file.get()};
    bool& mismatch = wave.bit("testbench.mismatch");
    std::deque<Recorder> recorders;
    std::deque<Follower> followers;
    for (const auto& design : testbench.designs()) {
        recorders.emplace_back(wave, testbench, *design);
    }
    for (const auto& design : testbench.designs()) {
        followers.emplace_back(wave, testbench, *design);
    }
    const Config& config = testbench.constants().config;
    OpSet ops = 0;
    simulator.run(testbench, [&](bool clk) {
        const Inputs& in = testbench.inputs();
        ops |= in.in_valid && config.knows(in.request.op) ? op_set(in.request.op) : 0;
        mismatch = testbench.cycle_failed();
        for (std::size_t design = 0; design < recorders.size(); ++design) {
            recorders[design].observe(clk);
            if (clk) {
                followers[design].observe();
            }
        }
    });
    file.reset();
    if (interrupt_signal() != 0) {
        return;
    }

    if (!ends_at(vcd.path(), testbench.cycles() * clock_period_ns)) {
        throw InputError{fmt::format("cannot write all of {}: the disk may be full", path)};
    }
    save.write(save_file_text(path, testbench, ops, followers.front().showcase()));
    save.flush();
    vcd.commit();
    save.commit();
}

}  // namespace cordic::tb
