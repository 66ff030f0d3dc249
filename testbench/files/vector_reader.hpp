// Reads a vector file as a stream of samples. docs/vector-files.md describes the formats.
#pragma once

#include <cordic/config.hpp>

#include <cstdint>
#include <functional>
#include <istream>
#include <memory>
#include <optional>
#include <string>

#include "files/columns.hpp"
#include "files/sample.hpp"

namespace cordic::tb {

/// All but `decimal` are ways to write a code.
enum class Radix : std::uint8_t { decimal, hex, binary, signed_decimal, unsigned_decimal, octal };
enum class DecimalMark : char { point = '.', comma = ',' };

struct ReadOptions {
    Config config;
    std::optional<Op> op;             ///< --op: for rows that name none
    bool raw = false;                 ///< --raw: decimal numbers are integer codes
    std::optional<Radix> radix;       ///< --radix; when empty, by the file's name or content
    std::optional<DecimalMark> mark;  ///< --decimal; when empty, by the file's content
    /// Receives each one-line note, such as the names of the columns passed over. May be empty.
    std::function<void(const std::string&)> note;
    std::optional<int> word_bits;   ///< --word-bits, 1 to 64: codes are sign-extended from it
    ColumnNames names;              ///< --map
    std::string scope;              ///< --scope: where the ports are, if there are several sets
    std::optional<double> period;   ///< --period: a clock lasts so many of the file's units of time
    bool inputs_with_edge = false;  ///< only for a guess: inputs change at the edge that takes them

    /// For rows that name none.
    Op default_op() const { return op.value_or(operations.front().op); }
};

/// `name` stands for the file in messages, and its suffix selects the radix. `input` must outlive
/// the source. This function and the source's `next` throw InputError.
std::unique_ptr<Source> read_vectors(std::istream& input, const std::string& name,
                                     const ReadOptions& given);

}  // namespace cordic::tb
