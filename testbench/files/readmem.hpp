// Reads codes as Verilog's $readmemh and $readmemb do, and the export format that builds on them.
#pragma once

#include <memory>

#include "files/text_stream.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// The words are the arguments of `options.op` in order or, if `exported`, whole samples.
std::unique_ptr<Source> read_memory(TextStream text, bool exported, const ReadOptions& options);

}  // namespace cordic::tb
