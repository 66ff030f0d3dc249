// Generated stimulus. Any sample can be made from its index alone, so a run splits anywhere.
#pragma once

#include <cordic/constants.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace cordic::tb {

struct Generator {
    std::uint64_t size = 0;
    std::function<Request(std::uint64_t index)> at;
};

Generator listed(std::vector<Request> requests);
Generator joined(std::vector<Generator> parts);

/// `count` arguments from `first` on, `step` apart; both count in codes and may have fractions.
/// The operation's entry says what is swept.
Generator sweep(const Config& config, Op op, long double first, long double step,
                std::uint64_t count);

/// A sweep in `steps` steps over a range that shows the operation well.
Generator overview(const Config& config, Op op, std::uint64_t steps);

/// Samples of the operations in `ops`, weighted toward corners, with noise on the unused inputs.
Generator random_samples(const Config& config, OpSet ops, std::uint64_t count, std::uint64_t seed);

/// The codes that a port takes if x and y fill only `value_bits`. Throws InputError if that is more
/// than they have.
Format argument_format(const Config& config, char port, std::optional<int> value_bits);

/// The same samples, with the low `value_bits` of x and y sign-extended.
Generator narrowed(Generator samples, int value_bits);

/// The bits of all the arguments of `op`.
int argument_bits(const Config& config, Op op, std::optional<int> value_bits = {});

/// Every input code of `op`. Throws InputError if there are too many to get through.
Generator every_input(const Config& config, Op op, std::optional<int> value_bits = {});

/// Samples in which a stage's choice of direction hangs on the last bit.
Generator close_calls(Config config, OpSet ops);

/// The corner cases of each operation in `ops`; with `rejected`, also every code the core rejects.
Generator corners(const Config& config, OpSet ops, bool rejected);

}  // namespace cordic::tb
