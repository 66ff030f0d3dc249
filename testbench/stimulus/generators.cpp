#include "stimulus/generators.hpp"

#include <fmt/core.h>

#include <utility>

#include "system/error.hpp"

namespace cordic::tb {
namespace {

long double codes_per_turn(const Config& config) {
    return std::ldexp(full_turn(config.angle_unit), config.angle_format().fraction_bits);
}

/// The nearest code; an angle beyond the format loses whole turns and keeps its sign.
Code angle_code(const Config& config, long double codes) {
    const Format angle = config.angle_format();
    const long double nearest = std::round(codes);
    const bool fits = nearest >= angle.min() && nearest <= angle.max();
    return angle.wrap(std::llround(fits ? codes : std::fmod(codes, codes_per_turn(config))));
}

Request swept_request(const Config& config, Op op, long double codes) {
    Request request{op};
    const Code one = config.value_format().one();
    if (contains(rotation_ops, op)) {
        request.x = op == Op::rotate ? one : 0;
        request.z = angle_code(config, codes);
    } else if (swept_field(op) == 'z') {
        const long double radians = codes / codes_per_turn(config) * full_turn(AngleUnit::radians);
        request.x = std::llround(std::cos(radians) * one);
        request.y = std::llround(std::sin(radians) * one);
    } else {
        field(request, swept_field(op)) = std::llround(codes);
    }
    return request;
}

}  // namespace

Generator listed(std::vector<Request> requests) {
    const std::uint64_t size = requests.size();
    return {size, [list = std::move(requests)](std::uint64_t index) { return list[index]; }};
}

Generator joined(std::vector<Generator> parts) {
    if (parts.size() == 1) {
        return parts.front();
    }
    std::uint64_t size = 0;
    for (const Generator& part : parts) {
        size += part.size;
    }
    return {size, [list = std::move(parts)](std::uint64_t index) {
                auto part = list.begin();
                for (; index >= part->size; ++part) {
                    index -= part->size;
                }
                return part->at(index);
            }};
}

char swept_field(Op op) {
    const std::string_view arguments = signature(op).arguments;
    return arguments.size() == 1 ? arguments.front() : 'z';
}

Generator sweep(const Config& config, Op op, long double first, long double step,
                std::uint64_t count) {
    return {count, [=](std::uint64_t index) {
                return swept_request(config, op, first + step * static_cast<long double>(index));
            }};
}

Generator overview(const Config& config, Op op, std::uint64_t steps) {
    if (swept_field(op) == 'z') {
        return sweep(config, op, 0, codes_per_turn(config) / steps, steps + 1);
    }
    const long double reach = config.value_format().one() * (op == Op::atan ? 8.0L : 1.0L);
    return sweep(config, op, -reach, 2 * reach / steps, steps + 1);
}

Generator every_input(const Config& config, Op op) {
    constexpr int most_bits = 40;
    std::vector<std::pair<char, Format>> arguments;
    int bits = 0;
    for (const char letter : signature(op).arguments) {
        arguments.emplace_back(letter, config.format(letter));
        bits += config.format(letter).bits;
    }
    if (bits > most_bits) {
        throw InputError{
            fmt::format("--exhaustive: {} has 2^{} inputs and the limit is 2^{}; use --random",
                        to_string(op), bits, most_bits)};
    }
    return {std::uint64_t{1} << bits, [=](std::uint64_t index) {
                Request request{op};
                for (const auto& [letter, format] : arguments) {
                    field(request, letter) =
                        format.min() + static_cast<Code>(format.to_bits(static_cast<Code>(index)));
                    index >>= format.bits;
                }
                return request;
            }};
}

}  // namespace cordic::tb
