// A guess changes one parameter, and perhaps OPS, which sets the latency. Most guesses end at their
// first result. One is named only if, over the whole file, it makes every result right and leaves
// no more out. The verdict has been reached before, and stays.
#include "analysis/explanation.hpp"

#include <fmt/ranges.h>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "analysis/file_check.hpp"
#include "files/table.hpp"
#include "system/input_file.hpp"
#include "system/interrupt.hpp"
#include "system/output_file.hpp"

namespace cordic::tb {
namespace {

/// A wrong option shows within this many samples.
constexpr std::uint64_t first_samples = 10'000;
/// No further guess is tried once this many lines have been read.
constexpr std::uint64_t most_lines = 5'000'000;
constexpr std::size_t most_scopes = 8;

struct Guess {
    std::string options;  ///< each after a space
    ReadOptions reading;
};

/// What came of reading the file in one way.
struct Trial {
    FileCheck check;
    bool is_right = false;      ///< it was read to its end, and no result is wrong
    bool has_evidence = false;  ///< some result is one that its operation gives
    bool names_op = false;
    OpSet ops = 0;
    std::uint64_t lines = 0;
};

enum class Manner : std::uint8_t { survey, until_wrong, any_operation };

/// The zero on a port that an operation does not use is no evidence for that operation.
bool has_result_of(const Expected& file, Op op) {
    const std::string_view ports = signature(op).results;
    return std::any_of(ports.begin(), ports.end(),
                       [&](char port) { return field(file, port).has_value(); });
}

Guess with_ops(Guess guess, OpSet ops) {
    if (std::exchange(guess.reading.config.ops, ops) != ops) {
        guess.options += fmt::format(" --ops {}", describe_ops(ops));
    }
    return guess;
}

int latency(const Guess& guess) try {
    return Constants{guess.reading.config}.latency();
} catch (const std::invalid_argument&) {
    return 0;  // there is no such core
}

/// Adds each guess that differs from `base` in one parameter. A coarser format hides a small error
/// in a decimal, so formats are tried only if most results are wrong.
void vary(std::vector<Guess>& guesses, const Guess& base, bool formats) {
    std::vector<ParameterRow> rows = parameter_table();
    std::stable_sort(rows.begin(), rows.end(), [](const ParameterRow& a, const ParameterRow& b) {
        return std::pair{a.effect == Effect::formats, a.high - a.low} <
               std::pair{b.effect == Effect::formats, b.high - b.low};
    });
    for (const ParameterRow& row : rows) {
        const bool is_tried =
            row.effect == Effect::formats ? formats : row.effect != Effect::nothing;
        for (int value = row.low; is_tried && !row.is_op_set() && value <= row.high; ++value) {
            const std::string text = !row.is_switch() || row.usual({}) != 0 ? ' ' + row.text(value)
                                     : value == 0                           ? "=0"
                                                                            : "";
            Guess guess{base.options + ' ' + row.flag + text, base.reading};
            row.set(guess.reading.config, value);
            // Of values that change only the latency, one for each latency is enough.
            const bool is_alike = row.effect == Effect::clocks && value > row.low &&
                                  !row.is_switch() && latency(guess) == latency(guesses.back());
            if (value != row.get(base.reading.config) && !is_alike) {
                guesses.push_back(std::move(guess));
            }
        }
    }
}

bool most_are_wrong(const FileCheck& check) {
    return 2 * check.rows_that_differ > std::max<std::uint64_t>(check.rows_with_results, 4);
}

/// The likeliest first.
std::vector<Guess> guesses_for(const ReadOptions& given, const Trial& symptoms) {
    std::vector<Guess> guesses;
    const auto add_sets = [&](const Guess& guess, OpSet used) {
        for (const OpSet ops : {given.config.ops, used, used | given.config.ops,
                                used | op_set(Op::atan2), used | default_ops, known_ops}) {
            guesses.push_back(with_ops(guess, ops));
        }
    };
    const Guess plain{"", given};
    add_sets(plain, symptoms.ops);
    for (const Op op : members(symptoms.names_op ? 0 : known_ops)) {
        Guess guess{fmt::format(" --op {}", to_string(op)), given};
        guess.reading.op = op;
        add_sets(guess, op_set(op));
    }
    vary(guesses, plain, most_are_wrong(symptoms.check));
    vary(guesses, with_ops(plain, symptoms.ops), most_are_wrong(symptoms.check));
    return guesses;
}

/// An operation of the core for which the file's result is right, or else the sample's own.
Op fitting_op(Sample sample, const Golden& golden) {
    const Op own = sample.request.op;
    for (const Op op : members(golden.config().ops)) {
        sample.request.op = op;
        const Result result = golden.evaluate(sample.request);
        if (has_result_of(sample.expected, op) && sample.expected.over(result) == result) {
            return op;
        }
    }
    return own;
}

Trial attempt(const std::string& path, const ReadOptions& reading, Slice slice,
              Manner manner = Manner::until_wrong) {
    Trial trial;
    try {
        const Golden golden{reading.config};
        const std::unique_ptr<Source> source = Stimulus{path, reading}.open(slice);
        const auto is_wrong = [&] { return trial.check.rows_that_differ != 0; };
        for (Sample sample; (manner == Manner::survey || !is_wrong()) && source->next(sample);) {
            Op& op = sample.request.op;
            op = manner == Manner::any_operation ? fitting_op(sample, golden) : op;
            trial.check.add(sample, golden.evaluate(sample.request));
            trial.has_evidence = trial.has_evidence || has_result_of(sample.expected, op);
            trial.names_op = trial.names_op || sample.names_op;
            trial.ops |= op_set(op) & known_ops;
            trial.lines = std::max(sample.line, sample.expected.line);
        }
        trial.is_right = !is_wrong() && trial.check.obstacle.empty();
    } catch (const InputError&) {
        return trial;  // the file cannot be read in this way
    } catch (const std::invalid_argument&) {
        return {};  // there is no such core
    }
    return trial;
}

/// Stray results are not compared: each more of them is one more request without a result. Under
/// another clock the requests are others, and their counts say nothing.
bool leaves_no_more_out(const FileCheck& guess, const FileCheck& given, bool same_clock) {
    const auto holds = [&](Item item) { return guess.account[item] <= given.account[item]; };
    return (given.columns & ~guess.columns) == 0 && holds(Item::early_result) &&
           (!same_clock || (guess.rows_with_results >= given.rows_with_results &&
                            holds(Item::unanswered_request) && holds(Item::excused_request) &&
                            holds(Item::empty_cell)));
}

/// A dump's first rows as a table, which is far quicker to read, and the scopes that have the
/// ports. Empty for a file that is no dump, or if there is no room for it.
std::unique_ptr<TemporaryFile> make_excerpt(const std::string& path, const ReadOptions& given,
                                            std::vector<std::string>& scopes) try {
    InputFile input{path};
    TextStream text{input, "", nullptr};
    const std::unique_ptr<RowSource> dump = open_dump(text, given);
    if (!dump) {
        return nullptr;
    }
    scopes = dump->outline.scopes;
    auto excerpt = std::make_unique<TemporaryFile>();
    excerpt->write(fmt::format("sep=\t\n{}\t\n{}\t\n", fmt::join(dump->outline.header->cells, "\t"),
                               fmt::join(dump->outline.radices->cells, "\t")));
    for (std::uint64_t row = 0; row < 2 * first_samples && dump->next_row(); ++row) {
        for (std::string cell; dump->next_cell(cell);) {
            excerpt->write(cell + '\t');
        }
        excerpt->write("\n");
    }
    excerpt->flush();
    return excerpt;
} catch (const InputError&) {
    return nullptr;  // the guesses then meet the dump itself
}

}  // namespace

std::optional<std::string> explain(const std::string& path, const ReadOptions& given, Slice slice) {
    const Trial symptoms =
        attempt(path, given, {slice.first, std::min(slice.count, first_samples)}, Manner::survey);
    if (symptoms.check.rows_that_differ == 0) {
        return std::nullopt;
    }
    // A dump is mostly other signals, so a guess first meets a table of its first clocks.
    std::vector<std::string> scopes;
    const std::unique_ptr<TemporaryFile> excerpt = make_excerpt(path, given, scopes);
    scopes.resize(std::min(scopes.size(), most_scopes));

    std::vector<Guess> guesses = guesses_for(given, symptoms);
    guesses.push_back({"", given});
    guesses.back().reading.inputs_with_edge = true;
    scopes.erase(std::remove(scopes.begin(), scopes.end(), ""), scopes.end());
    for (const std::string& scope : scopes) {
        guesses.push_back({fmt::format(" --scope {}", printable(scope, 600)), given});
        guesses.back().reading.scope = scope;
    }
    std::optional<Trial> as_given;
    std::uint64_t lines = 0;
    std::set<std::string> tried{""};
    for (const auto& [options, reading] : guesses) {
        const bool has_excerpt = excerpt && reading.scope == given.scope;
        if ((!tried.insert(options).second && !reading.inputs_with_edge) || lines > most_lines ||
            interrupt_signal() != 0 ||
            (has_excerpt && !attempt(excerpt->path(), reading, slice).is_right)) {
            continue;
        }
        const Trial trial = attempt(path, reading, slice);
        lines += trial.lines;
        if (!trial.is_right || !trial.has_evidence || trial.check.silent_from) {
            continue;
        }
        if (reading.inputs_with_edge) {
            return "The inputs change at the same time as the clock rises. If that edge takes "
                   "them, every result is right: dump the new inputs before you raise the clock.";
        }
        as_given = as_given ? as_given : attempt(path, given, slice, Manner::survey);
        if (leaves_no_more_out(trial.check, as_given->check, reading.scope == given.scope)) {
            return fmt::format("With{}, every result is right ({} checked).", options,
                               trial.check.rows_with_results);
        }
    }
    if (!symptoms.names_op && attempt(path, given, slice, Manner::any_operation).is_right) {
        return "Each result is right for some operation, but the file does not say which. Capture "
               "in_op.";
    }
    if (most_are_wrong(symptoms.check) && symptoms.check.cause.empty() && symptoms.check.lag == 0) {
        return "Most results are wrong. Check that the parameters above are the core's.";
    }
    return std::nullopt;
}

}  // namespace cordic::tb
