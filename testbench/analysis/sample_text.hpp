// The words in which reports quote a sample and a port's value.
#pragma once

#include <fmt/format.h>

#include "analysis/file_check.hpp"
#include "files/number_text.hpp"
#include "operations/names.hpp"

namespace cordic::tb {

/// "y = 0.5 (code 32768)", for each argument.
inline std::string arguments_text(const Config& config, const Request& request) {
    std::string text;
    for (const char port : ports_of(config, request.op).arguments) {
        const Code code = field(request, port);
        text += fmt::format("{}{} = {} (code {})", text.empty() ? "" : ", ", port,
                            to_decimal(code, config.format(port)), code);
    }
    return text;
}

inline std::string request_text(const Config& config, const Request& request) {
    const std::string arguments = arguments_text(config, request);
    return op_text(config, request.op) + (arguments.empty() ? "" : " ") + arguments;
}

/// A code on the port that is wrong, as the number that it stands for.
inline std::string port_decimal(const Config& config, const Difference& wrong, Code code) {
    if (wrong.port != "out_x" && wrong.port != "out_y" && wrong.port != "out_z") {
        return std::to_string(code);
    }
    const char port = wrong.port.back();
    return to_decimal(unwrapped(config, wrong.request.value_or(Request{}).op, port, code),
                      config.format(port));
}

}  // namespace cordic::tb
