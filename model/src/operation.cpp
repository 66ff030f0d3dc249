// Operations by name and by number.
#include <cordic/operation.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>

namespace cordic {

Signature signature(Op op) {
    const auto code = static_cast<std::size_t>(op);
    return code < operations.size() ? Signature{operations[code]} : Signature{};
}

std::string to_string(Op op) {
    const std::string_view name = signature(op).name;
    return name.empty() ? std::to_string(static_cast<int>(op)) : std::string{name};
}

std::optional<Op> parse_op(std::string_view text) {
    const auto same_letter = [](char given, char lower) {
        return std::tolower(static_cast<unsigned char>(given)) == lower;
    };
    for (const Operation& operation : operations) {
        const std::string_view name = operation.name;
        if (std::equal(text.begin(), text.end(), name.begin(), name.end(), same_letter)) {
            return operation.op;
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

std::vector<Op> members(OpSet set) {
    std::vector<Op> ops;
    for (const Operation& operation : operations) {
        if (contains(set, operation.op)) {
            ops.push_back(operation.op);
        }
    }
    return ops;
}

std::string op_names(OpSet set) {
    std::string names;
    for (const Op op : members(set)) {
        names += (names.empty() ? "" : ",") + to_string(op);
    }
    return names;
}

}  // namespace cordic
