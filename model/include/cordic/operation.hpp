// The operations, and what goes into and comes out of one.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cordic {

/// The integer behind a fixed-point number, sign-extended.
using Code = std::int64_t;

/// The value of `in_op`. The codes from 16 to 31 are reserved.
enum class Op : std::uint8_t {
    sincos,
    rotate,
    atan2,
    atan,
    polar,
    asin,
    acos,
    sinhcosh,
    exp,
    ln,
    sqrt,
    atanh,
    tanh,
    tan,
    multiply,
    divide
};

inline constexpr int op_bits = 5;

/// What the stages do.
enum class Mode : std::uint8_t {
    rotation,              ///< turn along a circle until z is zero
    vectoring,             ///< turn along a circle until y is zero
    arc,                   ///< turn along a circle until y meets a target
    hyperbolic_rotation,   ///< move along a hyperbola until z is zero
    hyperbolic_vectoring,  ///< move along a hyperbola until y is zero
    linear                 ///< nothing: the linear steps after them do the work
};

enum class Quantity : std::uint8_t { value, angle };

/// What the ports 'x', 'y' and 'z' are made for. Between the stages a word may hold another thing.
constexpr Quantity quantity(char port) {
    return port == 'z' ? Quantity::angle : Quantity::value;
}

constexpr bool is_angle(char port) {
    return quantity(port) == Quantity::angle;
}

/// An operation's name and the ports it uses, a letter each; `quantity` says what each one holds.
struct Signature {
    std::string_view name;
    std::string_view arguments;  ///< in the order a user writes them
    std::string_view results;
};

struct Operation : Signature {
    Op op;
    Mode mode;
};

/// Every operation, by its code. scripts/lib/parameters.txt has the names too.
inline constexpr std::array operations{
    Operation{{"sincos", "z", "xy"}, Op::sincos, Mode::rotation},
    Operation{{"rotate", "xyz", "xy"}, Op::rotate, Mode::rotation},
    Operation{{"atan2", "yx", "z"}, Op::atan2, Mode::vectoring},
    Operation{{"atan", "y", "z"}, Op::atan, Mode::vectoring},
    Operation{{"polar", "xy", "xz"}, Op::polar, Mode::vectoring},
    Operation{{"asin", "y", "z"}, Op::asin, Mode::arc},
    Operation{{"acos", "x", "z"}, Op::acos, Mode::arc},
    Operation{{"sinhcosh", "x", "xy"}, Op::sinhcosh, Mode::hyperbolic_rotation},
    Operation{{"exp", "x", "x"}, Op::exp, Mode::hyperbolic_rotation},
    Operation{{"ln", "x", "x"}, Op::ln, Mode::hyperbolic_vectoring},
    Operation{{"sqrt", "x", "x"}, Op::sqrt, Mode::hyperbolic_vectoring},
    Operation{{"atanh", "x", "x"}, Op::atanh, Mode::hyperbolic_vectoring},
    Operation{{"tanh", "x", "x"}, Op::tanh, Mode::hyperbolic_rotation},
    Operation{{"tan", "z", "x"}, Op::tan, Mode::rotation},
    Operation{{"multiply", "xy", "x"}, Op::multiply, Mode::linear},
    Operation{{"divide", "xy", "x"}, Op::divide, Mode::linear},
};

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

constexpr OpSet ops_in_mode(Mode mode) {
    OpSet set = 0;
    for (const Operation& operation : operations) {
        set |= operation.mode == mode ? op_set(operation.op) : 0;
    }
    return set;
}

/// The whole table.
inline constexpr OpSet known_ops = (OpSet{1} << operations.size()) - 1;
static_assert(
    [] {
        std::size_t code = 0;
        for (const Operation& operation : operations) {
            code += static_cast<std::size_t>(operation.op) == code ? 1 : 0;
        }
        return code == operations.size();
    }(),
    "an operation's place in the table must be its code");

/// The default core has the first seven.
inline constexpr OpSet default_ops = 0x007f;

/// Other names for those seven, which programs may use. They never mean all sixteen.
inline constexpr int op_count = 7;
inline constexpr OpSet every_op = default_ops;
inline constexpr std::array<Op, op_count> all_ops{Op::sincos, Op::rotate, Op::atan2, Op::atan,
                                                  Op::polar,  Op::asin,   Op::acos};

/// Those of the default core that drive z to zero.
inline constexpr OpSet rotation_ops = ops_in_mode(Mode::rotation) & default_ops;
inline constexpr OpSet vectoring_ops = ops_in_mode(Mode::vectoring);
inline constexpr OpSet arc_ops = ops_in_mode(Mode::arc);
inline constexpr OpSet hyperbolic_ops =
    ops_in_mode(Mode::hyperbolic_rotation) | ops_in_mode(Mode::hyperbolic_vectoring);
inline constexpr OpSet linear_ops = ops_in_mode(Mode::linear);
/// The linear steps follow the stages.
inline constexpr OpSet linear_step_ops = linear_ops | op_set(Op::tanh, Op::tan);
/// The gain of the stages is removed from the result.
inline constexpr OpSet scaled_ops = op_set(Op::rotate, Op::polar);

/// The stages carry a fourth word, t, for it.
constexpr bool has_target(Op op) {
    return contains(arc_ops, op);
}

struct OpGroup {
    std::string_view name;
    OpSet ops;
};

/// Names for several operations at once.
inline constexpr std::array op_groups{
    OpGroup{"all", 0x007f},         // the default seven, in spite of its name
    OpGroup{"hyperbolic", 0x1f80},  // sinhcosh to tanh
    OpGroup{"linear", 0xc000},      // multiply and divide
    OpGroup{"walther", 0xffff},     // all sixteen
    OpGroup{"default", 0x007f},     // the first seven
};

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

/// A reserved code has an empty name, no arguments and no results.
Signature signature(Op op);

/// The operation's name, or the number of a reserved code.
std::string to_string(Op op);

/// Reads a name in any letter case, or a code from 0 to 31.
std::optional<Op> parse_op(std::string_view text);

/// The operations in a set, by rising code.
std::vector<Op> members(OpSet set);

/// The names in a set, separated by commas.
std::string op_names(OpSet set);

}  // namespace cordic
