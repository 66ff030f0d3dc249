// The operations, and what goes into and comes out of one.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace cordic {

/// The integer behind a fixed-point number, sign-extended.
using Code = std::int64_t;

/// The value of `in_op`. Codes from `op_count` to 31 are reserved.
enum class Op : std::uint8_t { sincos, rotate, atan2, atan, polar, asin, acos };

inline constexpr int op_count = 7;
inline constexpr int op_bits = 5;
inline constexpr std::array<Op, op_count> all_ops{Op::sincos, Op::rotate, Op::atan2, Op::atan,
                                                  Op::polar,  Op::asin,   Op::acos};

/// A set of operations, as the `OPS` parameter holds it: bit n stands for code n.
using OpSet = std::uint32_t;

template <typename... Ops>
constexpr OpSet op_set(Ops... ops) {
    return ((OpSet{1} << static_cast<unsigned>(ops)) | ...);
}

constexpr bool contains(OpSet set, Op op) {
    const auto code = static_cast<unsigned>(op);
    return code < 32 && ((set >> code) & 1U) != 0;
}

inline constexpr OpSet every_op = (OpSet{1} << op_count) - 1;
/// The stages drive z to zero.
inline constexpr OpSet rotation_ops = op_set(Op::sincos, Op::rotate);
/// The stages drive y to zero.
inline constexpr OpSet vectoring_ops = op_set(Op::atan2, Op::atan, Op::polar);
/// The stages drive y to a target, by double iteration.
inline constexpr OpSet arc_ops = op_set(Op::asin, Op::acos);
/// The gain of the stages is removed from the result.
inline constexpr OpSet scaled_ops = op_set(Op::rotate, Op::polar);

struct Request {
    Op op = Op::sincos;
    Code x = 0;
    Code y = 0;
    Code z = 0;
};

struct Result {
    Code x = 0;
    Code y = 0;
    Code z = 0;
    bool invalid = false;
    bool overflow = false;
};

constexpr bool operator==(const Request& a, const Request& b) {
    return a.op == b.op && a.x == b.x && a.y == b.y && a.z == b.z;
}
constexpr bool operator!=(const Request& a, const Request& b) {
    return !(a == b);
}
constexpr bool operator==(const Result& a, const Result& b) {
    return a.x == b.x && a.y == b.y && a.z == b.z && a.invalid == b.invalid &&
           a.overflow == b.overflow;
}
constexpr bool operator!=(const Result& a, const Result& b) {
    return !(a == b);
}

/// The member of a Request or a Result that the letter 'x', 'y' or 'z' names.
template <typename Triple>
constexpr auto& field(Triple& triple, char letter) {
    return letter == 'x' ? triple.x : letter == 'y' ? triple.y : triple.z;
}

/// An operation's name and the fields it uses, a letter each: atan2 is {"atan2", "yx", "z"}.
struct Signature {
    std::string_view name;
    std::string_view arguments;  ///< in the order a user writes them
    std::string_view results;
};

/// A reserved code has an empty name, no arguments and no results.
Signature signature(Op op);

/// The operation's name, or the number of a reserved code.
std::string to_string(Op op);

/// Reads a name in any letter case, or a code from 0 to 31.
std::optional<Op> parse_op(std::string_view text);

/// The names in a set, separated by commas.
std::string op_names(OpSet set);

}  // namespace cordic
