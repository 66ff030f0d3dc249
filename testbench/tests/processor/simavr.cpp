// Runs probe.c on a simulated AVR, for scripts/embedded.sh.
// Usage: cordic_simavr time|check|check-words CHIP FIRMWARE OPERATION CALLS
// It prints a call's mean and most cycles and its most stack.
//   time         takes everyday arguments: values within +-1 and angles within +-180 degrees
//   check        takes any, and compares the results with the golden model's
//   check-words  the same, for firmware built with CORDIC_Q16_CHECK_WORDS
#include <fmt/format.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include <algorithm>
#include <cstring>
#include <deque>
#include <iostream>

#include "requests.hpp"

namespace cordic::tb {
namespace {

class Avr {
public:
    struct Call {
        std::vector<std::uint8_t> output;
        std::vector<avr_cycle_count_t> clicks;  ///< of the stopwatch
        int stack = 0;
    };

    Avr(const char* chip, const char* path) : avr_{avr_make_mcu_by_name(chip)} {
        if (avr_ == nullptr) {
            throw std::runtime_error{std::string{"simavr has no "} + chip};
        }
        elf_firmware_t firmware{};
        if (elf_read_firmware(path, &firmware) != 0 || firmware.flashsize == 0) {
            throw std::runtime_error{std::string{path} + " is not AVR firmware"};
        }
        avr_init(avr_);
        avr_load_firmware(avr_, &firmware);
        avr_register_io_read(avr_, data_register, on_read, this);
        avr_register_io_write(avr_, data_register, on_write, this);
        avr_register_io_write(avr_, stopwatch_register, on_write, this);
    }

    /// Hands the firmware a request, and runs it until it has sent `bytes` bytes of the result.
    Call call(const Request& request, std::size_t bytes) {
        const double radians = std::acos(-1.0) / 180;
        for (const Code code : {request.x, request.y, request.z}) {
            send(static_cast<std::int32_t>(code));
        }
        const Format q16 = Config{}.value_format();
        for (const double real :
             {q16.to_real(request.x), q16.to_real(request.y), q16.to_real(request.z) * radians}) {
            send(static_cast<float>(real));
        }
        call_ = {};
        for (int steps = 0; call_.clicks.size() < 2 || call_.output.size() < bytes; ++steps) {
            if (avr_run(avr_) != cpu_Running || steps > 100'000) {
                throw std::runtime_error{"the firmware crashed or hung"};
            }
            if (call_.clicks.size() == 1) {
                call_.stack = std::max(call_.stack,
                                       avr_->ramend - (avr_->data[R_SPH] << 8 | avr_->data[R_SPL]));
            }
        }
        return call_;
    }

private:
    static constexpr avr_io_addr_t stopwatch_register = 0x3E;  // GPIOR0
    static constexpr avr_io_addr_t data_register = 0x4A;       // GPIOR1

    template <typename Word>
    void send(Word word) {
        std::uint32_t bits = 0;
        std::memcpy(&bits, &word, sizeof bits);
        for (int shift = 0; shift < 32; shift += 8) {
            input_.push_back(static_cast<std::uint8_t>(bits >> shift));
        }
    }

    static std::uint8_t on_read(avr_t* /*avr*/, avr_io_addr_t /*address*/, void* self) {
        auto& input = static_cast<Avr*>(self)->input_;
        const std::uint8_t byte = input.at(0);
        input.pop_front();
        return byte;
    }

    static void on_write(avr_t* avr, avr_io_addr_t address, std::uint8_t byte, void* self) {
        Call& call = static_cast<Avr*>(self)->call_;
        if (address == stopwatch_register) {
            call.clicks.push_back(avr->cycle);
        } else {
            call.output.push_back(byte);
        }
    }

    avr_t* avr_;
    std::deque<std::uint8_t> input_;
    Call call_;
};

void check(const Golden& golden, const Request& in, const std::vector<std::uint8_t>& bytes) {
    const auto word = [&](std::size_t at) {
        return Code{static_cast<std::int8_t>(bytes[at + 3])} * (1 << 24) +
               (bytes[at + 2] << 16 | bytes[at + 1] << 8 | bytes[at]);
    };
    if (Words{word(0), word(4), word(8), bytes[12]} != answer_to(golden, in)) {
        throw std::runtime_error{
            fmt::format("{} is not the golden model's for x, y, z = {}, {}, {}", to_string(in.op),
                        in.x, in.y, in.z)};
    }
}

void make_calls(Avr& avr, const std::string& mode, Op op, unsigned calls) {
    const Golden golden{parse_parameters(mode == "check-words" ? "CHECK_WORDS=1" : "")};
    const bool checks = mode != "time";
    Requests random{1};
    const auto within = [&](Code limit) {
        return random.below(static_cast<std::uint64_t>(limit) << 17) - (limit << 16);
    };
    avr_cycle_count_t sum = 0;
    avr_cycle_count_t most = 0;
    int stack = 0;
    for (unsigned n = 0; n < calls; ++n) {
        const Request in =
            checks ? random.next(op) : Request{op, within(1), within(1), within(180)};
        const Avr::Call call = avr.call(in, checks ? 13 : 0);
        if (checks) {
            check(golden, in, call.output);
        }
        const avr_cycle_count_t cycles = call.clicks[1] - call.clicks[0];
        sum += cycles;
        most = std::max(most, cycles);
        stack = std::max(stack, call.stack);
    }
    std::cout << (sum + calls / 2) / calls << ' ' << most << ' ' << stack << '\n';
}

}  // namespace
}  // namespace cordic::tb

int main(int argc, char** argv) try {
    const std::vector<std::string> words(argv, argv + argc);
    const auto op = words.size() == 6 ? cordic::parse_op(words[4]) : std::nullopt;
    if (!op || (words[1] != "time" && words[1] != "check" && words[1] != "check-words") ||
        std::stoi(words[5]) < 1) {
        throw std::runtime_error{
            "usage: cordic_simavr time|check|check-words CHIP FIRMWARE OPERATION CALLS"};
    }
    cordic::tb::Avr avr{argv[2], argv[3]};
    cordic::tb::make_calls(avr, words[1], *op, static_cast<unsigned>(std::stoi(words[5])));
    return 0;
} catch (const std::exception& error) {
    std::cerr << "FAIL: " << error.what() << '\n';
    return 1;
}
