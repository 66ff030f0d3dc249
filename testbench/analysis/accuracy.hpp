// Measures results against exact arithmetic and holds them to their bounds and promises.
// Memory does not grow with the number of samples.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstdint>
#include <map>
#include <string>

#include "analysis/profile.hpp"
#include "analysis/search.hpp"
#include "analysis/spectrum.hpp"

namespace cordic::tb {

/// What a search has added to a result's samples, in LSB.
struct Search {
    double sampled;  ///< the worst before it
    double found;
    double ceiling;  ///< the bound at the worst input that there can be
};

struct ResultTally {
    ResultTally(const Constants& constants, Op operation, char result);

    /// Holds an error to its bound, both in LSB, and returns its share of that.
    double judge(const Request& request, double error, double allowed);
    /// The same for a sample, which also counts in the sums, and in a plot if it has a position.
    void add(const Request& request, double error, double allowed, std::optional<Code> position);

    Op op;
    char port;
    Bound bound;
    /// The bound grows so much with the sample that the profile holds errors as shares of it.
    bool relative = false;
    double profile_bound = 0;  ///< no error in the profile should be larger

    Moments errors;
    Record worst;    ///< |error| in LSB
    Record nearest;  ///< |error| over the sample's own bound
    std::uint64_t over_bound = 0;
    Profile profile;
    std::optional<Search> search;
};

struct OpTally {
    std::uint64_t samples = 0;
    std::uint64_t broken_promises = 0;
    std::string first_promise;
    Request first_breaker;
};

class Accuracy {
public:
    /// Only with `for_plot` does it gather what `plot_svg` draws.
    Accuracy(const Config& config, bool for_plot) : constants_{config}, for_plot_{for_plot} {}

    /// A sample that the core rejects is checked for its promise and not measured.
    void add(const Request& request, const Result& result);

    /// Hunts the golden model for worse inputs of each operation that has samples. What it finds
    /// counts in the worst errors and against the bounds, and not in the samples, RMS or mean.
    void search(std::uint64_t seed, std::optional<int> argument_bits);

    /// All that were added, the rejected ones too.
    std::uint64_t samples() const;

    std::uint64_t rejected() const {
        return ops_.count(any_rejected) != 0 ? ops_.at(any_rejected).samples : 0;
    }

    /// Throws std::out_of_range if the operation has no sample.
    const ResultTally& of(Op op, char port) const { return results_.at({op, port}); }

    /// True if some sample broke a bound or a promise.
    bool failed() const;

    /// `later` measured the samples after these, under the same parameters.
    Accuracy& operator+=(const Accuracy& later);

    /// An object with the keys "samples" and "operations".
    nlohmann::ordered_json to_json(bool with_plot_data) const;
    /// Throws if that is malformed, is for other parameters, or lacks the data `for_plot`.
    static Accuracy from_json(const Config& config, bool for_plot,
                              const nlohmann::ordered_json& json);

    /// Lines for a terminal, each with its line end.
    std::string table() const;

    /// Each result's error against its input, with the bound. It needs `for_plot`.
    std::string plot_svg() const;

    /// If there is one, the JSON and the table give its figures too.
    std::optional<Spectrum> spectrum;

private:
    /// All samples that the core rejects count under this one code, which has no results.
    static constexpr Op any_rejected{31};
    static std::string name(Op op) { return op == any_rejected ? "rejected" : to_string(op); }

    ResultTally& tally_of(Op op, char port) {
        return results_.try_emplace({op, port}, constants_, op, port).first->second;
    }

    Constants constants_;
    bool for_plot_;
    std::map<Op, OpTally> ops_;  ///< only those with samples, as in the next
    std::map<std::pair<Op, char>, ResultTally> results_;
};

/// "2.6 LSB", "0.00186 degrees (122 LSB)" or "0.909 LSB + 3.18e-05 |v|", rounded up.
std::string describe_bound(const Constants& constants, Op op, char result);

/// The terms of a bound that grow with the sample, by their keys in JSON.
nlohmann::ordered_json growth_json(const Bound& bound);

}  // namespace cordic::tb
