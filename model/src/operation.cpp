#include <cordic/operation.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>

namespace cordic {
namespace {

constexpr std::array<Signature, op_count> signatures{{
    {"sincos", "z", "xy"},
    {"rotate", "xyz", "xy"},
    {"atan2", "yx", "z"},
    {"atan", "y", "z"},
    {"polar", "xy", "xz"},
    {"asin", "y", "z"},
    {"acos", "x", "z"},
}};

}  // namespace

Signature signature(Op op) {
    const auto code = static_cast<std::size_t>(op);
    return code < signatures.size() ? signatures[code] : Signature{};
}

std::string to_string(Op op) {
    const std::string_view name = signature(op).name;
    return name.empty() ? std::to_string(static_cast<int>(op)) : std::string{name};
}

std::optional<Op> parse_op(std::string_view text) {
    const auto same_letter = [](char given, char lower) {
        return std::tolower(static_cast<unsigned char>(given)) == lower;
    };
    for (const Op op : all_ops) {
        const std::string_view name = signature(op).name;
        if (std::equal(text.begin(), text.end(), name.begin(), name.end(), same_letter)) {
            return op;
        }
    }
    unsigned code = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, code);
    if (error == std::errc{} && stop == end && code < (1U << op_bits)) {
        return static_cast<Op>(code);
    }
    return std::nullopt;
}

std::string op_names(OpSet set) {
    std::string names;
    for (const Op op : all_ops) {
        if (contains(set, op)) {
            names += (names.empty() ? "" : ",") + to_string(op);
        }
    }
    return names;
}

}  // namespace cordic
