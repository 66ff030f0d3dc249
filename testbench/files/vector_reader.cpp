// Chooses the reader for a vector file. Bytes become text in the decoder, and text becomes words in
// the $readmem reader, or rows of cells in a table or a dump; a FieldReader turns either into
// codes.
#include "files/vector_reader.hpp"

#include "files/export_format.hpp"
#include "files/table.hpp"

namespace cordic::tb {
namespace {

/// AMD's .coe and Intel's .mif give their own radix, widths and addresses, and would be misread.
void refuse_memory_initialisation(TextStream& text) {
    const std::string top = '\n' + without(lower_case(text.look(cell_limit)), " \t");
    for (const char* key : {"\nmemory_initialization_", "\ncoefdata=", "\naddress_radix=",
                            "\ndata_radix=", "\ncontentbegin", "\ncontent\nbegin"}) {
        if (top.find(key) != std::string::npos) {
            text.fail(1, "",
                      "this is a memory initialisation file (.coe or .mif); keep only its words, "
                      "one to a line, and pass --radix");
        }
    }
}

void refuse_names(const TextStream& text, const ReadOptions& options) {
    if (!options.names.aliases.empty() || !options.scope.empty() || options.period) {
        text.fail(1, "", "the file has no header with the names that {} needs",
                  options.period          ? "--period"
                  : options.scope.empty() ? "--map"
                                          : "--scope");
    }
}

/// True if the first line that is not a comment holds what no memory file does: a separator, or a
/// first word that is a name.
bool begins_as_table(std::string_view text) {
    for (text = past(text, " \t\n"); starts_with(text, "//"); text = past(text, " \t\n")) {
        text.remove_prefix(up_to(text, "\n").size());
    }
    const std::string_view line = up_to(text, "/\n");
    const std::string_view word = up_to(line, " \t");
    if (word.empty() || word.front() == '@') {
        return starts_with(text, "/") && !starts_with(text, "/*") && text.size() > 1;
    }
    return line.find_first_of(",;|") != std::string_view::npos ||
           (!is_digit(word.front()) && !consists_of(word, "_0123456789abcdefABCDEF"));
}

}  // namespace

std::unique_ptr<Source> read_vectors(std::istream& input, const std::string& name,
                                     const ReadOptions& given) {
    TextStream text{input, name, given.note};
    ReadOptions options = given;
    if (text.look(export_signature.size()) == export_signature) {
        options.radix = Radix::hex;
        options.word_bits.reset();
        refuse_names(text, options);
        return read_memory(std::move(text), true, options);
    }
    if (std::unique_ptr<RowSource> dump = open_dump(text, options)) {
        return check_clocks(std::move(dump));
    }
    refuse_memory_initialisation(text);
    const std::string suffix = lower_case(name.substr(std::min(name.rfind('.'), name.size())));
    if (!options.radix && is_one_of(suffix, {".hex", ".mem"})) {
        options.radix = Radix::hex;
    }
    if (options.radix == Radix::hex || options.radix == Radix::binary) {
        if (options.names.aliases.empty() && !begins_as_table(text.look(1 << 16))) {
            refuse_names(text, options);
            return read_memory(std::move(text), false, options);
        }
        options.mark = DecimalMark::point;
    }
    auto table = std::make_unique<Table>(std::move(text), options);
    if (table->outline.header) {
        return check_clocks(std::move(table));
    }
    refuse_names(table->text, options);
    return read_by_position(std::move(table));
}

}  // namespace cordic::tb
