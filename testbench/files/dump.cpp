// Reads a simulator's VCD dump as the rows of a table, one for each time at which a port changes.
// A dump declares its signals, and then lists their changes, time by time. Only the ports are kept,
// so that memory does not grow with the design.
#include "files/codes.hpp"
#include "files/dump_scope.hpp"

namespace cordic::tb {
namespace {

/// More signals than this with the names of ports are not kept.
constexpr std::size_t most_signals = 10'000;

/// 0, 1 or x for each level, and else 0. Of VHDL's nine, the weak H and L are known.
constexpr auto plain_levels = [] {
    std::array<char, 256> plain{};
    for (const char level : std::string_view{"01xXzZuUwWhHlL-"}) {
        plain[static_cast<unsigned char>(level)] = includes("0lL", level)   ? '0'
                                                   : includes("1hH", level) ? '1'
                                                                            : 'x';
    }
    return plain;
}();

char plain_level(char level) {
    return plain_levels[static_cast<unsigned char>(level)];
}

class Dump final : public RowSource {
public:
    Dump(TextStream stream, const ReadOptions& read_options)
        : RowSource{std::move(stream), read_options} {
        read_definitions();
        if (!is_analysers_) {  // whose probes may come from anywhere, as a table's columns do
            signals_ =
                text.at(line_, "", [&] { return choose_scope(signals_, options, outline.scopes); });
        }
        outline.is_dump = true;
        Row& header = outline.header.emplace(Row{line_});
        for (const Signal& signal : signals_) {
            header.cells.push_back(signal.text);
            use_of(signal.code) = Use::port;
        }
        if (!is_analysers_) {
            header.cells.emplace_back("_gap");
        }
        if (is_analysers_ || options.period) {
            header.cells.emplace_back("$time");
        }
        columns_ = header.cells.size();
        values_.assign(signals_.size(), "x");
        outline.radices = Row{line_, std::vector<std::string>(columns_, "binary")};
        const std::string path = is_analysers_ ? "" : printable(signals_[0].path, 600);
        text.note(line_, "reading the ports {}", path.empty() ? "by their names" : "in " + path);
    }

    bool next_row() override {
        if (ended_) {
            return false;
        }
        next_cell_ = 0;
        row_line_ = 0;
        ended_ = !read_changes();
        row_line_ = row_line_ != 0 ? row_line_ : line_;
        return true;
    }

    bool next_cell(std::string& cell) override {
        if (next_cell_ == columns_) {
            return false;
        }
        const std::size_t column = next_cell_++;
        const bool is_gap = column == values_.size() && !is_analysers_;
        cell = column < values_.size() ? values_[column] : is_gap ? is_off_ : time_text_;
        return true;
    }

    /// Of the clock's change, or else of the first.
    std::uint64_t line() const override { return row_line_; }

private:
    /// What some signal is whose code has a given hash.
    enum class Use : std::uint8_t { none, other, port };

    Use& use_of(std::string_view code) {
        std::size_t hash = 0;
        for (const char c : code) {
            hash = hash * 97 + static_cast<unsigned char>(c);
        }
        return uses_[hash % hashes];
    }

    template <typename... Cause>
    [[noreturn]] void fail(const Cause&... cause) const {
        text.fail(line_, "", cause...);
    }

    /// False at the end. A word with nothing after it may be only a part of one, and is left out.
    bool read_word() {
        if (std::exchange(is_put_back_, false)) {
            return true;
        }
        const bool found = text.skip_spaces();
        line_ = found ? text.line() : line_;
        word_ = text.take_word();
        return text.peek() != TextStream::end;
    }

    /// The first few words up to $end; nothing if the file ends first.
    std::optional<std::vector<std::string>> read_section() {
        constexpr std::size_t most_words = 8;
        std::vector<std::string> words;
        while (read_word()) {
            if (word_ == "$end") {
                return words;
            }
            if (words.size() < most_words) {
                words.emplace_back(word_);
            }
        }
        return std::nullopt;
    }

