// Runs probe.c on a simulated AVR, for scripts/embedded.sh.
// Usage: cordic_simavr CHIP FIRMWARE OPERATION CALLS [PARAMETERS]
// It prints a call's mean and most cycles and its most stack. The arguments are everyday ones:
// values within +-1 and angles within +-180 degrees. With PARAMETERS, such as CHECK_WORDS=1, they
// are any words, and each result must be that of the golden model with those parameters.
#include <fmt/format.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include <algorithm>
#include <cstring>
#include <iostream>

#include "requests.hpp"

namespace cordic::tb {
namespace {

constexpr avr_io_addr_t stopwatch_register = 0x3E;  // GPIOR0
constexpr avr_io_addr_t data_register = 0x4A;       // GPIOR1
constexpr std::size_t result_bytes = 13;            // x, y, z and the flags

/// What passes those registers in the call that is under way. Both machines are little-endian.
struct Call {
    std::array<std::uint8_t, 24> input;
    std::size_t bytes_read;
    std::vector<std::uint8_t> output;
    std::vector<avr_cycle_count_t> clicks;  ///< of the stopwatch
} call;

std::uint8_t on_read(avr_t* /*avr*/, avr_io_addr_t /*address*/, void* /*context*/) {
    return call.input.at(call.bytes_read++);
}

void on_write(avr_t* avr, avr_io_addr_t address, std::uint8_t byte, void* /*context*/) {
    if (address == stopwatch_register) {
        call.clicks.push_back(avr->cycle);
    } else {
        call.output.push_back(byte);
    }
}

avr_t* load(const char* chip, const char* path) {
    avr_t* const avr = avr_make_mcu_by_name(chip);
    if (avr == nullptr) {
        throw std::runtime_error{fmt::format("simavr has no {}", chip)};
    }
    elf_firmware_t firmware{};
    if (elf_read_firmware(path, &firmware) != 0 || firmware.flashsize == 0) {
        throw std::runtime_error{fmt::format("{} is not AVR firmware", path)};
    }
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_read(avr, data_register, on_read, nullptr);
    avr_register_io_write(avr, data_register, on_write, nullptr);
    avr_register_io_write(avr, stopwatch_register, on_write, nullptr);
    return avr;
}

/// Hands the firmware a request, and runs it until it has sent `bytes` bytes of the result.
/// Returns the most stack that it took.
int make_call(avr_t* avr, const Request& in, std::size_t bytes) {
    call = {};
    for (std::size_t n = 0; n < 3; ++n) {
        const auto code = static_cast<std::int32_t>(field(in, "xyz"[n]));
        const auto real = static_cast<float>(code / 65536.0 * (n == 2 ? M_PI / 180 : 1));
        std::memcpy(&call.input[4 * n], &code, 4);
        std::memcpy(&call.input[12 + 4 * n], &real, 4);
    }
    int stack = 0;
    for (int steps = 0; call.clicks.size() < 2 || call.output.size() < bytes; ++steps) {
        if (avr_run(avr) != cpu_Running || steps > 100'000) {
            throw std::runtime_error{"the firmware crashed or hung"};
        }
        if (call.clicks.size() == 1) {
            stack = std::max(stack, avr->ramend - (avr->data[R_SPH] << 8 | avr->data[R_SPL]));
        }
    }
    return stack;
}

void check_result(const Golden& golden, const Request& in) {
    std::array<std::int32_t, 4> out{};
    std::memcpy(out.data(), call.output.data(), result_bytes);
    if (Words{out[0], out[1], out[2], out[3]} != answer_to(golden, in)) {
        throw std::runtime_error{
            fmt::format("{} is not the golden model's for x, y, z = {}, {}, {}", to_string(in.op),
                        in.x, in.y, in.z)};
    }
}

void make_calls(avr_t* avr, Op op, unsigned calls, const char* parameters) {
    const bool checks = parameters != nullptr;
    const Golden golden{parse_parameters(checks ? parameters : "")};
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
        stack = std::max(stack, make_call(avr, in, checks ? result_bytes : 0));
        if (checks) {
            check_result(golden, in);
        }
        const avr_cycle_count_t cycles = call.clicks[1] - call.clicks[0];
        sum += cycles;
        most = std::max(most, cycles);
    }
    std::cout << (sum + calls / 2) / calls << ' ' << most << ' ' << stack << '\n';
}

}  // namespace
}  // namespace cordic::tb

int main(int argc, char** argv) try {
    const auto op = argc == 5 || argc == 6 ? cordic::parse_op(argv[3]) : std::nullopt;
    const int calls = op ? std::stoi(argv[4]) : 0;
    if (calls < 1) {
        throw std::runtime_error{"usage: cordic_simavr CHIP FIRMWARE OPERATION CALLS [PARAMETERS]"};
    }
    avr_t* const avr = cordic::tb::load(argv[1], argv[2]);
    cordic::tb::make_calls(avr, *op, static_cast<unsigned>(calls), argv[5]);
    return 0;
} catch (const std::exception& error) {
    std::cerr << "FAIL: " << error.what() << '\n';
    return 1;
}
