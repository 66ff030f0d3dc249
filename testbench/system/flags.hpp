// How each of the command's options is spelt, for the parser and for messages that name one.
#pragma once

namespace cordic::tb::flag {

using Name = const char*;

inline constexpr Name stages = "--stages", frac_bits = "--frac-bits", guard_bits = "--guard-bits",
                      ops = "--ops", unit = "--unit", tag_bits = "--tag-bits", serial = "--serial";

inline constexpr Name int_bits = "--int-bits", angle_bits = "--angle-bits",
                      remove_gain = "--remove-gain", fabric = "--fabric",
                      check_words = "--check-words";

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