    /// Some tools give a scope no name or no type, and some begin the changes without a word.
    void read_definitions() {
        std::vector<std::string> paths{""};
        for (std::string keyword; keyword != "$enddefinitions";) {
            const bool found = read_word();
            if (found && !signals_.empty() && (word_ == "$dumpvars" || word_.front() == '#')) {
                is_put_back_ = true;
                return;
            }
            if (found && (word_.front() != '$' || word_ == "$end")) {
                fail("{} stands where a definition such as $var belongs", quote(word_));
            }
            keyword = word_;
            const std::optional<std::vector<std::string>> words = read_section();
            if (!words) {
                fail("the dump ends before $enddefinitions");
            }
            if (keyword == "$scope") {
                if (words->size() > 2 || paths.back().size() > cell_limit ||
                    paths.size() > cell_limit) {
                    fail("this is not $scope TYPE NAME $end, or its path is over 4,096 bytes");
                }
                const bool has_name =
                    words->size() == 2 || (!words->empty() && words->back() != "module");
                paths.push_back(paths.back() + (has_name ? words->back() + '.' : ""));
            } else if (keyword == "$upscope" || keyword == "$unscope") {
                if (paths.size() == 1) {
                    fail("this $upscope closes no scope");
                }
                paths.pop_back();
            } else if (keyword == "$var") {
                define(*words, paths.back());
            }
        }
    }

    void define(const std::vector<std::string>& words, const std::string& path) {
        const int width = words.size() < 4 ? -1 : whole_number(words[1]).value_or(-1);
        if (width < 0 || std::find(words.begin() + 3, words.end(), "$var") != words.end()) {
            fail("this is not $var TYPE WIDTH CODE NAME $end");
        }
        use_of(words[2]) = Use::other;
        std::string name = words[3].substr(words[3].front() == '\\' ? 1 : 0);
        for (std::size_t i = 4; i < words.size(); ++i) {
            name += words[i];
        }
        // A range may be missing, or begin anywhere: only the width counts.
        if (const std::size_t range = name.rfind('['); name.find(':', range) != std::string::npos) {
            name.erase(range);
        }
        // A Vivado ILA adds these to its probes, and writes a sample in each unit of time.
        is_analysers_ = is_analysers_ || name == "_TRIGGER" || name == "_WINDOW";
        if (is_analysers_ && (name == "_WINDOW" || name == "_GAP")) {
            signals_.push_back({ColumnNames{}.parse(name), words[2]});
        }
        name = path + name + (width > 1 ? fmt::format("[{}:0]", width - 1) : "");
        const ColumnName port = options.names.parse(name);
        const bool has_bits = width > 0 && !is_one_of(words[0], {"real", "string", "event"});
        if (port.is_port() && port.unit.empty() && has_bits && port.is_in(options.scope) &&
            (!is_stream(port.role) || width == stream_bits || port.is_one_bit)) {
            signals_.push_back({port, words[2], width});
        }
        if (signals_.size() > most_signals) {
            forget_lone_clocks();
        }
    }

    /// In a netlist, every cell may have a clk and a rst.
    void forget_lone_clocks() {
        std::set<std::string> paths{signals_.back().path};
        for (const Signal& signal : signals_) {
            if (signal.holds_samples() || signal.is_absolute) {
                paths.insert(signal.path);
            }
        }
        const auto is_lone = [&](const Signal& signal) { return paths.count(signal.path) == 0; };
        signals_.erase(std::remove_if(signals_.begin(), signals_.end(), is_lone), signals_.end());
        if (signals_.size() > most_signals / 2) {
            fail("thousands of signals have the names of ports; choose a scope with --scope");
        }
    }

