// The corner cases in the default stimulus. scripts/mutate.sh measures how much they catch.
#include <set>
#include <utility>

#include "stimulus/close_calls.hpp"
#include "stimulus/generators.hpp"

namespace cordic::tb {
namespace {

using Codes = std::set<Code>;

/// Adds the codes next to `centre` and to its negative. One past an end wraps to the other end.
void add_around(Codes& codes, const Format& format, Code centre) {
    for (const Code offset : {-1, 0, 1}) {
        codes.insert({format.wrap(centre + offset), format.wrap(-centre + offset)});
    }
}

/// 0, every power of two and the ends of the format.
Codes corner_values(const Format& value) {
    Codes codes;
    for (int bit = 0; bit < value.bits; ++bit) {
        add_around(codes, value, power_of_two(bit));
    }
    return codes;
}

/// For the operations with one value: also the codes one bit from 1 and -1, which the core singles
/// out.
Codes corner_arguments(const Format& value) {
    Codes codes = corner_values(value);
    for (int bit = 0; bit < value.bits; ++bit) {
        for (const Code unit : {value.one(), -value.one()}) {
            codes.insert(value.wrap(unit ^ power_of_two(bit)));
        }
    }
    return codes;
}

/// The multiples of 45 degrees, the angles one bit from an axis, and where the fold changes.
Codes corner_angles(const Constants& constants) {
    const Format angle = constants.config.angle_format();
    Codes codes;
    for (Code eighths = 0; eighths < 12; ++eighths) {
        add_around(codes, angle, constants.quarters(eighths, -1));
    }
    for (Code quarters = -5; quarters <= 5; ++quarters) {
        for (int bit = 0; bit < angle.bits; ++bit) {
            codes.insert(angle.wrap(constants.quarters(quarters) ^ power_of_two(bit)));
        }
    }
    for (Code top = 0; top <= 32; ++top) {
        add_around(codes, angle, top * power_of_two(angle.bits - 6));
    }
    return codes;
}

/// Each corner value against the axes, the diagonals, 1 and the ends, either way round.
void add_vectors(std::vector<Request>& list, const Format& value, Op op, Code z) {
    for (const Code a : corner_values(value)) {
        for (const Code b : {Code{0}, Code{1}, Code{-1}, a, value.wrap(-a), value.one(),
                             value.min(), value.max()}) {
            list.push_back({op, a, b, z});
            list.push_back({op, b, a, z});
        }
    }
}

/// Every vector that is short enough for prepare to lengthen it all the way, and their neighbours.
void add_short_vectors(std::vector<Request>& list, Op op) {
    constexpr Code reach = 9;
    for (Code x = -reach; x <= reach; ++x) {
        for (Code y = -reach; y <= reach; ++y) {
            list.push_back({op, x, y, 0});
        }
    }
}

void add_arguments(std::vector<Request>& list, Op op, const Codes& codes) {
    for (const Code code : codes) {
        Request request{op};
        field(request, swept_field(op)) = code;
        list.push_back(request);
    }
}

void add_corners(std::vector<Request>& list, const Constants& constants, Op op) {
    const Format value = constants.config.value_format();
    if (contains(rotation_ops, op)) {
        for (const Code z : corner_angles(constants)) {
            list.push_back({op, value.one(), 0, z});
            list.push_back({op, value.max(), value.min(), z});
        }
    }
    if (signature(op).arguments.size() > 1) {
        add_vectors(list, value, op, 0);
        add_short_vectors(list, op);
    } else if (op != Op::sincos) {
        add_arguments(list, op, corner_arguments(value));
    }
}

}  // namespace

Generator corners(const Config& config, OpSet ops, bool rejected) {
    const Constants constants{config};
    const Format value = config.value_format();
    std::vector<Request> list;
    for (int code = 0; code < 1 << op_bits; ++code) {
        const auto op = static_cast<Op>(code);
        if (contains(ops, op)) {
            add_corners(list, constants, op);
        } else if (rejected && !config.enables(op)) {
            list.push_back({op, value.one() / 2, -value.one() / 3, constants.quarters(1) / 3});
            list.push_back({op, value.min(), value.max(), -1});
            list.push_back({op, 0, 0, 0});
        }
    }
    return joined({listed(std::move(list)), listed(close_calls(config, ops))});
}

}  // namespace cordic::tb
