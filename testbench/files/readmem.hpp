// Reads codes as Verilog's $readmemh and $readmemb do, and the export format that builds on them.
#pragma once

#include <memory>

#include "files/text_stream.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// The words are the arguments of `options.op`, in order. `options.radix` is hex or binary.
std::unique_ptr<Source> read_memory(TextStream text, const ReadOptions& options);

/// `text` begins with `export_signature`.
std::unique_ptr<Source> read_export(TextStream text, const Config& config);

}  // namespace cordic::tb