    /// Reads on until a port has changed and its time is over. False at the end.
    bool read_changes() {
        bool is_whole = true;
        while (is_whole && read_word()) {
            const bool is_time = word_.front() == '#';
            const bool switches = word_.front() == '$' && is_one_of(word_, {"$dumpoff", "$dumpon"});
            const std::optional<long double> time = is_time ? parse_time(word_.substr(1)) : time_;
            if (!time || time < time_) {
                fail("{} is not a time from {} on", quote(word_), time_text_);
            }
            if (row_line_ != 0 && (switches || time != time_)) {
                is_put_back_ = true;
                return true;
            }
            if (switches) {
                is_off_ = word_ == "$dumpoff" ? "1" : "0";
                row_line_ = line_;
            } else if (is_time) {
                time_ = *time;
                time_text_ = word_.substr(1);
            } else {
                is_whole = word_.front() == '$' ? pass_command() : read_change();
            }
        }
        if (!is_whole || (!word_.empty() && word_ != "$end")) {
            text.note(line_, "the dump is cut off in this line, and was read up to there");
        }
        return false;
    }

    /// This and `read_change` return false if the file ends in their midst.
    bool pass_command() {
        if (word_ == "$comment") {
            return read_section().has_value();
        }
        if (!is_one_of(word_, {"$dumpvars", "$dumpall", "$end"})) {
            fail("{} cannot stand among the changes", quote(word_));
        }
        return true;
    }

    /// "1!" for a bit; "b101 !" for a vector; "r0.5 !" and "sidle !", which no port is.
    bool read_change() {
        const char kind = word_.front();
        const bool is_bit = plain_level(kind) != 0;
        const bool has_bits = is_bit || kind == 'b' || kind == 'B';
        // Python's bin() puts 0b before the bits.
        value_ = is_bit ? word_.substr(0, 1) : word_.substr(starts_with(word_, "b0b") ? 3 : 1);
        std::transform(value_.begin(), value_.end(), value_.begin(), plain_level);
        if (has_bits ? includes(value_, 0) : !includes("rRsS", kind)) {
            fail("{} is not a time or a value", quote(word_));
        }
        if (!is_bit && !read_word()) {
            return false;
        }
        const std::string_view code = word_.substr(is_bit ? 1 : 0);
        const Use use = use_of(code);
        if (use == Use::none) {
            fail("no $var has the code {}", quote(code));
        }
        for (std::size_t column = 0; use == Use::port && column < signals_.size(); ++column) {
            const Signal& signal = signals_[column];
            if (signal.code.back() != code.back() || signal.code != code) {
                continue;
            }
            if (!has_bits || value_.empty() ||
                value_.size() > static_cast<std::size_t>(signal.bits)) {
                fail("this value does not fit {}", printable(signal.text, 600));
            }
            values_[column] = value_;
            row_line_ = row_line_ == 0 || signal.role == Role::clk ? line_ : row_line_;
        }
        return true;
    }

    static constexpr std::size_t hashes = 1 << 16;
    std::vector<Use> uses_ = std::vector<Use>(hashes);
    std::vector<Signal> signals_;  ///< once the scope is chosen, one for each value
    bool is_analysers_ = false;
    std::vector<std::string> values_;
    std::string time_text_ = "0";
    std::string is_off_ = "0";  ///< 1 between $dumpoff and $dumpon
    std::size_t columns_ = 0;   ///< those two may follow the signals
    std::size_t next_cell_ = 0;
    std::string_view word_;
    bool is_put_back_ = false;  ///< the word is to be read again
    std::string value_;
    std::uint64_t line_ = 1;  ///< of the word
    std::uint64_t row_line_ = 0;
    long double time_ = 0;
    bool ended_ = false;
};

}  // namespace

std::unique_ptr<RowSource> open_dump(TextStream& text, const ReadOptions& options) {
    const std::string_view word = up_to(past(text.look(cell_limit), " \t\n"), " \t\n");
    const bool is_dump =
        is_one_of(word, {"$date", "$version", "$timescale", "$comment", "$scope", "$var"});
    return is_dump ? std::make_unique<Dump>(std::move(text), options) : nullptr;
}

}  // namespace cordic::tb
