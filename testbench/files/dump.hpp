// Reads a simulator's VCD dump as the rows of a table, one for each time at which a port changes.
#pragma once

#include <istream>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "files/table.hpp"

namespace cordic::tb {

/// A signal of a dump that has the name of a port.
struct Signal {
    ColumnName port;
    std::string text;  ///< its whole name, with its bits
    std::string code;  ///< what stands for it in the changes
    int width = 1;
};

/// The signals of the outermost scope that has the ports. Throws InputError, with the cause alone,
/// if there is no such scope or more than one. `usable` gets the paths of all that have them.
std::vector<Signal> choose_scope(const std::vector<Signal>& signals, const ReadOptions& options,
                                 std::vector<std::string>& usable);

/// True if a file that begins with `text` is a dump.
bool begins_as_dump(std::string_view text);

/// Reads the definitions, and makes a header of the ports. Throws InputError.
std::unique_ptr<RowSource> open_dump(TextStream text, const ReadOptions& options);

/// A dump's first rows as the text of a table, which is far quicker to read, and the scopes
/// that have the ports. Empty for any other file. Throws InputError.
std::string dump_as_table(std::istream& input, const ReadOptions& options, std::size_t rows,
                          std::vector<std::string>& scopes);

}  // namespace cordic::tb
