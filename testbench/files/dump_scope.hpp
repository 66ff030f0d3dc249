// Chooses the scope of a dump whose signals are the core's ports.
// A testbench may share only some names with the core inside it, and the core's own blocks share
// many. So of two scopes, one inside the other, the outer is taken unless it lacks more ports.
#pragma once

#include <fmt/ranges.h>

#include <map>
#include <set>

#include "files/table.hpp"

namespace cordic::tb {

/// A signal of a dump that has the name of a port.
struct Signal : ColumnName {
    std::string code;  ///< what stands for it in the changes
    int bits = 1;
};

using Signals = std::vector<Signal>;

/// How many ports the signals lack, and none if the user has named them. Nothing if there is
/// nothing to check here, or a name of the user's is not found.
inline std::optional<std::size_t> missing_ports(const Signals& signals,
                                                const ReadOptions& options) {
    std::map<Naming, std::set<Role>> roles;
    for (const Signal& signal : signals) {
        roles[signal.naming].insert(signal.role);
    }
    const Naming module = has_role(signals, Role::x_in, Role::z_in) ? Naming::core : Naming::axis;
    if ((!has_role(signals, Role::clk) && !options.period) ||
        (module != Naming::core && !has_role(signals, Role::in_words)) ||
        (!has_role(signals, Role::x_out, Role::overflow) && !has_role(signals, Role::out_words)) ||
        roles[Naming::user].size() != options.names.aliases.size()) {
        return std::nullopt;
    }
    return roles[Naming::user].empty() ? port_count(module) - roles[module].size() : 0;
}

/// Each scope has its own signals, and those that the user has named by a path.
inline std::map<std::string, Signals> by_scope(const Signals& signals, const ReadOptions& options) {
    std::set<Role> exact;
    std::map<std::string, Signals> scopes;
    for (const Signal& signal : signals) {
        if (signal.is_exact) {
            exact.insert(signal.role);
        }
    }
    std::set<std::string> seen;  // a scope may be dumped twice
    Signals absolute;
    for (const Signal& each : signals) {
        if ((each.is_exact || exact.count(each.role) == 0) && seen.insert(each.text).second) {
            (each.is_absolute ? absolute : scopes[each.path]).push_back(each);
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

/// The signals of the outermost scope that has the ports. Throws InputError, with the cause alone,
/// if there is no such scope or more than one. `usable` gets the paths of all that have them.
inline Signals choose_scope(const Signals& signals, const ReadOptions& options,
                            std::vector<std::string>& usable) {
    for (const ColumnName& alias : options.names.aliases) {
        if (!has_role(signals, alias.role)) {
            refuse("no signal is named {}, as --map has it", quote(alias.text));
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
        refuse(
            "no scope{} has clk, an argument and a result under the names of the ports; say which "
            "signal is which with --map PORT=NAME. If there is no clock, --period T takes a sample "
            "every T units of time",
            options.scope.empty() ? "" : " in " + quote(options.scope));
    }
    const std::map<std::string, std::size_t>& missing = missing_by_fit.begin()->second;
    std::set<std::string> paths;
    // An outer scope sorts before those inside it.
    for (const auto& [path, count] : missing) {
        paths.insert(path);
        for (std::size_t end = 0; end < path.size(); end = path.find('.', end + 1)) {
            if (const auto outer = missing.find(path.substr(0, end)); outer != missing.end()) {
                paths.erase(outer->second <= count ? path : outer->first);
            }
        }
    }
    if (paths.size() > 1 && *paths.begin() == "$rootio") {
        paths.erase(paths.begin());  // Verilator repeats the top's ports there
    }
    if (paths.size() > 1) {
        refuse("{} scopes have the ports: {}; choose one with --scope", paths.size(),
               printable(fmt::format("{}", fmt::join(paths, ", ")), 600));
    }
    return scopes[*paths.begin()];
}

}  // namespace cordic::tb
