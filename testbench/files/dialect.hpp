// Works out how a table is written, from the beginning of its text.
#pragma once

#include "files/outline.hpp"
#include "files/text_stream.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb {

/// Outlines the table under each separator and returns the outline that explains it best.
/// Passes the comments at the top of `text`, which go to `on_comment`, and Excel's "sep=" line.
Outline detect_dialect(TextStream& text, const ReadOptions& options,
                       const CellSplitter::CommentHandler& on_comment);

}  // namespace cordic::tb
