// The C interface to the golden model. Exceptions stop here, and become a message and a return
// value.
#include <cordic/dpi.h>
#include <cordic/arguments.hpp>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include <array>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

namespace {

using cordic::Golden;

thread_local std::array<char, 200> last_error{};

/// What `work` returns, or `failure` if it throws.
template <typename Value, typename Work>
Value guarded(Value failure, const Work& work) noexcept {
    try {
        return work();
    } catch (const std::exception& error) {
        std::snprintf(last_error.data(), last_error.size(), "%s", error.what());
        return failure;
    }
}

const Golden& golden_of(const void* model) {
    if (model == nullptr) {
        throw std::invalid_argument{"the model is null; cordic_dpi_new makes one"};
    }
    return *static_cast<const Golden*>(model);
}

}  // namespace

void* cordic_dpi_new(int stages, int frac_bits, int guard_bits, int ops, int angle_unit,
                     int serial) noexcept {
    return cordic_dpi_create(stages, frac_bits, guard_bits, ops, angle_unit, serial,
                             cordic::Config{}.int_bits, /*angle_bits=*/0, /*remove_gain=*/1,
                             /*fabric=*/0, /*check_words=*/0);
}

void* cordic_dpi_create(int stages, int frac_bits, int guard_bits, int ops, int angle_unit,
                        int serial, int int_bits, int angle_bits, int remove_gain, int fabric,
                        int check_words) noexcept {
    return guarded<Golden*>(nullptr, [&] {
        cordic::Config config;
        // In the table's order, with the default for TAG_BITS. 0 leaves a derived one to be
        // derived.
        const std::array given{stages,     frac_bits,       guard_bits, ops,
                               angle_unit, config.tag_bits, serial,     int_bits,
                               angle_bits, remove_gain,     fabric,     check_words};
        for (std::size_t i = 0; i < given.size(); ++i) {
            const cordic::ParameterRow& row = cordic::parameter_table()[i];
            if (given[i] != 0 || row.derived == nullptr) {
                row.set(config, given[i]);
            }
        }
        return std::make_unique<Golden>(config).release();
    });
}

void* cordic_dpi_with(const char* parameters) noexcept {
    return guarded<Golden*>(nullptr, [&] {
        if (parameters == nullptr) {
            throw std::invalid_argument{"the parameters are null"};
        }
        return std::make_unique<Golden>(cordic::parse_parameters(parameters)).release();
    });
}

void cordic_dpi_free(void* model) noexcept {
    delete static_cast<Golden*>(model);
}

int cordic_dpi_evaluate(void* model, int op, long long x, long long y, long long z,
                        long long* out_x, long long* out_y, long long* out_z) noexcept {
    return guarded(-1, [&] {
        if (out_x == nullptr || out_y == nullptr || out_z == nullptr) {
            throw std::invalid_argument{"a pointer for a result is null"};
        }
        *out_x = *out_y = *out_z = 0;
        const Golden& golden = golden_of(model);
        const cordic::Result result =
            golden.evaluate(request_from_words(golden.config(), op, x, y, z));
        *out_x = result.x;
        *out_y = result.y;
        *out_z = result.z;
        return (result.invalid ? 1 : 0) | (result.overflow ? 2 : 0);
    });
}

int cordic_dpi_latency(void* model, int op) noexcept {
    return guarded(-1, [&] {
        const Golden& golden = golden_of(model);
        return golden.constants()
            .timing(request_from_words(golden.config(), op, 0, 0, 0).op)
            .latency;
    });
}

const char* cordic_dpi_error() noexcept {
    return last_error.data();
}
