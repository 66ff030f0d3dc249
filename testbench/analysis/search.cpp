// An error is a smooth part, which depends on the angle and the length, plus the stages' rounding.
// Many climbers start from random inputs. Each takes short walks from its worst so far, by changes
// that lose little of the error. After each round the half with the smaller errors stop, and leave
// their tries to the others.
#include "analysis/search.hpp"

#include "analysis/parallel.hpp"
#include "operations/exact.hpp"
#include "operations/random.hpp"
#include "stimulus/generators.hpp"

namespace cordic::tb {
namespace {

constexpr std::size_t first_climbers = 4096;
constexpr std::size_t rounds = 8;
constexpr std::size_t tries_in_a_round = 1 << 21;
constexpr std::size_t tries_in_a_walk = 256;
constexpr int most_bits_to_try = 24;  // as many inputs as all the rounds have tries

/// Proposes inputs to a climber.
class Moves {
public:
    Moves(const Config& config, Op op, std::optional<int> value_bits, std::uint64_t seed)
        : value_{argument_format(config, 'x', value_bits)},
          angle_{config.angle_format()},
          samples_{narrowed(random_samples(config, op_set(op), 1, seed), value_.bits)} {}

    /// Some are long vectors, on which a wrong angle counts most. Some are short, and of those
    /// some lie just past a power of two, where prepare lengthens them least.
    Request fresh(Random& random) const {
        Request in = samples_.at(random.next());
        const int kind = random.below(4);
        const int shift = random.below(value_.bits);
        for (Code* part : {&in.x, &in.y}) {
            const Code small = *part >> shift;
            *part = kind == 0 ? *part : kind == 1 ? value_.wrap(value_.min() + small) : small;
        }
        if (kind == 3) {
            Code& part = random.chance(0.5) ? in.x : in.y;
            part = value_.wrap((value_.max() >> shift) + std::abs(part) / 32);
        }
        return in;
    }

    Request near(Request in, Random& random) const {
        const int kind = random.below(8);
        if (kind == 0) {  // another vector, turned by the same angle
            const Request other = fresh(random);
            return {in.op, other.x, other.y, in.z};
        }
        if (kind <= 2) {  // the same direction, at another length
            const double factor = std::exp2(static_cast<double>(nudge(random, 20)) * 0x1p-18);
            in.x = std::llround(static_cast<double>(in.x) * factor);
            in.y = std::llround(static_cast<double>(in.y) * factor);
        } else {
            in.x += nudge(random, value_.bits);
            in.y += nudge(random, value_.bits);
            in.z += kind == 3 ? nudge(random, angle_.bits) : 0;
        }
        return {in.op, std::clamp(in.x, value_.min(), value_.max()),
                std::clamp(in.y, value_.min(), value_.max()), angle_.wrap(in.z)};
    }

private:
    /// Of any width up to `bits`, each as likely as the next.
    static Code nudge(Random& random, int bits) {
        const Code size = random.of_width(1 + random.below(bits));
        return size * random.sign();
    }

    Format value_;
    Format angle_;
    Generator samples_;
};

}  // namespace

Record hunt(const Golden& golden, Op op, char port, std::optional<int> value_bits,
            std::uint64_t seed) {
    const Config& config = golden.config();
    const auto offer = [&](Record& record, const Request& in) {
        const double error = std::abs(error_lsb(config, in, golden.evaluate(in), port));
        record.offer(error, in);
        return error;
    };
    const auto worse = [](const Record& a, const Record& b) { return a.value > b.value; };
    std::vector<Record> climbers(first_climbers);
    if (argument_bits(config, op, value_bits) <= most_bits_to_try) {
        const Generator inputs = every_input(config, op, value_bits);
        in_parallel(climbers.size(), [&](std::size_t climber) {
            for (std::uint64_t i = climber; i < inputs.size; i += climbers.size()) {
                offer(climbers[climber], inputs.at(i));
            }
        });
        return *std::min_element(climbers.begin(), climbers.end(), worse);
    }
    const Moves moves{config, op, value_bits, seed};
    for (std::size_t round = 0; round < rounds; ++round) {
        in_parallel(climbers.size(), [&](std::size_t climber) {
            Random random{seed, round * first_climbers + climber};
            Record& best = climbers[climber];
            Request here;
            double slack = 0;
            for (std::size_t i = 0; i < tries_in_a_round / climbers.size(); ++i) {
                if (i % tries_in_a_walk == 0) {
                    here = best.request;
                    slack = 0.01 * random.below(20);
                }
                const Request next = round == 0 ? moves.fresh(random) : moves.near(here, random);
                const double error = offer(best, next);
                if (error >= (1 - slack) * best.value) {
                    here = next;
                }
            }
        });
        std::stable_sort(climbers.begin(), climbers.end(), worse);
        climbers.resize(round == 0 ? first_climbers : climbers.size() / 2);
    }
    return climbers.front();
}

double bound_at_worst(const Config& config, const Bound& bound, Op op,
                      std::optional<int> value_bits, Code steepest) {
    const Format value = argument_format(config, 'x', value_bits);
    const auto at = [&](Code end) { return bound.at(config, {op, end, end, steepest}); };
    const double largest = std::max(at(value.min()), at(value.max()));
    return std::isnan(largest) ? HUGE_VAL : largest;
}

}  // namespace cordic::tb
