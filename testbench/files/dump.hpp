// Reads a simulator's VCD dump as the rows of a table, one for each time at which a port changes.
#pragma once

#include <memory>
#include <string>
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

/// If `text` is a dump, takes it over, reads the definitions and makes a header of the ports. Else
/// empty. Throws InputError.
std::unique_ptr<RowSource> open_dump(TextStream& text, const ReadOptions& options);

}  // namespace cordic::tb
