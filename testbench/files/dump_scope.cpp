// A testbench may share only some names with the core inside it, and the core's own blocks share
// many. So of two scopes, one inside the other, the outer is taken unless it lacks more ports.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "files/dump.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

using Signals = std::vector<Signal>;

/// How many ports the signals lack, and none if the user has named them. Nothing if there is
/// nothing to check here, or a name of the user's is not found.
std::optional<std::size_t> missing_ports(const Signals& signals, const ReadOptions& options) {
    std::map<Naming, std::set<Role>> roles;
    for (const Signal& signal : signals) {
        roles[signal.port.naming].insert(signal.port.role);
    }
    const auto has = [&](Role first, Role last) {
        return std::any_of(signals.begin(), signals.end(), [&](const Signal& signal) {
            return first <= signal.port.role && signal.port.role <= last;
        });
    };
    const Naming module = has(Role::x_in, Role::z_in) ? Naming::core : Naming::axis;
    if ((!has(Role::clk, Role::clk) && !options.period) ||
        (module != Naming::core && !has(Role::in_words, Role::in_words)) ||
        (!has(Role::x_out, Role::overflow) && !has(Role::out_words, Role::out_words)) ||
        roles[Naming::user].size() != options.names.aliases().size()) {
        return std::nullopt;
    }
    return roles[Naming::user].empty() ? port_count(module) - roles[module].size() : 0;
}

/// Each scope has its own signals, and those that the user has named by a path.
std::map<std::string, Signals> by_scope(const Signals& signals, const ReadOptions& options) {
    std::set<Role> exact;
    std::map<std::string, Signals> scopes;
    for (const Signal& signal : signals) {
        if (signal.port.is_exact) {
            exact.insert(signal.port.role);
        }
    }
    std::set<std::string> seen;  // a scope may be dumped twice
    Signals absolute;
    for (const Signal& each : signals) {
        if ((each.port.is_exact || exact.count(each.port.role) == 0) &&
            seen.insert(each.text).second) {
            (each.port.is_absolute ? absolute : scopes[each.port.path]).push_back(each);
        }
    }
    if (scopes.empty()) {
        scopes[options.scope];
    }
    for (auto& [path, own] : scopes) {
        own.insert(own.end(), absolute.begin(), absolute.end());
    }
    return scopes;
}

}  // namespace

Signals choose_scope(const Signals& signals, const ReadOptions& options,
                     std::vector<std::string>& usable) {
    for (const ColumnNames::Alias& alias : options.names.aliases()) {
        const auto is_it = [&](const Signal& each) { return each.port.role == alias.port.role; };
        if (std::none_of(signals.begin(), signals.end(), is_it)) {
            throw InputError{
                fmt::format("no signal is named {}, as {} has it", quote(alias.name), flag::map)};
        }
    }
    // --scope is best met by a whole path, and else by the end of one.
    std::map<std::string, Signals> scopes = by_scope(signals, options);
    std::map<int, std::map<std::string, std::size_t>> missing_by_fit;
    for (const auto& [path, own] : scopes) {
        if (const std::optional<std::size_t> missing = missing_ports(own, options)) {
            const bool is_whole = !path.empty() && path == options.scope;
            missing_by_fit[is_whole                                ? 0
                           : path_holds(path, options.scope, true) ? 1
                                                                   : 2][path] = *missing;
            usable.push_back(path);
        }
    }
    if (usable.empty()) {
        throw InputError{fmt::format(
            "no scope{} has clk, an argument and a result under the names of the ports; say which "
            "signal is which with {} PORT=NAME. If there is no clock, {} T takes a sample every T "
            "units of time",
            options.scope.empty() ? "" : " in " + quote(options.scope), flag::map, flag::period)};
    }
    const std::map<std::string, std::size_t>& missing = missing_by_fit.begin()->second;
    std::set<std::string> beaten;
    for (const auto& [path, count] : missing) {
        for (std::size_t end = 0; end < path.size(); end = path.find('.', end + 1)) {
            if (const auto outer = missing.find(path.substr(0, end)); outer != missing.end()) {
                beaten.insert(outer->second <= count ? path : outer->first);
            }
        }
    }
    std::vector<std::string> paths;
    for (const auto& [path, count] : missing) {
        if (beaten.count(path) == 0) {
            paths.push_back(path);
        }
    }
    if (paths.size() > 1 &&
        paths.front() == "$rootio") {  // Verilator repeats the top's ports there
        paths.erase(paths.begin());
    }
    if (paths.size() > 1) {
        throw InputError{
            fmt::format("{} scopes have the ports: {}; choose one with {}", paths.size(),
                        printable(fmt::format("{}", fmt::join(paths, ", ")), 600), flag::scope)};
    }
    return scopes[paths.front()];
}

}  // namespace cordic::tb
