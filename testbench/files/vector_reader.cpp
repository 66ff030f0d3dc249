// Chooses the reader for a vector file. Text flows from the decoder through a TextStream to either
// the $readmem reader, or a cell splitter and one of the two table readers.
#include "files/vector_reader.hpp"

#include <algorithm>
#include <utility>

#include "files/export_format.hpp"
#include "files/readmem.hpp"
#include "files/table.hpp"
#include "files/text.hpp"

namespace cordic::tb {
namespace {

Radix radix_by_name(std::string_view name) {
    const std::string suffix = lower_case(name.substr(std::min(name.rfind('.'), name.size())));
    return suffix == ".hex" || suffix == ".mem" ? Radix::hex : Radix::decimal;
}

}  // namespace

std::unique_ptr<Source> read_vectors(std::istream& input, const std::string& name,
                                     const ReadOptions& options) {
    TextStream text{input, name};
    if (text.look(export_signature.size()) == export_signature) {
        return read_export(std::move(text), options);
    }
    const Radix radix = options.radix.value_or(radix_by_name(name));
    if (radix != Radix::decimal) {
        return read_memory(std::move(text), radix, options);
    }
    auto table = std::make_unique<Table>(std::move(text), options);
    if (const std::optional<Row> names = table->outline.header) {
        return read_by_name(std::move(table), *names);
    }
    return read_by_position(std::move(table));
}

}  // namespace cordic::tb
