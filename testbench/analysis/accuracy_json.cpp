// Accuracy as JSON and back. Doubles are written in full, so the sums survive the trip.
#include <nlohmann/json.hpp>

#include "analysis/accuracy.hpp"
#include "analysis/exact.hpp"
#include "system/error.hpp"

namespace cordic::tb {
namespace {

using Json = nlohmann::ordered_json;

Json request_json(const Config& config, const Request& request) {
    Json json{{"op", to_string(request.op)}};
    for (const char letter : signature(request.op).arguments) {
        const Code code = field(request, letter);
        json[std::string{letter}] = {{"value", config.format(letter).to_real(code)},
                                     {"code", code}};
    }
    return json;
}

Json result_json(const Config& config, const ResultTally& result, bool with_plot_data) {
    const Moments& errors = result.errors;
    const double bound = result.bound.at(vector_length(result.worst.request));
    Json json{{"worst_lsb", result.worst.value},
              {"rms_lsb", errors.rms()},
              {"mean_lsb", errors.mean()},
              {"bound_lsb", bound}};
    if (result.letter == 'z') {
        const auto one = static_cast<double>(config.angle_format().one());
        json["in_unit"] = {{"unit", to_string(config.angle_unit)},
                           {"worst", result.worst.value / one},
                           {"rms", errors.rms() / one},
                           {"mean", errors.mean() / one},
                           {"bound", bound / one}};
    }
    json["worst_input"] = request_json(config, result.worst.request);
    json["bound"] = {{"fixed_lsb", result.bound.fixed}, {"per_length", result.bound.per_length}};
    json["over_bound"] = result.over_bound;
    json["nearest_to_bound"] = {{"share", result.nearest.value},
                                {"input", request_json(config, result.nearest.request)}};
    json["errors_lsb"] = {{"lowest", errors.low},
                          {"highest", errors.high},
                          {"sum", errors.sum},
                          {"sum_of_squares", errors.squares}};
    if (with_plot_data) {
        Json& plot = json["plot"];
        for (const auto& [first, last, e] : result.profile.columns()) {
            plot.push_back({first, last, e.count, e.low, e.high, e.sum, e.squares});
        }
    }
    return json;
}

void require(bool condition, const char* fault) {
    if (!condition) {
        throw InputError{std::string{"the accuracy report "} + fault};
    }
}

std::uint64_t read_count(const Json& json) {
    require(json.is_number_integer() && json.get<std::int64_t>() >= 0, "has a bad count");
    return json.get<std::uint64_t>();
}

Code read_code(const Json& json, const Format& format) {
    require(json.is_number_integer() && format.holds(json.get<Code>()), "has a bad code");
    return json.get<Code>();
}

Request read_request(const Config& config, const Json& json) {
    const std::optional<Op> op = parse_op(json.at("op").get<std::string>());
    require(op.has_value(), "names an unknown operation");
    Request request{*op};
    for (const char letter : signature(*op).arguments) {
        field(request, letter) =
            read_code(json.at(std::string{letter}).at("code"), config.format(letter));
    }
    return request;
}

std::vector<Profile::Column> read_columns(const Config& config, const Json& json) {
    require(json.contains("plot") && !json.at("plot").empty(), "has no data for a plot");
    // In turns, a direction can be up to a whole turn, which is beyond the angle format.
    const Format position{config.angle_format().bits + 2, 0};
    std::vector<Profile::Column> columns;
    for (const Json& row : json.at("plot")) {
        columns.push_back({read_code(row.at(0), position),
                           read_code(row.at(1), position),
                           {read_count(row.at(2)), row.at(3).get<double>(), row.at(4).get<double>(),
                            row.at(5).get<double>(), row.at(6).get<double>()}});
        require(columns.back().first <= columns.back().last && columns.back().errors.count > 0,
                "has a bad plot column");
    }
    return columns;
}

void merge_result(const Config& config, const Json& json, std::uint64_t samples,
                  ResultTally& result) {
    // Another machine's libm may differ in the last place.
    const double bound = json.at("bound").at("fixed_lsb").get<double>();
    require(std::abs(bound / result.bound.fixed - 1) < 1e-6, "is for other parameters");

    const Json& errors = json.at("errors_lsb");
    result.errors.merge({samples, errors.at("lowest").get<double>(),
                         errors.at("highest").get<double>(), errors.at("sum").get<double>(),
                         errors.at("sum_of_squares").get<double>()});
    result.worst.offer(json.at("worst_lsb").get<double>(),
                       read_request(config, json.at("worst_input")));
    const Json& nearest = json.at("nearest_to_bound");
    result.nearest.offer(nearest.at("share").get<double>(),
                         read_request(config, nearest.at("input")));
    result.over_bound += read_count(json.at("over_bound"));
}

void merge_operation(const Config& config, const Json& json, bool for_plot, OpTally& tally) {
    const std::uint64_t samples = read_count(json.at("samples"));
    tally.samples += samples;

    const std::uint64_t broken = read_count(json.at("broken_promises"));
    if (broken != 0 && tally.broken_promises == 0) {
        const Json& first = json.at("first_broken_promise");
        tally.first_promise = first.at("promise").get<std::string>();
        tally.first_breaker = read_request(config, first.at("input"));
    }
    tally.broken_promises += broken;

    for (ResultTally& result : tally.results) {
        const Json& theirs = json.at("results").at(std::string{result.letter});
        merge_result(config, theirs, samples, result);
        if (for_plot) {
            result.profile.merge(read_columns(config, theirs));
        }
    }
}

}  // namespace

Json Accuracy::to_json(bool with_plot_data) const {
    const Config& config = constants_.config;
    Json operations = Json::object();
    for (const OpTally& tally : tallies_) {
        if (tally.samples == 0) {
            continue;
        }
        Json& json = operations[tally.name];
        json = {{"samples", tally.samples}, {"broken_promises", tally.broken_promises}};
        if (tally.broken_promises != 0) {
            json["first_broken_promise"] = {{"promise", tally.first_promise},
                                            {"input", request_json(config, tally.first_breaker)}};
        }
        Json& results = json["results"] = Json::object();
        for (const ResultTally& result : tally.results) {
            results[std::string{result.letter}] =
                result_json(config, result, with_plot_data && for_plot_);
        }
    }
    return {{"samples", samples()}, {"operations", operations}};
}

void Accuracy::merge(const Json& other) {
    Accuracy merged = *this;
    const Json& operations = other.at("operations");
    require(operations.is_object(), "has no object of operations");
    std::size_t known = 0;
    for (OpTally& tally : merged.tallies_) {
        if (operations.contains(tally.name)) {
            merge_operation(constants_.config, operations.at(tally.name), for_plot_, tally);
            ++known;
        }
    }
    require(known == operations.size(), "names an unknown operation");
    require(merged.samples() - samples() == read_count(other.at("samples")),
            "has counts that do not add up");
    *this = std::move(merged);
}

}  // namespace cordic::tb
