// A testbench may share only some names with the core inside it, and the core's own blocks share
// many. So of two scopes, one inside the other, the outer is taken unless it lacks more ports.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "files/dump.hpp"
#include "files/text.hpp"
#include "system/flags.hpp"

namespace cordic::tb {
namespace {

struct Scope {
    std::set<Role> roles;
    std::map<Naming, std::set<Role>> by_naming;
    std::set<std::string> codes;
    bool is_beaten = false;

    void add(const ColumnName& port) {
        roles.insert(port.role);
        by_naming[port.naming].insert(port.role);
    }

    bool has_any(Role first, Role last) const {
        return roles.lower_bound(first) != roles.upper_bound(last);
    }

    /// True if there is something to check here, and each name of the user's is found.
    bool is_usable(const ReadOptions& options) {
        return (roles.count(Role::clk) != 0 || options.period) &&
               (has_any(Role::x_in, Role::z_in) || roles.count(Role::in_words) != 0) &&
               (has_any(Role::x_out, Role::overflow) || roles.count(Role::out_words) != 0) &&
               by_naming[Naming::user].size() == options.names.aliases().size();
    }

    /// How many ports it lacks; none if the user has named them.
    std::size_t missing() {
        const Naming module = has_any(Role::x_in, Role::z_in) ? Naming::core : Naming::axis;
        return by_naming[Naming::user].empty() ? port_count(module) - by_naming[module].size() : 0;
    }
};

using Scopes = std::map<std::string, Scope>;

Scopes usable_scopes(const std::vector<Signal>& signals, const ReadOptions& options) {
    Scopes scopes;
    Scope absolute;
    for (const Signal& signal : signals) {
        Scope& scope = signal.port.is_absolute ? absolute : scopes[signal.port.path];
        scope.add(signal.port);
        scope.codes.insert(signal.code);
    }
    if (absolute.is_usable(options) && scopes.empty()) {
        scopes[options.scope];
    }
    Scopes usable;
    Scopes named;
    for (auto& [path, scope] : scopes) {
        for (const Role role : absolute.roles) {
            scope.add({"", role, Naming::user});
        }
        if (scope.is_usable(options)) {
            (path_holds(path, options.scope, true) ? named : usable)[path] = scope;
        }
    }
    return named.empty() ? usable : named;
}

/// Leaves one scope of each line of descent, and one of those that have the very same signals.
/// Verilator repeats the top's ports under $rootio.
std::vector<std::string> outermost(Scopes& scopes) {
    for (auto& [path, inner] : scopes) {
        for (std::size_t end = 0; end < path.size(); end = path.find('.', end + 1)) {
            if (const auto outer = scopes.find(path.substr(0, end)); outer != scopes.end()) {
                (outer->second.missing() <= inner.missing() ? inner : outer->second).is_beaten =
                    true;
            }
        }
    }
    std::vector<std::string> paths;
    std::set<std::set<std::string>> seen;
    for (const auto& [path, scope] : scopes) {
        if (!scope.is_beaten && (path != "$rootio" || scopes.size() == 1) &&
            seen.insert(scope.codes).second) {
            paths.push_back(path);
        }
    }
    return paths;
}

}  // namespace

std::vector<Signal> choose_scope(std::vector<Signal> signals, const ReadOptions& options,
                                 std::vector<std::string>& others) {
    for (const ColumnNames::Alias& alias : options.names.aliases()) {
        const auto is_it = [&](const Signal& signal) {
            return signal.port.role == alias.port.role;
        };
        if (std::none_of(signals.begin(), signals.end(), is_it)) {
            throw InputError{
                fmt::format("no signal is named {}, as {} has it", quote(alias.name), flag::map)};
        }
        const auto is_exact = [&](const Signal& each) { return is_it(each) && each.port.is_exact; };
        const auto is_near = [&](const Signal& each) { return is_it(each) && !is_exact(each); };
        if (std::any_of(signals.begin(), signals.end(), is_exact)) {
            signals.erase(std::remove_if(signals.begin(), signals.end(), is_near), signals.end());
        }
    }
    Scopes scopes = usable_scopes(signals, options);
    const std::vector<std::string> paths =
        scopes.count(options.scope) != 0 && !options.scope.empty() ? std::vector{options.scope}
                                                                   : outermost(scopes);
    if (paths.empty()) {
        throw InputError{fmt::format(
            "no scope{} has clk, an argument and a result under the names of the ports; say which "
            "signal is which with {} PORT=NAME. If there is no clock, {} T takes a sample every T "
            "units of time",
            options.scope.empty() ? "" : " in " + quote(options.scope), flag::map, flag::period)};
    }
    if (paths.size() > 1) {
        throw InputError{
            fmt::format("{} scopes have the ports: {}; choose one with {}", paths.size(),
                        printable(fmt::format("{}", fmt::join(paths, ", ")), 600), flag::scope)};
    }
    for (const auto& [path, scope] : scopes) {
        if (path != paths.front() && !path.empty()) {
            others.push_back(path);
        }
    }
    std::vector<Signal> chosen;
    std::set<std::string> seen;  // a scope may be dumped twice
    for (const Signal& signal : signals) {
        if ((signal.port.is_absolute || signal.port.path == paths.front()) &&
            seen.insert(signal.text).second) {
            chosen.push_back(signal);
        }
    }
    return chosen;
}

}  // namespace cordic::tb
