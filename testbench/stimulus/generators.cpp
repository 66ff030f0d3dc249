// Makes sweeps, random samples and corner cases out of the operations' own entries.
#include "stimulus/generators.hpp"

#include <fmt/format.h>

#include <utility>

#include "operations/exact.hpp"
#include "operations/reference.hpp"
#include "system/error.hpp"

namespace cordic::tb {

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

Generator sweep(const Config& config, Op op, long double first, long double step,
                std::uint64_t count) {
    return {count, [=](std::uint64_t index) {
                return swept(config, op, first + step * static_cast<long double>(index));
            }};
}

Generator overview(const Config& config, Op op, std::uint64_t steps) {
    const auto [from, to] = span(config, op);
    const long double unit =
        is_angle(facts_of(op).swept) ? whole_turn(config) : config.value_format().one();
    return sweep(config, op, from * unit, (to - from) * unit / steps, steps + 1);
}

Generator random_samples(const Config& config, OpSet ops, std::uint64_t count, std::uint64_t seed) {
    return {
        count, [seed, c = Constants{config}, choice = members(ops)](std::uint64_t index) {
            Random random{seed, index};
            Request request{
                choice[static_cast<std::size_t>(random.below(static_cast<int>(choice.size())))]};
            for (const char port : {'x', 'y', 'z'}) {
                field(request, port) = random.of_width(c.config.format(port).bits);
            }
            draw(c, random, request);
            return request;
        }};
}

Format argument_format(const Config& config, char port, std::optional<int> value_bits) {
    const Format whole = config.format(port);
    if (value_bits > config.value_format().bits) {
        throw InputError{fmt::format("--argument-bits is {}, but x and y have only {} bits",
                                     *value_bits, config.value_format().bits)};
    }
    return {is_angle(port) ? whole.bits : value_bits.value_or(whole.bits), whole.fraction_bits};
}

Generator narrowed(Generator samples, int value_bits) {
    return {samples.size, [at = std::move(samples.at), value = Format{value_bits, 0}](auto index) {
                const Request in = at(index);
                return Request{in.op, value.wrap(in.x), value.wrap(in.y), in.z};
            }};
}

int argument_bits(const Config& config, Op op, std::optional<int> value_bits) {
    int bits = 0;
    for (const char port : signature(op).arguments) {
        bits += argument_format(config, port, value_bits).bits;
    }
    return bits;
}

Generator every_input(const Config& config, Op op, std::optional<int> value_bits) {
    constexpr int most_bits = 40;
    std::vector<std::pair<char, Format>> arguments;
    for (const char port : signature(op).arguments) {
        arguments.emplace_back(port, argument_format(config, port, value_bits));
    }
    const int bits = argument_bits(config, op, value_bits);
    if (bits > most_bits) {
        throw InputError{
            fmt::format("--exhaustive: {} has 2^{} inputs and the limit is 2^{}; use --random",
                        to_string(op), bits, most_bits)};
    }
    return {std::uint64_t{1} << bits, [=](std::uint64_t index) {
                Request request{op};
                for (const auto& [port, format] : arguments) {
                    field(request, port) =
                        format.min() + static_cast<Code>(format.to_bits(static_cast<Code>(index)));
                    index >>= format.bits;
                }
                return request;
            }};
}

Generator close_calls(Config config, OpSet ops) {
    config.ops = ops;
    const Golden golden{config};
    const std::vector<Op> each = members(ops);
    std::vector<Request> list;
    for (auto op = each.rbegin(); op != each.rend(); ++op) {
        add_close_calls(golden, *op, list);
    }
    return listed(std::move(list));
}

Generator corners(const Config& config, OpSet ops, bool rejected) {
    const Constants constants{config};
    const Format value = config.value_format();
    std::vector<Request> list;
    for (int code = 0; code < 1 << op_bits; ++code) {
        const auto op = static_cast<Op>(code);
        if (contains(ops, op)) {
            add_corners(constants, op, list);
        } else if (rejected && !config.enables(op)) {
            list.push_back({op, value.one() / 2, -value.one() / 3, constants.quarters(1) / 3});
            list.push_back({op, value.min(), value.max(), -1});
            list.push_back({op, 0, 0, 0});
        }
    }
    return joined({listed(std::move(list)), close_calls(config, ops)});
}

}  // namespace cordic::tb
