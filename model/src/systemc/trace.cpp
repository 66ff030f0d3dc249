// Core's two waveforms: one for a person to read, and one of the registers as they are held.
#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <cordic/systemc/core.hpp>

namespace cordic::systemc {
namespace {

/// A code, and the format that it has just now.
using Number = std::pair<Code, Format>;

/// SystemC traces variables. This keeps one for each signal, and brings them all up to date
/// whenever a port that they come from changes.
class Copies {
public:
    explicit Copies(sc_core::sc_trace_file* file) : file_{file} {}

    /// A word has a twin `name`_real, the number that it stands for.
    void add(const std::string& name, int bits, bool is_word, std::function<Number()> read) {
        Copy& copy = copies_.emplace_back(Copy{std::move(read)});
        bits == 1 ? sc_core::sc_trace(file_, copy.flag, name)
                  : sc_core::sc_trace(file_, copy.bits, name, bits);
        if (is_word) {
            sc_core::sc_trace(file_, copy.real, name + "_real");
        }
    }

    void watch(const sc_core::sc_port_base& port) { ports_.push_back(&port); }

    void refresh() {
        for (Copy& copy : copies_) {
            const auto [code, format] = copy.read();
            copy.flag = (code & 1) != 0;
            copy.bits = format.to_bits(code);
            copy.real = format.to_real(format.wrap(code));
        }
        for (; !ports_.empty(); ports_.pop_back()) {  // they are bound only now
            changed_ |= ports_.back()->get_interface()->default_event();
        }
        sc_core::next_trigger(changed_);
    }

private:
    struct Copy {
        std::function<Number()> read;
        bool flag = false;
        sc_dt::uint64 bits = 0;
        double real = 0;
    };

    sc_core::sc_trace_file* file_;
    std::deque<Copy> copies_;
    std::vector<const sc_core::sc_port_base*> ports_;
    sc_core::sc_event_or_list changed_;
};

Number word_of(const Constants& constants, const Iteration& held, char letter) {
    const Op op = held.notes.op != 0 ? members(held.notes.op).front() : Op{};
    const State state = held.valid ? true_values(held) : State{};
    return {field(state, letter),
            letter == 'z' ? constants.z_format(op) : constants.word_format(op)};
}

Number word_of(const Constants& constants, const Finished& held, char letter) {
    return {held.valid ? field(held.result, letter) : 0, constants.config.format(letter)};
}

}  // namespace

void Core::trace(sc_core::sc_trace_file* file) const {
    if (file == nullptr) {
        return;
    }
    const auto copies = std::make_shared<Copies>(file);
    const auto add_port = [&](const auto& port, Format format) {
        const bool is_word = std::is_same_v<decltype(port.read()), const Code&>;
        copies->add(port.name(), format.bits, is_word, [&port, format] {
            return Number{port.read(), format};
        });
        copies->watch(port);
    };
    const auto add_block = [&](const Block& block, auto read) {
        const std::string scope = std::string{block.name()} + '.';
        copies->add(scope + "valid", 1, false, [read] { return Number{read().valid, {1, 0}}; });
        for (const char letter : {'x', 'y', 'z'}) {
            copies->add(scope + letter, word_of(constants_, decltype(read()){}, letter).second.bits,
                        true, [this, read, letter] { return word_of(constants_, read(), letter); });
        }
    };
    const auto add_output_of = [&](const auto& block) {
        add_block(block, [&block] { return block.out.read(); });
        copies->watch(block.out);
    };

    add_port(clk, {1, 0});
    for_each_port(*this, [&](const auto& port) { add_port(port, port.format()); });
    add_output_of(*prepare_);
    for (const auto& each : stages_) {
        add_output_of(*each);
    }
    add_output_of(*finish_);
    add_block(*output_buffer_, [this] { return output_buffer_->registers().out; });

    sc_core::sc_spawn_options options;
    options.spawn_method();
    sc_core::sc_spawn([copies] { copies->refresh(); }, sc_core::sc_gen_unique_name("trace"),
                      &options);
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
