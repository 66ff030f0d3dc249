// Chooses a table's separator by trying each one on its first rows.
#include <tuple>

#include "files/outline.hpp"

namespace cordic::tb {
namespace {

constexpr std::size_t window_bytes = 1 << 16;
/// A capture of many signals may fill that with their names alone.
constexpr std::size_t wide_window_bytes = 1 << 21;
constexpr std::size_t comment_limit = 64;

/// The first wins a tie, so a table of one column counts as separated by tabs.
constexpr std::string_view separators = "\t;,| ";

/// The separator that a line such as "sep=;" declares, or nothing.
std::string take_declared_separator(TextStream& text) {
    const std::string ahead = lower_case(text.look(16));
    std::string_view line = up_to(ahead, "\n");
    consume(line, "\"");
    if (!consume(line, "sep=") || line.empty() || !includes(separators, line.front())) {
        return {};
    }
    text.take_line();
    return {line.front()};
}

bool fits_header(const Row& row, std::size_t named, char separator) {
    // Blanks cannot show an empty cell, so a short row is no evidence for them.
    const bool may_be_short = separator != blanks && row.written > 1;
    return row.cells.size() == named || (row.cells.size() < named && may_be_short);
}

bool fits_operation(const Row& row, Op default_op) {
    const std::optional<Op> named = parse_op_name(row.first());
    return row.width() == signature(named.value_or(default_op)).arguments.size() + (named ? 1 : 0);
}

/// How many bytes of a row are not a number, an operation or a placeholder.
std::int64_t unexplained_bytes(const Row& row, std::optional<DecimalMark> mark) {
    std::int64_t bytes = 0;
    for (const std::string& text : row.cells) {
        if (!looks_like_data(text) || (mark == DecimalMark::point && includes(text, ','))) {
            bytes += std::count_if(text.begin(), text.end(), [](char c) { return c != ' '; });
        }
    }
    return bytes;
}

/// The greater, the better: names in a header that fits its rows, then less text unexplained,
/// then rows with as many numbers as their operation takes.
using Score = std::tuple<std::size_t, std::int64_t, std::size_t>;
constexpr Score worst{0, INT64_MIN, 0};

Score score(const Outline& outline, const ReadOptions& options) {
    if (outline.broken && !outline.header && outline.data.empty()) {
        return worst;
    }
    std::int64_t unexplained = outline.broken ? 1 : 0;
    const std::size_t named = outline.header ? outline.header->cells.size() : 0;
    std::size_t fitting = 0;
    bool quoted = false;
    for (const Row& row : outline.data) {
        unexplained += unexplained_bytes(row, options.mark);
        const bool fits = outline.header ? fits_header(row, named, outline.separator)
                                         : fits_operation(row, options.default_op());
        fitting += fits ? 1 : 0;
        quoted = quoted || row.first_quoted < row.cells.size();
    }
    // One name in a comment would fit any line that is left unsplit.
    const bool doubtful = outline.header_is_comment && named == 1 && unexplained > 0;
    if (outline.header && !doubtful && (fitting > 0 || outline.data.empty())) {
        return {outline.header->names(options.names), -unexplained, fitting};
    }
    if (outline.separator == ',' && options.mark == DecimalMark::comma && !quoted) {
        return worst;
    }
    return {0, -unexplained, fitting};
}

}  // namespace

Outline detect_dialect(TextStream& text, const ReadOptions& options,
                       const CommentHandler& on_comment) {
    const std::string declared = take_declared_separator(text);
    const std::string_view candidates = declared.empty() ? separators : declared;

    // Blank lines and comments are passed, however many, and the last few comments are kept.
    std::vector<Comment> comments;
    const auto remember = [&](const Comment& comment) {
        on_comment(comment);
        if (comments.size() == comment_limit) {
            comments.erase(comments.begin());
        }
        comments.push_back(comment);
    };
    CellSplitter{text, '\t', remember}.next_row();  // a tab may be a separator, so it stays

    bool splits = false;
    const auto best_within = [&](std::size_t bytes) {
        const std::string_view top = text.look(bytes);
        Outline best;
        Score best_score = worst;
        for (const char separator : candidates) {
            const bool is_first = separator == candidates.front();
            if (!is_first && !includes(top, separator) && !includes(top, '\t')) {
                continue;  // it would split no more than the tab did
            }
            Outline outline = make_outline(top, text.line(), separator, comments, options);
            splits = splits || !outline.broken;
            const Score candidate = score(outline, options);
            if (is_first || candidate > best_score) {
                best = std::move(outline);
                best_score = candidate;
            }
        }
        return best;
    };
    Outline best = best_within(window_bytes);
    const bool reaches_data =
        best.header ? best.data.size() >= 8 : !best.data.empty() && best.data.front().has_number();
    const bool is_all = text.look(window_bytes).size() < window_bytes;
    return reaches_data || is_all || !splits ? std::move(best) : best_within(wide_window_bytes);
}

}  // namespace cordic::tb
