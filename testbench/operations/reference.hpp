// What the testbench knows about each operation, besides its exact value. Nothing outside this
// folder tells one operation from another. No function but `broken_promise` takes a reserved code.
#pragma once

#include <cordic/golden.hpp>

#include <string_view>
#include <utility>
#include <vector>

#include "operations/random.hpp"

namespace cordic::tb {

/// They take a vector, and give its direction.
inline constexpr OpSet direction_ops = op_set(Op::atan2, Op::polar);

struct Facts {
    std::string_view plot_label;
    char swept;       ///< the port in whose format a sweep and `plot_position` count
    double from, to;  ///< a telling sweep, in ones for a value and in turns for an angle
    std::vector<std::string_view> regions;  ///< bins, as `region` counts; unreachable if empty
    bool overflows;
    std::string_view domain{};                ///< empty if it is every input
    std::vector<std::string_view> results{};  ///< their names, if there are several
};

const Facts& facts_of(Op op);

/// A line on what the stages do, for a reader.
std::string_view method_of(Op op);
/// What a result is called: "cosine", or nothing if it is the operation's only one.
std::string_view result_name(Op op, char port);
/// The ends of a telling sweep, as in the facts but within the format.
std::pair<double, double> span(const Config& config, Op op);

std::size_t region(const Constants& c, const Request& in, const Result& out);
/// Where the sample lies along a plot of its error.
Code plot_position(const Config& config, const Request& in);

/// Empty if `out` keeps every promise, else a short sentence on one that it breaks.
/// In radians, a multiple of 90 degrees means the code nearest to it.
std::string_view broken_promise(const Constants& c, const Request& in, const Result& out);

/// The sample of a sweep at `codes`, which may have a fraction.
Request swept(const Config& config, Op op, long double codes);
/// Turns a sample of uniform noise into a telling one. A seed must give the same run in every
/// release: users quote it in bug reports.
void draw(const Constants& c, Random& random, Request& in);
void add_corners(const Constants& c, Op op, std::vector<Request>& list);
/// Samples in which a stage finds y next to its target, since only there does a wrong low bit
/// change which way it turns. Of two operations of the core that turn alike, only one gets them.
void add_close_calls(const Golden& golden, Op op, std::vector<Request>& list);

}  // namespace cordic::tb
