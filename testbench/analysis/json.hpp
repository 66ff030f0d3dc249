// Checked readers for the JSON of stored reports.
#pragma once

#include <cordic/config.hpp>
#include <nlohmann/json.hpp>

#include "system/error.hpp"

namespace cordic::tb {

using Json = nlohmann::ordered_json;

/// Indented, with a line end. Bytes that are not UTF-8, as in a file's name, are replaced.
inline std::string to_text(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

inline void require(bool condition, const char* fault) {
    if (!condition) {
        throw InputError{std::string{"it "} + fault};
    }
}

inline std::uint64_t read_count(const Json& json) {
    require(json.is_number_integer() && json.get<std::int64_t>() >= 0, "has a bad count");
    return json.get<std::uint64_t>();
}

inline Code read_code(const Json& json, const Format& format) {
    require(json.is_number_integer() && format.holds(json.get<Code>()), "has a bad code");
    return json.get<Code>();
}

/// `inputs` has an object with a "code" for each port that the operation reads.
inline Request read_request(const Config& config, const Json& op, const Json& inputs) {
    const std::optional<Op> known = parse_op(op.get<std::string>());
    require(known.has_value(), "names an unknown operation");
    Request request{*known};
    for (const char port : config.knows(*known) ? signature(*known).arguments : "") {
        field(request, port) =
            read_code(inputs.at(std::string{port}).at("code"), config.format(port));
    }
    return request;
}

}  // namespace cordic::tb
