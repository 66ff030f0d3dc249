// Reads a vector file from a string, and gives the outcome in a form that tests can compare.
#pragma once

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>
#include <string>
#include <vector>

#include "files/number_text.hpp"
#include "files/vector_reader.hpp"

namespace cordic::tb::test {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

struct Reading {
    std::vector<Sample> samples;
    std::vector<std::string> notes;
    std::string error;
    /// "polar 3 4; sincos 30", or the error if there was one.
    std::string text;
    bool reached_end = false;  ///< of the stream
};

inline Reading read(const std::string& bytes, ReadOptions options = {},
                    const std::string& name = "in.csv") {
    std::istringstream input{bytes};
    Reading reading;
    options.note = [&](const std::string& note) { reading.notes.push_back(note); };
    try {
        const auto source = read_vectors(input, name, options);
        for (Sample sample; source->next(sample);) {
            reading.text += (reading.samples.empty() ? "" : "; ") + to_string(sample.request.op);
            for (const char letter : signature(sample.request.op).arguments) {
                reading.text +=
                    " " + to_decimal(field(sample.request, letter), options.config.format(letter));
            }
            reading.samples.push_back(sample);
        }
    } catch (const InputError& error) {
        reading.text = reading.error = error.what();
    }
    reading.reached_end = input.eof();
    return reading;
}

template <typename Member, typename Value>
ReadOptions with(Member ReadOptions::*member, Value value, ReadOptions options = {}) {
    options.*member = std::move(value);
    return options;
}

inline const ReadOptions as_codes = with(&ReadOptions::raw, true);
inline const ReadOptions as_polar = with(&ReadOptions::op, Op::polar);

inline ReadOptions with_format(int int_bits, int frac_bits, int angle_bits = 16) {
    ReadOptions options;
    options.config.int_bits = int_bits;
    options.config.frac_bits = frac_bits;
    options.config.angle_bits = angle_bits;
    options.config.angle_unit = AngleUnit::turns;
    return options;
}

inline std::string repeat(const std::string& text, int count) {
    std::string all;
    for (int i = 0; i < count; ++i) {
        all += text;
    }
    return all;
}

struct Case {
    std::string file;
    std::string outcome;  ///< the samples as text or, from "line", how the error begins
    std::optional<std::string> note = {};  ///< a part of the only note, or "" if there is none
};

inline void expect(const std::vector<Case>& cases, const ReadOptions& options = {},
                   const std::string& name = "in.csv") {
    for (const auto& [file, outcome, note] : cases) {
        SCOPED_TRACE(file.substr(0, 200));
        const Reading reading = read(file, options, name);
        if (outcome.find("line ") == 0) {
            EXPECT_THAT(reading.error, testing::StartsWith(fmt::format("{}: {}", name, outcome)));
        } else {
            EXPECT_EQ(reading.text, outcome);
        }
        if (note) {
            EXPECT_THAT(reading.notes, AllOf(testing::SizeIs(note->empty() ? 0U : 1U),
                                             testing::Each(HasSubstr(*note))));
        }
    }
}

inline void expect_alike(const std::vector<std::string>& files, const std::string& outcome,
                         const ReadOptions& options = {}, const std::string& name = "in.csv") {
    for (const std::string& file : files) {
        expect({{file, outcome}}, options, name);
    }
}

}  // namespace cordic::tb::test
