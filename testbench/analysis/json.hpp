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
    refuse_if(!condition, "it {}", fault);
}

inline std::uint64_t read_count(const Json& json) {
    require(json.is_number_integer() && json.get<std::int64_t>() >= 0, "has a bad count");
    return json.get<std::uint64_t>();
}

/// `inputs` has an object with a "code" for each port that the operation reads.
inline Request read_request(const Config& config, const Json& op, const Json& inputs) {
    const std::optional<Op> known = parse_op(op.get<std::string>());
    require(known.has_value(), "names an unknown operation");
    Request request{*known};
    for (const char port : config.knows(*known) ? signature(*known).arguments : "") {
        const Json& code = inputs.at(std::string{port}).at("code");
        require(code.is_number_integer() && config.format(port).holds(code.get<Code>()),
                "has a bad code");
        field(request, port) = code.get<Code>();
    }
    return request;
}

}  // namespace cordic::tb
