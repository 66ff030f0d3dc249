// The file that `cordic vectors` writes: three comment lines, then eight hex words per sample.
// Stored files must open in every later release, so any change takes a new format number.
#pragma once

#include "files/text_stream.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// How the first line begins; the format number follows.
inline constexpr std::string_view export_signature = "// cordic vectors, format ";

/// The three comment lines, each with its line end.
std::string export_header(const Config& config);

/// Appends one sample's line.
void append_export_row(std::string& out, const Config& config, const Request& request,
                       const Result& result);

/// Reads on from the signature to the end of the second line. Throws InputError unless this release
/// reads that format, and its parameters give the same results as `config`.
void read_export_header(TextStream& text, const Config& config);

/// Reads a $readmemh or $readmemb file, whose words are the arguments of `options.op` in order or,
/// if `exported`, whole samples.
std::unique_ptr<Source> read_memory(TextStream text, bool exported, const ReadOptions& options);

}  // namespace cordic::tb
