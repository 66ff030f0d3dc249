// Accuracy as JSON and back. Doubles are written in full, so the sums survive the trip.
#include "analysis/accuracy.hpp"
#include "analysis/json.hpp"
#include "operations/names.hpp"

namespace cordic::tb {
namespace {

Json request_json(const Config& config, const Request& request) {
    Json json{{"op", op_text(config, request.op)}};
    for (const char letter : ports_of(config, request.op).arguments) {
        const Code code = field(request, letter);
        json[std::string{letter}] = {{"value", config.format(letter).to_real(code)},
                                     {"code", code}};
    }
    return json;
}

Json result_json(const Config& config, const ResultTally& result, bool with_plot_data) {
    const Moments& errors = result.errors;
    const double bound = result.bound.at(config, result.worst.request);
    Json json{{"worst_lsb", result.worst.value},
              {"rms_lsb", errors.rms()},
              {"mean_lsb", errors.mean()},
              {"bound_lsb", bound}};
    if (is_angle(result.port)) {
        const auto one = static_cast<double>(config.angle_format().one());
        json["in_unit"] = {{"unit", to_string(config.angle_unit)},
                           {"worst", result.worst.value / one},
                           {"rms", errors.rms() / one},
                           {"mean", errors.mean() / one},
                           {"bound", bound / one}};
    }
    json["worst_input"] = request_json(config, result.worst.request);
    json["bound"] = {{"fixed_lsb", result.bound.fixed}};
    json["bound"].update(growth_json(result.bound));
    json["over_bound"] = result.over_bound;
    json["nearest_to_bound"] = {{"share", result.nearest.value},
                                {"input", request_json(config, result.nearest.request)}};
    json["errors_lsb"] = {{"lowest", errors.low},
                          {"highest", errors.high},
                          {"sum", errors.sum},
                          {"sum_of_squares", errors.squares}};
    if (result.search) {
        json["search"] = {{"sampled_lsb", result.search->sampled},
                          {"found_lsb", result.search->found},
                          {"bound_lsb", result.search->ceiling}};
    }
    if (with_plot_data) {
        json["plot"] = {{"first", result.profile.first}, {"last", result.profile.last}};
        for (const auto& [start, e] : result.profile.columns) {
            json["plot"]["columns"].push_back({start, e.count, e.low, e.high, e.sum, e.squares});
        }
    }
    return json;
}

Json purity_json(const Impurity& impurity) {
    return {{"sfdr_dbc", -impurity.spur}, {"sinad_db", -impurity.rest}};
}

Request read_input(const Config& config, const Json& json) {
    return read_request(config, json.at("op"), json);
}

/// Only a worker process hands one on. No stored report has it.
Profile read_profile(const Json& json) {
    require(json.contains("plot"), "has no data for a plot");
    const Json& plot = json.at("plot");
    Profile profile;
    profile.cover(plot.at("first"), plot.at("last"));
    for (const Json& row : plot.at("columns")) {
        profile.columns[row.at(0)] = {read_count(row.at(1)), row.at(2), row.at(3), row.at(4),
                                      row.at(5)};
    }
    return profile;
}

void read_result(const Config& config, const Json& json, std::uint64_t samples,
                 ResultTally& result) {
    // Another machine's libm may differ in the last place.
    const double bound = json.at("bound").at("fixed_lsb").get<double>();
    require(std::abs(bound / result.bound.fixed - 1) < 1e-6, "is for other parameters");

    const Json& errors = json.at("errors_lsb");
    result.errors = {samples, errors.at("lowest"), errors.at("highest"), errors.at("sum"),
                     errors.at("sum_of_squares")};
    result.worst = {json.at("worst_lsb"), read_input(config, json.at("worst_input"))};
    const Json& nearest = json.at("nearest_to_bound");
    result.nearest = {nearest.at("share"), read_input(config, nearest.at("input"))};
    result.over_bound = read_count(json.at("over_bound"));
}

}  // namespace

Json Accuracy::to_json(bool with_plot_data) const {
    const Config& config = constants_.config;
    Json each = Json::object();
    for (const auto& [op, tally] : ops_) {
        Json& json = each[name(op)];
        json = {{"samples", tally.samples}, {"broken_promises", tally.broken_promises}};
        if (tally.broken_promises != 0) {
            json["first_broken_promise"] = {{"promise", tally.first_promise},
                                            {"input", request_json(config, tally.first_breaker)}};
        }
        json["results"] = Json::object();
    }
    for (const auto& [key, result] : results_) {
        each[name(result.op)]["results"][std::string{result.port}] =
            result_json(config, result, with_plot_data && for_plot_);
    }
    Json json{{"samples", samples()}, {"operations", each}};
    if (spectrum) {
        json.update(purity_json(spectrum->worst()));
        json["spectrum"] = {{"of", spectrum->method()},
                            {"x", purity_json(spectrum->of('x'))},
                            {"y", purity_json(spectrum->of('y'))}};
    }
    return json;
}

Accuracy Accuracy::from_json(const Config& config, bool for_plot, const Json& json) {
    Accuracy accuracy{config, for_plot};
    require(json.at("operations").is_object(), "has no object of operations");
    for (const auto& [key, entry] : json.at("operations").items()) {
        const Op op = parse_op(key).value_or(any_rejected);
        require(key == name(op) && (op == any_rejected || config.enables(op)),
                "names an unknown operation");
        OpTally& tally = accuracy.ops_[op];
        tally.samples = read_count(entry.at("samples"));
        require(tally.samples != 0, "has a bad count");
        tally.broken_promises = read_count(entry.at("broken_promises"));
        if (tally.broken_promises != 0) {
            const Json& first = entry.at("first_broken_promise");
            first.at("promise").get_to(tally.first_promise);
            tally.first_breaker = read_input(config, first.at("input"));
        }
        for (const char port : signature(op).results) {
            const Json& result = entry.at("results").at(std::string{port});
            read_result(config, result, tally.samples, accuracy.tally_of(op, port));
            if (for_plot) {
                accuracy.tally_of(op, port).profile = read_profile(result);
            }
        }
    }
    require(accuracy.samples() == read_count(json.at("samples")), "has counts that do not add up");
    return accuracy;
}

Json growth_json(const Bound& bound) {
    return {{"per_length", bound.per_length},
            {"per_result", bound.per_result},
            {"per_slope", bound.per_slope}};
}

}  // namespace cordic::tb
