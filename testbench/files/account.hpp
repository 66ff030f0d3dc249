// The account of a file: how many clocks were checked, and what was left out for which reason.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace cordic::tb {

/// Each clock of a file counts under exactly one of the items whose names end in "clock".
enum class Item : std::uint8_t {
    checked_clock,
    unanswered_request,  ///< a reset, a gap or the end came before its result was taken
    excused_request,     ///< of those, by a reset that no column shows
    stray_result,        ///< its request came before the capture began
    early_result,        ///< its value was checked
    empty_cell,
    lone_tag,
    power_up_clock,
    unseen_reset_clock,
    idle_clock,  ///< in a file whose rows each hold a request with its result
    repeated_clock,
    cut_clock,
    unrecorded_clock,
    gap
};

struct ItemName {
    const char* key;    ///< in JSON
    const char* thing;  ///< this and `why` follow the count in a verdict
    const char* why;
};

/// In the order of `Item`.
inline constexpr std::array<ItemName, static_cast<std::size_t>(Item::gap) + 1> item_names{{
    {"clocks_checked", "clock", "checked"},
    {"requests_without_result", "request", "with no result"},
    {"requests_excused", "request", "excused by a reset that no rst column shows"},
    {"results_without_request", "result", "with no request"},
    {"results_early", "arrival time", "sooner than the latency"},
    {"empty_cells", "result cell", "with no value"},
    {"tags_without_request", "tag", "with no known in_tag"},
    {"clocks_at_power_up", "clock", "with an unknown handshake at power-up"},
    {"clocks_in_unseen_reset", "clock", "of a long reset that no rst column shows"},
    {"clocks_without_transfer", "row", "with no transfer"},
    {"clocks_repeated", "clock", "repeating the one before"},
    {"clocks_cut_off", "last clock", "that may be cut off"},
    {"clocks_not_recorded", "clock", "not recorded"},
    {"gaps", "gap", "in the recording"},
}};

struct Account {
    std::uint64_t& operator[](Item item) { return counts[static_cast<std::size_t>(item)]; }
    std::uint64_t operator[](Item item) const { return counts[static_cast<std::size_t>(item)]; }

    void operator+=(const Account& other) {
        for (std::size_t i = 0; i < counts.size(); ++i) {
            counts[i] += other.counts[i];
        }
    }

    std::array<std::uint64_t, item_names.size()> counts{};
};

}  // namespace cordic::tb
