// Random samples. A seed must give the same run in every release: users quote it in bug reports.
#include <algorithm>
#include <array>

#include "stimulus/generators.hpp"
#include "stimulus/random.hpp"

namespace cordic::tb {
namespace {

/// Any two's-complement number of this many bits.
Code any_of_width(Random& random, int bits) {
    return static_cast<Code>(random.next()) >> (64 - bits);
}

/// Often 0, else as likely to be 1 or 2 as to be a few hundred.
Code nudge(Random& random) {
    return any_of_width(random, 1 + random.below(10));
}

class Sampler {
public:
    Sampler(const Config& config, OpSet ops, std::uint64_t seed)
        : constants_{config},
          value_{config.value_format()},
          angle_{config.angle_format()},
          seed_{seed} {
        std::copy_if(all_ops.begin(), all_ops.end(), std::back_inserter(ops_),
                     [&](Op op) { return contains(ops, op); });
    }

    Request operator()(std::uint64_t index) const {
        Random random{seed_, index};
        Request request;
        request.op = ops_[static_cast<std::size_t>(random.below(static_cast<int>(ops_.size())))];
        request.x = any_of_width(random, value_.bits);
        request.y = any_of_width(random, value_.bits);
        request.z = any_of_width(random, angle_.bits);
        if (contains(arc_ops, request.op)) {
            field(request, swept_field(request.op)) = arc_argument(random);
        } else if (random.below(3) != 0) {
            lean_toward_a_corner(random, request);
        }
        return request;
    }

private:
    void lean_toward_a_corner(Random& random, Request& request) const {
        const int bits = 1 + random.below(value_.bits);
        switch (random.below(4)) {
            case 0:  // a vector of any length
                request.x >>= value_.bits - bits;
                request.y >>= value_.bits - bits;
                break;
            case 1:  // close to an axis or a diagonal
                request.x >>= value_.bits - bits;
                request.y = value_.wrap(request.x * (random.below(3) - 1) + nudge(random));
                if (random.below(2) != 0) {
                    std::swap(request.x, request.y);
                }
                break;
            case 2:  // close to a power of two, where carries run far; the last wraps to the ends
                request.x = near_power(random);
                request.y = near_power(random);
                break;
            default:  // close to a multiple of 45 degrees
                request.z =
                    angle_.wrap(constants_.quarters(random.below(23) - 11, -1) + nudge(random));
        }
    }

    Code near_power(Random& random) const {
        const Code sign = random.sign();
        const Code power = power_of_two(random.below(value_.bits));
        return value_.wrap(sign * power + nudge(random));
    }

    Code arc_argument(Random& random) const {
        const int kind = random.below(16);
        if (kind == 0) {
            return any_of_width(random, value_.bits);
        }
        if (kind < 5) {
            const Code corner = (random.below(3) - 1) * value_.one();
            return corner + nudge(random);
        }
        return any_of_width(random, value_.fraction_bits + 1);
    }

    Constants constants_;
    Format value_;
    Format angle_;
    std::uint64_t seed_;
    std::vector<Op> ops_;
};

}  // namespace

Generator random_samples(const Config& config, OpSet ops, std::uint64_t count, std::uint64_t seed) {
    return {count, Sampler{config, ops, seed}};
}

}  // namespace cordic::tb
