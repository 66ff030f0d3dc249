// What the golden model's arithmetic is written in. Its words are of any type that behaves as an
// integer: Code in the library, and a formula in scripts/equivalence.sh, which so proves the RTL
// against this very source. A formula has no value to branch on, so a choice that depends on a word
// is a select(); the operation and the parameters are ordinary values.
#pragma once

#include <cordic/format.hpp>
#include <cordic/operation.hpp>

#include <algorithm>
#include <utility>

namespace cordic::arithmetic {

/// What comparing two words gives: bool, for Code.
template <typename Word>
using Flag = decltype(std::declval<Word>() < std::declval<Word>());

/// Request, State and Result, in words of any type.
template <typename Word>
struct RequestOf {
    Op op;
    Word x, y, z;
};

template <typename Word>
struct StateOf {
    Word x = 0, y = 0, z = 0, t = 0;
    Word direction = 1;
};

template <typename Word>
struct ResultOf {
    Word x = 0, y = 0, z = 0;
    Flag<Word> invalid = false, overflow = false;
};

// Another type of word brings its own select, sign_if and scale_up, beside its operators.

constexpr Code select(bool condition, Code if_true, Code if_false) {
    return condition ? if_true : if_false;
}

/// -1 if `negative`, or else +1. It takes no branch, which a processor would guess wrong.
constexpr Code sign_if(bool negative) {
    return 1 - 2 * static_cast<Code>(negative);
}

/// word * 2^shift.
constexpr Code scale_up(Code word, Code shift) {
    return word * (Code{1} << shift);
}

/// word / 2^shift, rounded to nearest.
template <typename Word>
Word scale_down(const Word& word, int shift) {
    return ((2 * word >> std::min(shift, 62)) + 1) >> 1;
}

/// What a stage adds of the other word. To try another rounding, change it here.
template <typename Word>
Word shifted(const Word& word, int shift) {
    return scale_down(word, shift);
}

/// A word w stands for w + 1/2, so ~w is its exact negative.
template <typename Word>
Word negate_if(const Flag<Word>& negate, const Word& word) {
    return select(negate, ~word, word);
}

template <typename Word>
Word magnitude(const Word& word) {
    return select(word < 0, -word, word);
}

template <typename Word>
Word clamp(const Word& word, Code low, Code high) {
    return select(word < low, low, select(word > high, high, word));
}

/// The word's low bits, sign-extended, as a port of this format takes them.
template <typename Word>
Word wrap(const Format& format, const Word& word) {
    return ((word & (2 * format.max() + 1)) ^ -format.min()) + format.min();
}

/// The nearest word that the format holds. Sets `overflow` if that is another one.
template <typename Word>
Word saturate(const Format& format, const Word& word, Flag<Word>& overflow) {
    overflow = overflow || word < format.min() || word > format.max();
    return clamp(word, format.min(), format.max());
}

}  // namespace cordic::arithmetic
