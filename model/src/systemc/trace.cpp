// Core's two waveforms: one for a person to read, and one of the registers as they are held.
#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <cordic/systemc/core.hpp>
#include <cordic/systemc/waveform.hpp>

#include <algorithm>

namespace cordic::systemc {
namespace {

/// A word has a twin, the number that it stands for.
void show_word(Waveform& wave, const std::string& name, Format format, Code code) {
    wave.set_word(name, format.bits, code);
    wave.real(name + "_real") = format.to_real(format.wrap(code));
}

template <typename Port>
void show_port(Waveform& wave, const Port& port) {
    if constexpr (std::is_same_v<typename Port::data_type, bool>) {
        wave.bit(port.name()) = port.read();
    } else if constexpr (std::is_same_v<typename Port::data_type, Code>) {
        show_word(wave, port.name(), port.format(), port.read());
    } else {
        wave.set_word(port.name(), port.format().bits, port.read());
    }
}

void show_block(Waveform& wave, const Constants& c, const std::string& name, const Iteration& out) {
    const Op op = out.notes.op != 0 ? members(out.notes.op).front() : Op{};
    const State words = out.valid ? true_values(out) : State{};
    wave.bit(name + ".valid") = out.valid;
    show_word(wave, name + ".x", c.word_format(op), words.x);
    show_word(wave, name + ".y", c.word_format(op), words.y);
    show_word(wave, name + ".z", c.z_format(op), words.z);
}

void show_block(Waveform& wave, const Constants& c, const std::string& name, const Finished& out) {
    wave.bit(name + ".valid") = out.valid;
    for (const char letter : {'x', 'y', 'z'}) {
        show_word(wave, name + '.' + letter, c.config.format(letter),
                  out.valid ? field(out.result, letter) : 0);
    }
}

}  // namespace

// A process of its own shows everything again whenever one of the ports that it reads changes.
void Core::trace(sc_core::sc_trace_file* file) const {
    const auto show = [this, wave = std::make_shared<Waveform>(file),
                       changes = std::make_shared<sc_core::sc_event_or_list>()] {
        const auto watch_port = [&](const auto& port) {
            show_port(*wave, port);
            *changes |= port.default_event();
        };
        const auto watch_block = [&](const auto& block) {
            show_block(*wave, constants_, block->name(), block->out.read());
            *changes |= block->out.default_event();
        };
        watch_port(clk);
        for_each_port(*this, watch_port);
        watch_block(prepare_);
        std::for_each(stages_.begin(), stages_.end(), watch_block);
        watch_block(finish_);
        show_block(*wave, constants_, output_buffer_->name(), output_buffer_->registers().out);
        sc_core::next_trigger(*changes);
    };
    sc_core::sc_spawn_options options;
    options.spawn_method();
    sc_core::sc_spawn(show, sc_core::sc_gen_unique_name("trace"), &options);
}

void Core::trace_registers(sc_core::sc_trace_file* file) const {
    const std::string core = name();
    prepare_->logic().trace_registers(file, core + ".prepare");
    if (config_.serial) {
        sc_trace(file, iterations_.back().read(), core + ".stage", "_q");
        sc_core::sc_trace(file, position_->read(), core + ".stage.position");
        sc_trace(file, output_buffer_->registers().out, core + ".finish.out");
        return;
    }
    sc_trace(file, iteration(0), core + ".prepare", "_q");
    for (int k = 0; k < constants_.stage_count; ++k) {
        sc_trace(file, iteration(k + 1), core + ".stage_" + std::to_string(k), "_q");
    }
    sc_trace(file, finished_->read(), core + ".finish.out");
    sc_trace(file, output_buffer_->registers().spare_q, core + ".output_buffer.spare_q");
}

}  // namespace cordic::systemc
