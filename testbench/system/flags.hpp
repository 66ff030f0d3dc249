// How each of the command's options is spelt, for the parser and for messages that name one.
#pragma once

namespace cordic::tb::flag {

using Name = const char*;

// The table of parameters has them all. These are the ones that other code names.
inline constexpr Name ops = "--ops", int_bits = "--int-bits", frac_bits = "--frac-bits",
                      angle_bits = "--angle-bits", check_words = "--check-words";

inline constexpr Name op = "--op", sweep = "--sweep", random = "--random", seed = "--seed",
                      exhaustive = "--exhaustive", skip = "--skip", limit = "--limit";

inline constexpr Name raw = "--raw", radix = "--radix", decimal = "--decimal",
                      word_bits = "--word-bits", map = "--map", scope = "--scope",
                      period = "--period";

inline constexpr Name engine = "--engine", rtl = "--rtl", idle = "--idle", stall = "--stall",
                      reset = "--reset", shard = "--shard", jobs = "--jobs";

inline constexpr Name output = "--output", json = "--json", bins = "--bins", steps = "--steps",
                      plot = "--plot", vcd = "--vcd", no_open = "--no-open", error = "--error";

inline constexpr Name search = "--search", spectrum = "--spectrum", sfdr = "--sfdr",
                      argument_bits = "--argument-bits", accumulator_bits = "--accumulator-bits";

}  // namespace cordic::tb::flag
